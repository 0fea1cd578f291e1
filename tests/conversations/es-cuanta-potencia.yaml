# 441.3 Nm / 1 × 980 / 9550 = 45.285 kW, and a capacity is rounded down.
version: 1
turns:
- message: ¿cuántos kW aguanta un M-6 a 980 rpm en una cinta transportadora?
  tools: [capacity]
  language: es
  says: ["45,28"]
