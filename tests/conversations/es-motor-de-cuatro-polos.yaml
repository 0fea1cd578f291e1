# Torque is taken at 96% of 1500 rpm: 9550 × 15 / 1440 × 1.5 = 149.2 Nm.
version: 1
turns:
- message: bomba centrífuga con motor de 15 kW y 4 polos
  duty: {poles: 4, speed_rpm: null}
  direct:
    uneflex-m: {size: M-5, required_nm: 149.2}
