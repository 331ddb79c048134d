# Someone walks across the end of the aisle just as the robot gets there.
format: 1
site: ../sites/depot/site.yaml
robot: ../robots/a/robot.yaml
robots:
  - start: {x: 8.0, y: 0.0, yaw_deg: 0}
    goals: [{x: 16.7, y: 0.0, yaw_deg: 0}]
things:
  - {box: [0.4, 0.5, 1.7], at: [14.8, 5.6], velocity: [0, -0.7], until: 11.8}
