version: 1
turns:
- message: hola, buenos días
  tools: [reply]
  language: es
  status: info
- message: bomba centrífuga de 11 kW a 1450 rpm
  status: selected
- message: empezar de nuevo
- message: 22 kW
  duty: {machine: null, speed_rpm: null, power_kw: 22}
  status: needs_input
