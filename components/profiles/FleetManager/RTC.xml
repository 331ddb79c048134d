<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:FleetManager:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="FleetManager" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Takes orders and sees them through, with robots that it knows only by the mobility interface." rtc:executionRate="10.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="SiteFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The site whose traffic is managed. If empty, robots find their own way." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="OtherSiteFiles" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Further sites, such as other floors, that robots may be switched to." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Robots" rtc:type="string" rtc:defaultValue="1" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The robots' ids." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RobotFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The robots' file, for their size, their load and their actions." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="OtherRobotFiles" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="For robots that differ from that, such as 2:large.yaml,5:large.yaml." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StateFolder" rtc:type="string" rtc:defaultValue="state" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Where the orders and the history are kept." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Chargers" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The places at which robots can charge. If empty, those that the site marks." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="LowBattery" rtc:type="double" rtc:defaultValue="0.2" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Below this charge, a robot is sent to a charger." rtcDoc:constraint="0.0&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="FullBattery" rtc:type="double" rtc:defaultValue="0.9" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="At this charge, it is used again." rtcDoc:constraint="0.0&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Dwell" rtc:type="double" rtc:defaultValue="1.5" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="How long a robot stays at a goal at least." rtcDoc:constraint="0.0&lt;=x&lt;=600.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.1" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="SilenceTimeout" rtc:type="double" rtc:defaultValue="3.0" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="A robot is silent after this, or after three of its FunctionStatusPeriod if that is longer." rtcDoc:constraint="1.0&lt;=x&lt;=3600.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.10" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="ConfirmedPlaceOnly" rtc:type="string" rtc:defaultValue="NO" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Send no robot off while only a hint says in which bay or aisle it is." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RefuseLostGoals" rtc:type="string" rtc:defaultValue="YES" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Refuse goals at which a robot's cameras would see too little." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="AfterRestart" rtc:type="string" rtc:defaultValue="resume" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Whether stored orders drive off by themselves, or wait for the operator." rtcDoc:constraint="(resume,wait)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="HistoryLength" rtc:type="int" rtc:defaultValue="100000" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="How many events are kept." rtcDoc:constraint="100&lt;=x&lt;=10000000" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="functionStatus" rtc:type="Mobility::FunctionStatus" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="All robots'." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="movementStatus" rtc:type="Mobility::MovementStatus" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="All robots'." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mapSource" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapSource" rtc:direction="Provided" rtc:instanceName="MapSource" rtc:type="Mobility::MapSource" />
    <rtcDoc:Doc rtcDoc:description="The site's model and places, for robots to pull." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mapDistribution" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapDistribution" rtc:direction="Provided" rtc:instanceName="MapDistribution" rtc:type="Mobility::MapDistribution" />
    <rtcDoc:Doc rtcDoc:description="Switches a robot to a site, or copies one robot's maps to the rest." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="dispatching" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Dispatching" rtc:direction="Provided" rtc:instanceName="Dispatching" rtc:type="Fleet::Dispatching" />
    <rtcDoc:Doc rtcDoc:description="Takes orders, and says how they and the robots stand." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="notices" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MoveNotification" rtc:direction="Provided" rtc:instanceName="MoveNotification" rtc:type="Mobility::MoveNotification" />
    <rtcDoc:Doc rtcDoc:description="Takes all robots' completion notices." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="robot1" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MobilityFunction" rtc:direction="Required" rtc:instanceName="MobilityFunction" rtc:type="Mobility::MobilityFunction" />
    <rtcDoc:Doc rtcDoc:description="That robot's operations." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="supervision" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Supervision" rtc:direction="Provided" rtc:instanceName="Supervision" rtc:type="Guideless::Supervision" />
    <rtcDoc:Doc rtcDoc:description="Cut links and failed components. The host connects to it by itself." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
