# The TLK 130 for a 60 mm shaft carries 4560 Nm.
version: 1
turns:
- message: unidad de bloqueo para eje de 60 mm, 4000 Nm
  language: es
  duty: {kind: locking_assembly, driven_shaft_mm: 60, torque_nm: 4000}
  direct:
    tlk-130: {size: TLK 130 60x90, verdict: fits, rated_nm: 4560}
