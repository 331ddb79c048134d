"""OpenRTM-aist's ports, changed so that a peer which is frozen or out of reach holds nobody up and is not dropped."""

from __future__ import annotations

import copy
from collections.abc import Callable
from typing import Any

import OpenRTM_aist
from omniORB import CORBA

from guideless.files.profile import are_same_type
from guideless.rtm.hosts.connections import Absences, Outbox
from guideless.rtm.idl import RTC
from guideless.rtm.ports import Consumer, InPort, OutPort, Provider

_UNCHANGED = OpenRTM_aist.ConnectorListenerStatus.NO_CHANGE


class PatientPort(OpenRTM_aist.PortBase):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._absences = Absences()
        self._dropping = ""

    def updateConnectors(self) -> None:
        """OpenRTM calls every peer at each look at the port, under its lock, and drops any that is slow to answer."""

    def drop_dead_connectors(self) -> None:
        for connector_id in self._absences.dead(list(self.getProfile().connector_profiles), lambda _: False):
            self._dropping = connector_id
            self.notify_disconnect(connector_id)
        self._dropping = ""

    def disconnectNext(self, profile: Any) -> Any:
        """If both ends dropped it, the keeper would take that for a person's doing."""
        return RTC.RTC_OK if profile.connector_id == self._dropping else super().disconnectNext(profile)


class _DataPort(PatientPort):
    def notify_connect(self, profile: Any) -> tuple[Any, Any]:
        if refusal := self._refusal(profile):
            self._rtcout.RTC_WARN("not connected: %s", refusal)
            return RTC.BAD_PARAMETER, profile
        return super().notify_connect(profile)

    def _refusal(self, profile: Any) -> str:
        """OpenRTM leaves the check of data types to the editor, and would misread another type's bytes."""
        own = _property(self.getProfile(), "data_type")
        for port in profile.ports:
            if not are_same_type(own, theirs := _property(port.get_port_profile(), "data_type")):
                return f"this port carries {own}, and the other {theirs}"
        return ""


class DataIn(_DataPort, OpenRTM_aist.InPort):
    """Hands data over as it arrives, so that its age is true and OpenRTM's buffer never serves it stale."""

    def __init__(self, declared: InPort) -> None:
        super().__init__(declared.name, OpenRTM_aist.instantiateDataType(declared.idl_type))
        self._declared = declared
        events = OpenRTM_aist.ConnectorListenerType
        self.addConnectorDataListener(OpenRTM_aist.ConnectorDataListenerType.ON_RECEIVED, _Delivery(declared))
        self.addConnectorListener(events.ON_CONNECT, _Counter(declared, 1))
        self.addConnectorListener(events.ON_DISCONNECT, _Counter(declared, -1))

    def write(self, data: Any) -> None:
        """Called by a `direct` connection, with the very object that its writer may fill anew."""
        self._declared.deliver(copy.deepcopy(data))

    def _refusal(self, profile: Any) -> str:
        if (flow := _property(profile, "dataflow_type").strip().lower()) not in ("push", ""):
            return f"dataflow_type is {flow}; this port takes only push, as it judges data by when it arrives"
        return super()._refusal(profile)


class DataOut(_DataPort, OpenRTM_aist.OutPort):
    def __init__(self, declared: OutPort) -> None:
        super().__init__(declared.name, OpenRTM_aist.instantiateDataType(declared.idl_type))
        self._outboxes: dict[str, Outbox] = {}  # by connector
        declared.sinks.append(self.write)

    def createConsumer(self, profile: Any, properties: Any) -> Any:
        """OpenRTM writes to one reader after another, and gives one up for good at its first failure."""
        consumer = super().createConsumer(profile, properties)
        if consumer and _property(profile, "interface_type") != "direct":
            outbox = self._outboxes[profile.connector_id] = Outbox(self.getName(), self._sender_of(consumer))

            def put_later(data: bytes) -> Any:
                outbox.put(data)
                return self.PORT_OK

            consumer.put = put_later
        return consumer

    def _sender_of(self, consumer: Any) -> Callable[[bytes], bool]:
        if isinstance(
            consumer, OpenRTM_aist.InPortCorbaCdrConsumer
        ):  # whose `put` logs a traceback at each failure
            reader = consumer._ptr()
            return lambda data: reader.put(data) is not None
        put = consumer.put
        return lambda data: bool(put(data) != self.CONNECTION_LOST)

    def unsubscribeInterfaces(self, profile: Any) -> None:
        if outbox := self._outboxes.pop(profile.connector_id, None):
            outbox.close()
        super().unsubscribeInterfaces(profile)


class Service(PatientPort, OpenRTM_aist.CorbaPort):
    def __init__(self, declared: Provider | Consumer, servant: Any) -> None:
        super().__init__(declared.name)
        self._declared = declared
        if isinstance(declared, Provider):
            self.registerProvider(declared.instance_name, declared.type_name, servant)
        else:
            self.registerConsumer(declared.instance_name, declared.type_name, _Attachment(declared))

    def notify_connect(self, profile: Any) -> Any:
        return self._counted(super().notify_connect(profile))

    def notify_disconnect(self, connector_id: str) -> Any:
        return self._counted(super().notify_disconnect(connector_id))

    def _counted(self, answer: Any) -> Any:
        if isinstance(self._declared, Provider):
            self._declared.is_cut_off = not self.getProfile().connector_profiles
        return answer


def _property(profile: Any, name: str) -> str:
    return str(OpenRTM_aist.NVUtil.toString(profile.properties, f"dataport.{name}"))


class _Delivery(OpenRTM_aist.ConnectorDataListenerT):
    def __init__(self, port: InPort) -> None:
        self._port = port

    def __call__(self, info: Any, data: Any) -> Any:
        self._port.deliver(data)
        return _UNCHANGED, data


class _Counter(OpenRTM_aist.ConnectorListener):
    def __init__(self, port: InPort, change: int) -> None:
        self._port, self._change = port, change

    def __call__(self, info: Any) -> Any:
        self._port.connections = max(self._port.connections + self._change, 0)
        return _UNCHANGED


class _Attachment(OpenRTM_aist.CorbaConsumer):
    def __init__(self, port: Consumer) -> None:
        super().__init__()
        self._port = port

    def setObject(self, reference: Any) -> bool:
        if CORBA.is_nil(reference):
            return False
        # A checked narrow would call the provider, which does not exist until it is activated.
        self._port.attach(reference._unchecked_narrow(self._port.idl_type))
        return True

    def releaseObject(self) -> None:
        self._port.attach(None)
