"""Writes every file that follows from the declarations. A test fails when one is out of date."""

import textwrap
from pathlib import Path

from guideless.installation import DATA_FOLDER
from guideless.rtm import Component, InPort, OutPort, Parameter, PortsFor, Provider
from guideless.rtm.hosts.loader import load_component
from guideless.rtm.ports import Port
from guideless.rtm.profile_xml import system_xml
from tools.causes import causes_page
from tools.foreign import FOREIGN
from tools.profiles import builder_xml
from tools.systems import SYSTEMS

# The shipped .conf files describe the example site and robot.
_EXAMPLES = {
    "SiteFile": "examples/sites/depot/site.yaml",
    "RobotFile": "examples/robots/a/robot.yaml",
    "Scenario": "examples/scenarios/depot-tour.yaml",
    "KeepLink": "YES",
}


def declarations() -> dict[str, type[Component]]:
    return {
        file.stem: load_component(file) for file in sorted((DATA_FOLDER / "components").glob("[A-Z]*.py"))
    }


def generated() -> dict[Path, str]:
    components = declarations()
    files, kinds = {}, components | FOREIGN
    for name, system in SYSTEMS.items():
        made = {
            m.instance: kinds[m.type_name](m.instance, settings=m.sets["default"]) for m in system.members
        }
        files[f"rtsystems/{name}.xml"] = system_xml(name, system, made)
    for name, declaration in components.items():
        files[f"conf/{name}.conf"] = _conf(declaration)
        files[f"components/profiles/{name}/RTC.xml"] = builder_xml(declaration)
    files["docs/reference.md"] = _REFERENCE_HEAD + "".join(map(_reference, components.values()))
    files["docs/causes.md"] = causes_page()
    return {DATA_FOLDER / name: text for name, text in files.items()}


def _allowed(parameter: Parameter) -> str:
    if isinstance(parameter.default, bool):
        return "YES or NO"
    return "{} to {}".format(*parameter.within) if parameter.within else " or ".join(parameter.choices)


def _conf(declaration: type[Component]) -> str:
    def comment(text: str) -> str:
        return textwrap.fill(text, 108, initial_indent="# ", subsequent_indent="# ")

    entries = [
        comment(f"{declaration.__name__}: {declaration.properties()['description']}"),
        f"# How often it runs. [Hz]\nexec_cxt.periodic.rate: {declaration.rate:g}",
    ]
    for name, parameter in declaration.declared(Parameter).items():
        limits = ", ".join(filter(None, [parameter.unit, _allowed(parameter)]))
        when = "" if parameter.when == "at once" else f" Read {parameter.when}."
        line = f"conf.default.{name}: {_EXAMPLES.get(name, parameter.default_text)}".rstrip()
        entries.append(comment(parameter.doc + when + (f" [{limits}]" if limits else "")) + "\n" + line)
    return "\n\n".join(entries) + "\n"


_REFERENCE_HEAD = """\
# Ports and parameters

Made from the components' declarations by `make generated`. The `Guideless::` types are in
[idl/Guideless.idl](../idl/Guideless.idl). A parameter changes at once unless its row says otherwise.
"""


def _reference(declaration: type[Component]) -> str:
    lines = [
        "",
        f"## {declaration.__name__}",
        "",
        f"{declaration.properties()['description']} Runs at {declaration.rate:g} Hz.",
    ]
    lines += ["", "| port | kind | type | meaning |", "|---|---|---|---|"]
    for name, declared in declaration.declared(Port | PortsFor).items():
        port = declared.port if isinstance(declared, PortsFor) else declared
        label = (
            f"`{declared.pattern.format('<name>')}` for each of `{declared.parameter}`"
            if port is not declared
            else f"`{name}`"
        )
        kind = {InPort: "in", OutPort: "out", Provider: "provides"}.get(type(port), "requires")
        lines.append(f"| {label} | {kind} | `{port.type_name}` | {port.doc} |")
    lines += ["", "| parameter | default | unit | allowed | meaning |", "|---|---|---|---|---|"]
    for name, parameter in declaration.declared(Parameter).items():
        when = "" if parameter.when == "at once" else f" Read {parameter.when}."
        lines.append(
            f"| `{name}` | {parameter.default_text} | {parameter.unit} | {_allowed(parameter)} "
            f"| {parameter.doc}{when} |"
        )
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    for path, text in generated().items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
