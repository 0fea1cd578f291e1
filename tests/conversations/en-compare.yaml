# 40 daNm against 45 Kp·m.
version: 1
turns:
- message: compare A4 and M-6
  tools: [compare]
  language: en
  says: ["400", "441.3"]
