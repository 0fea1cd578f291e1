version: 1
turns:
- message: ¿cuál es la velocidad máxima del M-9?
  tools: [look_up]
  language: es
  says: [1600 rpm]
- message: par de apriete de los tornillos del GEAREX 25
  says: [125 Nm]
