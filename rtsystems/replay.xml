<?xml version="1.0" encoding="UTF-8"?>
<rts:RtsProfile rts:id="RTSystem:guideless:replay:0.1.0" rts:version="0.2" rts:creationDate="2026-12-20T00:00:00Z" rts:updateDate="2026-12-20T00:00:00Z" xmlns:rts="http://www.openrtp.org/namespaces/rts" xmlns:rtsExt="http://www.openrtp.org/namespaces/rts_ext" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:pathUri="localhost/MapBuilder0.rtc" rts:instanceName="MapBuilder0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder0.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder0.mapStore" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder0.export" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder0.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="10.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="10.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:ModelRender:0.1.0" rts:pathUri="localhost/ModelRender0.rtc" rts:instanceName="ModelRender0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ModelRender0.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ModelRender0.rendering" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="10.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="10.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Localizer:0.1.0" rts:pathUri="localhost/Localizer0.rtc" rts:instanceName="Localizer0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.frontImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.rearImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.leftImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.rightImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.frontImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.rearImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.leftImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.rightImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.estimatedPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.findings" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Localizer0.views" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Localizer0.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Localizer0.rendering" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="310" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:CameraInput:0.1.0" rts:pathUri="localhost/CameraInput3.rtc" rts:instanceName="CameraInput3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.image" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.replayStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.leaderStart" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Camera" rts:data="right" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="200.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="200.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="607" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:CameraInput:0.1.0" rts:pathUri="localhost/CameraInput2.rtc" rts:instanceName="CameraInput2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput2.image" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput2.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput2.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput2.replayStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput2.leaderStart" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Camera" rts:data="left" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="200.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="200.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="418" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:CameraInput:0.1.0" rts:pathUri="localhost/CameraInput1.rtc" rts:instanceName="CameraInput1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput1.image" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput1.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput1.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput1.replayStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput1.leaderStart" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Camera" rts:data="rear" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="200.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="200.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="229" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:CameraInput:0.1.0" rts:pathUri="localhost/CameraInput0.rtc" rts:instanceName="CameraInput0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput0.image" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput0.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput0.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput0.replayStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput0.leaderStart" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Camera" rts:data="front" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="200.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="200.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="5401942f-6de7-5779-a758-0b27ae91b90b" rts:name="CameraInput0.image_Localizer0.frontImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput0" rts:portName="CameraInput0.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.frontImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="5ed93550-2828-5f9e-8cda-26ab1e87d829" rts:name="CameraInput1.image_Localizer0.rearImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput1" rts:portName="CameraInput1.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.rearImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="c4995135-081a-50d1-8a15-36b1af20498f" rts:name="CameraInput2.image_Localizer0.leftImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput2" rts:portName="CameraInput2.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.leftImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="f8a6de1b-68a9-5315-aaed-f49963b43cff" rts:name="CameraInput3.image_Localizer0.rightImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput3" rts:portName="CameraInput3.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.rightImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="4417029b-5493-5c83-96a4-7bab88780a6f" rts:name="CameraInput0.replayStart_CameraInput1.leaderStart" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput0" rts:portName="CameraInput0.replayStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput1" rts:portName="CameraInput1.leaderStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2fa698db-0c90-549d-99fe-b6147654db26" rts:name="CameraInput0.replayStart_CameraInput2.leaderStart" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput0" rts:portName="CameraInput0.replayStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput2" rts:portName="CameraInput2.leaderStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="56e600ff-780b-5bf9-b3cc-933c89c63e41" rts:name="CameraInput0.replayStart_CameraInput3.leaderStart" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput0" rts:portName="CameraInput0.replayStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput3" rts:portName="CameraInput3.leaderStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="bc387967-1466-51e3-affc-ee00a08d0655" rts:name="CameraInput0.odometry_Localizer0.odometry" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput0" rts:portName="CameraInput0.odometry">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.odometry">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="4015f696-5f7d-584b-b3ef-00303b44cf2d" rts:name="CameraInput0.poseHint_Localizer0.poseHint" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput0" rts:portName="CameraInput0.poseHint">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.poseHint">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="5c6b772e-8c9a-5485-8dd3-0338f39830f3" rts:name="MapBuilder0.siteMap_ModelRender0.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder0" rts:portName="MapBuilder0.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ModelRender:0.1.0" rts:instanceName="ModelRender0" rts:portName="ModelRender0.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ModelRender0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="55ae47d7-6d22-521d-a29b-59adf874e3b4" rts:name="MapBuilder0.siteMap_Localizer0.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder0" rts:portName="MapBuilder0.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="c018ec0e-8534-54cd-8a96-27c93c6796ff" rts:name="ModelRender0.rendering_Localizer0.rendering">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ModelRender:0.1.0" rts:instanceName="ModelRender0" rts:portName="ModelRender0.rendering">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ModelRender0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.rendering">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
</rts:RtsProfile>
