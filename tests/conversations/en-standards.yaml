# DIN 6885 gives 18 × 11 above 58 mm and up to 65. H7 from 50 to 80 mm is +30 µm.
version: 1
turns:
- message: keyway for a 60 mm shaft
  tools: [keyway]
  language: en
  says: [18 × 11]
- message: H7 tolerance for a 60 mm bore
  tools: [tolerance]
  language: en
  says: ["+30"]
- message: shaft diameter of a 160M motor
  tools: [motor_shaft]
  language: en
  says: [42 mm]
