<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:Drive:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="Drive" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Turns a body velocity into commands for the wheels, or for a base's own component, and gives the odometry." rtc:executionRate="50.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
      <rtcDoc:Doc rtcDoc:description="The robot file." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Guards" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The ports that must be heard, connected or not. If empty, all that have been connected since creation. Any of permit, currentPose, obstacleWatch, bumpWatch, mapUpdates." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="CommandTimeout" rtc:type="double" rtc:defaultValue="0.2" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="Brake when commands, permit, pose or encoders are older." rtcDoc:constraint="0.05&lt;=x&lt;=2.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="SensorTimeout" rtc:type="double" rtc:defaultValue="0.22" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="Brake when a detector or the map has been silent for longer." rtcDoc:constraint="0.05&lt;=x&lt;=2.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="BlindSpeed" rtc:type="double" rtc:defaultValue="0.3" rtc:unit="m/s">
      <rtcDoc:Doc rtcDoc:description="The top speed sideways and backward, over floor that has not been seen." rtcDoc:constraint="0.05&lt;=x&lt;=3.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="CrawlSpeed" rtc:type="double" rtc:defaultValue="0.15" rtc:unit="m/s">
      <rtcDoc:Doc rtcDoc:description="A person's top speed while the pose or a detector is missing." rtcDoc:constraint="0.0&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="BaseLatency" rtc:type="double" rtc:defaultValue="0.02" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="The age of a base's pose that has no stamp." rtcDoc:constraint="0.0&lt;=x&lt;=0.25" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="targetVelocity" rtc:type="RTC::TimedVelocity2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The velocity that the planner wants, in the body's frame." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="manualVelocity" rtc:type="RTC::TimedVelocity2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The velocity that a person wants. It counts under a manual permit." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="permit" rtc:type="Guideless::Permit" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Which of the two may move the wheels, if either. If it is no guard, the planner's." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="wheelState" rtc:type="Guideless::WheelState" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The encoders." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="currentPose" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The robot's pose, to place it on the 2D map." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="obstacleWatch" rtc:type="RTC::TimedBoolean" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="ObstacleDetection's proof of life." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="bumpWatch" rtc:type="RTC::TimedBoolean" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="BumpDetection's proof of life." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="actionState" rtc:type="Guideless::ActionState" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Whether there is a load. Until it is heard, there is taken to be one." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="wheelCommand" rtc:type="Guideless::WheelCommand" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Steering angles and wheel rates." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="odometry" rtc:type="RTC::TimedPose2D" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The summed motion of the wheels, in a frame of its own." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="status" rtc:type="Guideless::DriveStatus" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The measured velocity, and why the robot is held or crawls, if it does." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="basePose" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The odometry of a base's own component. It counts instead of `wheelState`." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="baseBumper" rtc:type="RTC::TimedBooleanSeq" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="That base's bumpers." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="baseVelocity" rtc:type="RTC::TimedVelocity2D" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="For that base, in every period." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="hardware" rtc:type="Guideless::Hardware" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="While that base is heard: a fault stop for a bumper, or if it is stuck." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mapUpdates" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceDrive" rtc:direction="Provided" rtc:instanceName="MapMaintenanceDrive" rtc:type="MapMaintenanceDrive" />
    <rtcDoc:Doc rtcDoc:description="Takes the 2D map." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
