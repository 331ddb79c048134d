# Ten robots in the distribution centre. Best watched with `--console`.
format: 1
site: ../sites/centre/site.yaml
robot: ../robots/a/robot.yaml
pose_source: truth
robots:
  - {start: dock10, goals: [08-12-1]}
  - {start: dock20, goals: [pack]}
  - {start: charger, goals: [02-16-2]}
  - {start: 01-05-1, goals: [dock05]}
  - {start: 03-15-1, goals: [06-04-3]}
  - {start: 05-02-1, goals: [10-19-1]}
  - {start: 07-18-1, goals: [04-07-2]}
  - {start: 09-08-1, goals: [01-18-1]}
  - {start: 11-13-1, goals: [07-03-1]}
  - {start: 12-03-1, goals: [09-15-2]}
