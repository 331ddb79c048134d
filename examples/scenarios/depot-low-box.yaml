# A box that is too low for the level scanner.
format: 1
site: ../sites/depot/site.yaml
robot: ../robots/a/robot.yaml
robots:
  - start: {x: 1.0, y: 0.0, yaw_deg: 0}
    goals: [{x: 9.0, y: 0.0, yaw_deg: 0}]
things:
  - {box: [0.5, 0.6, 0.08], at: [5.0, 0.1]}
