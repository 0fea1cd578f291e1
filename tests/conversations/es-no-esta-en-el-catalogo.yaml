version: 1
turns:
- message: ¿tenéis el N-Eupex 110?
  tools: [not_in_catalogue]
  language: es
  says: [Eupex]
