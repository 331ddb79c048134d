"""The compiled IDL.

A process can hold only one set of stubs for the standard interfaces. Under OpenRTM-aist, which has imported
its own by now, these imports find those; otherwise they find the ones compiled with this package.
"""

import importlib
import sys
from pathlib import Path
from typing import Any

from guideless.errors import InputError

_STUBS = Path(__file__).with_name("_stubs")
if not _STUBS.is_dir():
    raise InputError(f"{_STUBS}: the IDL has not been compiled; install the package: pip install -e .")
sys.path.append(str(_STUBS))

RTC: Any = importlib.import_module("RTC")
RTC__POA: Any = importlib.import_module("RTC__POA")
OpenRTM: Any = importlib.import_module("OpenRTM")
OpenRTM__POA: Any = importlib.import_module("OpenRTM__POA")
SDOPackage: Any = importlib.import_module("SDOPackage")
SDOPackage__POA: Any = importlib.import_module("SDOPackage__POA")
Guideless: Any = importlib.import_module("Guideless")
Mobility: Any = importlib.import_module("Mobility")
Fleet: Any = importlib.import_module("Fleet")
Img: Any = importlib.import_module("Img")
# Through its stub module, since OpenRTM-aist has a _GlobalIDL package of its own that would hide ours.
MapIdl: Any = importlib.import_module("MapMaintenancePro_idl")._0__GlobalIDL
