version: 1
turns:
- message: what replaces a GEAREX 20?
  tools: [replace]
  language: en
  says: [HA-25]
