# UNE-FLEX's worked example, with a ratio: 158.1 Nm × 8 = 1265 Nm, over the M-8's 883.
version: 1
turns:
- message: Elevador de cangilones de 16 kW a 1.450 r.p.m. con reductor
  tools: [select]
  language: es
  duty: {machine: bucket_elevator, power_kw: 16, speed_rpm: 1450, reducer: true}
  input: {uneflex-m: M-5}
- message: i=8
  language: es
  duty: {ratio: 8}
  output:
    uneflex-m: {size: M-9, required_nm: 1264.6}
