# Size is the outer diameter, which the loader also takes as a roller's outer_mm, length_mm and height_mm.
tables:
  - kind: part
    maker: NIKO
    series: LR
    family: track_roller
    title: Flat track roller, single row, cylindrical
    source: "niko-2012: LR..NPP table"
    rating_basis_km: 100
    traits: {style: flat_roller, offers_unsealed: false}
    designation: "LR{number}NPP"
    codes: {sealed: "LR {number} NPP"}
    columns: [number, size, bore_mm, width_mm, c_n, c0_n, max_rpm, mass_kg]
    rows:
      - [200, 32, 10,  9,  4200,  2050, 13000, 0.05]
      - [201, 35, 12, 10,  5500,  2600, 15000, 0.05]
      - [202, 40, 15, 11,  6700,  3150, 14000, 0.07]
      - [203, 47, 17, 12,  9100,  4200, 11000, 0.11]
      - [204, 52, 20, 14, 11800,  5400, 10000, 0.15]
      - [205, 62, 25, 15, 14900,  6800,  9000, 0.23]
      - [206, 72, 30, 16, 20800,  9200,  5500, 0.33]
      - [207, 80, 35, 17, 26100, 11400,  4500,  0.4]
      - [209, 90, 45, 19, 30300, 13100,  3600, 0.45]

  - kind: part
    maker: NIKO
    series: LR
    family: track_roller
    title: Flat track roller, single row, crowned
    source: "niko-2012: LR..RRU table"
    rating_basis_km: 100
    traits: {style: flat_roller, offers_unsealed: false, crowned: true}
    designation: "LR{number}RRU"
    codes: {sealed: "LR {number} RRU"}
    columns: [number, size, bore_mm, width_mm, c_n, c0_n, max_rpm, mass_kg]
    rows:
      - [201, 35, 12,   15, 5500, 3000, 15000, 0.07]
      - [202, 40, 15, 14.4, 6700, 3500, 14000, 0.08]

  - kind: part
    maker: NIKO
    series: LR
    family: track_roller
    title: Flat track roller, double row, crowned
    source: "niko-2012: LR 52..NPPU table"
    rating_basis_km: 100
    traits: {style: flat_roller, offers_unsealed: false, crowned: true}
    designation: "LR{number}NPPU"
    codes: {sealed: "LR {number} NPPU"}
    columns: [number, size, bore_mm, width_mm, c_n, c0_n, max_rpm, mass_kg]
    rows:
      - [5200, 32, 10,   14,  6500,  3900, 8000, 0.07]
      - [5201, 35, 12, 15.9,  8500,  4900, 7500, 0.08]
      - [5202, 40, 15, 15.9, 10100,  5900, 7000, 0.11]
      - [5203, 47, 17, 17.5, 13700,  7800, 5500, 0.17]
      - [5204, 52, 20, 20.6, 17700, 10000, 5000, 0.23]
      - [5205, 62, 25, 20.6, 22000, 12400, 4500, 0.34]
      - [5206, 72, 30, 23.8, 30700, 20400, 3500, 0.51]
      - [5207, 80, 35,   27, 39400, 21300, 2800, 0.66]
      - [5208, 85, 40, 30.2, 45500, 24300, 2500, 0.75]
    errata:
      - &lr5206 {rows: [72], field: c0_n, printed: "20400", used: "20400, for checking only", doubtful: true,
         reason: "C0/C is 0.66 here and about 0.55 in the rows on either side, so the figure may be a fifth too high."}

  - kind: part
    maker: NIKO
    series: LR
    family: track_roller
    title: Flat track roller, double row, cylindrical, shielded
    source: "niko-2012: LR 52..KDD table"
    rating_basis_km: 100
    traits: {style: flat_roller, offers_sealed: false}
    designation: "LR{number}KDD"
    codes: {plain: "LR {number} KDD"}
    columns: [number, size, bore_mm, width_mm, c_n, c0_n, max_rpm, mass_kg]
    rows:
      - [5200, 32, 10,   14,  6500,  3900, 11000, 0.07]
      - [5201, 35, 12, 15.9,  8500,  4900, 10000, 0.08]
      - [5202, 40, 15, 15.9, 10100,  5900, 10000, 0.11]
      - [5203, 47, 17, 17.5, 13700,  7800,  7500, 0.17]
      - [5204, 52, 20, 20.6, 17700, 10000,  7000, 0.23]
      - [5205, 62, 25, 20.6, 22000, 12400,  6500, 0.34]
      - [5206, 72, 30, 23.8, 30700, 20400,  5000, 0.51]
      - [5207, 80, 35,   27, 39400, 21300,  3900, 0.66]
      - [5208, 85, 40, 30.2, 45500, 24300,  3500, 0.75]
    errata:
      - *lr5206

  - kind: part
    maker: NIKO
    series: LR
    family: track_roller
    title: Flat track roller, heavy double row, crowned
    source: "niko-2012: LR 53..NPPU table"
    rating_basis_km: 100
    traits: {style: flat_roller, offers_unsealed: false, crowned: true}
    designation: "LR{number}NPPU"
    codes: {sealed: "LR {number} NPPU"}
    columns: [number, size, bore_mm, width_mm, c_n, c0_n, max_rpm, mass_kg]
    rows:
      - [5303,  52, 17, 22.2, 19300, 10600, 4700, 0.21]
      - [5304,  62, 20, 22.2, 25100, 13800, 4500, 0.34]
      - [5305,  72, 25, 25.4, 34300, 18600, 3900,  0.5]
      - [5306,  80, 30, 30.2, 47200, 25200, 3100, 0.67]
      - [5307,  90, 35, 34.9, 59800, 31400, 2500, 0.97]
      - [5308, 100, 40, 36.5, 78000, 39900, 2300,  1.2]

  - kind: part
    maker: NIKO
    series: LFR
    family: track_roller
    title: Track roller with a gothic groove, for a round shaft
    source: "niko-2012: LFR table"
    rating_basis_km: 100
    traits: {style: shaft_roller}
    designation: "LFR{number}"
    codes: {plain: "LFR {number} 2Z", sealed: "LFR {number} 2RS"}
    aliases: ["LFR{number}ZZ"]
    columns: [number, size, bore_mm, width_mm, shaft_mm, c_n, c0_n, dynamic_limit_n, static_limit_n,
              concentric_stud, eccentric_stud]
    rows:
      - [50/4-4,    13,  4,    7,  4,  1050,   850,  1150,  1600, ~,          ~]
      - [50/5-4,    16,  5,    8,  4,  1200,   860,  1300,  1780, RC5,        RE5-05]
      - [50/5-6,    17,  5,    8,  6,  1270,   820,  1300,  1780, RC5,        RE5-05]
      - [50/8-6,    24,  8,   11,  6,  3670,  2280,  1300,  4560, RC8,        RE8-1]
      - [5201-10,   35, 12, 15.9, 10,  8500,  5100,  5100, 10200, RC12,       RE12-1]
      - [5201-12,   35, 12, 15.9, 12,  8400,  5000,  5100, 10000, RC12,       RE12-1]
      - [5201-14, 39.9, 12,   20, 14,  8900,  5000,  6700, 12100, RC12X45A1,  RE12X45A1]
      - [5301-10,   42, 12,   19, 10, 13000,  7700,  7500, 14200, RC12/M12,   RE12-1/M12]
      - [5302-10,   47, 15,   19, 10, 16200,  9200,  6200, 18400, RC15,       RE15-1]
      - [5204-16,   52, 20, 22.6, 16, 16800,  9500, 12100, 16600, RC20X67A1,  RE20X67A1]
      - [5206-20,   72, 25, 25.8, 20, 29500, 16600, 20700, 33200, RC25X82A1,  RE25X82A1]
      - [5206-25,   72, 25, 25.8, 25, 29200, 16400, 23100, 32800, RC25X82A1,  RE25X82A1]
      - [5207-30,   80, 30,   29, 30, 38000, 20800, 21400, 36200, RC30X95A1,  RE30X95A1]
      - [5208-40,   98, 40,   38, 40, 54800, 29000, 55000, 58000, RC40X107A1, RE40X107A1]
      - [5308-50,  110, 40,   46, 50, 53000, 39500, 69000, 79000, RC40X115A1, RE40X115A1]
    errata:
      - &limits {field: dynamic_limit_n, printed: "as limiting speeds in rev/min", used: "as load limits in N",
         reason: "The figures mostly rise with size, which speeds do not, and the load limits that the text relies on appear nowhere else."}
      - {field: concentric_stud, printed: "no pairing of studs with rollers", used: "the stud of the same bore and nearest length",
         reason: "Have the supplier confirm the stud for this roller."}

  - kind: part
    maker: NIKO
    series: RV
    family: track_roller
    title: Track roller with a V groove, for a round shaft
    source: "niko-2012: RV table"
    rating_basis_km: 100
    traits: {style: shaft_roller, offers_sealed: false}
    designation: "RV{number}"
    codes: {plain: "RV {number}"}
    columns: [number, size, bore_mm, width_mm, shaft_mm, c_n, c0_n, dynamic_limit_n, static_limit_n, mass_kg]
    rows:
      - [20/7-10,      22,  7, 11, 10,  2450, 1620,  2350,  4150, 0.017]
      - [20/8-10,      30,  8, 14, 10,  4490, 2700, 11000, 19800, 0.062]
      - [202/15.38-10, 38, 15, 17, 10,  7290, 4550, 10200, 17900, 0.086]
      - [20/15.40-10,  40, 15, 18, 10,  7950, 4950, 14500, 26500,  0.11]
      - [201/12-20,    41, 12, 20, 20,  8180, 5100, 17200, 31500,  0.13]
      - [202/15.41-20, 41, 15, 20, 20,  8180, 5100, 17200, 31500,  0.12]
      - [204/20.57-30, 57, 20, 22, 30, 16910, 9200, 47000, 86000,  0.29]
      - [203/17-20,    58, 17, 25, 20, 16580, 9200, 47000, 86000, 0.325]
      - [204/20.58-30, 58, 20, 25, 30, 16790, 9200, 40000, 72000,  0.31]
    errata:
      - *limits
      - {rows: [RV204/20.58-30], field: c_n, printed: "16790", used: "16790",
         reason: "It is 0.7 % under the rating of the 57 mm roller, and is kept as printed."}
      - {rows: [RV204/20.57-30, RV204/20.58-30], field: shaft_mm, printed: "30 in the table, 7 to 20 in the text", used: "30",
         reason: "The part number ends in 30 too, and the text speaks only of the usual shafts."}

  - kind: part
    maker: NIKO
    series: RV
    family: track_roller
    title: Track roller with a V groove and its own stud, for a round shaft
    source: "niko-2012: RV..C, RV..E table"
    rating_basis_km: 100
    traits: {style: shaft_roller, offers_sealed: false, stud: true}
    designation: "RV{size}C"
    codes: {plain: "RV {size} C", eccentric: "RV {size} E"}
    columns: [size, width_mm, shaft_mm, c_n, c0_n, dynamic_limit_n, static_limit_n, mass_kg, thread]
    rows:
      - [22, 11, 10,  2450, 1620,  2350,  4150, 0.028, M6]
      - [30, 14, 10,  4490, 2700, 11000, 19800, 0.069, M8]
      - [38, 17, 10,  7290, 4550, 10200, 17900, 0.145, M10]
      - [41, 20, 20,  8180, 5100, 17200, 31500,  0.19, M12]
      - [58, 25, 20, 16580, 9200, 47000, 86000,  0.46, M16]
    errata:
      - *limits

  - kind: part
    maker: NIKO
    series: RM
    family: track_roller
    title: Track roller with a W profile, for a vee track
    source: "niko-2012: RM table"
    rating_basis_km: 100
    traits: {style: vee_track_roller}
    designation: "RM{number}"
    codes: {plain: "RM {number} 2Z", sealed: "RM {number} 2RS"}
    aliases: ["RM{number}ZZ"]
    columns: [number, size, bore_mm, width_mm, c_n, c0_n, dynamic_limit_n, static_limit_n, mass_kg]
    rows:
      - [1, 19.56,  4.763,  7.87,  1650, 1140,  4150,  7500, 0.012]
      - [2, 30.73,  9.525,  11.1,  8260, 2650,  6500, 11700,  0.04]
      - [3, 45.72, 11.999, 15.88,  5530, 5200, 31000, 55000, 0.136]
      - [4, 59.94, 15.001, 19.05, 16250, 9200, 39500, 72000, 0.285]
    errata:
      - *limits
      - {rows: [RM2], field: c_n, printed: "8260", used: "8260, for checking only", doubtful: true,
         reason: "It is above the rating of the larger RM 3 and three times its own C0, so it looks far too high."}

  - kind: part
    maker: NIKO
    series: RPC
    family: track_roller
    title: Track roller with a gothic groove and its own concentric stud
    source: "niko-2012: RPC, RPE table"
    rating_basis_km: 100
    traits: {style: shaft_roller, offers_sealed: false, stud: true}
    designation: "RPC{size}"
    codes: {plain: "RPC {size}", eccentric: "RPE {size}"}
    columns: [size, width_mm, shaft_mm, c_n, c0_n, dynamic_limit_n, static_limit_n, mass_kg, thread]
    rows:
      - [17,    7,  6, 1250,  850, 1250, 1700, 0.015, M5]
      - [24,   11,  6, 3500, 2200, 1250, 4350, 0.042, M8]
      - [35, 15.9, 10, 8100, 8100, 4900, 9700,  0.12, M10]
    errata:
      - *limits
      - &rp35 {rows: [35], field: c0_n, printed: "8100", used: "8100, for checking only", doubtful: true,
         reason: "It repeats C. RA 35 A has the same C and a C0 of 4,900 N, so this looks far too high."}

  - kind: part
    maker: NIKO
    series: RPE
    family: track_roller
    title: Track roller with a gothic groove and its own eccentric stud
    source: "niko-2012: RPC, RPE table"
    rating_basis_km: 100
    traits: {style: shaft_roller, offers_sealed: false, stud: true}
    designation: "RPE{size}"
    codes: {plain: "RPC {size}", eccentric: "RPE {size}"}
    columns: [size, width_mm, shaft_mm, c_n, c0_n, dynamic_limit_n, static_limit_n, mass_kg, thread]
    rows:
      - [17,    7,  6, 1250,  850, 1250, 1700, 0.015, M5]
      - [24,   11,  6, 3500, 2200, 1250, 4350, 0.042, M8]
      - [35, 15.9, 10, 8100, 8100, 4900, 9700,  0.12, M10]
    errata:
      - *limits
      - *rp35

  - kind: part
    maker: NIKO
    series: RA
    family: track_roller
    title: Flat track roller with its own stud
    source: "niko-2012: RA..A table"
    rating_basis_km: 100
    traits: {style: flat_roller, offers_sealed: false, stud: true}
    designation: "RA{size}A"
    codes: {plain: "RA {size} A"}
    columns: [size, width_mm, c_n, c0_n, dynamic_limit_n, static_limit_n, mass_kg, eccentricity_mm, thread]
    rows:
      - [35, 15.9,  8100, 4900,  4900,  9700,  0.15,   1, M12]
      - [52, 22.2, 16000, 9100, 11500, 15800, 0.345, 1.5, M16]
    errata:
      - *limits
