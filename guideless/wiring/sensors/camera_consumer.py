"""The image ports of the Localizer and the Recorder."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

from guideless.files.images import BitDepth
from guideless.localisation.frame_gate import Frame
from guideless.rtm.component import Component
from guideless.rtm.idl import RTC, Img
from guideless.rtm.parameter import Parameter
from guideless.rtm.ports import InPort, PortsFor
from guideless.wiring.messages.images import as_camera_image, image_of
from guideless.wiring.sensors.arrival import ArrivalStamps


class CameraConsumer(Component):
    images = PortsFor("Cameras", "{}Image", InPort(RTC.CameraImage, "Grey, BGR or JPEG, stamped at capture."))
    timedImages = PortsFor(
        "Cameras", "{}Img", InPort(Img.TimedCameraImage, "Instead of that: grey, RGB, JPEG or PNG.")
    )

    Cameras = Parameter("front,rear,left,right", doc="The cameras that get a port.", when="at creation")
    ImageLatency = Parameter(
        0.05, unit="s", within=(0.0, 0.5), doc="From capture to arrival, for images that have no stamp."
    )

    def take_frame(self, camera: str) -> Frame | None:
        """The camera's newest image, if that is new. Raises `InputError` for one that cannot be read."""
        port = self.images[camera]
        if (message := port.take()) is None:
            port = self.timedImages[camera]
            if (timed := port.take()) is None:
                return None
            message = as_camera_image(timed)
        return Frame(camera, self._stamps.time_of(port, message.tm), image_of(message, self._depths[camera]))

    @cached_property
    def _depths(self) -> dict[str, BitDepth]:
        return defaultdict(BitDepth)

    @cached_property
    def _stamps(self) -> ArrivalStamps:
        return ArrivalStamps(self, "ImageLatency")
