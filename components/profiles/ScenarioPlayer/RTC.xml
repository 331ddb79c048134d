<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="ScenarioPlayer" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Plays the operator in a simulation: gives hints and orders, writes the trace and judges the stops." rtc:executionRate="10.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Scenario" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The scenario file." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="TraceFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Where to write the trace. Empty for none." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="truth" rtc:type="Guideless::Truth" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="All robots' true poses." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="functionStatus" rtc:type="Mobility::FunctionStatus" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="All robots', for the trace." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="movementStatus" rtc:type="Mobility::MovementStatus" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="All robots', for the trace." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="scenarioStart" rtc:type="RTC::TimedBoolean" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Its stamp is the scenario's time zero." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="report" rtc:type="Guideless::ScenarioReport" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="How the scenario stands." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="dispatching" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Dispatching" rtc:direction="Required" rtc:instanceName="Dispatching" rtc:type="Fleet::Dispatching" />
    <rtcDoc:Doc rtcDoc:description="Gets each robot's start as a hint, its goals in turn, and the jobs." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
