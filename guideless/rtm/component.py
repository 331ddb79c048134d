"""The declaration of an RT Component, which either host can run."""

from __future__ import annotations

import functools
import inspect
import logging
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, ClassVar

import omniORB
from omniORB import CORBA

import guideless
from guideless.causes import Reason
from guideless.errors import GuidelessError, InputError
from guideless.files.conf import items_of
from guideless.rtm.clock import Clock
from guideless.rtm.parameter import Parameter, path_of
from guideless.rtm.ports import InPort, Port, PortsFor, Provider

VENDOR, CATEGORY = "guideless", "Guideless"
_QUIET = 10.0  # seconds
_CLOCK_STEP = 0.5  # seconds; after a smaller step back, stamps are soon in order again


class Component:
    """Declare ports and parameters as class attributes, and override the `on_` methods.

    An exception from one of them puts the component in the error state. Service operations run on the
    ORB's threads, beside `on_execute`, and only while the component is active.
    """

    rate: ClassVar[float] = 50.0  # Hz

    def __init__(
        self,
        name: str = "",
        clock: Clock | None = None,
        folder: Path = Path(),
        settings: Mapping[str, str] | None = None,
    ) -> None:
        """Relative paths in parameters start from `folder`."""
        self.name, self.clock, self.folder = name or f"{type(self).__name__}0", clock or Clock(), folder
        self.log = logging.getLogger(f"guideless.{self.name}")
        self.active = False
        self.failure: Exception | None = None  # that put it in the error state, until it is active again
        self.executed_at = 0.0  # when it last began a period, by the clock that never jumps
        self._clock_offset = 0.0
        self.ports: dict[str, Port] = {}
        self._problems: dict[str, tuple[str, float]] = {}  # by subject, and since when
        self._said: dict[str, str] = {}
        self._said_lately: dict[tuple[str, str], float] = {}
        self.configure(settings or {})
        for attribute, declared in self.declared(Port | PortsFor).items():
            if isinstance(declared, Port):
                setattr(self, attribute, self._copy_port(declared, attribute))
            else:
                names = items_of(getattr(self, declared.parameter))
                setattr(
                    self,
                    attribute,
                    {n: self._copy_port(declared.port, declared.pattern.format(n), n) for n in names},
                )

    def on_activated(self, now: float) -> None:
        """Read files and set up. Also called after a reset, so it must start from nothing."""

    def on_execute(self, now: float) -> None:
        """One period's work."""

    def on_deactivated(self, now: float) -> None:
        """Stop. Also called when `on_execute` has raised."""

    def on_clock_step(self, now: float) -> None:
        """The wall clock has been set. Stamps from before cannot be compared with those that follow."""

    @classmethod
    def declared(cls, kind: Any) -> dict[str, Any]:
        members = {name: value for base in reversed(cls.__mro__) for name, value in vars(base).items()}
        return {name: value for name, value in members.items() if isinstance(value, kind)}

    @classmethod
    def properties(cls) -> dict[str, str]:
        """The component's profile, under OpenRTM's keys."""
        properties = {
            "implementation_id": cls.__name__,
            "type_name": cls.__name__,
            "description": " ".join(inspect.cleandoc(cls.__doc__ or cls.__name__).split("\n\n")[0].split()),
            "version": guideless.__version__,
            "vendor": VENDOR,
            "category": CATEGORY,
            "activity_type": "PERIODIC",
            "kind": "DataFlowComponent",
            "max_instance": "0",
            "language": "Python",
            "lang_type": "SCRIPT",
            "exec_cxt.periodic.rate": str(cls.rate),
        }
        for name, parameter in cls.declared(Parameter).items():
            properties[f"conf.default.{name}"] = parameter.default_text
            properties |= {f"conf.{note}.{name}": text for note, text in parameter.editor_notes.items()}
        return properties

    @classmethod
    def parse(cls, settings: Mapping[str, str]) -> dict[str, Any]:
        """The values of the settings that name parameters. Raises if any is not allowed."""
        parameters = cls.declared(Parameter)
        return {name: parameters[name].parse(text) for name, text in settings.items() if name in parameters}

    def configure(self, settings: Mapping[str, str]) -> None:
        vars(self).update(self.parse(settings))

    def file(self, parameter: str) -> Path:
        text = getattr(self, parameter)
        if not text:
            raise InputError(f"{parameter} is not set; give it in {type(self).__name__}.conf")
        return path_of(text, self.folder)

    def warn_on_change(self, subject: str, problem: Reason | str) -> None:
        """Log a problem when it begins or changes, not in every period. No problem is an empty one.

        One that comes and goes is logged again only after a while.
        """
        problem, (before, since) = str(problem), self._problems.get(subject, ("", 0.0))
        self._problems[subject] = (problem, since if before else self.clock.steady())
        if self._said.get(subject, "") == problem:
            return
        now = self.clock.steady()
        self._said_lately = {key: at for key, at in self._said_lately.copy().items() if now - at < _QUIET}
        if (subject, problem) not in self._said_lately:
            self._said[subject], self._said_lately[subject, problem] = problem, now
            self.log.log(
                logging.WARNING if problem else logging.INFO, "%s", problem or f"{subject}: well again"
            )

    def warnings(self, lasting: float = 0.0) -> list[str]:
        """The problems that `warn_on_change` has been told of, and that have lasted for so many seconds."""
        now = self.clock.steady()
        return [
            problem for problem, since in self._problems.copy().values() if problem and now - since >= lasting
        ]

    def activate(self) -> None:
        self._problems.clear()
        # What arrived while inactive, such as an old goal, must not be acted on now.
        for port in self.ports.values():
            if isinstance(port, InPort):
                port.forget()
        self.on_activated(self.clock.now())
        self._clock_offset, self.executed_at = self.clock.now() - self.clock.steady(), self.clock.steady()
        self.active, self.failure = True, None

    def execute(self) -> None:
        self.executed_at = self.clock.steady()
        # Twice, as this thread may be held up between reading the two clocks.
        if abs(self._clock_step()) > _CLOCK_STEP and abs(step := self._clock_step()) > _CLOCK_STEP:
            self._clock_offset += step
            self.on_clock_step(self.clock.now())
        self.on_execute(self.clock.now())

    def deactivate(self) -> None:
        if self.active:
            self.active = False
            self.on_deactivated(self.clock.now())

    def attempt(self, action: Callable[[], None]) -> Exception | None:
        """Run a step of the life cycle. If it fails, log why, stop, and give the cause."""
        try:
            action()
        except Exception as error:
            self.failure = error
            if isinstance(error, GuidelessError):
                self.log.error("%s", error.reason)
            else:
                self.log.exception("%r", error)
            if self.active:
                self.attempt(self.deactivate)
            return error
        return None

    def servant(self, port: Provider) -> Any:
        """A CORBA servant whose operations are this component's methods."""
        skeleton = omniORB.skeletonMapping[port.repository_id]
        methods = {
            name: self._operation(name, port.key, signature[2])
            for name, signature in skeleton._omni_op_d.items()
        }
        return type(f"{port.name}Servant", (skeleton,), methods)()

    def _operation(
        self, name: str, key: str | None, exceptions: dict[str, tuple[Any, ...]] | None
    ) -> Callable[..., Any]:
        # An interface may have gained operations since a user's component was written against it.
        method = getattr(self, name, _not_implemented)
        method = method if key is None else functools.partial(method, key)

        def operation(_servant: object, *arguments: Any) -> Any:
            if not self.active:
                raise CORBA.TRANSIENT(0, CORBA.COMPLETED_NO)
            try:
                return method(*arguments)
            except GuidelessError as error:
                if not name.lower().startswith("get"):  # A question that has no answer yet is no fault.
                    self.warn_on_change(name, error.reason.after(f"{name} refused"))
                    self._problems.pop(name, None)  # A refusal does not last.
                if exceptions:  # An operation that can refuse declares one exception, which holds the reason.
                    raise next(iter(exceptions.values()))[1](str(error.reason)) from None
                raise CORBA.BAD_PARAM(0, CORBA.COMPLETED_NO) from None
            except CORBA.NO_IMPLEMENT:
                raise
            except Exception:
                self.log.exception("%s failed", name)
                raise CORBA.INTERNAL(0, CORBA.COMPLETED_MAYBE) from None

        return operation

    def _clock_step(self) -> float:
        return self.clock.now() - self.clock.steady() - self._clock_offset

    def _copy_port(self, declared: Port, name: str, key: str | None = None) -> Port:
        self.ports[name] = declared.for_instance(name, self.clock)
        self.ports[name].key = key
        return self.ports[name]


def _not_implemented(*_arguments: Any) -> Any:
    raise CORBA.NO_IMPLEMENT(0, CORBA.COMPLETED_NO)
