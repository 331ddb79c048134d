<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:LocalPath:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="LocalPath" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Follows a route within its limits, steering heading and travel apart; slows near things, dodges or waits." rtc:executionRate="50.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
      <rtcDoc:Doc rtcDoc:description="The robot file, for its body and limits." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="MaxSpeed" rtc:type="double" rtc:defaultValue="1.0" rtc:unit="m/s">
      <rtcDoc:Doc rtcDoc:description="The top speed." rtcDoc:constraint="0.01&lt;=x&lt;=3.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="MaxAcceleration" rtc:type="double" rtc:defaultValue="0.8" rtc:unit="m/s^2">
      <rtcDoc:Doc rtcDoc:description="Also for slowing down." rtcDoc:constraint="0.05&lt;=x&lt;=3.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="MaxTurnRate" rtc:type="double" rtc:defaultValue="0.8" rtc:unit="rad/s">
      <rtcDoc:Doc rtcDoc:description="The top rate of turn." rtcDoc:constraint="0.05&lt;=x&lt;=3.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="GoalTolerance" rtc:type="double" rtc:defaultValue="0.005" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="Unless the path gives one." rtcDoc:constraint="0.001&lt;=x&lt;=0.2" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="TurnTolerance" rtc:type="double" rtc:defaultValue="0.005" rtc:unit="rad">
      <rtcDoc:Doc rtcDoc:description="Unless the path gives one." rtcDoc:constraint="0.001&lt;=x&lt;=0.5" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Margin" rtc:type="double" rtc:defaultValue="0.05" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="The least gap that a dodge is planned with." rtcDoc:constraint="0.01&lt;=x&lt;=0.5" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StandOff" rtc:type="double" rtc:defaultValue="0.4" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="How far before an obstacle to wait." rtcDoc:constraint="0.1&lt;=x&lt;=3.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="PoseTimeout" rtc:type="double" rtc:defaultValue="0.2" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="Stop when the pose is older." rtcDoc:constraint="0.05&lt;=x&lt;=2.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="path" rtc:type="RTC::Path2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The route to follow. An empty one means stop; a first headingTolerance of -1, no dodging." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="currentPose" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The robot's pose." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="pace" rtc:type="Guideless::Pace" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Lower limits than the parameters', until the next." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="actionState" rtc:type="Guideless::ActionState" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Whether there is a load. Until it is heard, there is taken to be one." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="targetVelocity" rtc:type="RTC::TimedVelocity2D" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The velocity to drive at, in the body's frame." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="progress" rtc:type="Guideless::Progress" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Moving, arrived, blocked or failed, in every period." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mapUpdates" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceLocalPath" rtc:direction="Provided" rtc:instanceName="MapMaintenanceLocalPath" rtc:type="MapMaintenanceLocalPath" />
    <rtcDoc:Doc rtcDoc:description="Takes the 2D map." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
