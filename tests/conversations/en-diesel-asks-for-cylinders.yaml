# 573 Nm. With K = 2 that is 1146 Nm, between the M-8's 883 and the M-9's 1569.
version: 1
turns:
- message: generator on a 90 kW diesel at 1500 rpm
  status: needs_input
  missing: [cylinders]
- message: "6"
  duty: {driver: diesel_engine, cylinders: 6}
  direct:
    samiflex-a: A45
    uneflex-m: M-9
    gearex: {size: GEAREX 10, verdict: consult}
