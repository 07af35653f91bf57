# Self-aligning bushings. Clearances are on h7/H7 and, tight, on h6/JS6. Model-transcribed.
tables:
  - kind: part
    maker: ISB
    series: KN
    family: bushing
    title: "Self-aligning bushing, closed"
    source: "isb: KN table"
    rating_basis_km: 50
    traits: {style: self_aligning}
    designation: "KN{size}"
    codes: {plain: "KN {size}", sealed: "KN {size} PP"}
    aliases: ["KN{size:02}{length_mm}"]
    columns: [size, c_n, c0_n, outer_mm, length_mm, ball_rows, clearance_max_um, clearance_min_um,
              tight_clearance_max_um, tight_clearance_min_um, mass_kg]
    rows:
      - [12, 650, 520, 22, 32, 5, 32, 3, 22, 0, 0.023]
      - [16, 800, 630, 26, 36, 5, 32, 3, 22, 0, 0.028]
      - [20, 1500, 1250, 32, 45, 6, 37, 4, 24, 0, 0.061]
      - [25, 2500, 2200, 40, 58, 6, 37, 5, 24, 0, 0.122]
      - [30, 3200, 2800, 47, 68, 6, 39, 3, 27, 0, 0.185]
      - [40, 5500, 4900, 62, 80, 6, 42, 1, 27, -4, 0.36]
      - [50, 8600, 7100, 75, 100, 6, 41, 0, 26, -4, 0.58]
    errata:
      - {rows: [50], field: clearance_max_um, printed: "31", used: "41",
         reason: "KNO 50 prints +41, and every other size agrees between the two tables."}
      - {field: temperature, printed: "20 to 100 °C", used: "-20 to 100 °C",
         reason: "The English text drops the minus sign that the Italian has."}

  - kind: part
    maker: ISB
    series: KN
    family: bushing
    title: "Self-aligning bushing, open"
    source: "isb: KNO table"
    rating_basis_km: 50
    traits: {style: self_aligning, form: open}
    designation: "KNO{size}"
    codes: {plain: "KNO {size}", sealed: "KNO {size} PP"}
    aliases: ["KNO{size:02}{length_mm}"]
    columns: [size, c_n, c0_n, outer_mm, length_mm, ball_rows, opening_deg, clearance_max_um, clearance_min_um,
              tight_clearance_max_um, tight_clearance_min_um, mass_kg]
    rows:
      - [12, 750, 600, 22, 32, 4, 66, 32, 3, 22, 0, 0.018]
      - [16, 920, 730, 26, 36, 4, 68, 32, 3, 22, 0, 0.022]
      - [20, 1560, 1240, 32, 45, 5, 55, 37, 4, 24, 0, 0.051]
      - [25, 2600, 2260, 40, 58, 5, 57, 37, 5, 24, 0, 0.102]
      - [30, 3330, 2850, 47, 68, 5, 57, 39, 3, 27, 0, 0.155]
      - [40, 5720, 4900, 62, 80, 5, 56, 42, 1, 27, -4, 0.3]
      - [50, 8940, 7200, 75, 100, 5, 54, 41, 0, 26, -4, 0.48]
    errata:
      - {field: temperature, printed: "20 to 100 °C", used: "-20 to 100 °C",
         reason: "The English text drops the minus sign that the Italian has."}
