<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:MobilityManager:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="MobilityManager" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="The robot's side of the RRI Mobility Function Interface: its states, operations and reports." rtc:executionRate="25.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RobotTypeId" rtc:type="int" rtc:defaultValue="1" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Robots of one type share maps. A map of type 0 suits all." rtcDoc:constraint="1&lt;=x&lt;=2147483647" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="LocalizationMapTypes" rtc:type="string" rtc:defaultValue="site" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="What the localiser can use, of site, grid2d, grid3d and pointcloud." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="PullMaps" rtc:type="string" rtc:defaultValue="NO" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Fetch the maps from `mapSource` when that is connected." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RobotId" rtc:type="int" rtc:defaultValue="1" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="This robot's id in the fleet." rtcDoc:constraint="1&lt;=x&lt;=2147483647" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="MovementStatusPeriod" rtc:type="double" rtc:defaultValue="0.1" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="How often the movement status goes out." rtcDoc:constraint="0.04&lt;=x&lt;=10.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="FunctionStatusPeriod" rtc:type="double" rtc:defaultValue="0.5" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="How often the function status goes out." rtcDoc:constraint="0.04&lt;=x&lt;=60.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.1" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StateFolder" rtc:type="string" rtc:defaultValue="state" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Where the properties are kept." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Guards" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The ports that must be heard, connected or not. If empty, all that have been connected since creation. Any of progress, hardware, driveStatus." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StallTimeout" rtc:type="double" rtc:defaultValue="120.0" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="Abort a move that is held up for longer, obstacles apart." rtcDoc:constraint="1.0&lt;=x&lt;=3600.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.10" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="GoalSigma" rtc:type="double" rtc:defaultValue="0.02" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="The largest sigma of the pose at which a goal counts as reached, unless its move gives an accuracy." rtcDoc:constraint="0.001&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="progress" rtc:type="Guideless::Progress" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="How GlobalPath stands with the goal." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="goal" rtc:type="Guideless::Goal" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Each move's goal; the word to stop when it is paused or over." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="pace" rtc:type="Guideless::Pace" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The move's limits of speed and acceleration." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="poseHint" rtc:type="RTC::TimedPose2D" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Each hint; and the last pose, to a localiser that has restarted." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="currentPose" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The robot's pose." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="localization" rtc:type="Guideless::Localization" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Its covariance and status, where the localiser gives them." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="findings" rtc:type="Guideless::Findings" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Whether the bay and aisle are confirmed." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="hardware" rtc:type="Guideless::Hardware" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Stop switches and battery." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="movementStatus" rtc:type="Mobility::MovementStatus" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="While a move is in hand." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="functionStatus" rtc:type="Mobility::FunctionStatus" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Always, and at once when the state changes." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="errors" rtc:type="Mobility::Error" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Each refusal and each problem, as it arises." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="velocityCommand" rtc:type="Mobility::VelocityCommand" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="A person's velocity, for manual and remote control." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="driveStatus" rtc:type="Guideless::DriveStatus" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Whether the wheels stand." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="permit" rtc:type="Guideless::Permit" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Who may move the wheels, in every period." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="manualVelocity" rtc:type="RTC::TimedVelocity2D" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Each velocity command, while a person may drive." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="chargeCommand" rtc:type="RTC::TimedBoolean" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Whether to charge, in every period." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="actionCommand" rtc:type="Guideless::ActionCommand" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The fleet's word on an action, in every period." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="actionState" rtc:type="Guideless::ActionState" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The controller's answer, and whether there is a load." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mapStore" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapStore" rtc:direction="Required" rtc:instanceName="MapStore" rtc:type="Mobility::MapStore" />
    <rtcDoc:Doc rtcDoc:description="MapBuilder." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mapSource" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapSource" rtc:direction="Required" rtc:instanceName="MapSource" rtc:type="Mobility::MapSource" />
    <rtcDoc:Doc rtcDoc:description="A map distributor, to pull from." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="notices" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MoveNotification" rtc:direction="Required" rtc:instanceName="MoveNotification" rtc:type="Mobility::MoveNotification" />
    <rtcDoc:Doc rtcDoc:description="Gets each move's completion notice; it is repeated until taken." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mobility" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MobilityFunction" rtc:direction="Provided" rtc:instanceName="MobilityFunction" rtc:type="Mobility::MobilityFunction" />
    <rtcDoc:Doc rtcDoc:description="All of the interface's operations." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="supervision" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Supervision" rtc:direction="Provided" rtc:instanceName="Supervision" rtc:type="Guideless::Supervision" />
    <rtcDoc:Doc rtcDoc:description="Cut links and failed components. The host connects to it by itself." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
