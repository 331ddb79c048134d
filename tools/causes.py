"""Writes the page of failure codes from the advice that the console gives."""

import json

from guideless.installation import DATA_FOLDER

_HEAD = """\
# Causes

Whatever fails, is refused or waits has a cause: a code for programs. The words beside it are for people, and may
change. Later releases may add codes. `make generated` writes this page.

| where | the code is |
|---|---|
| the HTTP API | `cause`, beside an order's `reason`, a robot's `problem` and an error's `detail` |
| `Guideless::Progress`, and the `extras` of a function status | `cause` |
| the log, and other reasons in the IDL | in the text: `fault stop [FaultStop]`, or `NoRoute: the lane is blocked` |

Text without a known code, as from another maker's robot, passes unchanged and counts as `Other`. The console shows this
advice, where "…" is the message itself:

| cause | English | 日本語 |
|---|---|---|
"""


def advice() -> dict[str, list[str]]:
    script = (DATA_FOLDER / "guideless/console/page/causes.js").read_text(encoding="utf-8")
    return dict(json.loads(script.partition("ADVICE = ")[2].rstrip(";\n")))


def causes_page() -> str:
    rows = (f"| `{code}` | {' | '.join(words)} |\n" for code, words in advice().items())
    return _HEAD + "".join(rows).replace("{0}", "…")
