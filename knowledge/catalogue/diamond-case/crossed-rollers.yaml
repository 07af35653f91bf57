# Size is the roller size number. Of the two running accuracies printed for a table, the larger is kept.
tables:
  - kind: part
    maker: Diamond Case
    series: WRG
    family: crossed_roller
    title: Crossed roller guideway
    source: "diamond-case: WRG table"
    rating_basis_km: 50
    traits: {style: guideway, basis_printed: false, offers_sealed: false}
    designation: "WRG{size}{length_mm:03}"
    codes: {crossed: "WRG {size}-{length_mm:03}"}
    aliases: ["WRG {size}-{length_mm}"]
    columns: [size, length_mm, c_n, c0_n, max_stroke_mm, rollers, height_mm, width_mm]
    rows:
      - [1,   20,   333,    303,  12,  5,  4, 8.5]
      - [1,   30,   450,    460,  22,  7,  4, 8.5]
      - [1,   40,   666,    764,  27, 10,  4, 8.5]
      - [1,   50,   764,    921,  32, 13,  4, 8.5]
      - [1,   60,   940,   1225,  37, 16,  4, 8.5]
      - [1,   70,  1029,   1372,  42, 19,  4, 8.5]
      - [1,   80,  1117,   1528,  52, 21,  4, 8.5]
      - [2,   30,   578,    578,  18,  5,  6,  12]
      - [2,   45,   980,   1156,  24,  8,  6,  12]
      - [2,   60,  1156,   1440,  30, 11,  6,  12]
      - [2,   75,  1323,   1724,  44, 13,  6,  12]
      - [2,   90,  1646,   2303,  50, 16,  6,  12]
      - [2,  105,  1803,   2597,  64, 18,  6,  12]
      - [2,  120,  1950,   2920,  70, 21,  6,  12]
      - [2,  135,  2087,   3165,  84, 23,  6,  12]
      - [2,  150,  2371,   3743,  90, 26,  6,  12]
      - [2,  165,  2508,   4037,  96, 29,  6,  12]
      - [2,  180,  2773,   4606, 102, 32,  6,  12]
      - [3,   50,  1764,   2077,  28,  7,  8,  18]
      - [3,   75,  2508,   3459,  48, 10,  8,  18]
      - [3,  100,  3332,   4841,  58, 14,  8,  18]
      - [3,  125,  3684,   5537,  78, 17,  8,  18]
      - [3,  150,  4351,   6918,  88, 21,  8,  18]
      - [3,  175,  4998,   8300, 108, 24,  8,  18]
      - [3,  200,  5605,   9682, 118, 28,  8,  18]
      - [3,  225,  5899,  10290, 138, 31,  8,  18]
      - [3,  250,  6487,  11760, 148, 35,  8,  18]
      - [3,  275,  7046,  13132, 168, 38,  8,  18]
      - [3,  300,  7595,  14504, 178, 42,  8,  18]
      - [3,  325,  7869,  15190, 198, 45,  8,  18]
      - [3,  350,  8398,  16562, 208, 49,  8,  18]
      - [4,  160,  6586,   9996, 106, 15, 11,  22]
      - [4,  200,  7958,  12838, 130, 19, 11,  22]
      - [4,  240,  8232,  15680, 154, 23, 11,  22]
      - [4,  280, 10486,  18522, 178, 27, 11,  22]
      - [4,  320, 11662,  21364, 202, 31, 11,  22]
      - [4,  360, 12838,  24206, 226, 35, 11,  22]
      - [4,  400, 13916,  27048, 250, 39, 11,  22]
      - [6,  100,  8693,  10878,  56,  7, 15,  31]
      - [6,  150, 12760,  18130,  96, 10, 15,  31]
      - [6,  200, 14622,  21756, 136, 13, 15,  31]
      - [6,  250, 18150,  29008, 156, 17, 15,  31]
      - [6,  300, 21452,  36260, 196, 20, 15,  31]
      - [6,  350, 24598,  43512, 216, 24, 15,  31]
      - [6,  400, 26117,  47138, 256, 27, 15,  31]
      - [6,  450, 29086,  54390, 276, 31, 15,  31]
      - [6,  500, 31850,  61642, 316, 34, 15,  31]
      - [6,  600, 35104,  72520, 376, 41, 15,  31]
      - [9,  200, 24794,  35574, 118, 10, 22,  44]
      - [9,  300, 31850,  49784, 178, 15, 22,  44]
      - [9,  400, 41650,  71148, 238, 20, 22,  44]
      - [9,  500, 47726,  85358, 298, 25, 22,  44]
      - [9,  600, 56448, 106820, 358, 30, 22,  44]
      - [9,  700, 64974, 120540, 418, 35, 22,  44]
      - [9,  800, 70070, 142100, 478, 40, 22,  44]
      - [9,  900, 75264, 156800, 538, 45, 22,  44]
      - [9, 1000, 82810, 178360, 598, 50, 22,  44]
    errata:
      - {field: c_n, printed: "not what the ratings cover", used: "one set of four ways with two cages",
         reason: "WRGW, a whole slide with two cages, prints the same ratings. Order a complete set, not one way."}
      - {rows: [WRG3050], field: c_n, printed: "lost", used: "C 1,764 N and C0 2,077 N",
         reason: "These are the ratings of WRGW 3050, which has the same rollers; the two series agree in their other rows."}
      - {rows: [WRG4240], field: c_n, printed: "8232", used: "8232",
         reason: "WRGW 4240 has the same rollers and prints 9,232 N. The lower figure is the safer."}

  - kind: part
    maker: Diamond Case
    series: WRGW
    family: crossed_roller
    title: Crossed roller double guideway
    source: "diamond-case: WRGW table"
    rating_basis_km: 50
    traits: {style: double_guideway, basis_printed: false, offers_sealed: false}
    designation: "WRGW{size}{length_mm:03}"
    codes: {crossed: "WRGW {size}-{length_mm:03}"}
    aliases: ["WRGW {size}-{length_mm}"]
    columns: [size, length_mm, c_n, c0_n, max_stroke_mm, rollers, height_mm, width_mm]
    rows:
      - [1,  20,   333,   303,  12,  5,  4.5, 17]
      - [1,  30,   450,   460,  22,  7,  4.5, 17]
      - [1,  40,   666,   764,  27, 10,  4.5, 17]
      - [1,  50,   764,   921,  32, 13,  4.5, 17]
      - [1,  60,   940,  1225,  37, 16,  4.5, 17]
      - [1,  70,  1029,  1372,  42, 19,  4.5, 17]
      - [1,  80,  1117,  1528,  52, 21,  4.5, 17]
      - [2,  30,   578,   578,  18,  5,  6.5, 24]
      - [2,  45,   980,  1156,  24,  8,  6.5, 24]
      - [2,  60,  1156,  1440,  30, 11,  6.5, 24]
      - [2,  75,  1323,  1724,  44, 13,  6.5, 24]
      - [2,  90,  1646,  2303,  50, 16,  6.5, 24]
      - [2, 105,  1803,  2597,  64, 18,  6.5, 24]
      - [2, 120,  1950,  2920,  70, 21,  6.5, 24]
      - [3,  50,  1764,  2077,  28,  7,  8.5, 36]
      - [3,  75,  2508,  3459,  48, 10,  8.5, 36]
      - [3, 100,  3332,  4841,  58, 14,  8.5, 36]
      - [3, 125,  3684,  5537,  78, 17,  8.5, 36]
      - [3, 150,  4351,  6918,  88, 21,  8.5, 36]
      - [3, 175,  4998,  8300, 108, 24,  8.5, 36]
      - [3, 200,  5605,  9682, 118, 28,  8.5, 36]
      - [4,  80,  3488,  4263,  58,  7, 11.5, 44]
      - [4, 120,  5116,  7105,  82, 11, 11.5, 44]
      - [4, 160,  6586,  9996, 106, 15, 11.5, 44]
      - [4, 200,  7958, 12838, 130, 19, 11.5, 44]
      - [4, 240,  8232, 15680, 154, 23, 11.5, 44]
      - [4, 280, 10486, 18522, 178, 27, 11.5, 44]
    errata:
      - {rows: [WRGW4240], field: c_n, printed: "9232", used: "8232",
         reason: "WRG 4240 has the same rollers and prints 8,232 N. The lower figure is the safer."}

  - kind: part
    maker: Diamond Case
    series: WRGT
    family: crossed_roller
    title: Crossed roller miniature table
    source: "diamond-case: WRGT table"
    rating_basis_km: 50
    traits: {style: table, basis_printed: false, offers_sealed: false}
    designation: "WRGT{size}{length_mm:03}"
    codes: {plain: "WRGT {size}-{length_mm:03}"}
    aliases: ["WRGT {size}-{length_mm}"]
    columns: [size, length_mm, c_n, c0_n, max_stroke_mm, running_accuracy_um, height_mm, width_mm]
    rows:
      - [1,  25,  284,  274,  12, 4,  8, 20]
      - [1,  35,  382,  412,  18, 4,  8, 20]
      - [1,  45,  559,  686,  25, 5,  8, 20]
      - [1,  55,  647,  823,  32, 5,  8, 20]
      - [1,  65,  725,  960,  40, 5,  8, 20]
      - [1,  75,  872, 1274,  45, 5,  8, 20]
      - [1,  85,  941, 1372,  50, 5,  8, 20]
      - [2,  35,  510,  510,  18, 4, 12, 30]
      - [2,  50,  686,  764,  30, 4, 12, 30]
      - [2,  65,  853,  980,  40, 5, 12, 30]
      - [2,  80,  980, 1274,  50, 5, 12, 30]
      - [2,  95, 1176, 1470,  60, 5, 12, 30]
      - [2, 110, 1470, 2058,  70, 5, 12, 30]
      - [2, 125, 1568, 2254,  80, 5, 12, 30]
      - [3,  55, 1274, 1372,  30, 5, 16, 40]
      - [3,  80, 2156, 2842,  45, 5, 16, 40]
      - [3, 105, 2940, 4214,  60, 6, 16, 40]
      - [3, 130, 3626, 5684,  75, 6, 16, 40]
      - [3, 155, 3920, 6370,  90, 6, 16, 40]
      - [3, 180, 4018, 6566, 105, 6, 16, 40]
      - [3, 205, 4214, 7154, 130, 6, 16, 40]
    errata:
      - &slipped {rows: [2, 3], field: width_mm, printed: "cells out of their columns", used: "read in their printed order",
         reason: "The rows slip sideways from size 2 on; each length agrees with the part number."}

  - kind: part
    maker: Diamond Case
    series: WRGU
    family: crossed_roller
    title: Crossed roller table
    source: "diamond-case: WRGU table"
    rating_basis_km: 50
    traits: {style: table, basis_printed: false, offers_sealed: false}
    designation: "WRGU{size}{length_mm:03}"
    codes: {plain: "WRGU {size}-{length_mm:03}"}
    aliases: ["WRGU {size}-{length_mm}", "WRGU {printed_number}"]
    columns: [size, length_mm, c_n, c0_n, max_stroke_mm, running_accuracy_um, height_mm, width_mm, printed_number]
    rows:
      - [1,   25,   284,    274,  12,  4, 17,  30, ~]
      - [1,   35,   382,    412,  18,  4, 17,  30, ~]
      - [1,   45,   559,    686,  25,  4, 17,  30, ~]
      - [1,   55,   647,    823,  32,  5, 17,  30, ~]
      - [1,   65,   725,    960,  40,  5, 17,  30, ~]
      - [1,   75,   872,   1274,  45,  5, 17,  30, ~]
      - [1,   85,   941,   1372,  50,  5, 17,  30, ~]
      - [2,   35,   510,    510,  18,  4, 21,  40, ~]
      - [2,   50,   686,    764,  30,  4, 21,  40, ~]
      - [2,   65,   853,    980,  40,  5, 21,  40, ~]
      - [2,   80,   980,   1274,  50,  5, 21,  40, ~]
      - [2,   95,  1176,   1470,  60,  5, 21,  40, ~]
      - [2,  110,  1470,   2058,  70,  6, 21,  40, ~]
      - [2,  125,  1568,   2254,  80,  6, 21,  40, ~]
      - [3,   55,  1274,   1372,  30,  5, 28,  60, ~]
      - [3,   80,  2156,   2842,  45,  5, 28,  60, ~]
      - [3,  105,  2940,   4214,  60,  6, 28,  60, ~]
      - [3,  130,  3626,   5684,  75,  6, 28,  60, ~]
      - [3,  155,  3920,   6370,  90,  6, 28,  60, ~]
      - [3,  180,  4018,   6566, 105,  7, 28,  60, ~]
      - [3,  205,  4214,   7154, 130,  7, 28,  60, ~]
      - [4,   85,  3528,   4802,  50,  5, 35,  80, ~]
      - [4,  125,  5194,   8036,  75,  6, 35,  80, ~]
      - [4,  165,  6762,  11270, 105,  7, 35,  80, ~]
      - [4,  205,  8134,  14504, 130,  7, 35,  80, ~]
      - [4,  245,  9408,  17640, 155,  7, 35,  80, ~]
      - [4,  285, 10682,  20876, 185,  7, 35,  80, ~]
      - [6,  110,  7448,  10584,  60,  6, 45, 100, ~]
      - [6,  160,  9310,  14112,  95,  6, 45, 100, ~]
      - [6,  210, 12544,  21168, 130,  7, 45, 100, ~]
      - [6,  260, 15582,  28244, 165,  7, 45, 100, ~]
      - [6,  310, 17052,  31752, 200,  8, 45, 100, ~]
      - [6,  360, 19796,  38808, 235,  8, 45, 100, ~]
      - [6,  410, 22442,  45864, 265,  8, 45, 100, ~]
      - [9,  210, 20874,  34888, 130,  7, 60, 145, ~]
      - [9,  310, 31850,  61504, 180,  7, 60, 145, ~]
      - [9,  410, 31850,  61504, 350,  8, 60, 145, ~]
      - [9,  510, 38416,  78498, 450,  8, 60, 145, ~]
      - [9,  610, 44688,  95942, 550,  9, 60, 145, ~]
      - [9,  710, 50566, 113680, 650,  9, 60, 145, ~]
      - [9,  810, 53508, 122500, 750, 10, 60, 145, ~]
      - [9,  910, 59094, 139160, 850, 10, 60, 145, ~]
      - [9, 1010, 64582, 156800, 950, 10, 60, 145, 1010]
    errata:
      - *slipped
      - {rows: [WRGU4085], field: length_mm, printed: "75", used: "85",
         reason: "The part number and the hole pattern both give 85 mm."}
      - {rows: [WRGU4285], field: length_mm, printed: "485", used: "285",
         reason: "The part number and the hole pattern both give 285 mm."}
      - {rows: [WRGU91010], field: designation, printed: "WRGU 1010", used: "WRGU 9-1010",
         reason: "The name has dropped its roller size: the row continues size 9, at a length of 1,010 mm."}
