# The M-4 carries 10 Kp·m, which is 98.07 Nm.
version: 1
turns:
- message: bucket elevator, 16 kW, 1450 rpm
- message: why not M-4?
  tools: [check_size]
  language: en
  status: info
  says: ["98.07", "158.1"]
- message: show me the working
  tools: [explain]
  language: en
  says: ["105.4", "158.1"]
