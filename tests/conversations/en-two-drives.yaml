# 72.4 Nm and 292.3 Nm, against Samiflex's nominal 100 (A2), 200 (A3) and 400 (A4).
version: 1
turns:
- message: Centrifugal pump 11 kW 1450 rpm. Also a belt conveyor, 30 kW at 980 rpm.
  tools: [select, select]
  duty: {machine: centrifugal_pump, power_kw: 11}
  direct: {samiflex-a: A2}
  further:
  - duty: {machine: belt_conveyor, power_kw: 30, speed_rpm: 980}
    direct: {samiflex-a: A4}
