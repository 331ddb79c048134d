"""The register map, as both ends of the Modbus link are told it."""

from guideless.hardware.plc import RegisterMap
from guideless.rtm.component import Component
from guideless.rtm.parameter import Parameter

_WHEN = "at activation"


class PlcSettings(Component):
    Port = Parameter(5020, within=(1, 65535), doc="Modbus TCP's port. Most PLCs use 502.", when=_WHEN)
    CommandAddress = Parameter(
        0, within=(0, 65500), doc="The first of the command registers, from 0.", when=_WHEN
    )
    StateAddress = Parameter(
        100, within=(0, 65500), doc="The first of the state registers, from 0.", when=_WHEN
    )
    LowWordFirst = Parameter(True, doc="The order of the two registers of a count or an id.", when=_WHEN)
    CountsPerTurn = Parameter(4096, within=(1, 100_000_000), doc="Of a wheel, after any gear.", when=_WHEN)
    EncoderBits = Parameter(32, within=(8, 32), doc="At how many bits a count wraps round.", when=_WHEN)

    Actions = Parameter(
        False, doc="Whether the PLC has the 5 and 4 further registers for actions and the load.", when=_WHEN
    )

    @property
    def registers(self) -> RegisterMap:
        return RegisterMap(self.CommandAddress, self.StateAddress, self.LowWordFirst, self.Actions)
