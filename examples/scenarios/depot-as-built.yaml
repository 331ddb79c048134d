# Out of one aisle, round its end and into the next, among racks, floor and cameras with ordinary flaws.
format: 1
site: ../sites/depot/site.yaml
robot: ../robots/a/robot.yaml
world: as-built
robots:
  - start: {x: 9.0, y: 0.0, yaw_deg: 0}
    goals: [B5]
