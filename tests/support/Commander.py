from guideless.rtm import Component, Consumer, InPort, Mobility, OutPort, Provider


class Commander(Component):
    """The specification's operation management, left to a test."""

    robot = Consumer(Mobility.MobilityFunction, "", timeout=30.0)
    notices = Provider(Mobility.MoveNotification, "")
    velocity = OutPort(Mobility.VelocityCommand, "")
    movementStatus = InPort(Mobility.MovementStatus, "", keep=1000)
    functionStatus = InPort(Mobility.FunctionStatus, "", keep=1000)

    def on_activated(self, now):
        self.completions = []

    def notifyCompletion(self, _id, request, robot, outcome, reason, pose, status):
        self.completions.append((request, outcome, pose))
        return Mobility.SUCCEEDED
