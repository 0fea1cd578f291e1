version: 1
turns:
- message: ¿qué tamaños hay de Samiflex A?
  tools: [list_family]
  language: es
  says: [A00, A11, "35000"]
