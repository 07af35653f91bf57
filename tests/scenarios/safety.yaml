every axis:
  case: {}
  says:
    safety.end-stops: end stops
    safety.limit-rigid-carriage: rigid carriage
    safety.limit-fatigue-only: statistical
    safety.limit-inertia: left to the load factor
    safety.limit-not-checked: Bolts, frame
  silent: [safety.fall-protection-vertical, safety.short-stroke, safety.inertia-not-given, safety.load-over-half-rating]
vertical, on three blocks a rail:
  case: {part: SBG20FL, orientation: vertical, bearings_per_rail: 3}
  says: {safety.fall-protection-vertical: brake, safety.end-stops-open-ended: end stops, safety.many-bearings: rigid carriage}
overhead:
  case: {orientation: inverted}
  says: {safety.fall-protection-overhead: can fall}
short and fast, with no acceleration given:
  # 300 mm in a quarter of a second needs 4 × 0.3/0.25² m/s².
  case: {part: KB20, cycles_per_minute: 120}
  says: {safety.inertia-not-given: 19.2 m/s², safety.end-stops-fast: cushioned}
short and fast, with its acceleration:
  case: {part: KB20, cycles_per_minute: 120, acceleration: 25}
  silent: [safety.inertia-not-given, safety.limit-inertia]
one shaft, asked to be precise and rigid:
  case: {part: KB20, rails: 1, precision: very_precise, rigidity: high}
  says: {safety.single-shaft-turns: rotating, safety.precision-beyond-shafts: no accuracy grade, safety.rigidity-beyond-shafts: gives much more}
a HIWIN block with no bed:
  case: {part: HGH20CA, shaft_support: ends}
  says:
    safety.rail-on-end-supports: stiff beam
    safety.look-alikes: genuine HIWIN
    safety.older-hiwin-editions: 35 %
    safety.advice-from-other-makers: own figures come first
more torque than any spline takes:
  case: {torque: 200, rails: 1}
  chooses: {family: profile_rail}
  says: {safety.rail-does-not-turn: only a ball spline}
