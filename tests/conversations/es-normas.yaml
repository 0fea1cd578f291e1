# DIN 6885 gives 12 × 8 above 38 mm and up to 44. H8 from 30 to 50 mm is +39 µm.
version: 1
turns:
- message: chavetero para eje de 42
  tools: [keyway]
  language: es
  says: [12 × 8]
- message: tolerancia H8 para un agujero de 40 mm
  tools: [tolerance]
  language: es
  says: ["+39"]
- message: ¿qué eje tiene un motor de 22 kW a 1500 rpm?
  tools: [motor_shaft]
  language: es
  says: [48 mm]
