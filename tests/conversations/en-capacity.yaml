# 215.7 Nm / 1.5 × 1450 / 9550 = 21.838 kW, and a capacity is rounded down.
version: 1
turns:
- message: how many kW can an M-5 take at 1450 rpm on a bucket elevator?
  tools: [capacity]
  language: en
  status: info
  says: ["21.83"]
