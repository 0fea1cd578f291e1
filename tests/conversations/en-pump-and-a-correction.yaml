# Samiflex's worked example. At 75 kW the torque is 477.5 Nm, over the A4's nominal 400.
version: 1
turns:
- message: centrifugal pump, 55 kW electric motor at 1500 rpm, motor shaft 65 mm, pump shaft 48 mm, 24 hours a day
  duty: {power_kw: 55, driver_shaft_mm: 65, driven_shaft_mm: 48, hours_per_day: 24}
  direct:
    samiflex-a: {size: A4, verdict: fits, service_factor: 1.56}
    samiflex-c: A45C
- message: make it 75 kW
  duty: {power_kw: 75, speed_rpm: 1500, driver_shaft_mm: 65}
  direct: {samiflex-a: A45}
