# One nut takes the same moment in pitch and in yaw.
shared:
  diameters:
    columns: [size, outer_mm, outer_upper_um, outer_lower_um, shaft_mm, root_mm]
    rows:
      - [ 4,  8, 0,  -9,    4,  3.2]
      - [ 5, 10, 0,  -9,    5,  4.2]
      - [ 6, 12, 0, -11,    6,  5.2]
      - [ 8, 15, 0, -11,    8,    7]
      - [10, 19, 0, -13,   10,  8.9]
      - [12, 21, 0, -13,   12, 10.9]
      - [15, 23, 0, -13, 13.6, 11.6]
      - [20, 30, 0, -16, 18.2, 15.7]
    errata:
      - {field: twin_moment_nm, printed: "two moments, their footnote lost", used: "the first for one nut, the second for two",
         reason: "The second is five to seven times the first, as for two nuts in contact. That is a presumption."}

tables:
  - kind: part
    maker: Diamond Case
    series: WSP
    family: ball_spline
    title: Ball spline, cylindrical nut
    source: "diamond-case: WSP table"
    rating_basis_km: 50
    traits: {basis_printed: false}
    designation: "WSP{size}"
    codes: {spline: "WSP {size}"}
    by_size: [diameters]
    columns: [size, c_n, c0_n, torque_nm, static_torque_nm, pitch_moment_nm, yaw_moment_nm, twin_moment_nm,
              length_mm, mass_g, max_length_mm, standard_lengths]
    rows:
      - [ 4,  304,  382, 0.686, 0.882,  0.49,  0.49,   2.94, 12,  2.5,  200, 100 150]
      - [ 5,  588,  637, 1.764,  1.96,  1.08,  1.08,   7.84, 18,  4.8,  200, 100 150]
      - [ 6,  715,  853,  2.45, 3.038,  1.76,  1.76,  11.76, 21,  8.9,  300, 150 200]
      - [ 8, 1176, 1372, 5.488, 6.174,  3.23,  3.23,  21.56, 25, 15.9,  500, 150 200 250]
      - [10, 1862, 2156, 10.78, 12.74,  6.96,  6.96,  41.16, 30, 31.5,  600, 200 300]
      - [12, 2156, 2646,  14.7, 18.62, 10.78, 10.78,   58.8, 35,   44,  800, 200 300 400]
      - [15, 4214, 6076, 31.36, 45.08, 27.44, 27.44,  151.9, 40, 59.5, 1000, 200 300 400]
      - [20, 6566, 9016, 65.66,  90.6,    49,    49, 287.14, 50,  130, 1000, 300 400 500 600]
    errata:
      - {rows: [5], field: max_length_mm, printed: "300", used: "200",
         reason: "The other three series give 200 mm for the same shaft. The shorter length is the safer."}
      - {rows: [4], field: keyway, printed: "none, and a lost footnote", used: "none",
         reason: "This nut has no keyway: ask the supplier how it is kept from turning."}

  - kind: part
    maker: Diamond Case
    series: WSPL
    family: ball_spline
    title: Ball spline, long cylindrical nut
    source: "diamond-case: WSPL table"
    rating_basis_km: 50
    traits: {long: true, basis_printed: false}
    designation: "WSPL{size}"
    codes: {spline: "WSPL {size}"}
    by_size: [diameters]
    columns: [size, c_n, c0_n, torque_nm, static_torque_nm, pitch_moment_nm, yaw_moment_nm, twin_moment_nm,
              length_mm, mass_g, max_length_mm, standard_lengths]
    rows:
      - [ 5,  882,  1176,  2.64,   3.53,  3.14,  3.14,   19.6, 26,  7.9,  200, 100 150]
      - [ 6, 1078,  1470,  3.63,   5.19,     5,     5,  27.44, 30, 14.5,  300, 150 200]
      - [ 8, 1764,  2450,  8.33,  11.76,   9.8,   9.8,  56.84, 37, 26.5,  500, 150 200 250]
      - [10, 2842,  4018, 16.66,  23.52, 22.54, 22.54, 115.64, 47, 56.5,  600, 200 300]
      - [12, 3234,  4802, 21.56,  33.32, 32.34, 32.34,  156.8, 54, 76.8,  800, 200 300 400]
      - [15, 6370, 11564, 48.02,  86.24, 94.08, 94.08, 447.86, 65,  110, 1000, 200 300 400]
      - [20, 9310, 15092,  93.1, 150.92, 127.4, 127.4, 619.36, 71,  198, 1000, 300 400 500 600]
    errata:
      - &labelled {field: c_n, printed: "under the name WSPF", used: "as the ratings of the long nut",
         reason: "The table stands on this series' page, and its sizes and nut masses are those of the long nut."}

  - kind: part
    maker: Diamond Case
    series: WSPF
    family: ball_spline
    title: Ball spline, flanged nut
    source: "diamond-case: WSPF table"
    rating_basis_km: 50
    traits: {flange: round, basis_printed: false}
    designation: "WSPF{size}"
    codes: {spline: "WSPF {size}"}
    by_size: [diameters]
    columns: [size, c_n, c0_n, torque_nm, static_torque_nm, pitch_moment_nm, yaw_moment_nm, twin_moment_nm,
              length_mm, flange_mm, mass_g, max_length_mm, standard_lengths]
    rows:
      - [ 4,  304,  382, 0.686, 0.882,  0.49,  0.49,   2.94, 12, 21,  5.1,  200, 100 150]
      - [ 5,  588,  637, 1.764,  1.96,  1.08,  1.08,   7.84, 18, 23,  8.9,  200, 100 150]
      - [ 6,  715,  853,  2.45, 3.038,  1.76,  1.76,  11.76, 21, 25, 13.9,  300, 150 200]
      - [ 8, 1176, 1372, 5.488, 6.174,  3.23,  3.23,  21.56, 25, 28, 23.5,  500, 150 200 250]
      - [10, 1862, 2156, 10.78, 12.74,  6.96,  6.96,  41.16, 30, 36,   45,  600, 200 300 400]
      - [12, 2156, 2646,  14.7, 18.62, 10.78, 10.78,   58.8, 35, 38,   59,  800, 200 300 400]
      - [15, 4214, 6076, 31.36, 45.08, 27.44, 27.44,  151.9, 40, 40,   77, 1000, 200 300 400]
      - [20, 6566, 9016, 65.66,  90.6,    49,    49, 287.14, 50, 46,  150, 1000, 300 400 500 600]

  - kind: part
    maker: Diamond Case
    series: WSPFL
    family: ball_spline
    title: Ball spline, long flanged nut
    source: "diamond-case: WSPFL table"
    rating_basis_km: 50
    traits: {flange: round, long: true, basis_printed: false}
    designation: "WSPFL{size}"
    codes: {spline: "WSPFL {size}"}
    by_size: [diameters]
    columns: [size, c_n, c0_n, torque_nm, static_torque_nm, pitch_moment_nm, yaw_moment_nm, twin_moment_nm,
              length_mm, flange_mm, mass_g, max_length_mm, standard_lengths]
    rows:
      - [ 5,  882,  1176,  2.64,   3.53,  3.14,  3.14,   19.6, 26, 23,    12,  200, 100 150]
      - [ 6, 1078,  1470,  3.63,   5.19,     5,     5,  27.44, 30, 25,  19.5,  300, 150 200]
      - [ 8, 1764,  2450,  8.33,  11.76,   9.8,   9.8,  56.84, 37, 28,  34.1,  500, 150 200 250]
      - [10, 2842,  4018, 16.66,  23.52, 22.54, 22.54, 115.64, 47, 36,    70,  600, 200 300]
      - [12, 3234,  4802, 21.56,  33.32, 32.34, 32.34,  156.8, 54, 38,  91.8,  400, 200 300 400]
      - [15, 6370, 11564, 48.02,  86.24, 94.08, 94.08, 447.86, 65, 40, 127.5, 1000, 200 300 400]
      - [20, 9310, 15092,  93.1, 150.92, 127.4, 127.4, 619.36, 71, 46,   218, 1000, 300 400 500 600]
    errata:
      - *labelled
      - {rows: [12], field: max_length_mm, printed: "lost", used: "400, the longest standard length",
         reason: "The other three series reach 800 mm in this size: ask the supplier if you need more."}
      - {rows: [8, 10, 12, 15, 20], field: outer_lower_um, printed: "cells out of their columns", used: "those of WSPF",
         reason: "Nut and shaft tolerances are mixed in one column; the other series agree for each nut diameter."}
