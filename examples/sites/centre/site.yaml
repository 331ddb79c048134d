# A distribution centre of 90 x 50 m, from its rack supplier's dimensions.
format: 1
name: centre
floor: {x: [0, 90], y: [0, 50]}

walls:
  - points: [[0, 0], [90, 0], [90, 50], [0, 50]]
    closed: true
    side: outside
    thickness: 0.2
    height: 8

racking:
  pallet:
    depth: 1.1
    height: 4
    post: {width: 0.09, depth: 0.07, colour: '#1c4a96'}
    beam: {height: 0.11, depth: 0.05, colour: '#e8641b'}
    levels: [1.35, 2.7, 3.9]
    braces: [0.2, 1.1, 2.0, 2.9, 3.8]

rows:
  - racking: pallet
    start: [25, 1]
    direction_deg: 0
    bays: [20 x 2.7]
    count: 24
    aisle: 1.8
    back_to_back: 0.1
    exceptions:
      - {bay: 11, tunnel: 3}
    places: {name: '{aisle:02}-{bay:02}-{level}', stand_off: 0.9, heading: along}

types:
  column:
    landmark: true
    parts: [{box: [0.5, 0.5, 8], at: [0, 0, 4], colour: '#b0b0a8'}]
  mezz_post:
    landmark: true
    parts: [{box: [0.2, 0.2, 3], at: [0, 0, 1.5], colour: '#e0c020'}]
  mezz_deck:
    overhead: true
    parts: [{box: [12, 12, 0.3], at: [0, 0, 3.15], colour: '#707070'}]

objects:
  - {type: column, at: [[12.5, 8.6], [12.5, 20.9], [12.5, 33.2]]}
  - {type: mezz_post, at: [[4.1, 38.1], [10, 38.1], [15.9, 38.1], [4.1, 49.8], [10, 49.8], [15.9, 49.8]]}
  - {type: mezz_deck, at: [10, 44]}

places:
  dock20: {x: 5, y: 27.05}
  dock10: {x: 15, y: 27.05}
  dock05: {x: 20, y: 27.05}
  pack: {x: 8, y: 44, yaw_deg: 90}
  charger: {x: 22, y: 1, yaw_deg: 90}
