<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:MapMaintenance:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="MapMaintenance" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Keeps the 3D grid of obstacle probabilities, and tells the others which columns have become blocked or free." rtc:executionRate="20.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="ObstacleThreshold" rtc:type="double" rtc:defaultValue="0.3" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The risk from which a column is blocked." rtcDoc:constraint="0.0&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="ObstacleProbaRatio" rtc:type="double" rtc:defaultValue="0.2" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="An obstacle reading's spread in height, one sigma." rtcDoc:constraint="0.0&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="BumpProbaRatio" rtc:type="double" rtc:defaultValue="0.0" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="A bump reading's spread in height, one sigma." rtcDoc:constraint="0.0&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.01" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="MapBuilderProv" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Maintenance" rtc:direction="Provided" rtc:instanceName="Maintenance" rtc:type="Maintenance" />
    <rtcDoc:Doc rtcDoc:description="Takes the given map, and stored probabilities." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="ObstacleProv" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Maintenance" rtc:direction="Provided" rtc:instanceName="Maintenance" rtc:type="Maintenance" />
    <rtcDoc:Doc rtcDoc:description="Takes readings of obstacles." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="BumpProv" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Maintenance" rtc:direction="Provided" rtc:instanceName="Maintenance" rtc:type="Maintenance" />
    <rtcDoc:Doc rtcDoc:description="Takes readings of pits and steps." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="InventGUIProv" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Maintenance" rtc:direction="Provided" rtc:instanceName="Maintenance" rtc:type="Maintenance" />
    <rtcDoc:Doc rtcDoc:description="Takes the word to export." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="InventGUICons" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceInventGUI" rtc:direction="Required" rtc:instanceName="MapMaintenanceInventGUI" rtc:type="MapMaintenanceInventGUI" />
    <rtcDoc:Doc rtcDoc:description="Gets changed columns, and the risk of touched ones." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="MapBuilderCons" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceMapBuilder" rtc:direction="Required" rtc:instanceName="MapMaintenanceMapBuilder" rtc:type="MapMaintenanceMapBuilder" />
    <rtcDoc:Doc rtcDoc:description="Gets the export." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="GlobalPathCons" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceGlobalPath" rtc:direction="Required" rtc:instanceName="MapMaintenanceGlobalPath" rtc:type="MapMaintenanceGlobalPath" />
    <rtcDoc:Doc rtcDoc:description="Gets changed columns." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="LocalPathCons" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceLocalPath" rtc:direction="Required" rtc:instanceName="MapMaintenanceLocalPath" rtc:type="MapMaintenanceLocalPath" />
    <rtcDoc:Doc rtcDoc:description="Gets changed columns." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="DriveCons" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="MapMaintenanceDrive" rtc:direction="Required" rtc:instanceName="MapMaintenanceDrive" rtc:type="MapMaintenanceDrive" />
    <rtcDoc:Doc rtcDoc:description="Gets changed columns." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
