# 350.2 Nm, against the A3's nominal 20 daNm and the A4's 40.
version: 1
turns:
- message: bomba centrífuga de 55 kW a 1500 rpm
- message: ¿nos vale el A3 que tenemos?
  tools: [check_size]
  language: es
  direct:
    samiflex-a: {size: A3, verdict: no_fit, rated_nm: 200}
- message: explícame el cálculo
  tools: [explain]
  language: es
  says: ["350,2"]
