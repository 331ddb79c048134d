# The same body and cameras on two driven wheels.
format: 1
drive: differential
body: {length: 0.7, width: 0.5, height: 0.871}
wheels:
  diameter: 0.15
  at:
    left: [0, 0.2]
    right: [0, -0.2]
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
