<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:Recorder:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="Recorder" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Records a run when asked, and by itself the seconds before a loss or a fault stop, for `guideless localize`." rtc:executionRate="50.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Cameras" rtc:type="string" rtc:defaultValue="front,rear,left,right" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The cameras that get a port." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="ImageLatency" rtc:type="double" rtc:defaultValue="0.05" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="From capture to arrival, for images that have no stamp." rtcDoc:constraint="0.0&lt;=x&lt;=0.5" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Folder" rtc:type="string" rtc:defaultValue="recordings" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Each recording gets a folder in this, named for when it began." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Record" rtc:type="string" rtc:defaultValue="NO" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Record while this is YES." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="MaxRate" rtc:type="double" rtc:defaultValue="4.0" rtc:unit="Hz">
      <rtcDoc:Doc rtcDoc:description="Of rows." rtcDoc:constraint="0.1&lt;=x&lt;=30.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.1" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="IncidentSeconds" rtc:type="double" rtc:defaultValue="20.0" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="Kept in memory, to be saved on a loss or a fault stop. 0 is off." rtcDoc:constraint="0.0&lt;=x&lt;=120.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.1" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="IncidentDisk" rtc:type="int" rtc:defaultValue="1000" rtc:unit="MB">
      <rtcDoc:Doc rtcDoc:description="For those recordings together. The oldest make way." rtcDoc:constraint="1&lt;=x&lt;=1000000" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="spin" />
    </rtc:Configuration>
  </rtc:ConfigurationSet>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="frontImage" rtc:type="RTC::CameraImage" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Grey, BGR or JPEG, stamped at capture." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="rearImage" rtc:type="RTC::CameraImage" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Grey, BGR or JPEG, stamped at capture." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="leftImage" rtc:type="RTC::CameraImage" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Grey, BGR or JPEG, stamped at capture." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="rightImage" rtc:type="RTC::CameraImage" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Grey, BGR or JPEG, stamped at capture." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="frontImg" rtc:type="Img::TimedCameraImage" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Instead of that: grey, RGB, JPEG or PNG." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="rearImg" rtc:type="Img::TimedCameraImage" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Instead of that: grey, RGB, JPEG or PNG." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="leftImg" rtc:type="Img::TimedCameraImage" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Instead of that: grey, RGB, JPEG or PNG." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="rightImg" rtc:type="Img::TimedCameraImage" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Instead of that: grey, RGB, JPEG or PNG." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="odometry" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Cumulative, in any frame." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="poseHint" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Becomes the next row's hint." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="estimatedPose" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Becomes the first row's hint. When it falls silent, the pose is lost." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="functionStatus" rtc:type="Mobility::FunctionStatus" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="Tells of a fault stop or an emergency stop." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="incidents" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Incidents" rtc:direction="Provided" rtc:instanceName="Incidents" rtc:type="Guideless::Incidents" />
    <rtcDoc:Doc rtcDoc:description="The recordings that it has saved by itself." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
