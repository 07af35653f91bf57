# Self-aligning bushings. The outer diameter is the nominal housing bore. Model-transcribed.
tables:
  - kind: part
    maker: NIKO
    series: LMES
    family: bushing
    title: "Self-aligning bushing, closed"
    source: "niko-2012: LMES table"
    rating_basis_km: 50
    traits: {style: self_aligning}
    designation: "LMES{size}"
    codes: {plain: "LMES {size}", sealed: "LMES {size} UU"}
    columns: [size, c_n, c0_n, outer_mm, length_mm, ball_rows, bore_upper_um, bore_lower_um, groove_spacing_mm,
              groove_width_mm, mass_kg]
    rows:
      - [10, 750, 550, 19, 29, 5, 8, 0, 21.7, 1.35, 0.017]
      - [12, 1230, 1100, 22, 32, 5, 8, 0, 22.7, 1.35, 0.023]
      - [16, 1550, 1250, 26, 36, 5, 9, -1, 24.7, 1.35, 0.028]
      - [20, 2580, 1670, 32, 45, 6, 9, -1, 31.3, 1.65, 0.061]
      - [25, 3800, 2750, 40, 58, 6, 11, -1, 43.8, 1.9, 0.122]
      - [30, 4710, 2800, 47, 68, 6, 11, -1, 51.8, 1.9, 0.185]
      - [40, 6500, 5720, 62, 80, 6, 13, -2, 60.4, 2.2, 0.36]
      - [50, 11460, 7940, 75, 100, 6, 13, -2, 77.4, 2.7, 0.58]
    errata:
      - {rows: [16, 20, 25, 30], field: bore_lower_um, printed: "1", used: "-1",
         reason: "The minus sign is missing; LME of the same size has it."}
      - {rows: [40, 50], field: bore_lower_um, printed: "2", used: "-2",
         reason: "The minus sign is missing; LME of the same size has it."}

  - kind: part
    maker: NIKO
    series: LMES
    family: bushing
    title: "Self-aligning bushing, open"
    source: "niko-2012: LMES..OP table"
    rating_basis_km: 50
    traits: {style: self_aligning, form: open}
    designation: "LMES{size}OP"
    codes: {plain: "LMES {size}OP", sealed: "LMES {size}UUOP"}
    columns: [size, c_n, c0_n, outer_mm, length_mm, ball_rows, groove_width_mm, opening_deg, mass_kg]
    rows:
      - [12, 1290, 1260, 22, 32, 4, 1.35, 66, 0.018]
      - [16, 1640, 1320, 26, 36, 4, 1.35, 68, 0.022]
      - [20, 2630, 1720, 32, 45, 5, 1.65, 55, 0.051]
      - [25, 3910, 2850, 40, 58, 5, 1.9, 57, 0.102]
      - [30, 4850, 2900, 47, 68, 5, 1.9, 57, 0.155]
      - [40, 6700, 5900, 62, 80, 5, 2.2, 56, 0.3]
      - [50, 11700, 8100, 75, 100, 5, 2.7, 54, 0.48]
