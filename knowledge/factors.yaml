# The factor and tolerance tables. Numbers between two rows are interpolated linearly.
hardness:  # HRC -> fh. It reaches 1 at the full_hardness_hrc that the rules conclude. Below the table no life is given.
  source: [pbc, rail-example, "isb: hardness factor"]
  values: {40: 0.27, 50: 0.53, 55: 0.8}

temperature:  # °C -> ft
  source: [rexroth-3100]
  values: {100: 1, 125: 0.92, 150: 0.85, 175: 0.77, 200: 0.70}

contact:  # bearings -> fc
  source: ["niko: table 2, contact coefficient", "diamond-case: table 8"]
  values: {1: 1, 2: 0.81, 3: 0.72, 4: 0.66, 5: 0.61}

reliability:  # % -> a1
  source: ["isb: reliability factor table"]
  values: {80: 1.96, 85: 1.48, 90: 1, 92: 0.81, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}

moment:  # shaft diameter -> K, the load on one bushing in N for each N·mm
  source: ["thk: linear bushing selection"]
  values: {6: 0.553, 8: 0.442, 10: 0.389, 12: 0.389, 16: 0.279, 20: 0.257, 25: 0.163, 30: 0.153, 40: 0.117, 50: 0.096}

row_gain:  # ball rows -> the rating with two rows sharing the load, over that with one
  source: ["niko: ball circuits and load rating"]
  values: {3: 1, 4: 1.414, 5: 1.463, 6: 1.280, 8: 1.115}

mean_load:  # the mean of a sinusoidal load, as a share of its peak
  source: ["diamond-case: calculating the mean load"]
  values: {sine_peaked: 0.65, sine_rounded: 0.75}

iso_286:  # upper and lower deviation in µm
  source: ["iko-1578: ISO 286 appendix"]
  up_to_mm: [3, 6, 10, 18, 30, 50, 80, 120]
  classes:
    g6: [[-2, -8], [-4, -12], [-5, -14], [-6, -17], [-7, -20], [-9, -25], [-10, -29], [-12, -34]]
    h5: [[0, -4], [0, -5], [0, -6], [0, -8], [0, -9], [0, -11], [0, -13], [0, -15]]
    h6: [[0, -6], [0, -8], [0, -9], [0, -11], [0, -13], [0, -16], [0, -19], [0, -22]]
    h7: [[0, -10], [0, -12], [0, -15], [0, -18], [0, -21], [0, -25], [0, -30], [0, -35]]
    j5: [[2, -2], [3, -2], [4, -2], [5, -3], [5, -4], [6, -5], [6, -7], [6, -9]]
    j6: [[4, -2], [6, -2], [7, -2], [8, -3], [9, -4], [11, -5], [12, -7], [13, -9]]
    H6: [[6, 0], [8, 0], [9, 0], [11, 0], [13, 0], [16, 0], [19, 0], [22, 0]]
    H7: [[10, 0], [12, 0], [15, 0], [18, 0], [21, 0], [25, 0], [30, 0], [35, 0]]
    J7: [[4, -6], [6, -6], [8, -7], [10, -8], [12, -9], [14, -11], [18, -12], [22, -13]]
    JS6: [[3, -3], [4, -4], [4.5, -4.5], [5.5, -5.5], [6.5, -6.5], [8, -8], [9.5, -9.5], [11, -11]]
    JS7: [[5, -5], [6, -6], [7, -7], [9, -9], [10, -10], [12, -12], [15, -15], [17, -17]]
    K6: [[0, -6], [2, -6], [2, -7], [2, -9], [2, -11], [3, -13], [4, -15], [4, -18]]
    K7: [[0, -10], [3, -9], [5, -10], [6, -12], [6, -15], [7, -18], [9, -21], [10, -25]]
    M6: [[-2, -8], [-1, -9], [-3, -12], [-4, -15], [-4, -17], [-4, -20], [-5, -24], [-6, -28]]
