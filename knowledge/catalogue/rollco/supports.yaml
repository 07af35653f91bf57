# Shaft blocks and support rails. The rails come without a shaft; their hole pitches match those of the WB shafts.
# Model-transcribed.
tables:
  - kind: accessory
    maker: Rollco
    series: SK
    title: Shaft end block
    source: "rollco: SK table"
    accessory: end_block
    designation: "SK{size}A"
    codes: {plain: "SK{size}A"}
    aliases: ["SK{size}"]
    columns: [size, centre_height_mm, height_mm, width_mm, length_mm]
    rows:
      - [12, 23, 38, 42, 14]
      - [16, 27, 44, 48, 16]
      - [20, 31, 51, 60, 20]
      - [25, 35, 60, 70, 24]
      - [30, 42, 70, 84, 28]
      - [40, 60, 96, 114, 36]
      - [50, 70, 120, 126, 40]

  - kind: accessory
    maker: Rollco
    series: SHF
    title: Flanged shaft holder
    source: "rollco: SHF table"
    accessory: flange_block
    designation: "SHF{size}"
    codes: {plain: "SHF{size}"}
    columns: [size, width_mm, length_mm]
    rows:
      - [12, 47, 13]
      - [16, 50, 16]
      - [20, 60, 20]
      - [25, 70, 25]
      - [30, 80, 30]
      - [40, 102, 40]

  - kind: accessory
    maker: Rollco
    series: FTSN
    title: Support rail with foot
    source: "rollco: FTSN table"
    accessory: support_rail
    designation: "FTSN{size}G"
    codes: {plain: "FTSN{size}G x {length}"}
    aliases: ["FTSN{size}"]
    constants: {max_length_mm: 3700}
    columns: [size, centre_height_mm, width_mm, hole_pitch_mm, bolt]
    rows:
      - [12, 22, 40, 75, M4x20]
      - [16, 26, 45, 100, M5x20]
      - [20, 32, 52, 100, M6x25]
      - [25, 36, 57, 120, M8x30]
      - [30, 42, 69, 150, M10x35]
      - [40, 50, 73, 200, M10x40]

  - kind: accessory
    maker: Rollco
    series: FTSU
    title: "Support rail, low"
    source: "rollco: FTSU table"
    accessory: support_rail
    designation: "FTSU{size}G"
    codes: {plain: "FTSU{size}G x {length}"}
    aliases: ["FTSU{size}"]
    constants: {max_length_mm: 4000}
    columns: [size, centre_height_mm, width_mm, hole_pitch_mm, bolt]
    rows:
      - [16, 18, 14, 100, M5]
      - [20, 22, 17, 100, M6]
      - [25, 26, 21, 120, M8]
      - [30, 30, 23, 150, M10]
      - [40, 39, 30, 200, M10]
