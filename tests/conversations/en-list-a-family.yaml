version: 1
turns:
- message: list the UNE-FLEX sizes
  tools: [list_family]
  language: en
  says: [M-1, M-13, "215.7"]
