# Bushings that people already own: checked, never recommended. Model-transcribed.
tables:
  - kind: part
    maker: THK
    series: LM
    family: bushing
    title: "Standard bushing, Japanese dimensions"
    source: "thk: page B-418"
    rating_basis_km: 50
    traits: {dimension_series: japanese, orderable: false}
    designation: "LM{size}"
    codes: {plain: "LM{size}", sealed: "LM{size}UU"}
    columns: [size, c_n, c0_n, outer_mm, length_mm, ball_rows]
    rows:
      - [6, 206, 265, 12, 19, 4]
      - [8, 265, 402, 15, 24, 4]
      - [10, 373, 549, 19, 29, 4]
      - [12, 412, 598, 21, 30, 4]
      - [13, 510, 775, 23, 32, 4]
      - [16, 775, 1180, 28, 37, 5]
      - [20, 863, 1370, 32, 42, 5]
      - [25, 980, 1570, 40, 59, 6]
      - [30, 1570, 2750, 45, 64, 6]
      - [35, 1670, 3140, 52, 70, 6]
      - [40, 2160, 4020, 60, 80, 6]
      - [50, 3820, 7940, 80, 100, 6]

  - kind: part
    maker: THK
    series: LM
    family: bushing
    title: "Short bushing, Japanese dimensions"
    source: "thk: page B-418"
    rating_basis_km: 50
    traits: {short: true, dimension_series: japanese, orderable: false}
    designation: "LM{size}S"
    codes: {plain: "LM{size}S", sealed: "LM{size}SUU"}
    columns: [size, c_n, c0_n, outer_mm, length_mm, ball_rows]
    rows:
      - [8, 176, 225, 15, 17, 4]
