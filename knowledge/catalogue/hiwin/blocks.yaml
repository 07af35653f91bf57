# For checking only: their ordering data is not here.
tables:
  - kind: part
    maker: HIWIN
    series: MGN
    family: miniature_rail
    title: Miniature rail, standard block
    source: "hiwin: MGN dimension table"
    rating_basis_km: 50
    traits: {style: narrow, orderable: false}
    designation: "MGN{size}C"
    columns: [size, c_kn, c0_kn, roll_moment_nm, pitch_moment_nm, yaw_moment_nm, height_mm, width_mm, length_mm]
    rows:
      - [ 7, 0.98, 1.24,   4.7,  2.84,  2.84,  8, 17, 22.5]
      - [ 9, 1.86, 2.55, 11.76,  7.35,  7.35, 10, 20, 28.9]
      - [12, 2.84, 3.92, 25.48, 13.72, 13.72, 13, 27, 34.7]
      - [15, 4.61, 5.59, 45.08, 21.56, 21.56, 16, 32, 42.1]

  - kind: part
    maker: HIWIN
    series: MGN
    family: miniature_rail
    title: Miniature rail, long block
    source: "hiwin: MGN dimension table"
    rating_basis_km: 50
    traits: {style: narrow, long: true, orderable: false}
    designation: "MGN{size}H"
    columns: [size, c_kn, c0_kn, roll_moment_nm, pitch_moment_nm, yaw_moment_nm, height_mm, width_mm, length_mm]
    rows:
      - [ 7, 1.37, 1.96,  7.64,   4.8,   4.8,  8, 17, 30.8]
      - [ 9, 2.55, 4.02,  19.6, 18.62, 18.62, 10, 20, 39.9]
      - [12, 3.72, 5.88, 38.22, 36.26, 36.26, 13, 27, 45.4]
      - [15, 6.37, 9.11,  73.5, 57.82, 57.82, 16, 32, 58.8]

  - kind: part
    maker: HIWIN
    series: HGH
    family: profile_rail
    title: Profile rail, slim block
    source: "hiwin: HGH dimension table"
    rating_basis_km: 50
    traits: {orderable: false}
    designation: "HGH{size}CA"
    columns: [size, c_kn, c0_kn, roll_moment_nm, pitch_moment_nm, yaw_moment_nm, height_mm, width_mm, length_mm]
    rows:
      - [15, 14.7, 23.47, 120, 100, 100, 28, 34, 61.4]
      - [20, 27.1, 36.68, 270, 200, 200, 30, 44, 77.5]
      - [25, 34.9, 52.82, 420, 330, 330, 40, 48,   84]
      - [30, 48.5, 71.87, 660, 530, 530, 45, 60, 97.4]

  - kind: part
    maker: HIWIN
    series: HGH
    family: profile_rail
    title: Profile rail, long slim block
    source: "hiwin: HGH dimension table"
    rating_basis_km: 50
    traits: {long: true, orderable: false}
    designation: "HGH{size}HA"
    columns: [size, c_kn, c0_kn, roll_moment_nm, pitch_moment_nm, yaw_moment_nm, height_mm, width_mm, length_mm]
    rows:
      - [20, 32.7, 47.96, 350, 350, 350, 30, 44,  92.2]
      - [25, 42.2, 69.07, 560, 570, 570, 40, 48, 104.6]
      - [30, 58.6, 93.99, 880, 920, 920, 45, 60, 120.4]
