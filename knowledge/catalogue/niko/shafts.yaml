# Ground shafts. Hardness and hardening depth are the low ends of their ranges; where two bar lengths are printed, the
# shorter is kept. Model-transcribed.
tables:
  - kind: shaft
    maker: NIKO
    series: W
    title: "Hardened shaft, Cf53"
    source: "niko: W shaft table"
    material: carbon
    tolerance: h6
    hardness_hrc: 60
    designation: "W{size}"
    codes: {plain: "W{size} x {length}"}
    constants: {roughness_ra_um: 0.2}
    columns: [size, max_length_mm, upper_um, lower_um, hardening_depth_mm, straightness_mm_per_m]
    rows:
      - [4, 4000, 0, -8, 0.5, 0.16]
      - [5, 6000, 0, -8, 0.5, 0.16]
      - [6, 6000, 0, -8, 0.5, 0.16]
      - [8, 6000, 0, -9, 0.6, 0.16]
      - [10, 6000, 0, -9, 0.7, 0.12]
      - [12, 6000, 0, -11, 0.8, 0.12]
      - [13, 6000, 0, -11, 0.8, 0.12]
      - [14, 6000, 0, -11, 0.9, 0.12]
      - [15, 6000, 0, -11, 1, 0.12]
      - [16, 6000, 0, -11, 1.1, 0.1]
      - [18, 6000, 0, -11, 1.1, 0.1]
      - [20, 6000, 0, -13, 1.2, 0.1]
      - [22, 6000, 0, -13, 1.2, 0.1]
      - [24, 6000, 0, -13, 1.4, 0.1]
      - [25, 6000, 0, -13, 1.5, 0.1]
      - [28, 6000, 0, -13, 1.5, 0.1]
      - [30, 6000, 0, -13, 1.5, 0.1]
      - [32, 6000, 0, -16, 1.5, 0.1]
      - [35, 6000, 0, -16, 1.5, 0.1]
      - [40, 6000, 0, -16, 1.6, 0.1]
      - [45, 6000, 0, -16, 1.6, 0.1]
      - [50, 6000, 0, -16, 2.2, 0.1]
      - [55, 6000, 0, -19, 2.2, 0.1]
      - [60, 6000, 0, -19, 2.2, 0.1]
      - [65, 6000, 0, -19, 2.2, 0.1]
      - [70, 6000, 0, -19, 2.2, 0.1]
      - [75, 6000, 0, -19, 2.2, 0.1]
      - [80, 6000, 0, -19, 2.2, 0.1]
      - [90, 6000, 0, -22, 2.2, 0.2]
      - [100, 6000, 0, -22, 2.2, 0.2]
      - [120, 6000, 0, -22, 2.5, 0.2]

  - kind: shaft
    maker: NIKO
    series: WV
    title: "Hardened and chromed shaft, Cf53"
    source: "niko: WV shaft table"
    material: chromed
    tolerance: h7
    hardness_hrc: 60
    designation: "WV{size}"
    codes: {plain: "WV{size} x {length}"}
    constants: {roughness_ra_um: 0.2}
    columns: [size, max_length_mm, upper_um, lower_um, hardening_depth_mm, straightness_mm_per_m]
    rows:
      - [4, 4000, 0, -12, 0.5, 0.16]
      - [5, 6000, 0, -12, 0.5, 0.16]
      - [6, 6000, 0, -12, 0.5, 0.16]
      - [8, 6000, 0, -15, 0.6, 0.16]
      - [10, 6000, 0, -15, 0.7, 0.12]
      - [12, 6000, 0, -18, 0.8, 0.12]
      - [13, 6000, 0, -18, 0.8, 0.12]
      - [14, 6000, 0, -18, 0.9, 0.12]
      - [15, 6000, 0, -18, 1, 0.12]
      - [16, 6000, 0, -18, 1.1, 0.1]
      - [18, 6000, 0, -18, 1.1, 0.1]
      - [20, 6000, 0, -21, 1.2, 0.1]
      - [22, 6000, 0, -21, 1.2, 0.1]
      - [24, 6000, 0, -21, 1.4, 0.1]
      - [25, 6000, 0, -21, 1.5, 0.1]
      - [28, 6000, 0, -21, 1.5, 0.1]
      - [30, 6000, 0, -21, 1.5, 0.1]
      - [32, 6000, 0, -25, 1.5, 0.1]
      - [35, 6000, 0, -25, 1.5, 0.1]
      - [40, 6000, 0, -25, 1.6, 0.1]
      - [45, 6000, 0, -25, 1.6, 0.1]
      - [50, 6000, 0, -25, 2.2, 0.1]
      - [55, 6000, 0, -30, 2.2, 0.1]
      - [60, 6000, 0, -30, 2.2, 0.1]
      - [65, 6000, 0, -30, 2.2, 0.1]
      - [70, 6000, 0, -30, 2.2, 0.1]
      - [75, 6000, 0, -30, 2.2, 0.1]
      - [80, 6000, 0, -30, 2.2, 0.1]
      - [90, 6000, 0, -35, 2.2, 0.2]
      - [100, 6000, 0, -35, 2.2, 0.2]
      - [120, 6000, 0, -35, 2.5, 0.2]

  - kind: shaft
    maker: NIKO
    series: WRB
    title: "Hardened stainless shaft, X46Cr13"
    source: "niko: WRB shaft table"
    material: stainless
    tolerance: h6
    hardness_hrc: 52
    designation: "WRB{size}"
    codes: {plain: "WRB{size} x {length}"}
    constants: {roughness_ra_um: 0.2}
    columns: [size, max_length_mm, upper_um, lower_um, hardening_depth_mm, straightness_mm_per_m]
    rows:
      - [5, 6000, 0, -8, 0.5, 0.16]
      - [6, 6000, 0, -8, 0.5, 0.16]
      - [8, 6000, 0, -9, 0.6, 0.16]
      - [10, 6000, 0, -9, 0.7, 0.16]
      - [12, 6000, 0, -11, 0.8, 0.12]
      - [14, 6000, 0, -11, 0.9, 0.12]
      - [15, 6000, 0, -11, 1, 0.12]
      - [16, 6000, 0, -11, 1.1, 0.12]
      - [20, 6000, 0, -13, 1.2, 0.1]
      - [25, 6000, 0, -13, 1.5, 0.1]
      - [30, 6000, 0, -13, 1.5, 0.1]
      - [40, 6000, 0, -16, 1.6, 0.1]
      - [50, 6000, 0, -16, 2.2, 0.1]
      - [60, 6000, 0, -19, 2.2, 0.1]
