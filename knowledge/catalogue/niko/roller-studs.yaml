# Studs for LFR rollers. Size is the roller's bore. The A1 studs take a grease nipple.
tables:
  - kind: accessory
    accessory: concentric_stud
    maker: NIKO
    series: RC
    title: Concentric stud for a track roller
    source: "niko-2012: RC, RE table"
    codes: {plain: "{code}"}
    columns: [designation, code, size, thread]
    rows:
      - [RC5,        RC 5,          5, M4]
      - [RC8,        RC 8,          8, M8]
      - [RC12,       RC 12,        12, M10]
      - [RC12/M12,   RC 12/M12,    12, M12]
      - [RC15,       RC 15,        15, M12]
      - [RC12X45A1,  RC 12X45 A1,  12, M10x1.5]
      - [RC20X67A1,  RC 20X67 A1,  20, M16x1.5]
      - [RC25X82A1,  RC 25X82 A1,  25, M20x1.5]
      - [RC30X95A1,  RC 30X95 A1,  30, M24x1.5]
      - [RC40X107A1, RC 40X107 A1, 40, M30x1.5]
      - [RC40X115A1, RC 40X115 A1, 40, M30x1.5]

  - kind: accessory
    accessory: eccentric_stud
    maker: NIKO
    series: RE
    title: Eccentric stud for a track roller
    source: "niko-2012: RC, RE table"
    codes: {plain: "{code}"}
    columns: [designation, code, size, thread, eccentricity_mm]
    rows:
      - [RE5-05,     RE 5-05,       5, M4,       0.5]
      - [RE8-1,      RE 8-1,        8, M8x0.75,    1]
      - [RE12-1,     RE 12-1,      12, M10,        1]
      - [RE12-1/M12, RE 12-1/M12,  12, M12,        1]
      - [RE15-1,     RE 15-1,      15, M12,        1]
      - [RE12X45A1,  RE 12X45 A1,  12, M10x1.5, 0.75]
      - [RE20X67A1,  RE 20X67 A1,  20, M16x1.5,    1]
      - [RE25X82A1,  RE 25X82 A1,  25, M20x1.5,    1]
      - [RE30X95A1,  RE 30X95 A1,  30, M24x1.5,    1]
      - [RE40X107A1, RE 40X107 A1, 40, M30x1.5,    1]
      - [RE40X115A1, RE 40X115 A1, 40, M30x1.5,    1]
