# Compact bushings. Model-transcribed.
tables:
  - kind: part
    maker: ISB
    series: KH
    family: bushing
    title: Compact bushing
    source: "isb: KH table"
    rating_basis_km: 50
    traits: {style: compact}
    designation: "KH{size}"
    codes: {plain: "KH {size}", sealed: "KH {size} PP"}
    aliases: ["KH{size:02}{length_mm}", "KH{size:02}"]
    columns: [size, c_n, c0_n, outer_mm, length_mm, mass_kg]
    rows:
      - [6, 400, 239, 12, 22, 0.007]
      - [8, 435, 280, 15, 24, 0.013]
      - [10, 500, 370, 17, 26, 0.015]
      - [12, 620, 510, 19, 28, 0.019]
      - [14, 620, 520, 21, 28, 0.021]
      - [16, 800, 620, 24, 30, 0.028]
      - [20, 950, 790, 28, 30, 0.033]
      - [25, 1990, 1670, 35, 40, 0.066]
      - [30, 2800, 2700, 40, 50, 0.095]
      - [40, 4400, 4450, 52, 60, 0.182]
      - [50, 5500, 6300, 62, 70, 0.252]
    errata:
      - {field: temperature, printed: "20 to 100 °C", used: "-20 to 100 °C",
         reason: "The English text drops the minus sign that the Italian has."}
