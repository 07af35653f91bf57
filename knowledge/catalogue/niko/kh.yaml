# Compact bushings. Each rating is the lower of the two editions. Model-transcribed.
tables:
  - kind: part
    maker: NIKO
    series: KH
    family: bushing
    title: Compact bushing
    source: "niko-2012: KH table"
    rating_basis_km: 50
    traits: {style: compact}
    designation: "KH{size:02}{length_mm}"
    codes: {plain: "KH {size:02}{length_mm}", sealed: "KH {size:02}{length_mm} PP"}
    aliases: ["KH{size}", "KH{size:02}"]
    columns: [size, c_n, c0_n, outer_mm, length_mm, ball_rows, mass_kg]
    rows:
      - [6, 400, 239, 12, 22, 4, 0.007]
      - [8, 435, 280, 15, 24, 4, 0.012]
      - [10, 500, 370, 17, 26, 4, 0.0145]
      - [12, 620, 510, 19, 28, 5, 0.0185]
      - [14, 620, 520, 21, 28, 5, 0.0205]
      - [16, 800, 620, 24, 30, 5, 0.0275]
      - [20, 950, 790, 28, 30, 6, 0.0325]
      - [25, 1990, 1560, 35, 40, 6, 0.066]
      - [30, 2800, 2700, 40, 50, 7, 0.095]
      - [40, 4400, 4450, 52, 60, 8, 0.182]
      - [50, 5500, 6300, 62, 70, 9, 0.252]
    errata:
      - {rows: [6], field: c0_n, printed: "240 and 239", used: "239",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [8], field: c_n, printed: "440 and 435", used: "435",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [14], field: c_n, printed: "710 and 620", used: "620",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [14], field: c0_n, printed: "530 and 520", used: "520",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [16], field: c0_n, printed: "630 and 620", used: "620",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [20], field: c0_n, printed: "800 and 790", used: "790",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [25], field: c0_n, printed: "1560 and 1670", used: "1560",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [30], field: c_n, printed: "2900 and 2800", used: "2800",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [40], field: c_n, printed: "5100 and 4400", used: "4400",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [40], field: c0_n, printed: "4500 and 4450", used: "4450",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {rows: [50], field: c_n, printed: "6950 and 5500", used: "5500",
         reason: "NIKO's two editions differ, so the lower is used."}
      - {field: shaft_fit, printed: i5, used: j5,
         reason: "The precision shaft fit is misprinted: ISO has no class i5, and ISB gives j5."}
