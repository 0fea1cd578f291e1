# 72.4 Nm. A heavy load is UNE-FLEX's group 4: × 2.5 = 181.1 Nm.
version: 1
turns:
- message: 11 kW at 1450 rpm driving a wobbulator
  duty: {machine: null}
  status: needs_input
- message: heavy load
  duty: {load: heavy, power_kw: 11}
  direct:
    uneflex-m: {size: M-5, required_nm: 181.1}
