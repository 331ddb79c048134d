"""Logging, as rtc.conf's `logger.` keys ask for it."""

import logging
import logging.handlers
import os
import sys

from guideless.errors import InputError, unknown_name
from guideless.rtm.hosts.builtin.settings import Settings
from guideless.rtm.parameter import path_of

_LEVELS = {
    "SILENT": logging.CRITICAL + 1,
    "FATAL": logging.CRITICAL,
    "ERROR": logging.ERROR,
    "WARN": logging.WARNING,
    "INFO": logging.INFO,
    **dict.fromkeys(("DEBUG", "TRACE", "VERBOSE", "PARANOID"), logging.DEBUG),
}


def start_logging(settings: Settings) -> list[logging.Handler]:
    level = settings.text("logger.log_level", "INFO").upper()
    if level not in _LEVELS:
        raise InputError(f"logger.log_level: {unknown_name('level', level, _LEVELS)}")
    names = settings.items("logger.file_name", "stderr") if settings.flag("logger.enable", True) else []
    log = logging.getLogger("guideless")
    log.handlers = [_handler(name, settings) for name in names] or [logging.NullHandler()]
    log.propagate = False
    log.setLevel(_LEVELS[level])
    for handler in log.handlers:
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
    return log.handlers


def _handler(name: str, settings: Settings) -> logging.Handler:
    if name.lower() in ("stdout", "stderr"):
        return logging.StreamHandler(getattr(sys, name.lower()))
    path = path_of(name.replace("%p", str(os.getpid())), settings.folder)
    try:
        return logging.handlers.RotatingFileHandler(path, maxBytes=50 << 20, backupCount=3, encoding="utf-8")
    except OSError as error:
        raise InputError(f"logger.file_name: {path} cannot be written: {error.strerror}") from None
