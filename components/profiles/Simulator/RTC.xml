<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:Simulator:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="Simulator" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Stands in for one vehicle and its cameras, in a world that differs from the model as a real one does." rtc:executionRate="50.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Robot" rtc:type="int" rtc:defaultValue="1" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Which of the scenario's robots this is." rtcDoc:constraint="1&lt;=x&lt;=100" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Cameras" rtc:type="string" rtc:defaultValue="front,rear,left,right" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The cameras that get a port." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Seed" rtc:type="int" rtc:defaultValue="0" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Fixes the goods, the slip and the noise." rtcDoc:constraint="0&lt;=x&lt;=2147483647" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="FrameRate" rtc:type="double" rtc:defaultValue="4.0" rtc:unit="Hz">
      <rtcDoc:Doc rtcDoc:description="Of each camera." rtcDoc:constraint="1.0&lt;=x&lt;=30.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.1" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="ImageDelay" rtc:type="double" rtc:defaultValue="0.06" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="From capture to delivery." rtcDoc:constraint="0.0&lt;=x&lt;=0.5" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Charge" rtc:type="double" rtc:defaultValue="0.8" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Of the battery." rtcDoc:constraint="0.0&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StateFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Keeps the vehicle's pose, charge, load and action across a restart. If empty, each start is the scenario's." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="ActionTime" rtc:type="double" rtc:defaultValue="3.0" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="That each action takes." rtcDoc:constraint="0.0&lt;=x&lt;=600.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.1" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Bumper" rtc:type="string" rtc:defaultValue="NO" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Whether the bumper is pressed." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="EmergencyStop" rtc:type="string" rtc:defaultValue="NO" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Whether the emergency stop is pressed." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="wheelCommand" rtc:type="Guideless::WheelCommand" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="All that moves the vehicle." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="scenarioStart" rtc:type="RTC::TimedBoolean" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Its stamp is the scenario's time zero. Unconnected, activation is." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="otherRobots" rtc:type="Guideless::Truth" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Other simulators' truth, so that the scanners see their robots." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="chargeCommand" rtc:type="RTC::TimedBoolean" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Whether to charge. The simulated charger works anywhere." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="actionCommand" rtc:type="Guideless::ActionCommand" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="What to do about an action. Picks and drops work anywhere." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="wheelState" rtc:type="Guideless::WheelState" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The encoders." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="hardware" rtc:type="Guideless::Hardware" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Stop switches and battery." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="actionState" rtc:type="Guideless::ActionState" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The action, and whether there is a load." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="frontImage" rtc:type="RTC::CameraImage" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="BGR, stamped at capture." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="rearImage" rtc:type="RTC::CameraImage" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="BGR, stamped at capture." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="leftImage" rtc:type="RTC::CameraImage" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="BGR, stamped at capture." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="rightImage" rtc:type="RTC::CameraImage" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="BGR, stamped at capture." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="frontImg" rtc:type="Img::TimedCameraImage" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Instead, with the habit `timed-images`." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="rearImg" rtc:type="Img::TimedCameraImage" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Instead, with the habit `timed-images`." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="leftImg" rtc:type="Img::TimedCameraImage" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Instead, with the habit `timed-images`." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="rightImg" rtc:type="Img::TimedCameraImage" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Instead, with the habit `timed-images`." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="levelRange" rtc:type="RTC::RangeData" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The level scanner, at 10 Hz." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="floorRange" rtc:type="RTC::RangeData" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The scanner that is tilted at the floor, at 10 Hz." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="truth" rtc:type="Guideless::Truth" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The true pose, for the trace." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="truePose" rtc:type="RTC::TimedPose2D" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The true pose. Silent unless the scenario says `pose_source: truth`." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="world" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="SimulatedWorld" rtc:direction="Provided" rtc:instanceName="SimulatedWorld" rtc:type="Guideless::SimulatedWorld" />
    <rtcDoc:Doc rtcDoc:description="Takes boxes to stand in the way." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="siteMap" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="SiteMap" rtc:direction="Required" rtc:instanceName="SiteMap" rtc:type="Guideless::SiteMap" />
    <rtcDoc:Doc rtcDoc:description="The robot's model, only to warn if that is of another site." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
