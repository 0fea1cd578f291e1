# 100 daNm against 90 Kp·m.
version: 1
turns:
- message: compara el A5 con el M-8
  tools: [compare]
  language: es
  says: ["1000", "882,6"]
