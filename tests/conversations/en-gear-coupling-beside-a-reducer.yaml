# The HA catalogue's worked example: 9550 × 30 / 110 × 1.4 = 3646 Nm, and the 95 mm shaft decides.
version: 1
turns:
- message: "gear coupling between the reducer and the drum of an unevenly loaded belt conveyor: 30 kW, drum at 110 rpm, reducer shaft 70 mm, drum shaft 95 mm"
  duty: {kind: gear, speed_rpm: 110, reducer: null, driver_shaft_mm: 70, driven_shaft_mm: 95}
  direct:
    gear-ha: {size: HA-30, service_factor: 1.4, required_nm: 3646}
    uneflex-m: null
