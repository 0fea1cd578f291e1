# UNE-FLEX's worked example: 9550 × 16 / 1450 × 1.5 = 158.1 Nm, and 1273 Nm at 180 rpm.
version: 1
turns:
- message: bucket elevator, 16 kW, 1450 rpm through reducer
  tools: [select]
  language: en
  duty: {machine: bucket_elevator, power_kw: 16, speed_rpm: 1450, reducer: true}
  unread: []
  status: selected
  missing: [output_speed_rpm]
  first: uneflex-m
  input:
    uneflex-m: {size: M-5, verdict: fits, service_factor: 1.5, required_nm: 158.1, rated_nm: 215.7}
- message: 180 rpm
  duty: {speed_rpm: 1450, output_speed_rpm: 180}
  missing: []
  input: {uneflex-m: M-5}
  output:
    uneflex-m: {size: M-9, required_nm: 1273.3, rated_nm: 1569}
