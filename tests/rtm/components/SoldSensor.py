import numpy as np

from guideless.rtm import RTC, Component, InPort, OutPort, Parameter, exports, run_alone
from guideless.rtm.idl import Img
from guideless.rtm.stamps import stamp, time_of
from guideless.wiring.messages.images import image_of, timed_image_message


class SoldSensor(Component):
    """Passes the simulator's scans or images on as the public component would that its instance is named after."""

    rate = 200.0

    scan = InPort(RTC.RangeData, "The device.")
    picture = InPort(RTC.CameraImage, "The device.")
    range = OutPort(RTC.RangeData, "UrgRTC's and RPLidarRTC's.")
    out = OutPort(RTC.CameraImage, "OpenCVCamera's.")
    CameraImage = OutPort(Img.TimedCameraImage, "WebCamera's.")
    LeftCamera = OutPort(Img.TimedCameraImage, "Choreonoid's, which is named after the model's sensor.")

    Dead = Parameter(False, doc="Whether the device has died.")

    def on_activated(self, now):
        self._last, self._random = None, np.random.default_rng(0)

    def on_execute(self, now):
        if (scan := self.scan.take()) and not self.Dead:
            self._last = self._as_sold(scan)
        if self._last and (scan or self.name.startswith("UrgRTC")):
            self.range.write(self._last)
        if picture := self.picture.take():
            self._pass_on(picture)

    def _as_sold(self, scan):
        ranges, config = np.array(scan.ranges), scan.config
        scan.tm, scan.geometry.geometry.pose.orientation = stamp(0), RTC.Orientation3D(0, 0, 0)
        if self.name.startswith("UrgRTC"):
            config.minRange = config.maxRange = 0.0
            ranges = np.where(ranges > 5.6, self._random.integers(1, 20, len(ranges)) / 1000, ranges.round(3))
        else:
            config.minRange, config.maxRange = 0.15, 6.0
            ranges = np.where(ranges > 6, 0.0, ranges)[: len(ranges) - self._random.integers(3)]
        scan.ranges = ranges.tolist()
        return scan

    def _pass_on(self, picture):
        if self.name.startswith("OpenCVCamera"):
            self.out.write(
                RTC.CameraImage(stamp(0), picture.width, picture.height, 0, "", 0.0, picture.pixels)
            )
        elif self.name.startswith("WebCamera"):
            self.CameraImage.write(timed_image_message(time_of(picture.tm), image_of(picture)))
        else:
            self.LeftCamera.write(timed_image_message(0.0, image_of(picture)))


soldsensor_spec, SoldSensorInit = exports(SoldSensor)

if __name__ == "__main__":
    run_alone(SoldSensor)
