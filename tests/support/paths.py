import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
SHARED = ROOT.parent / "shared"
BIN = Path(sys.executable).parent
ROBOT = EXAMPLES / "robots/a/robot.yaml"
DEPOT = EXAMPLES / "sites/depot/site.yaml"
COURSE = EXAMPLES / "sites/course/site.yaml"
DIFFERENTIAL = EXAMPLES / "robots/a/differential.yaml"
