# Typical machines to start from. Every value is our own judgement of a usual axis of that kind, not a catalogue's:
# each counts as an assumption, and any answer replaces it. None gives a speed, which would contradict a changed
# stroke or cycle rate.
printer_3d:
  title: 3D printer
  aliases: [3d printer, printer, 3d printing, fdm printer]
  values:  # the print-head axis of a desktop machine: light, quick, on extrusion with printed brackets
    load: 1 kg
    load_height: 25 mm
    orientation: horizontal
    stroke: 250 mm
    cycles_per_minute: 12
    acceleration: 5 m/s²
    life: 5000 h
    shock: none
    precision: general
    environment: clean
    mounting_surface: unmachined
    housing_material: plastic
    rail_spacing: 45 mm
    bearing_spacing: 50 mm
cnc_router:
  title: CNC router
  aliases: [cnc, router, wood router]
  values:  # the cross axis of a hobby machine: spindle and Z slide hang on a gantry of extrusion, cutting wood
    load: 12 kg
    load_height: 80 mm
    orientation: wall
    forces: [{along: 100 N, at_across: -150 mm, at_height: 100 mm}]
    stroke: 600 mm
    cycles_per_minute: 3
    acceleration: 1 m/s²
    life: 5000 h
    shock: light
    precision: precise
    rigidity: high
    environment: dusty
    mounting_surface: unmachined
    rail_spacing: 120 mm
    bearing_spacing: 120 mm
pick_and_place:
  title: Pick-and-place
  aliases: [pick & place, pick n place, pnp]
  values:  # a gripper, its Z slide and their motor on the face of a beam, on two shifts for five years
    load: 8 kg
    load_height: 70 mm
    orientation: wall
    stroke: 400 mm
    cycles_per_minute: 30
    acceleration: 15 m/s²
    life: 20000 h
    shock: light
    precision: precise
    environment: clean
    mounting_surface: machined
    rail_spacing: 100 mm
    bearing_spacing: 100 mm
lift:
  title: Lift
  aliases: [lifter, lifting axis, elevator, hoist]
  values:  # a platform for goods, never people, that stands out from its guides
    load: 80 kg
    load_height: 200 mm
    orientation: vertical
    stroke: 1000 mm
    cycles_per_minute: 2
    acceleration: 1 m/s²
    life: 10000 h
    shock: light
    precision: general
    environment: clean
    mounting_surface: machined
    rail_spacing: 300 mm
    bearing_spacing: 300 mm
packaging:
  title: Packaging machine
  aliases: [packing, packing machine, packer, cartoner]
  values:  # a carton pusher on a fabricated frame, in board dust, on two shifts for five years
    load: 10 kg
    load_height: 60 mm
    orientation: horizontal
    stroke: 300 mm
    cycles_per_minute: 30
    acceleration: 10 m/s²
    life: 20000 h
    shock: light
    precision: general
    environment: dusty
    mounting_surface: unmachined
    housing_material: bought
    rail_spacing: 150 mm
    bearing_spacing: 120 mm
lab_stage:
  title: Lab stage
  aliases: [laboratory stage, microscope stage, optical stage, positioning stage]
  values:  # a sample moved slowly under an instrument
    load: 2 kg
    load_height: 25 mm
    orientation: horizontal
    stroke: 50 mm
    cycles_per_minute: 4
    life: 10000 h
    shock: none
    precision: very_precise
    zero_clearance: yes
    environment: clean
    mounting_surface: machined
    rail_spacing: 60 mm
    bearing_spacing: 60 mm
