<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:InventGUI:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="InventGUI" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Serves the operator's page, and the HTTP API by which a warehouse system gives orders." rtc:executionRate="20.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Robots" rtc:type="string" rtc:defaultValue="1" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The robots' ids." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RobotFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The robot file, for the size at which robots are drawn." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Address" rtc:type="string" rtc:defaultValue="127.0.0.1" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="To listen on. The link is plain HTTP." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Port" rtc:type="int" rtc:defaultValue="0" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="0 is any free one." rtcDoc:constraint="0&lt;=x&lt;=65535" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Token" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="That every request must carry. If empty, a new one is made." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="KeepLink" rtc:type="string" rtc:defaultValue="NO" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Use a port and a token that were chosen once at every later start." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StateFolder" rtc:type="string" rtc:defaultValue="state" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Where they are kept." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="robot1Path" rtc:type="RTC::Path2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="That robot's route." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="robot1Localization" rtc:type="Guideless::Localization" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Which cameras contribute." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="robot1Findings" rtc:type="Guideless::Findings" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Its candidate places, and objects that disagree." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="robot1Velocity" rtc:type="Mobility::VelocityCommand" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="While it is jogged." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="dispatching" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Dispatching" rtc:direction="Required" rtc:instanceName="Dispatching" rtc:type="Fleet::Dispatching" />
    <rtcDoc:Doc rtcDoc:description="FleetManager." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="robot1Map" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceInventGUI" rtc:direction="Provided" rtc:instanceName="MapMaintenanceInventGUI" rtc:type="MapMaintenanceInventGUI" />
    <rtcDoc:Doc rtcDoc:description="Takes that robot's probabilities." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="robot1Maintenance" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Maintenance" rtc:direction="Required" rtc:instanceName="Maintenance" rtc:type="Maintenance" />
    <rtcDoc:Doc rtcDoc:description="Gets the word to export." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="robot1Cameras" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="CameraViews" rtc:direction="Required" rtc:instanceName="CameraViews" rtc:type="Guideless::CameraViews" />
    <rtcDoc:Doc rtcDoc:description="Its last images, fetched only while shown." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="robot1Rendering" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Rendering" rtc:direction="Required" rtc:instanceName="Rendering" rtc:type="Guideless::Rendering" />
    <rtcDoc:Doc rtcDoc:description="The model's edges to draw over them." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="robot1World" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="SimulatedWorld" rtc:direction="Required" rtc:instanceName="SimulatedWorld" rtc:type="Guideless::SimulatedWorld" />
    <rtcDoc:Doc rtcDoc:description="Its simulator, to drop boxes into." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="robot1Incidents" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Incidents" rtc:direction="Required" rtc:instanceName="Incidents" rtc:type="Guideless::Incidents" />
    <rtcDoc:Doc rtcDoc:description="Its Recorder, for the history's links." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
