# 37 kW at 1475 rpm is 239.6 Nm, so an A4. The date, the voltage and the telephone are noise.
version: 1
turns:
- message: |
    Buenos días:

    Necesitamos oferta antes del 15/03/2027 de un acoplamiento para una bomba centrífuga
    con motor de 37 kW, 400 V, 1475 rpm. Eje del motor 60 mm, eje de la bomba 42 mm.

    Un saludo,
    Dpto. de compras. Tel. 600 000 000
  language: es
  duty: {machine: centrifugal_pump, power_kw: 37, speed_rpm: 1475, driver_shaft_mm: 60, driven_shaft_mm: 42}
  unread: []
  direct: {samiflex-a: A4, uneflex-m: M-7}
