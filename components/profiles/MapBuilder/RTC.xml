<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:MapBuilder:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="MapBuilder" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Serves the site's model and places, gives MapMaintenance its map, and stores what that exports." rtc:executionRate="10.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
      <rtcDoc:Doc rtcDoc:description="The site file. May be empty if there is a MapFile." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="MapFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="A ROS map_server map. All that it does not show as free is an obstacle." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="KeepOutFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="A ROS map of areas to keep out of." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RobotFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The robot file, for what it passes under. If empty, it is taken to be Height tall." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StateFolder" rtc:type="string" rtc:defaultValue="state" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Where exported probabilities, and maps that were sent, are kept." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="GridSize" rtc:type="double" rtc:defaultValue="0.0" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="0 is the finest of 0.05, 0.1, 0.2 and 0.4 that gives 20 million cells or fewer." rtcDoc:constraint="0.0&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Height" rtc:type="double" rtc:defaultValue="2.0" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="Of the grid, above the floor." rtcDoc:constraint="0.3&lt;=x&lt;=10.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Depth" rtc:type="double" rtc:defaultValue="0.2" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="Of the grid, below the floor." rtcDoc:constraint="0.0&lt;=x&lt;=2.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="siteMap" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="SiteMap" rtc:direction="Provided" rtc:instanceName="SiteMap" rtc:type="Guideless::SiteMap" />
    <rtcDoc:Doc rtcDoc:description="The site's model and places." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="mapStore" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapStore" rtc:direction="Provided" rtc:instanceName="MapStore" rtc:type="Mobility::MapStore" />
    <rtcDoc:Doc rtcDoc:description="Takes and gives the mobility interface's maps." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="export" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceMapBuilder" rtc:direction="Provided" rtc:instanceName="MapMaintenanceMapBuilder" rtc:type="MapMaintenanceMapBuilder" />
    <rtcDoc:Doc rtcDoc:description="Takes exported probabilities, and stores them." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="maintenance" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Maintenance" rtc:direction="Required" rtc:instanceName="Maintenance" rtc:type="Maintenance" />
    <rtcDoc:Doc rtcDoc:description="Gets the given map, and the stored probabilities." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
