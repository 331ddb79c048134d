<?xml version="1.0" encoding="UTF-8"?>
<rts:RtsProfile rts:id="RTSystem:guideless:robot-base:0.1.0" rts:version="0.2" rts:creationDate="2026-12-20T00:00:00Z" rts:updateDate="2026-12-20T00:00:00Z" xmlns:rts="http://www.openrtp.org/namespaces/rts" xmlns:rtsExt="http://www.openrtp.org/namespaces/rts_ext" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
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
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:pathUri="localhost/MapMaintenance0.rtc" rts:instanceName="MapMaintenance0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.MapBuilderProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.ObstacleProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.BumpProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.InventGUIProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.InventGUICons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.MapBuilderCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.GlobalPathCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.LocalPathCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance0.DriveCons" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="20.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="20.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="580" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:pathUri="localhost/ObstacleDetection0.rtc" rts:instanceName="ObstacleDetection0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection0.range" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection0.watching" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ObstacleDetection0.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="580" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:pathUri="localhost/BumpDetection0.rtc" rts:instanceName="BumpDetection0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection0.range" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection0.watching" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection0.levelRange" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="BumpDetection0.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="742" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:pathUri="localhost/GlobalPath0.rtc" rts:instanceName="GlobalPath0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.goalPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.pathProgress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath0.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath0.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath0.mapUpdates" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="310" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:LocalPath:0.1.0" rts:pathUri="localhost/LocalPath0.rtc" rts:instanceName="LocalPath0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.pace" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath0.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="LocalPath0.mapUpdates" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="310" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Drive:0.1.0" rts:pathUri="localhost/Drive0.rtc" rts:instanceName="Drive0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.manualVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.permit" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.obstacleWatch" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.bumpWatch" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.status" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.basePose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.baseBumper" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.baseVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive0.hardware" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Drive0.mapUpdates" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Guards" rts:data="permit,currentPose,obstacleWatch,bumpWatch,mapUpdates" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1840" rtsExt:y="310" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:pathUri="localhost/MobilityManager0.rtc" rts:instanceName="MobilityManager0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.progress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.pace" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.hardware" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.movementStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.functionStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.errors" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.velocityCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.driveStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.permit" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.manualVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.chargeCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.actionCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager0.actionState" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager0.mapStore" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager0.mapSource" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager0.notices" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager0.mobility" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager0.supervision" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Guards" rts:data="progress,hardware,driveStatus" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Recorder:0.1.0" rts:pathUri="localhost/Recorder0.rtc" rts:instanceName="Recorder0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.frontImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.rearImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.leftImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.rightImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.frontImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.rearImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.leftImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.rightImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.estimatedPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Recorder0.functionStatus" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Recorder0.incidents" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="904" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:FleetManager:0.1.0" rts:pathUri="localhost/FleetManager0.rtc" rts:instanceName="FleetManager0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="FleetManager0.functionStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="FleetManager0.movementStatus" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.mapSource" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.mapDistribution" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.dispatching" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.notices" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.robot1" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.supervision" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="10.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="10.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="2344" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:InventGUI:0.1.0" rts:pathUri="localhost/InventGUI0.rtc" rts:instanceName="InventGUI0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot1Path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot1Localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot1Findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot1Velocity" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.dispatching" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Map" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Maintenance" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Cameras" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Rendering" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1World" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Incidents" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="20.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="20.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="2344" rtsExt:y="364" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:CameraInput:0.1.0" rts:pathUri="localhost/CameraInput3.rtc" rts:instanceName="CameraInput3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.image" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.replayStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="CameraInput3.leaderStart" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Camera" rts:data="right" />
      <rts:ConfigurationData rts:name="Source" rts:data="/dev/video6" />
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
      <rts:ConfigurationData rts:name="Source" rts:data="/dev/video4" />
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
      <rts:ConfigurationData rts:name="Source" rts:data="/dev/video2" />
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
      <rts:ConfigurationData rts:name="Source" rts:data="/dev/video0" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="200.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="200.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:Mizukawa Lab. Shibaura Univ.:Experimenta:KobukiRTC:1.0.0" rts:pathUri="localhost/KobukiRTC0.rtc" rts:instanceName="KobukiRTC0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="false">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="KobukiRTC0.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="KobukiRTC0.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="KobukiRTC0.bumper" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1840" rtsExt:y="634" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="9d2f3a75-b534-53ac-ad28-570daedc07bc" rts:name="ObstacleDetection0.watching_Drive0.obstacleWatch" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection0" rts:portName="ObstacleDetection0.watching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.obstacleWatch">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="da40d196-65af-595f-bfe0-24e807a24392" rts:name="BumpDetection0.watching_Drive0.bumpWatch" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection0" rts:portName="BumpDetection0.watching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.bumpWatch">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="4676f702-f34b-549c-a055-ca089065e2a0" rts:name="Localizer0.estimatedPose_Drive0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.estimatedPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b41be6ac-cc4c-5c2a-8a9c-f54b9782aef9" rts:name="Localizer0.estimatedPose_ObstacleDetection0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.estimatedPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection0" rts:portName="ObstacleDetection0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="cf49ec24-e4f9-5e6f-ae47-67ab6e23a930" rts:name="Localizer0.estimatedPose_BumpDetection0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.estimatedPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection0" rts:portName="BumpDetection0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="53a030d4-74c6-5450-b9b4-f185048c710b" rts:name="Localizer0.estimatedPose_MobilityManager0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.estimatedPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="52ea3c91-b89e-5ac7-9b0a-9408870bf425" rts:name="Localizer0.estimatedPose_Recorder0.estimatedPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.estimatedPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.estimatedPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b882c01c-5e67-5b64-965c-d5012fe3d472" rts:name="Localizer0.localization_MobilityManager0.localization" rts:dataType="IDL:Guideless/Localization:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.localization">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.localization">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2004a363-d6b3-58e0-86f7-08413a7a0875" rts:name="Localizer0.findings_MobilityManager0.findings" rts:dataType="IDL:Guideless/Findings:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.findings">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.findings">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3bd4ae9e-da53-5651-bdd8-2c23137d15f0" rts:name="GlobalPath0.progress_MobilityManager0.progress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="5388c16b-ea7e-5a50-8027-892a82fceb24" rts:name="Drive0.odometry_Recorder0.odometry" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.odometry">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.odometry">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="9eb83a27-3c7f-54f0-988a-85848839c1c9" rts:name="Drive0.status_MobilityManager0.driveStatus" rts:dataType="IDL:Guideless/DriveStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.status">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.driveStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="7370f08c-2127-5023-9436-9097be346f84" rts:name="MobilityManager0.goal_GlobalPath0.goal" rts:dataType="IDL:Guideless/Goal:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="99df809c-9505-5088-a78b-1c0eb4d872f2" rts:name="MobilityManager0.pace_LocalPath0.pace" rts:dataType="IDL:Guideless/Pace:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.pace">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath0" rts:portName="LocalPath0.pace">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="a026930f-dea0-59aa-8103-692879bb99be" rts:name="MobilityManager0.permit_Drive0.permit" rts:dataType="IDL:Guideless/Permit:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.permit">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.permit">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="fbecbf06-40be-5b87-85a2-4b7fa1749b1d" rts:name="MobilityManager0.manualVelocity_Drive0.manualVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.manualVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.manualVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="e98241f9-e0f0-538e-b537-cd344afa7686" rts:name="MobilityManager0.functionStatus_Recorder0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="39cd0766-dc18-5854-b558-2cae919238dd" rts:name="MobilityManager0.poseHint_Localizer0.poseHint" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.poseHint">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.poseHint">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="7e2a6f27-646e-52a8-a369-926ed90179d4" rts:name="MobilityManager0.poseHint_Recorder0.poseHint" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.poseHint">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.poseHint">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="17ec5dcf-6681-53cf-8a62-96230225bc5d" rts:name="MobilityManager0.movementStatus_FleetManager0.movementStatus" rts:dataType="IDL:Mobility/MovementStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="0bf5a6b5-f6c1-5345-bdef-e6510cfe099c" rts:name="MobilityManager0.functionStatus_FleetManager0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="c3fbba43-6bf4-5faa-b0a6-2f077c9999bb" rts:name="InventGUI0.robot1Velocity_MobilityManager0.velocityCommand" rts:dataType="IDL:Mobility/VelocityCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Velocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.velocityCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ba18b9d3-1fd9-5a64-bf12-cd5b6abec264" rts:name="GlobalPath0.path_InventGUI0.robot1Path" rts:dataType="IDL:RTC/Path2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="1e36a99b-e1ca-5692-bd6f-7aae5f0f2fab" rts:name="Localizer0.localization_InventGUI0.robot1Localization" rts:dataType="IDL:Guideless/Localization:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.localization">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Localization">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ac6939c8-139d-52f2-8f75-1556aebc6af6" rts:name="Localizer0.findings_InventGUI0.robot1Findings" rts:dataType="IDL:Guideless/Findings:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.findings">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Findings">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="5401942f-6de7-5779-a758-0b27ae91b90b" rts:name="CameraInput0.image_Localizer0.frontImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput0" rts:portName="CameraInput0.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.frontImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="85174af6-41b5-5b5a-9315-7e82092f351d" rts:name="CameraInput0.image_Recorder0.frontImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput0" rts:portName="CameraInput0.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.frontImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="0cedc787-33a4-502b-88dd-fac3ee82540d" rts:name="CameraInput1.image_Recorder0.rearImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput1" rts:portName="CameraInput1.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.rearImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="9a57671c-e3dc-56de-a60b-0e76922ff9df" rts:name="CameraInput2.image_Recorder0.leftImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput2" rts:portName="CameraInput2.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.leftImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="88b621ac-a22e-5885-9a2d-fd337a99f2df" rts:name="CameraInput3.image_Recorder0.rightImage" rts:dataType="IDL:RTC/CameraImage:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:CameraInput:0.1.0" rts:instanceName="CameraInput3" rts:portName="CameraInput3.image">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/CameraInput3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.rightImage">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2ecd7634-cc53-575c-89c9-45f243a2db93" rts:name="Drive0.baseVelocity_KobukiRTC0.targetVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.baseVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:Mizukawa Lab. Shibaura Univ.:Experimenta:KobukiRTC:1.0.0" rts:instanceName="KobukiRTC0" rts:portName="KobukiRTC0.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/KobukiRTC0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="c1994191-ce00-5f25-91fd-c790cddf7fcd" rts:name="KobukiRTC0.currentPose_Drive0.basePose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:Mizukawa Lab. Shibaura Univ.:Experimenta:KobukiRTC:1.0.0" rts:instanceName="KobukiRTC0" rts:portName="KobukiRTC0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/KobukiRTC0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.basePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="a1d92162-0ef7-5cf1-9909-66406c0792c2" rts:name="KobukiRTC0.bumper_Drive0.baseBumper" rts:dataType="IDL:RTC/TimedBooleanSeq:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:Mizukawa Lab. Shibaura Univ.:Experimenta:KobukiRTC:1.0.0" rts:instanceName="KobukiRTC0" rts:portName="KobukiRTC0.bumper">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/KobukiRTC0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.baseBumper">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ed2845f3-3e86-5e15-969e-ef3475967f49" rts:name="Drive0.hardware_MobilityManager0.hardware" rts:dataType="IDL:Guideless/Hardware:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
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
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="064254a0-a036-5978-8d68-c4159035bc3a" rts:name="MapBuilder0.maintenance_MapMaintenance0.MapBuilderProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder0" rts:portName="MapBuilder0.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.MapBuilderProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="0347155e-04de-5db3-8e82-705d4484a5c7" rts:name="MapMaintenance0.MapBuilderCons_MapBuilder0.export">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.MapBuilderCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder0" rts:portName="MapBuilder0.export">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="04a821dd-ac6c-5091-a14e-209a25bebaba" rts:name="ObstacleDetection0.maintenance_MapMaintenance0.ObstacleProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection0" rts:portName="ObstacleDetection0.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.ObstacleProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="aa6ae980-f2f6-5b75-a900-f7583af53e6d" rts:name="BumpDetection0.maintenance_MapMaintenance0.BumpProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection0" rts:portName="BumpDetection0.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.BumpProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="5b4d7508-5ec6-5678-95f7-abf7999cd0d2" rts:name="MapMaintenance0.GlobalPathCons_GlobalPath0.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.GlobalPathCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="8103b7e8-77ac-5e61-a06a-7d34d423e589" rts:name="MapMaintenance0.LocalPathCons_LocalPath0.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.LocalPathCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath0" rts:portName="LocalPath0.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="d4edc111-12f6-5806-9eb4-85b030d00665" rts:name="MapMaintenance0.DriveCons_Drive0.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.DriveCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="5c6e6e72-b3c9-5165-9d79-c01b21b987d3" rts:name="MobilityManager0.mapStore_MapBuilder0.mapStore">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.mapStore">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder0" rts:portName="MapBuilder0.mapStore">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="c2df9ffc-0356-5f53-b63e-e93727bc6d2f" rts:name="MobilityManager0.notices_FleetManager0.notices">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.notices">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.notices">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="a35b1d98-d165-5703-be77-faf363efebab" rts:name="MobilityManager0.mapSource_FleetManager0.mapSource">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.mapSource">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.mapSource">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="dd167171-75b9-567e-a7fe-208eed32b7c6" rts:name="FleetManager0.robot1_MobilityManager0.mobility">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.robot1">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.mobility">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="97e39040-d418-5a2b-b971-d66eb10f09e4" rts:name="InventGUI0.dispatching_FleetManager0.dispatching">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.dispatching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.dispatching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="cce43c84-8aef-583f-b74b-e8549999f0f4" rts:name="InventGUI0.robot1Maintenance_MapMaintenance0.InventGUIProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.InventGUIProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="f0b04c44-82d9-5559-a80f-b577e1220cc7" rts:name="InventGUI0.robot1Cameras_Localizer0.views">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Cameras">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Localizer:0.1.0" rts:instanceName="Localizer0" rts:portName="Localizer0.views">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Localizer0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="07c547a3-c6fe-58ab-b8e4-cf5881be2e4c" rts:name="InventGUI0.robot1Rendering_ModelRender0.rendering">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Rendering">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ModelRender:0.1.0" rts:instanceName="ModelRender0" rts:portName="ModelRender0.rendering">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ModelRender0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="d0a992b1-77b7-50ce-9ff7-097adcd39642" rts:name="InventGUI0.robot1Incidents_Recorder0.incidents">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Incidents">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Recorder:0.1.0" rts:instanceName="Recorder0" rts:portName="Recorder0.incidents">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Recorder0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="7970f5ff-eee5-5c20-9ff5-5d9750666521" rts:name="MapMaintenance0.InventGUICons_InventGUI0.robot1Map">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.InventGUICons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Map">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
</rts:RtsProfile>
