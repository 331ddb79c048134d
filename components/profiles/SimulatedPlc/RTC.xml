<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:SimulatedPlc:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="SimulatedPlc" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Puts the Simulator behind a Modbus TCP server on loopback, for PlcLink to be tried against." rtc:executionRate="200.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
  <rtc:Actions>
    <rtc:OnInitialize xsi:type="rtcDoc:action_status_doc" rtc:implemented="true" />
    <rtc:OnFinalize xsi:type="rtcDoc:action_status_doc" rtc:implemented="true" />
    <rtc:OnStartup xsi:type="rtcDoc:action_status_doc" rtc:implemented="false" />
    <rtc:OnShutdown xsi:type="rtcDoc:action_status_doc" rtc:implemented="false" />
    <rtc:OnActivated xsi:type="rtcDoc:action_status_doc" rtc:implemented="true" />
    <rtc:OnDeactivated xsi:type="rtcDoc:action_status_doc" rtc:implemented="true" />
    <rtc:OnAborting xsi:type="rtcDoc:action_status_doc" rtc:implemented="false" />
    <rtc:OnError xsi:type="rtcDoc:action_status_doc" rtc:implemented="false" />
    <rtc:OnReset xsi:type="rtcDoc:action_status_doc" rtc:implemented="false" />
    <rtc:OnExecute xsi:type="rtcDoc:action_status_doc" rtc:implemented="true" />
  </rtc:Actions>
  <rtc:ConfigurationSet>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Port" rtc:type="int" rtc:defaultValue="5020" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Modbus TCP's port. Most PLCs use 502." rtcDoc:constraint="1&lt;=x&lt;=65535" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="CommandAddress" rtc:type="int" rtc:defaultValue="0" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The first of the command registers, from 0." rtcDoc:constraint="0&lt;=x&lt;=65500" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StateAddress" rtc:type="int" rtc:defaultValue="100" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The first of the state registers, from 0." rtcDoc:constraint="0&lt;=x&lt;=65500" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="LowWordFirst" rtc:type="string" rtc:defaultValue="YES" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The order of the two registers of a count or an id." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="CountsPerTurn" rtc:type="int" rtc:defaultValue="4096" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Of a wheel, after any gear." rtcDoc:constraint="1&lt;=x&lt;=100000000" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="EncoderBits" rtc:type="int" rtc:defaultValue="32" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="At how many bits a count wraps round." rtcDoc:constraint="8&lt;=x&lt;=32" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Actions" rtc:type="string" rtc:defaultValue="NO" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Whether the PLC has the 5 and 4 further registers for actions and the load." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="wheelState" rtc:type="Guideless::WheelState" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The Simulator's encoders." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="hardware" rtc:type="Guideless::Hardware" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Its switches and battery." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="actionState" rtc:type="Guideless::ActionState" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Its action and its load." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="wheelCommand" rtc:type="Guideless::WheelCommand" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The command registers; a stop, once their heartbeat stands still." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="chargeCommand" rtc:type="RTC::TimedBoolean" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The charge bit." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="actionCommand" rtc:type="Guideless::ActionCommand" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The action's registers, while the heartbeat goes on." />
  </rtc:DataPorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
