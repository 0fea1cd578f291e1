version: 1
turns:
- message: ¿qué es el código 07.058.310?
  tools: [decode]
  language: es
  says: [extensible]
