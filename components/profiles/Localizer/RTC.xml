<?xml version="1.0" encoding="UTF-8"?>
<rtc:RtcProfile rtc:id="RTC:guideless:Guideless:Localizer:0.1.0" rtc:version="0.2" xmlns:rtc="http://www.openrtp.org/namespaces/rtc" xmlns:rtcExt="http://www.openrtp.org/namespaces/rtc_ext" xmlns:rtcDoc="http://www.openrtp.org/namespaces/rtc_doc" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rtc:BasicInfo xsi:type="rtcExt:basic_info_ext" rtc:name="Localizer" rtc:componentType="STATIC" rtc:activityType="PERIODIC" rtc:componentKind="DataFlowComponent" rtc:category="Guideless" rtc:description="Finds the pose at which the site's model matches the cameras' images, with odometry between them." rtc:executionRate="50.0" rtc:executionType="PeriodicExecutionContext" rtc:maxInstances="0" rtc:vendor="guideless" rtc:version="0.1.0" rtc:creationDate="2026-12-20T00:00:00Z" rtc:updateDate="2026-12-20T00:00:00Z" />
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
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RobotFile" rtc:type="string" rtc:defaultValue="" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="The robot file, for its cameras." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="Method" rtc:type="string" rtc:defaultValue="edges" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="How images are matched to the model." rtcDoc:constraint="(edges,reference-line,reference-line-per-axis)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="RackTolerance" rtc:type="double" rtc:defaultValue="0.005" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="How far racks stand off the layout, one sigma. The default is ordinary racks'." rtcDoc:constraint="0.0&lt;=x&lt;=0.05" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.0001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="CoastTime" rtc:type="double" rtc:defaultValue="1.5" rtc:unit="s">
      <rtcDoc:Doc rtcDoc:description="Lost after this long without a match." rtcDoc:constraint="0.0&lt;=x&lt;=10.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.1" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="CoastSigma" rtc:type="double" rtc:defaultValue="0.1" rtc:unit="m">
      <rtcDoc:Doc rtcDoc:description="Lost when less certain than this." rtcDoc:constraint="0.01&lt;=x&lt;=1.0" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="slider.0.001" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="StateFolder" rtc:type="string" rtc:defaultValue="state" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Where the last pose is kept, with what was seen there." rtcDoc:constraint="" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="text" />
    </rtc:Configuration>
    <rtc:Configuration xsi:type="rtcExt:configuration_ext" rtc:name="SearchSite" rtc:type="string" rtc:defaultValue="YES" rtc:unit="">
      <rtcDoc:Doc rtcDoc:description="Search the whole site while there has been no hint." rtcDoc:constraint="(YES,NO)" />
      <rtcExt:Properties rtcExt:name="__widget__" rtcExt:value="radio" />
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
    <rtcDoc:Doc rtcDoc:description="Cumulative, in any frame. A pose goes out for each." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataInPort" rtc:name="poseHint" rtc:type="RTC::TimedPose2D" rtcExt:position="LEFT">
    <rtcDoc:Doc rtcDoc:description="About where the robot is. The same message twice insists." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="estimatedPose" rtc:type="RTC::TimedPose2D" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The pose in the site's frame. Silent while lost." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="localization" rtc:type="Guideless::Localization" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="The pose with its covariance and status, also while lost." />
  </rtc:DataPorts>
  <rtc:DataPorts xsi:type="rtcExt:dataport_ext" rtc:portType="DataOutPort" rtc:name="findings" rtc:type="Guideless::Findings" rtcExt:position="RIGHT">
    <rtcDoc:Doc rtcDoc:description="Candidate places, a refused hint, and objects that disagree." />
  </rtc:DataPorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="views" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="CameraViews" rtc:direction="Provided" rtc:instanceName="CameraViews" rtc:type="Guideless::CameraViews" />
    <rtcDoc:Doc rtcDoc:description="Each camera's last image, for people to look at." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="siteMap" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="SiteMap" rtc:direction="Required" rtc:instanceName="SiteMap" rtc:type="Guideless::SiteMap" />
    <rtcDoc:Doc rtcDoc:description="The model." />
  </rtc:ServicePorts>
  <rtc:ServicePorts xsi:type="rtcExt:serviceport_ext" rtc:name="rendering" rtcExt:position="RIGHT">
    <rtc:ServiceInterface xsi:type="rtcExt:serviceinterface_ext" rtc:name="Rendering" rtc:direction="Required" rtc:instanceName="Rendering" rtc:type="Guideless::Rendering" />
    <rtcDoc:Doc rtcDoc:description="Draws and compares for the reference-line methods." />
  </rtc:ServicePorts>
  <rtc:Language xsi:type="rtcExt:language_ext" rtc:kind="Python" />
</rtc:RtcProfile>
