# 25 HP is 18.64 kW: 101.7 Nm, just over the A2's nominal 100. 1-5/8 in is 41.275 mm.
version: 1
turns:
- message: 25 HP motor, 1,750 rpm, belt conveyor, both shafts 1-5/8"
  duty: {machine: belt_conveyor, power_kw: 18.64, speed_rpm: 1750, driver_shaft_mm: 41.275, driven_shaft_mm: 41.275}
  direct: {samiflex-a: A3, uneflex-m: M-5}
