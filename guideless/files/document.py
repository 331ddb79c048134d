"""YAML files, checked against a schema, with errors that name the line."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, TypeVar

import pydantic
import yaml

from guideless.errors import InputError, unknown_name
from guideless.files.text import composed, read_text
from guideless.geometry.pose import Pose

FORMAT = 1
LARGEST_DOCUMENT = 4 << 20
DEEPEST_NESTING = 32
MOST_VALUES = 1_000_000  # with aliases expanded

Place = Sequence[str | int]


def _half_width(value: Any) -> Any:
    return unicodedata.normalize("NFKC", value) if isinstance(value, str) else value


def _folded(value: Any) -> Any:
    return _half_width(value).lower() if isinstance(value, str) else value


ANY_CASE = pydantic.BeforeValidator(_folded)  # for a keyword, which may also be in full width
Number = Annotated[float, pydantic.BeforeValidator(_half_width), pydantic.Field(allow_inf_nan=False)]
Positive = Annotated[Number, pydantic.Field(gt=0)]
Whole = Annotated[int, pydantic.BeforeValidator(_half_width)]


class Section(pydantic.BaseModel):
    """A mapping in which a misspelt key is an error, not a silently ignored setting."""

    model_config = pydantic.ConfigDict(frozen=True, populate_by_name=True)

    @pydantic.model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, values: Any) -> Any:
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in values if isinstance(values, dict) else ():
            if key not in known and key not in cls.model_fields:
                raise _UnknownKey(key, known)
        return values


class PoseSection(Section):
    x: Number
    y: Number
    yaw_deg: Number = 0.0

    @property
    def pose(self) -> Pose:
        return Pose(self.x, self.y, math.radians(self.yaw_deg))


class _UnknownKey(ValueError):
    def __init__(self, key: str, known: list[str]) -> None:
        super().__init__(unknown_name("key", key, known))
        self.key = key


_Schema = TypeVar("_Schema", bound=pydantic.BaseModel)


@dataclass(frozen=True)
class Document:
    """A YAML mapping whose scalars are all still text.

    The schema decides what is a number, so a place called `010`, `NO` or `1e3` keeps its name.
    """

    path: Path
    values: dict[str, Any]
    _root: yaml.Node

    @classmethod
    def read(cls, path: Path) -> "Document":
        # OpenCV writes its first line as no other YAML parser reads it.
        text = re.sub(
            r"\A((?:[ \t\r]*(?:#.*)?\n)*[ \t]*)%YAML[: ]1\.\d",
            r"\1",
            composed(read_text(path, LARGEST_DOCUMENT)),
        )
        text = re.sub("(?<=[:,])[\u00a0\u3000]", " ", text)  # as an input method or a web page leaves them
        # A saved `rostopic echo` or `ros2 topic echo` has `---` after each message. The first one serves.
        if (header := re.search("(?m)^header:", text)) and (end := text.find("\n---", header.end())) > 0:
            before = text[: header.start()]
            is_a_notice = before.startswith("A message was lost")  # which `ros2 topic echo` may print first
            text = ("\n" * before.count("\n") if is_a_notice else before) + text[header.start() : end]
        try:
            root = yaml.compose(text, Loader=yaml.SafeLoader)
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            is_tab = "'\\t'" in (error.problem or "")
            problem = "it has a tab; use spaces" if is_tab else error.problem
            raise InputError(f"{path}, line {line}: not valid YAML: {problem}") from None
        except yaml.YAMLError as error:
            raise InputError(f"{path}: not valid YAML: {str(error).splitlines()[0]}") from None
        except RecursionError:
            raise InputError(f"{path}: nested deeper than the limit of {DEEPEST_NESTING}") from None
        if root is None:
            raise InputError(f"{path}: is empty; write it, or export it again")
        if not isinstance(root, yaml.MappingNode):
            raise InputError(f"{path}: expected YAML with lines of `key: value`")
        return cls(path, _Expansion(path).of(root), root)

    def parse(self, schema: type[_Schema]) -> _Schema:
        if "format" in schema.model_fields:
            self._check_format()
        try:
            return schema.model_validate(self.values)
        except pydantic.ValidationError as errors:
            error = max(errors.errors(), key=lambda each: len(each["loc"]))
        place, cause = error["loc"], error.get("ctx", {}).get("error")
        if isinstance(cause, _UnknownKey):
            place = (*place, cause.key)
        if cause is not None:
            raise self.error(place, str(cause))
        if error["type"] == "missing":
            raise self.error(place, "is missing; add it")
        if error["input"] is None:
            raise self.error(place, "has no value; give one, or remove the key if it is optional")
        found = f", not {error['input']!r}" if isinstance(error["input"], str) else ""
        wanted = re.sub(r"(, unable to parse| or instance of| after validation).*", "", error["msg"])
        raise self.error(place, wanted.removeprefix("Input ").replace("Tuple", "the list") + found)

    def error(self, place: Place, problem: str) -> InputError:
        node, line = self._root, 0
        for step in place:
            if isinstance(node, yaml.MappingNode):
                for key, value in node.value:
                    if key.value == step:
                        node, line = value, key.start_mark.line
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
                line = node.start_mark.line
        where = ".".join(map(str, place))
        return InputError(f"{self.path}, line {line + 1}: {where + ': ' if where else ''}{problem}")

    def _check_format(self) -> None:
        found = _half_width(self.values.get("format"))
        if found is None:
            raise self.error((), f"`format` is missing; start the file with `format: {FORMAT}`")
        if found != str(FORMAT):
            raise self.error(
                ["format"], f"this release reads format {FORMAT}, not {found}; upgrade guideless"
            )


class _Expansion:
    """Turns nodes into plain values, within limits that stop a file of nested aliases."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._count = 0

    def of(self, node: yaml.Node, depth: int = 0) -> Any:
        self._count += 1
        if depth > DEEPEST_NESTING or self._count > MOST_VALUES:
            raise self._error(node, f"past the limit of {DEEPEST_NESTING} levels or {MOST_VALUES:,} values")
        if isinstance(node, yaml.SequenceNode):
            return [self.of(item, depth + 1) for item in node.value]
        if not isinstance(node, yaml.MappingNode):
            return None if node.tag.endswith(":null") else node.value
        inherited: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for key, value_node in node.value:
            value = self.of(value_node, depth + 1)
            if key.tag.endswith(":merge"):
                for parent in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(parent, dict):
                        raise self._error(key, "`<<` takes a mapping")
                    inherited |= parent
            elif not isinstance(key, yaml.ScalarNode):
                raise self._error(key, "a key must be a plain name")
            elif key.value in own:
                raise self._error(key, f"{key.value!r} is given twice; remove one")
            else:
                own[key.value] = value
        return inherited | own

    def _error(self, node: yaml.Node, problem: str) -> InputError:
        return InputError(f"{self._path}, line {node.start_mark.line + 1}: {problem}")
