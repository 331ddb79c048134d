# Two robots with four steered wheels and two with a differential drive share the aisles, on true poses.
format: 1
site: ../sites/depot/site.yaml
robot: ../robots/a/robot.yaml
pose_source: truth
robots:
  - start: {x: -2.0, y: 0.0, yaw_deg: 0}
    goals: [{x: 9.0, y: 0.0, yaw_deg: 0}]
  - start: {x: 12.0, y: 0.0, yaw_deg: 180}
    robot: ../robots/a/differential.yaml
    goals: [{x: 1.5, y: 0.5, yaw_deg: 180}, dock]
  - start: {x: -2.0, y: 4.8, yaw_deg: 0}
    robot: ../robots/a/differential.yaml
    goals: [A3]
  - start: {x: 4.0, y: 9.6, yaw_deg: 180}
    goals: [{x: 4.0, y: 0.0, yaw_deg: 90}]
