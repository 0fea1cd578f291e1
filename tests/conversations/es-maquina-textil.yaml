# KTR's worked example. It prints GEAREX 15, whose bore stops at 64 mm, so that holds only with no shafts.
version: 1
turns:
- message: máquina textil, motor eléctrico de 30 kW, 250 rpm, ejes 70/65 mm, par de arranque 2865 Nm
  language: es
  duty: {driver_shaft_mm: 70, driven_shaft_mm: 65, starting_torque_nm: 2865}
  direct:
    gearex: {size: GEAREX 20, service_factor: 1.25}
- message: olvida los ejes
  duty: {driver_shaft_mm: null, driven_shaft_mm: null, power_kw: 30}
  direct: {gearex: GEAREX 15}
