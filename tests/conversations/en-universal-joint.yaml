# K = 0.75 at 20°, so 53.3 Nm. At 24 h a day the working torque is a fifth of the static: 50 Nm for an X32.
# At 8 h it is a quarter: 62.5 Nm.
version: 1
turns:
- message: universal joint, 40 Nm, 300 rpm, 20°
  duty: {kind: universal_joint, torque_nm: 40, angle_deg: 20}
  direct: {rotpar-x: X40}
- message: it runs 8 hours a day
  direct: {rotpar-x: X32}
