<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:GlobalPath:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="GlobalPath" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Finds the shortest route through the aisles to a pose or a place, and another when that one is blocked." rtc:executionRate="25.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
      <rtcDoc:Doc rtcDoc:description="The robot file, for its body." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Margin" rtc:type="double" rtc:defaultValue="0.05" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="The least gap between body and anything." rtcDoc:constraint="0.01&lt;=x&lt;=0.5" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="FaceTravelBeyond" rtc:type="double" rtc:defaultValue="2.0" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="Shorter runs are made without turning to face them." rtcDoc:constraint="0.0&lt;=x&lt;=1000.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.10" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Patience" rtc:type="double" rtc:defaultValue="15.0" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="How long to wait before a long way round." rtcDoc:constraint="0.0&lt;=x&lt;=600.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.1" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="GiveUp" rtc:type="double" rtc:defaultValue="60.0" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="How long to wait when there is no way round." rtcDoc:constraint="0.0&lt;=x&lt;=3600.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.10" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="goal" rtc:type="Guideless::Goal" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="A pose or a place to go to, or the word to stop." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="goalPose" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="A pose to go to, from components that know only standard types." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="currentPose" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="The robot's pose." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="pathProgress" rtc:type="Guideless::Progress" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="How LocalPath is getting on." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="actionState" rtc:type="Guideless::ActionState" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Whether there is a load. Until it is heard, there is taken to be one." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="path" rtc:type="RTC::Path2D" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Each new route. An empty one means stop." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="progress" rtc:type="Guideless::Progress" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="How the last goal stands, in every period." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="siteMap" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="SiteMap" rtc:direction="Required" rtc:instanceName="SiteMap" rtc:type="Guideless::SiteMap" />
    <rtcDoc:Doc rtcDoc:description="The model and the places." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mapUpdates" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceGlobalPath" rtc:direction="Provided" rtc:instanceName="MapMaintenanceGlobalPath" rtc:type="MapMaintenanceGlobalPath" />
    <rtcDoc:Doc rtcDoc:description="Takes the 2D map." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
