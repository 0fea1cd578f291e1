# Samiflex prints 65 mm and 13 kg for the A4.
version: 1
turns:
- message: max bore of the A4?
  tools: [look_up]
  language: en
  status: info
  says: [65 mm]
- message: and what does it weigh?
  says: [13 kg]
