# The aisle is shut for good, so the robot has to go round by the next.
format: 1
site: ../sites/depot/site.yaml
robot: ../robots/a/robot.yaml
robots:
  - start: {x: -2.0, y: 0.0, yaw_deg: 0}
    goals: [{x: 12.0, y: 0.0, yaw_deg: 0}]
things:
  - {box: [1.0, 2.3, 1.2], at: [2.0, 0.0]}
