maker_aliases:
  Diamond Case: [SBC]
rail_names: {HGR: HGH}
tables: []
false_friends: []
