"""Other makers' components that a shipped profile names, with only the ports that it connects."""

from guideless.rtm import RTC, Component, InPort, OutPort


class KobukiRTC(Component):
    profile_id = "RTC:Mizukawa Lab. Shibaura Univ.:Experimenta:KobukiRTC:1.0.0"

    targetVelocity = InPort(RTC.TimedVelocity2D, "")
    currentPose = OutPort(RTC.TimedPose2D, "")
    bumper = OutPort(RTC.TimedBooleanSeq, "")


FOREIGN = {"KobukiRTC": KobukiRTC}
FOREIGN_IDS = {name: each.profile_id for name, each in FOREIGN.items()}
