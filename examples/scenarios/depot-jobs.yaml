# Four robots carry loads. Poses come from the simulator, to keep the run short.
format: 1
site: ../sites/depot/site.yaml
robot: ../robots/a/carrier.yaml
pose_source: truth
robots:
  - {start: {x: -2.0, y: -2.0, yaw_deg: 0}, goals: []}
  - {start: {x: 15.5, y: 0.0, yaw_deg: 180}, goals: []}
  - {start: {x: -2.0, y: 4.8, yaw_deg: 0}, goals: []}
  - {start: {x: 15.5, y: 9.6, yaw_deg: 180}, goals: []}
jobs:
  - stops: [{to: A3, action: pick}, {to: dock, action: drop}]
  - stops: [{to: B5, action: pick}, {to: dock, action: drop}]
  - stops: [{to: C1, action: pick}, {to: {x: 16.0, y: 11.0, yaw_deg: 0}, action: drop}]
  - stops:
      - {to: dock, action: pick}
      - {to: {x: -2.0, y: 4.8, yaw_deg: 90}, action: scan}
      - {to: B5, action: drop, path: [[-1.0, 4.8], [6.0, 4.8]], speed: 0.6}
    priority: 5
  - stops:
      - {to: {x: 12.0, y: 9.6, yaw_deg: 180}, action: pick}
      - {to: {x: 15.5, y: 4.8, yaw_deg: -90}, action: wait, seconds: 4}
      - {to: A3, action: drop}
