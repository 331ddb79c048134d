<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:BumpDetection:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="BumpDetection" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Turns the beams of a scanner that is tilted at the floor into readings of pits and steps." rtc:executionRate="50.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RobotFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The robot file, for its body and scanners." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="ScanLatency" rtc:type="double" rtc:defaultValue="0.03" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="From a scan's middle to its arrival, for scans that have no stamp." rtcDoc:constraint="0.0&lt;=x&lt;=0.25" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="NoiseFree" rtc:type="string" rtc:defaultValue="NO" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="YES for a simulated scanner, whose scans may repeat while the body moves." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="LeastBump" rtc:type="double" rtc:defaultValue="0.04" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="The least height or depth that counts." rtcDoc:constraint="0.01&lt;=x&lt;=0.3" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="MaxRange" rtc:type="double" rtc:defaultValue="3.5" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="Beams that go further are not used." rtcDoc:constraint="0.5&lt;=x&lt;=10.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="range" rtc:type="RTC::RangeData" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The scanner. Its mount is in the robot file, or else in `geometry`." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="currentPose" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The robot's pose; a scan is placed by the pose at its own time." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="watching" rtc:type="RTC::TimedBoolean" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Sent for each scan that has reached the map. Drive brakes without it." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="levelRange" rtc:type="RTC::RangeData" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The level scanner. What it sees too is left to ObstacleDetection." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="maintenance" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Maintenance" rtc:direction="Required" rtc:instanceName="Maintenance" rtc:type="Maintenance" />
    <rtcDoc:Doc rtcDoc:description="Takes the readings." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
