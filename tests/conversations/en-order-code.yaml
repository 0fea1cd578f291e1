version: 1
turns:
- message: what is X 32 N 16 S 16?
  tools: [decode]
  language: en
  says: [X32, square]
