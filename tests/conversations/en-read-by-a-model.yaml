# The calls are scripted. The built-in reader knows no such name for a bucket elevator.
version: 1
turns:
- message: the thing with the scoops, 16 kW, 1450 rpm
  read_by: openai:scripted
  calls:
  - tool: select
    facts:
    - {field: machine, value: bucket_elevator, quote: the thing with the scoops}
    - {field: power_kw, value: 16, unit: kW, quote: 16 kW}
    - {field: speed_rpm, value: 1450, unit: rpm, quote: 1450 rpm}
  duty: {machine: bucket_elevator}
  direct: {uneflex-m: M-5}
