# The A4 has 400 Nm and a 65 mm bore. The M-6 has the torque, but only the M-7 has the bore too.
version: 1
turns:
- message: ¿qué equivalente hay para un A4?
  tools: [replace]
  language: es
  says: [M-7]
