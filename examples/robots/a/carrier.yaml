# The same vehicle with a lifting deck.
format: 1
body: {length: 0.7, width: 0.5, height: 0.871}
load: {length: 1.0, width: 0.8, height: 1.2, wheel_speed: 0.8, acceleration: 0.5, braking: 1.0}
actions:
  scan: {code: 10, timeout: 20}
wheels:
  diameter: 0.15
  at:
    fl: [0.25, 0.18]
    fr: [0.25, -0.18]
    rl: [-0.25, 0.18]
    rr: [-0.25, -0.18]
cameras:
  front:
    calibration: front.yaml
    at: [0.12, 0, 0.85]
    rpy_deg: [0.8, -0.3, -0.37]
  rear:
    calibration: rear.yaml
    at: [-0.12, 0, 0.85]
    rpy_deg: [-0.27, -1.14, 179.23]
  left:
    calibration: left.yaml
    at: [0, 0.12, 0.85]
    rpy_deg: [-0.32, -0.03, 90.07]
  right:
    calibration: right.yaml
    at: [0, -0.12, 0.85]
    rpy_deg: [0.53, -0.35, -90.07]
