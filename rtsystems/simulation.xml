<?xml version="1.0" encoding="UTF-8"?>
<rts:RtsProfile rts:id="RTSystem:guideless:simulation:0.1.0" rts:version="0.2" rts:creationDate="2026-12-20T00:00:00Z" rts:updateDate="2026-12-20T00:00:00Z" xmlns:rts="http://www.openrtp.org/namespaces/rts" xmlns:rtsExt="http://www.openrtp.org/namespaces/rts_ext" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:pathUri="localhost/MapBuilder0.rtc" rts:instanceName="MapBuilder0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder0.siteMap" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" />
    <rtsExt:Location rtsExt:x="520" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:ModelRender:0.1.0" rts:pathUri="localhost/ModelRender0.rtc" rts:instanceName="ModelRender0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ModelRender0.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ModelRender0.rendering" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" />
    <rtsExt:Location rtsExt:x="900" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Localizer:0.1.0" rts:pathUri="localhost/Localizer0.rtc" rts:instanceName="Localizer0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.frontImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.rearImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.leftImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.rightImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.estimatedPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Localizer0.localization" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Localizer0.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Localizer0.rendering" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" />
    <rtsExt:Location rtsExt:x="520" rtsExt:y="270" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:pathUri="localhost/GlobalPath0.rtc" rts:instanceName="GlobalPath0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.goalPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.pathProgress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath0.siteMap" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" />
    <rtsExt:Location rtsExt:x="900" rtsExt:y="270" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:LocalPath:0.1.0" rts:pathUri="localhost/LocalPath0.rtc" rts:instanceName="LocalPath0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.progress" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" />
    <rtsExt:Location rtsExt:x="1280" rtsExt:y="270" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Drive:0.1.0" rts:pathUri="localhost/Drive0.rtc" rts:instanceName="Drive0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.odometry" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" />
    <rtsExt:Location rtsExt:x="1660" rtsExt:y="270" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Simulator:0.1.0" rts:pathUri="localhost/Simulator0.rtc" rts:instanceName="Simulator0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.scenarioStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.frontImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.rearImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.leftImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.rightImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.truth" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.truePose" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" />
    <rtsExt:Location rtsExt:x="140" rtsExt:y="270" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:pathUri="localhost/ScenarioPlayer0.rtc" rts:instanceName="ScenarioPlayer0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.truth" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.progress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.scenarioStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.report" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" />
    <rtsExt:Location rtsExt:x="140" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="a596c8db-bc81-5a1d-bcf7-5eaca77500ca" rts:name="Simulator0.frontImage_Localizer0.frontImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.frontImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.frontImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3b0639c3-0edf-512e-9789-13f81ccc6e36" rts:name="Simulator0.rearImage_Localizer0.rearImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.rearImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.rearImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="7fb8046a-d62c-5be5-ba8d-6ef3e3ff5b38" rts:name="Simulator0.leftImage_Localizer0.leftImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.leftImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.leftImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="cd2b1e78-c285-57bb-9725-5892a3a7ea5c" rts:name="Simulator0.rightImage_Localizer0.rightImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.rightImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.rightImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b3afc0ac-c05e-5327-aeaa-dfc9446ada6a" rts:name="Localizer0.estimatedPose_GlobalPath0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.estimatedPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="cf8b6523-1a9c-5cae-ada4-28d316fea1ae" rts:name="Localizer0.estimatedPose_LocalPath0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.estimatedPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath0" rts:portName="LocalPath0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2ce801bb-4fc5-5288-82f1-909c13f0428a" rts:name="GlobalPath0.path_LocalPath0.path" rts:dataType="IDL:RTC/Path2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath0" rts:portName="LocalPath0.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d7a70ad2-02ae-5240-8200-6e1290705bad" rts:name="LocalPath0.progress_GlobalPath0.pathProgress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath0" rts:portName="LocalPath0.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.pathProgress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="7ed551dc-1221-5ef8-9a54-3be319a4bdd0" rts:name="LocalPath0.targetVelocity_Drive0.targetVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath0" rts:portName="LocalPath0.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="572db2de-2d54-5b74-bef9-3014e1e244ed" rts:name="Drive0.odometry_Localizer0.odometry" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.odometry">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.odometry">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="0b8fc3f2-a1e5-5746-8548-3dac6b5acc6f" rts:name="Drive0.wheelCommand_Simulator0.wheelCommand" rts:dataType="IDL:Guideless/WheelCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.wheelCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.wheelCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d7505625-40e8-5f6e-88c2-88ee9b7a2fb8" rts:name="Simulator0.wheelState_Drive0.wheelState" rts:dataType="IDL:Guideless/WheelState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.wheelState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.wheelState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="28f0628a-7416-5401-86be-eb6dc7f326f6" rts:name="Simulator0.truth_ScenarioPlayer0.truth" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ea78e461-22a4-5d92-b72d-64eac2fe9059" rts:name="Localizer0.localization_ScenarioPlayer0.localization" rts:dataType="IDL:Guideless/Localization:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.localization">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.localization">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="0120bd39-7cfd-50ec-932d-3128d1f6d8d6" rts:name="GlobalPath0.progress_ScenarioPlayer0.progress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="795689da-4410-5a1a-bb0a-ca5af536ab21" rts:name="ScenarioPlayer0.scenarioStart_Simulator0.scenarioStart" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d0041f5e-2848-5e1d-9d22-6c2f7a38b7df" rts:name="ScenarioPlayer0.poseHint_Localizer0.poseHint" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.poseHint">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.poseHint">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="38078eb5-5b46-548c-882b-91941a36e6d2" rts:name="ScenarioPlayer0.goal_GlobalPath0.goal" rts:dataType="IDL:Guideless/Goal:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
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
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="de67a00b-d8f5-5fc4-b407-8577bdbed535" rts:name="MapBuilder0.siteMap_GlobalPath0.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder0" rts:portName="MapBuilder0.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
</rts:RtsProfile>
