version: 1
turns:
- message: price and delivery of a Rotex 38?
  tools: [not_in_catalogue]
  language: en
  says: [Rotex]
