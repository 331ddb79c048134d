<?xml version="1.0" encoding="UTF-8"?>
<rts:RtsProfile rts:id="RTSystem:guideless:fleet:0.1.0" rts:version="0.2" rts:creationDate="2026-12-20T00:00:00Z" rts:updateDate="2026-12-20T00:00:00Z" xmlns:rts="http://www.openrtp.org/namespaces/rts" xmlns:rtsExt="http://www.openrtp.org/namespaces/rts_ext" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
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
      <rts:ConfigurationData rts:name="RobotId" rts:data="1" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Simulator:0.1.0" rts:pathUri="localhost/Simulator0.rtc" rts:instanceName="Simulator0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.scenarioStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.otherRobots" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.chargeCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.actionCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.hardware" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.frontImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.rearImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.leftImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.rightImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.frontImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.rearImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.leftImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.rightImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.levelRange" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.floorRange" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.truth" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator0.truePose" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Simulator0.world" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Simulator0.siteMap" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Robot" rts:data="1" />
      <rts:ConfigurationData rts:name="Scenario" rts:data="examples/scenarios/depot-fleet.yaml" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="310" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:pathUri="localhost/MapBuilder1.rtc" rts:instanceName="MapBuilder1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder1.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder1.mapStore" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder1.export" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder1.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="10.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="10.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="1140" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:pathUri="localhost/MapMaintenance1.rtc" rts:instanceName="MapMaintenance1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.MapBuilderProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.ObstacleProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.BumpProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.InventGUIProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.InventGUICons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.MapBuilderCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.GlobalPathCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.LocalPathCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance1.DriveCons" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="20.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="20.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="1680" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:pathUri="localhost/ObstacleDetection1.rtc" rts:instanceName="ObstacleDetection1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection1.range" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection1.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection1.watching" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ObstacleDetection1.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="1680" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:pathUri="localhost/BumpDetection1.rtc" rts:instanceName="BumpDetection1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection1.range" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection1.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection1.watching" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection1.levelRange" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="BumpDetection1.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="1842" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:pathUri="localhost/GlobalPath1.rtc" rts:instanceName="GlobalPath1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath1.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath1.goalPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath1.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath1.pathProgress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath1.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath1.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath1.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath1.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath1.mapUpdates" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="1410" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:LocalPath:0.1.0" rts:pathUri="localhost/LocalPath1.rtc" rts:instanceName="LocalPath1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath1.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath1.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath1.pace" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath1.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath1.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath1.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="LocalPath1.mapUpdates" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="1410" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Drive:0.1.0" rts:pathUri="localhost/Drive1.rtc" rts:instanceName="Drive1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.manualVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.permit" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.obstacleWatch" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.bumpWatch" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.status" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.basePose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.baseBumper" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.baseVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive1.hardware" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Drive1.mapUpdates" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Guards" rts:data="permit,currentPose,obstacleWatch,bumpWatch,mapUpdates" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1840" rtsExt:y="1410" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:pathUri="localhost/MobilityManager1.rtc" rts:instanceName="MobilityManager1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.progress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.pace" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.hardware" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.movementStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.functionStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.errors" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.velocityCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.driveStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.permit" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.manualVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.chargeCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.actionCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager1.actionState" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager1.mapStore" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager1.mapSource" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager1.notices" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager1.mobility" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager1.supervision" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Guards" rts:data="progress,hardware,driveStatus" />
      <rts:ConfigurationData rts:name="RobotId" rts:data="2" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="1140" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Simulator:0.1.0" rts:pathUri="localhost/Simulator1.rtc" rts:instanceName="Simulator1" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.scenarioStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.otherRobots" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.chargeCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.actionCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.hardware" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.frontImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.rearImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.leftImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.rightImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.frontImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.rearImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.leftImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.rightImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.levelRange" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.floorRange" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.truth" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator1.truePose" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Simulator1.world" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Simulator1.siteMap" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Robot" rts:data="2" />
      <rts:ConfigurationData rts:name="Scenario" rts:data="examples/scenarios/depot-fleet.yaml" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="1410" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:pathUri="localhost/MapBuilder2.rtc" rts:instanceName="MapBuilder2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder2.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder2.mapStore" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder2.export" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder2.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="10.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="10.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="2240" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:pathUri="localhost/MapMaintenance2.rtc" rts:instanceName="MapMaintenance2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.MapBuilderProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.ObstacleProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.BumpProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.InventGUIProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.InventGUICons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.MapBuilderCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.GlobalPathCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.LocalPathCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance2.DriveCons" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="20.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="20.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="2780" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:pathUri="localhost/ObstacleDetection2.rtc" rts:instanceName="ObstacleDetection2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection2.range" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection2.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection2.watching" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ObstacleDetection2.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="2780" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:pathUri="localhost/BumpDetection2.rtc" rts:instanceName="BumpDetection2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection2.range" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection2.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection2.watching" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection2.levelRange" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="BumpDetection2.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="2942" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:pathUri="localhost/GlobalPath2.rtc" rts:instanceName="GlobalPath2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath2.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath2.goalPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath2.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath2.pathProgress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath2.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath2.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath2.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath2.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath2.mapUpdates" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="2510" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:LocalPath:0.1.0" rts:pathUri="localhost/LocalPath2.rtc" rts:instanceName="LocalPath2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath2.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath2.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath2.pace" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath2.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath2.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath2.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="LocalPath2.mapUpdates" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="2510" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Drive:0.1.0" rts:pathUri="localhost/Drive2.rtc" rts:instanceName="Drive2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.manualVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.permit" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.obstacleWatch" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.bumpWatch" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.status" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.basePose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.baseBumper" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.baseVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive2.hardware" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Drive2.mapUpdates" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Guards" rts:data="permit,currentPose,obstacleWatch,bumpWatch,mapUpdates" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1840" rtsExt:y="2510" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:pathUri="localhost/MobilityManager2.rtc" rts:instanceName="MobilityManager2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.progress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.pace" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.hardware" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.movementStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.functionStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.errors" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.velocityCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.driveStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.permit" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.manualVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.chargeCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.actionCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager2.actionState" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager2.mapStore" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager2.mapSource" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager2.notices" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager2.mobility" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager2.supervision" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Guards" rts:data="progress,hardware,driveStatus" />
      <rts:ConfigurationData rts:name="RobotId" rts:data="3" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="2240" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Simulator:0.1.0" rts:pathUri="localhost/Simulator2.rtc" rts:instanceName="Simulator2" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.scenarioStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.otherRobots" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.chargeCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.actionCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.hardware" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.frontImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.rearImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.leftImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.rightImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.frontImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.rearImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.leftImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.rightImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.levelRange" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.floorRange" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.truth" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator2.truePose" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Simulator2.world" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Simulator2.siteMap" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Robot" rts:data="3" />
      <rts:ConfigurationData rts:name="Scenario" rts:data="examples/scenarios/depot-fleet.yaml" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="2510" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:pathUri="localhost/MapBuilder3.rtc" rts:instanceName="MapBuilder3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder3.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder3.mapStore" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder3.export" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapBuilder3.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="10.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="10.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="3340" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:pathUri="localhost/MapMaintenance3.rtc" rts:instanceName="MapMaintenance3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.MapBuilderProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.ObstacleProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.BumpProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.InventGUIProv" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.InventGUICons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.MapBuilderCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.GlobalPathCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.LocalPathCons" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MapMaintenance3.DriveCons" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="20.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="20.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="3880" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:pathUri="localhost/ObstacleDetection3.rtc" rts:instanceName="ObstacleDetection3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection3.range" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection3.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ObstacleDetection3.watching" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ObstacleDetection3.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="3880" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:pathUri="localhost/BumpDetection3.rtc" rts:instanceName="BumpDetection3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection3.range" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection3.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection3.watching" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="BumpDetection3.levelRange" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="BumpDetection3.maintenance" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="580" rtsExt:y="4042" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:pathUri="localhost/GlobalPath3.rtc" rts:instanceName="GlobalPath3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath3.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath3.goalPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath3.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath3.pathProgress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath3.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath3.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="GlobalPath3.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath3.siteMap" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="GlobalPath3.mapUpdates" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1000" rtsExt:y="3610" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:LocalPath:0.1.0" rts:pathUri="localhost/LocalPath3.rtc" rts:instanceName="LocalPath3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath3.path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath3.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath3.pace" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath3.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath3.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="LocalPath3.progress" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="LocalPath3.mapUpdates" />
    <rts:ConfigurationSets rts:id="default" />
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="3610" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Drive:0.1.0" rts:pathUri="localhost/Drive3.rtc" rts:instanceName="Drive3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.targetVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.manualVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.permit" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.obstacleWatch" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.bumpWatch" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.odometry" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.status" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.basePose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.baseBumper" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.baseVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Drive3.hardware" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Drive3.mapUpdates" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Guards" rts:data="permit,currentPose,obstacleWatch,bumpWatch,mapUpdates" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1840" rtsExt:y="3610" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:pathUri="localhost/MobilityManager3.rtc" rts:instanceName="MobilityManager3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.progress" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.goal" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.pace" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.poseHint" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.currentPose" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.hardware" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.movementStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.functionStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.errors" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.velocityCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.driveStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.permit" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.manualVelocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.chargeCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.actionCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="MobilityManager3.actionState" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager3.mapStore" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager3.mapSource" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager3.notices" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager3.mobility" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="MobilityManager3.supervision" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Guards" rts:data="progress,hardware,driveStatus" />
      <rts:ConfigurationData rts:name="RobotId" rts:data="4" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="25.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="25.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="1420" rtsExt:y="3340" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:Simulator:0.1.0" rts:pathUri="localhost/Simulator3.rtc" rts:instanceName="Simulator3" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.wheelCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.scenarioStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.otherRobots" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.chargeCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.actionCommand" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.wheelState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.hardware" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.actionState" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.frontImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.rearImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.leftImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.rightImage" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.frontImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.rearImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.leftImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.rightImg" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.levelRange" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.floorRange" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.truth" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="Simulator3.truePose" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Simulator3.world" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="Simulator3.siteMap" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Robot" rts:data="4" />
      <rts:ConfigurationData rts:name="Scenario" rts:data="examples/scenarios/depot-fleet.yaml" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="50.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="50.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="160" rtsExt:y="3610" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:FleetManager:0.1.0" rts:pathUri="localhost/FleetManager0.rtc" rts:instanceName="FleetManager0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="FleetManager0.functionStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="FleetManager0.movementStatus" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.mapSource" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.mapDistribution" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.dispatching" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.notices" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.robot1" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.robot2" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.robot3" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.robot4" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="FleetManager0.supervision" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Robots" rts:data="1,2,3,4" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="10.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="10.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="2344" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:InventGUI:0.1.0" rts:pathUri="localhost/InventGUI0.rtc" rts:instanceName="InventGUI0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot1Path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot2Path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot3Path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot4Path" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot1Localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot2Localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot3Localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot4Localization" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot1Findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot2Findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot3Findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot4Findings" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot1Velocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot2Velocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot3Velocity" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="InventGUI0.robot4Velocity" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.dispatching" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Map" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot2Map" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot3Map" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot4Map" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Maintenance" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot2Maintenance" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot3Maintenance" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot4Maintenance" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Cameras" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot2Cameras" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot3Cameras" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot4Cameras" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Rendering" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot2Rendering" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot3Rendering" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot4Rendering" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1World" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot2World" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot3World" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot4World" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot1Incidents" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot2Incidents" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot3Incidents" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="InventGUI0.robot4Incidents" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Robots" rts:data="1,2,3,4" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="20.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="20.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="2344" rtsExt:y="364" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
  </rts:Components>
  <rts:Components xsi:type="rtsExt:component_ext" rts:id="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:pathUri="localhost/ScenarioPlayer0.rtc" rts:instanceName="ScenarioPlayer0" rts:activeConfigurationSet="default" rts:compositeType="None" rts:isRequired="true">
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.truth" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.functionStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.movementStatus" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.scenarioStart" />
    <rts:DataPorts xsi:type="rtsExt:dataport_ext" rts:name="ScenarioPlayer0.report" />
    <rts:ServicePorts xsi:type="rtsExt:serviceport_ext" rts:name="ScenarioPlayer0.dispatching" />
    <rts:ConfigurationSets rts:id="default">
      <rts:ConfigurationData rts:name="Scenario" rts:data="examples/scenarios/depot-fleet.yaml" />
    </rts:ConfigurationSets>
    <rts:ExecutionContexts xsi:type="rtsExt:execution_context_ext" rts:id="0" rts:kind="PERIODIC" rts:rate="10.0">
      <rtsExt:Properties rtsExt:name="guideless.unchosen_rate" rtsExt:value="10.0" />
    </rts:ExecutionContexts>
    <rtsExt:Location rtsExt:x="2764" rtsExt:y="40" rtsExt:width="-1" rtsExt:height="-1" rtsExt:direction="RIGHT" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="5dcb3056-1607-55ea-a72a-aada0d30e21b" rts:name="Simulator0.truePose_GlobalPath0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ba2b297d-66c3-5e12-90b2-d154cc3679dc" rts:name="Simulator0.truePose_LocalPath0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath0" rts:portName="LocalPath0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="e9345ae8-3eee-583d-ae13-a7c7df4b6002" rts:name="Simulator0.truePose_Drive0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="9a1bc657-bd5c-5c5a-9317-da58240a2173" rts:name="Simulator0.truePose_ObstacleDetection0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection0" rts:portName="ObstacleDetection0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2a7602dd-433e-5dbb-abcf-d0c1255c6c04" rts:name="Simulator0.truePose_BumpDetection0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection0" rts:portName="BumpDetection0.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b923689f-2603-511f-877f-edb413f6a316" rts:name="Simulator0.truePose_MobilityManager0.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.currentPose">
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2003a68f-4785-5af5-a8e0-459a342bb7bf" rts:name="Simulator0.levelRange_ObstacleDetection0.range" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection0" rts:portName="ObstacleDetection0.range">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="de819110-2d31-5d3e-8afc-133c35bafd0f" rts:name="Simulator0.levelRange_BumpDetection0.levelRange" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection0" rts:portName="BumpDetection0.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="9951440d-02ea-5093-be93-d921bec9fdcb" rts:name="Simulator0.floorRange_BumpDetection0.range" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.floorRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection0" rts:portName="BumpDetection0.range">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection0.rtc" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="795689da-4410-5a1a-bb0a-ca5af536ab21" rts:name="ScenarioPlayer0.scenarioStart_Simulator0.scenarioStart" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="cde7097a-0902-570d-af0f-8fb815110c03" rts:name="MobilityManager0.movementStatus_ScenarioPlayer0.movementStatus" rts:dataType="IDL:Mobility/MovementStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2d63a2e1-cd87-5415-b8b8-d53247d24601" rts:name="MobilityManager0.functionStatus_ScenarioPlayer0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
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
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ab68f2e9-0398-5d17-bf63-51db4ee0c8ec" rts:name="MobilityManager0.chargeCommand_Simulator0.chargeCommand" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.chargeCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.chargeCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="1a16e095-1454-5c66-a893-9f119f9a97f6" rts:name="Simulator0.hardware_MobilityManager0.hardware" rts:dataType="IDL:Guideless/Hardware:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="79b65ab8-5343-511c-9303-bbebfb4b6256" rts:name="MobilityManager0.actionCommand_Simulator0.actionCommand" rts:dataType="IDL:Guideless/ActionCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.actionCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.actionCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="4ed58a94-26ce-5187-aeb3-0b03cef697e7" rts:name="Simulator0.actionState_MobilityManager0.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager0" rts:portName="MobilityManager0.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="38848d49-8788-54c5-944a-991c5066795e" rts:name="Simulator0.actionState_Drive0.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive0" rts:portName="Drive0.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="e9620a82-6963-5d95-93ff-409354364490" rts:name="Simulator0.actionState_GlobalPath0.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath0" rts:portName="GlobalPath0.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="50d927e5-c4a1-5ab7-a056-b03faa8e4bec" rts:name="Simulator0.actionState_LocalPath0.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath0" rts:portName="LocalPath0.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="1ab82a7e-e60e-5c6e-8055-cfbeeb15718a" rts:name="ObstacleDetection1.watching_Drive1.obstacleWatch" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection1" rts:portName="ObstacleDetection1.watching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.obstacleWatch">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="08a15c71-7a72-5898-8720-d1c0491ca4b2" rts:name="BumpDetection1.watching_Drive1.bumpWatch" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection1" rts:portName="BumpDetection1.watching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.bumpWatch">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3418f38a-5f61-5458-8e17-61fa1abd500c" rts:name="Simulator1.truePose_GlobalPath1.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="947a7223-072c-5650-b6ec-1e4a83392476" rts:name="Simulator1.truePose_LocalPath1.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath1" rts:portName="LocalPath1.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="a8bb9c40-7ddd-5569-9271-3aa414bdadd8" rts:name="Simulator1.truePose_Drive1.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="8e92dfa4-ccee-57ed-8de2-33fb96501da2" rts:name="Simulator1.truePose_ObstacleDetection1.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection1" rts:portName="ObstacleDetection1.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="aadb234f-a6f2-5958-8fba-7ba6eca09b13" rts:name="Simulator1.truePose_BumpDetection1.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection1" rts:portName="BumpDetection1.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="c04b9308-11f9-5934-bd8e-73b691862fdc" rts:name="Simulator1.truePose_MobilityManager1.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="fcebc05a-c2d2-541d-8bbe-38322e972381" rts:name="GlobalPath1.path_LocalPath1.path" rts:dataType="IDL:RTC/Path2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath1" rts:portName="LocalPath1.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="c60497eb-030a-5971-a9c7-e86d97af0a27" rts:name="GlobalPath1.progress_MobilityManager1.progress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3ea50f3e-a5f5-56d4-8518-935a7064e34d" rts:name="LocalPath1.progress_GlobalPath1.pathProgress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath1" rts:portName="LocalPath1.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.pathProgress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="cc25a34d-40ec-51e9-aa8b-585eb9a2d567" rts:name="LocalPath1.targetVelocity_Drive1.targetVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath1" rts:portName="LocalPath1.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b3949606-9f0d-500b-a432-9e7443994ef8" rts:name="Drive1.status_MobilityManager1.driveStatus" rts:dataType="IDL:Guideless/DriveStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.status">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.driveStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="f770da46-d333-5fe0-8fda-cd0df0329e09" rts:name="MobilityManager1.goal_GlobalPath1.goal" rts:dataType="IDL:Guideless/Goal:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="8906c84f-37f9-50e0-aa2b-f4f6641d8c84" rts:name="MobilityManager1.pace_LocalPath1.pace" rts:dataType="IDL:Guideless/Pace:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.pace">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath1" rts:portName="LocalPath1.pace">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="047c5307-3edc-5c01-b063-71d01781d7b5" rts:name="MobilityManager1.permit_Drive1.permit" rts:dataType="IDL:Guideless/Permit:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.permit">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.permit">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="54c9f8ee-348c-58e3-a57d-cf8b423c0061" rts:name="MobilityManager1.manualVelocity_Drive1.manualVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.manualVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.manualVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ef9d9861-5448-56f1-827e-9d8efac64803" rts:name="MobilityManager1.movementStatus_FleetManager0.movementStatus" rts:dataType="IDL:Mobility/MovementStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="f267b44a-13f9-50a9-b3da-73e08adf3f2f" rts:name="MobilityManager1.functionStatus_FleetManager0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="4f4f0874-b92b-5f04-b5d2-4617194a3f63" rts:name="InventGUI0.robot2Velocity_MobilityManager1.velocityCommand" rts:dataType="IDL:Mobility/VelocityCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot2Velocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.velocityCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="0c02c82f-45d2-57a2-be43-5abe477440ed" rts:name="GlobalPath1.path_InventGUI0.robot2Path" rts:dataType="IDL:RTC/Path2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot2Path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b62020da-ef58-539a-9edb-4b2c475d6097" rts:name="Simulator1.levelRange_ObstacleDetection1.range" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection1" rts:portName="ObstacleDetection1.range">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="82ad8e46-9b89-50ca-94fe-9bb7dd1ab005" rts:name="Simulator1.levelRange_BumpDetection1.levelRange" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection1" rts:portName="BumpDetection1.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="fc4b0be8-3086-51f6-93d9-40df3124e5d5" rts:name="Simulator1.floorRange_BumpDetection1.range" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.floorRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection1" rts:portName="BumpDetection1.range">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b91e7e85-b7f4-5e3e-b88a-18a1b1854737" rts:name="Simulator1.truth_ScenarioPlayer0.truth" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="965f8627-1e22-5078-a7b8-37a1ea2165a8" rts:name="ScenarioPlayer0.scenarioStart_Simulator1.scenarioStart" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="f514c3d9-e346-5ce1-a665-c8473abce6b9" rts:name="MobilityManager1.movementStatus_ScenarioPlayer0.movementStatus" rts:dataType="IDL:Mobility/MovementStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="77a90ef7-1a8c-5baa-864c-45982cb26f9d" rts:name="MobilityManager1.functionStatus_ScenarioPlayer0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="54d7e403-7871-5187-b9e2-02d0ebd6ea5a" rts:name="Drive1.wheelCommand_Simulator1.wheelCommand" rts:dataType="IDL:Guideless/WheelCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.wheelCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.wheelCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="c559a4f9-aa03-5c37-9f63-24b04c2f48c1" rts:name="Simulator1.wheelState_Drive1.wheelState" rts:dataType="IDL:Guideless/WheelState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.wheelState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.wheelState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3451cd76-5a3f-5472-82e7-12987811d9d4" rts:name="MobilityManager1.chargeCommand_Simulator1.chargeCommand" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.chargeCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.chargeCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="51eef3f0-1310-5671-a14c-7d4a13542fbe" rts:name="Simulator1.hardware_MobilityManager1.hardware" rts:dataType="IDL:Guideless/Hardware:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="77fe9017-53e2-5ef4-8567-48596ff841d5" rts:name="MobilityManager1.actionCommand_Simulator1.actionCommand" rts:dataType="IDL:Guideless/ActionCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.actionCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.actionCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="a0691bc2-8324-52b4-9aea-a70ba48d555c" rts:name="Simulator1.actionState_MobilityManager1.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="34fb4c8e-73e6-52fd-bec3-4f3b50b3b50a" rts:name="Simulator1.actionState_Drive1.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="7c8e8da0-1668-56c1-8a81-781d7c2cdfdf" rts:name="Simulator1.actionState_GlobalPath1.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="25c0f1f1-11bd-5626-a1d1-0edb3f26f91b" rts:name="Simulator1.actionState_LocalPath1.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath1" rts:portName="LocalPath1.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d1b0b1da-8f1d-5679-8cc6-19e2d3d6ad9d" rts:name="ObstacleDetection2.watching_Drive2.obstacleWatch" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection2" rts:portName="ObstacleDetection2.watching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.obstacleWatch">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d11b5036-df85-5ee1-b37d-22a619abcfa0" rts:name="BumpDetection2.watching_Drive2.bumpWatch" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection2" rts:portName="BumpDetection2.watching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.bumpWatch">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="7552d9a0-1eca-54fb-b170-fd4b2120e2ae" rts:name="Simulator2.truePose_GlobalPath2.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="eae8f826-8302-5304-9402-c2060729fee8" rts:name="Simulator2.truePose_LocalPath2.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath2" rts:portName="LocalPath2.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3040c442-9028-51ec-a498-abf3f6f13f48" rts:name="Simulator2.truePose_Drive2.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="07f81e62-1aea-50e2-80c7-d4f17d900779" rts:name="Simulator2.truePose_ObstacleDetection2.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection2" rts:portName="ObstacleDetection2.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="fab58f7a-fdb1-5aa5-9b28-c82f1d61f054" rts:name="Simulator2.truePose_BumpDetection2.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection2" rts:portName="BumpDetection2.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="90565f85-1291-5f99-b6e7-fa71a033f851" rts:name="Simulator2.truePose_MobilityManager2.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3cce1baa-ac89-5b17-bf30-b7d952bc7e83" rts:name="GlobalPath2.path_LocalPath2.path" rts:dataType="IDL:RTC/Path2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath2" rts:portName="LocalPath2.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3101c73d-c08b-5ace-8039-356d3766b902" rts:name="GlobalPath2.progress_MobilityManager2.progress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="65e0e6f6-530f-5324-92cb-d3d6e4b95160" rts:name="LocalPath2.progress_GlobalPath2.pathProgress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath2" rts:portName="LocalPath2.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.pathProgress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2ed9fc1d-d853-54fd-8339-0a324a919f06" rts:name="LocalPath2.targetVelocity_Drive2.targetVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath2" rts:portName="LocalPath2.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="8517cb8a-36b3-56b2-b39c-913859dc17cc" rts:name="Drive2.status_MobilityManager2.driveStatus" rts:dataType="IDL:Guideless/DriveStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.status">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.driveStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="13a48676-aa3f-53af-b307-b01e03dfc317" rts:name="MobilityManager2.goal_GlobalPath2.goal" rts:dataType="IDL:Guideless/Goal:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ca6e6f95-1227-50f6-814c-418cdf321e01" rts:name="MobilityManager2.pace_LocalPath2.pace" rts:dataType="IDL:Guideless/Pace:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.pace">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath2" rts:portName="LocalPath2.pace">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="0030079f-3105-550c-814a-d16256d8aeb6" rts:name="MobilityManager2.permit_Drive2.permit" rts:dataType="IDL:Guideless/Permit:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.permit">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.permit">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="7db45410-a20e-51bf-8caa-749010c32366" rts:name="MobilityManager2.manualVelocity_Drive2.manualVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.manualVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.manualVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="f42d702d-e7e1-5147-9d8e-65ae543c1474" rts:name="MobilityManager2.movementStatus_FleetManager0.movementStatus" rts:dataType="IDL:Mobility/MovementStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="43cace08-4ecf-5ddb-949d-e13c7fd37d20" rts:name="MobilityManager2.functionStatus_FleetManager0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="31898f1f-0657-530b-be2a-b2b8196ba732" rts:name="InventGUI0.robot3Velocity_MobilityManager2.velocityCommand" rts:dataType="IDL:Mobility/VelocityCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot3Velocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.velocityCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="7806e348-df99-5bbb-aeab-529726c22833" rts:name="GlobalPath2.path_InventGUI0.robot3Path" rts:dataType="IDL:RTC/Path2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot3Path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="32cfbce6-5de3-5498-8672-1a7fddd182b8" rts:name="Simulator2.levelRange_ObstacleDetection2.range" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection2" rts:portName="ObstacleDetection2.range">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d4e0f5c2-b4bf-592b-b93d-8def60412e27" rts:name="Simulator2.levelRange_BumpDetection2.levelRange" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection2" rts:portName="BumpDetection2.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="4319cf9b-4170-5d9f-ac94-daacca041de2" rts:name="Simulator2.floorRange_BumpDetection2.range" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.floorRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection2" rts:portName="BumpDetection2.range">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="e3fefc7b-afe4-5b84-ad3e-0f12907b07fc" rts:name="Simulator2.truth_ScenarioPlayer0.truth" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2bc9428d-5495-5a32-81a7-defa604c99c6" rts:name="ScenarioPlayer0.scenarioStart_Simulator2.scenarioStart" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="8bc60951-3994-532f-9701-bf7ac84255be" rts:name="MobilityManager2.movementStatus_ScenarioPlayer0.movementStatus" rts:dataType="IDL:Mobility/MovementStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="e458482e-b14e-50e5-8e45-75cac7938127" rts:name="MobilityManager2.functionStatus_ScenarioPlayer0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="14287216-5728-5435-b808-6d693111fdb6" rts:name="Drive2.wheelCommand_Simulator2.wheelCommand" rts:dataType="IDL:Guideless/WheelCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.wheelCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.wheelCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="8dd5ee00-70cc-51a0-b4a2-2c52376d84eb" rts:name="Simulator2.wheelState_Drive2.wheelState" rts:dataType="IDL:Guideless/WheelState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.wheelState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.wheelState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="72482a3c-4da2-5815-826c-034f52495dc0" rts:name="MobilityManager2.chargeCommand_Simulator2.chargeCommand" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.chargeCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.chargeCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="aadb030b-28ad-5140-aa25-a81de21cd1bb" rts:name="Simulator2.hardware_MobilityManager2.hardware" rts:dataType="IDL:Guideless/Hardware:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="fe21cb27-659a-5418-8ee1-b9d9d42098c7" rts:name="MobilityManager2.actionCommand_Simulator2.actionCommand" rts:dataType="IDL:Guideless/ActionCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.actionCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.actionCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="bc750e7b-3d42-51dd-b52f-e055e4466a66" rts:name="Simulator2.actionState_MobilityManager2.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="bf0f37f9-d85b-5ef4-8c2b-2a40ac23e901" rts:name="Simulator2.actionState_Drive2.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="41fefc92-0ceb-5ed3-b415-2d433c5f08d9" rts:name="Simulator2.actionState_GlobalPath2.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="93161de9-2d96-5e6d-a85b-ca595d1df1eb" rts:name="Simulator2.actionState_LocalPath2.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath2" rts:portName="LocalPath2.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ca7dddf7-3c33-59e1-b222-1bf4ed0775a1" rts:name="ObstacleDetection3.watching_Drive3.obstacleWatch" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection3" rts:portName="ObstacleDetection3.watching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.obstacleWatch">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="6aa8f56f-6375-504f-bb20-5126971ba6b3" rts:name="BumpDetection3.watching_Drive3.bumpWatch" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection3" rts:portName="BumpDetection3.watching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.bumpWatch">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="f4635f16-ce1f-5c61-b7bf-7b9dc1974de6" rts:name="Simulator3.truePose_GlobalPath3.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="4897071f-65c6-5191-9ae3-a6cad7a7ffde" rts:name="Simulator3.truePose_LocalPath3.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath3" rts:portName="LocalPath3.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="c7e227bf-b1ce-580e-8f99-6b5a140aaf18" rts:name="Simulator3.truePose_Drive3.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b243074f-dfe5-5964-912f-05771bee6d09" rts:name="Simulator3.truePose_ObstacleDetection3.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection3" rts:portName="ObstacleDetection3.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3d832604-e5e5-570f-8835-2eea21ebe75f" rts:name="Simulator3.truePose_BumpDetection3.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection3" rts:portName="BumpDetection3.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="51b628f5-593c-5f0b-a0ed-417158aba068" rts:name="Simulator3.truePose_MobilityManager3.currentPose" rts:dataType="IDL:RTC/TimedPose2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truePose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.currentPose">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="fbc275fb-9a8a-5a03-9854-24a366021641" rts:name="GlobalPath3.path_LocalPath3.path" rts:dataType="IDL:RTC/Path2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath3" rts:portName="LocalPath3.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ad7a6d8e-029a-55f8-8edb-eeaa723ef892" rts:name="GlobalPath3.progress_MobilityManager3.progress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ccc5d0fd-aa1a-5232-be50-6d5ae1c5eba3" rts:name="LocalPath3.progress_GlobalPath3.pathProgress" rts:dataType="IDL:Guideless/Progress:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath3" rts:portName="LocalPath3.progress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.pathProgress">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b8347173-6490-5f25-9d09-0bf20814c0e4" rts:name="LocalPath3.targetVelocity_Drive3.targetVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath3" rts:portName="LocalPath3.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.targetVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="6a5b9990-0ec2-5523-b743-1a16ec479f8f" rts:name="Drive3.status_MobilityManager3.driveStatus" rts:dataType="IDL:Guideless/DriveStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.status">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.driveStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="5003f03c-19e4-5734-8b98-14e7996c5c3e" rts:name="MobilityManager3.goal_GlobalPath3.goal" rts:dataType="IDL:Guideless/Goal:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.goal">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3a3edcef-06e6-5e04-ab0c-6b22f79479de" rts:name="MobilityManager3.pace_LocalPath3.pace" rts:dataType="IDL:Guideless/Pace:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.pace">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath3" rts:portName="LocalPath3.pace">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="9133aa7a-85e1-5d0a-b231-6a12cf9a73f4" rts:name="MobilityManager3.permit_Drive3.permit" rts:dataType="IDL:Guideless/Permit:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.permit">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.permit">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="11b5ec19-651c-51cc-b6ee-18543d691526" rts:name="MobilityManager3.manualVelocity_Drive3.manualVelocity" rts:dataType="IDL:RTC/TimedVelocity2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.manualVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.manualVelocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="06ac1c28-f916-5ae0-99bc-c02e545bac9b" rts:name="MobilityManager3.movementStatus_FleetManager0.movementStatus" rts:dataType="IDL:Mobility/MovementStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="fdfaddfb-2b05-5989-b811-e6dfca0cae59" rts:name="MobilityManager3.functionStatus_FleetManager0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="27a5e13e-beb9-5c1a-af5f-e379d45b8e42" rts:name="InventGUI0.robot4Velocity_MobilityManager3.velocityCommand" rts:dataType="IDL:Mobility/VelocityCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot4Velocity">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.velocityCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d0127a13-584c-5ba1-b300-5b6b5ac83afb" rts:name="GlobalPath3.path_InventGUI0.robot4Path" rts:dataType="IDL:RTC/Path2D:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot4Path">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="282c4959-7b2c-5a84-ba59-33d756331e5e" rts:name="Simulator3.levelRange_ObstacleDetection3.range" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection3" rts:portName="ObstacleDetection3.range">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="f9270e93-e4ee-5900-9bd5-108661376e5a" rts:name="Simulator3.levelRange_BumpDetection3.levelRange" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection3" rts:portName="BumpDetection3.levelRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="cea94e07-57ab-5001-b375-d5485bb83c25" rts:name="Simulator3.floorRange_BumpDetection3.range" rts:dataType="IDL:RTC/RangeData:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.floorRange">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection3" rts:portName="BumpDetection3.range">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="0345fcb9-18ca-52e4-ac3d-21d72467db93" rts:name="Simulator3.truth_ScenarioPlayer0.truth" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="bd27cdb4-422b-554b-afb6-764b0423f394" rts:name="ScenarioPlayer0.scenarioStart_Simulator3.scenarioStart" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.scenarioStart">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="f0147065-59a0-5f16-a04d-79a72787c028" rts:name="MobilityManager3.movementStatus_ScenarioPlayer0.movementStatus" rts:dataType="IDL:Mobility/MovementStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.movementStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="8677f2ed-e9ce-550b-bd47-36049e4d9a3d" rts:name="MobilityManager3.functionStatus_ScenarioPlayer0.functionStatus" rts:dataType="IDL:Mobility/FunctionStatus:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.functionStatus">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="e63993f6-9c32-59d7-b184-f19a9d87c466" rts:name="Drive3.wheelCommand_Simulator3.wheelCommand" rts:dataType="IDL:Guideless/WheelCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.wheelCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.wheelCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2e8c07f5-4030-5eb9-bd26-89871a07f988" rts:name="Simulator3.wheelState_Drive3.wheelState" rts:dataType="IDL:Guideless/WheelState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.wheelState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.wheelState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ddee00f1-13b8-5519-b078-ade5351ffcbc" rts:name="MobilityManager3.chargeCommand_Simulator3.chargeCommand" rts:dataType="IDL:RTC/TimedBoolean:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.chargeCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.chargeCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="47bcb1a3-c848-5c87-b7bd-b5632af7f23b" rts:name="Simulator3.hardware_MobilityManager3.hardware" rts:dataType="IDL:Guideless/Hardware:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.hardware">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="3cf12ef7-8524-51f8-a3e7-442bb70986df" rts:name="MobilityManager3.actionCommand_Simulator3.actionCommand" rts:dataType="IDL:Guideless/ActionCommand:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.actionCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.actionCommand">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="70799ecf-d910-5e5c-86bd-ab76b5e04b39" rts:name="Simulator3.actionState_MobilityManager3.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="da7fb33b-a340-5ccb-8ac1-24a206470586" rts:name="Simulator3.actionState_Drive3.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d4509892-aa18-571e-8245-91191dc77758" rts:name="Simulator3.actionState_GlobalPath3.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="e1aa4641-3f6c-5e6a-881c-4e29d2764ef5" rts:name="Simulator3.actionState_LocalPath3.actionState" rts:dataType="IDL:Guideless/ActionState:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath3" rts:portName="LocalPath3.actionState">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="ade7b16f-d764-5407-8951-4a05d124ed7e" rts:name="Simulator0.truth_Simulator1.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="1c4b9d1e-9f6d-58b5-bb5d-048bf7c9cda7" rts:name="Simulator0.truth_Simulator2.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2d689dd4-37c3-5db2-bbb3-e2d7f21f0a35" rts:name="Simulator0.truth_Simulator3.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="6674fae5-955a-598c-a85f-381a6d7210f1" rts:name="Simulator1.truth_Simulator0.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="0f25eb52-dc74-5345-8d95-b5708a22f84b" rts:name="Simulator1.truth_Simulator2.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="6ee22c77-1dea-5928-b9aa-55766bb922af" rts:name="Simulator1.truth_Simulator3.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="862f155e-d734-5fcf-8bea-849da5f6dc5a" rts:name="Simulator2.truth_Simulator0.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="8edb7dde-e081-57c8-a597-77bc0fcc2f66" rts:name="Simulator2.truth_Simulator1.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="b061529d-04f7-51b4-acab-ee6c0ee83453" rts:name="Simulator2.truth_Simulator3.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="2c16479c-8767-5a67-a701-d974a86399fe" rts:name="Simulator3.truth_Simulator0.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="d2d5ec94-c212-597d-8fe5-cdcdb16743a3" rts:name="Simulator3.truth_Simulator1.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
  <rts:DataPortConnectors xsi:type="rtsExt:dataport_connector_ext" rts:connectorId="66b2f88c-2586-5ef4-b693-73ccde66c864" rts:name="Simulator3.truth_Simulator2.otherRobots" rts:dataType="IDL:Guideless/Truth:1.0" rts:interfaceType="corba_cdr" rts:dataflowType="push" rts:subscriptionType="flush">
    <rts:sourceDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.truth">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:sourceDataPort>
    <rts:targetDataPort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.otherRobots">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetDataPort>
  </rts:DataPortConnectors>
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
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="7970f5ff-eee5-5c20-9ff5-5d9750666521" rts:name="MapMaintenance0.InventGUICons_InventGUI0.robot1Map">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance0" rts:portName="MapMaintenance0.InventGUICons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1Map">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="931bcc37-ad15-5973-8c33-f049facc1aa7" rts:name="ScenarioPlayer0.dispatching_FleetManager0.dispatching">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ScenarioPlayer:0.1.0" rts:instanceName="ScenarioPlayer0" rts:portName="ScenarioPlayer0.dispatching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ScenarioPlayer0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.dispatching">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="5c6fd497-4701-5dc5-9e3a-d8f43e0361b8" rts:name="MapBuilder0.siteMap_Simulator0.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder0" rts:portName="MapBuilder0.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="a7a94ee8-e6af-51e4-a427-b23d1f71b9c5" rts:name="InventGUI0.robot1World_Simulator0.world">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot1World">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator0" rts:portName="Simulator0.world">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="11bbf06b-a229-51bc-963f-a72afde4c2f7" rts:name="MapBuilder1.siteMap_GlobalPath1.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder1" rts:portName="MapBuilder1.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="f6c2006b-35da-538d-8283-49f6cb2d42b1" rts:name="MapBuilder1.maintenance_MapMaintenance1.MapBuilderProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder1" rts:portName="MapBuilder1.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.MapBuilderProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="c2c63695-19dd-503b-9e3a-4255506dae63" rts:name="MapMaintenance1.MapBuilderCons_MapBuilder1.export">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.MapBuilderCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder1" rts:portName="MapBuilder1.export">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="b7e11c3d-169a-5a0f-8fe2-d24c3a355c3e" rts:name="ObstacleDetection1.maintenance_MapMaintenance1.ObstacleProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection1" rts:portName="ObstacleDetection1.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.ObstacleProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="89d38472-d13c-5b89-9514-7def9adc2f0c" rts:name="BumpDetection1.maintenance_MapMaintenance1.BumpProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection1" rts:portName="BumpDetection1.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.BumpProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="ce14191f-c864-5969-8b87-169008eb8ec7" rts:name="MapMaintenance1.GlobalPathCons_GlobalPath1.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.GlobalPathCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath1" rts:portName="GlobalPath1.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="efedbcc8-f004-504a-bcb7-74029f1adb3e" rts:name="MapMaintenance1.LocalPathCons_LocalPath1.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.LocalPathCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath1" rts:portName="LocalPath1.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="aada8e10-387d-5b71-800d-7f419d615332" rts:name="MapMaintenance1.DriveCons_Drive1.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.DriveCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive1" rts:portName="Drive1.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="c45f2632-e5fc-5576-ae2a-5363230b47c6" rts:name="MobilityManager1.mapStore_MapBuilder1.mapStore">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.mapStore">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder1" rts:portName="MapBuilder1.mapStore">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="01e22188-1fb9-590a-94f3-b38d1fdcad22" rts:name="MobilityManager1.notices_FleetManager0.notices">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.notices">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.notices">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="c227f25c-d342-59c7-80a7-1ff26801e663" rts:name="MobilityManager1.mapSource_FleetManager0.mapSource">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.mapSource">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.mapSource">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="80b35632-8f04-5261-89d5-77a9bee60f93" rts:name="FleetManager0.robot2_MobilityManager1.mobility">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.robot2">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager1" rts:portName="MobilityManager1.mobility">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="0c20d126-c80b-563a-81f3-e2c085447366" rts:name="InventGUI0.robot2Maintenance_MapMaintenance1.InventGUIProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot2Maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.InventGUIProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="5f4c1751-0763-56c3-b066-0d620019ef5b" rts:name="MapMaintenance1.InventGUICons_InventGUI0.robot2Map">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance1" rts:portName="MapMaintenance1.InventGUICons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot2Map">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="3bb22a90-be80-57cc-89d7-8589b449e6b9" rts:name="MapBuilder1.siteMap_Simulator1.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder1" rts:portName="MapBuilder1.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder1.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="3ee837e4-957c-523d-a9ab-28c505a43b60" rts:name="InventGUI0.robot2World_Simulator1.world">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot2World">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator1" rts:portName="Simulator1.world">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator1.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="ad3914af-90a2-5f1f-90d5-ca205beccf7b" rts:name="MapBuilder2.siteMap_GlobalPath2.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder2" rts:portName="MapBuilder2.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="f5ef7f3c-5bfd-5d59-95ed-9978eb2031be" rts:name="MapBuilder2.maintenance_MapMaintenance2.MapBuilderProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder2" rts:portName="MapBuilder2.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.MapBuilderProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="e0214b2c-ab22-580c-ab3d-1bcec75ade6d" rts:name="MapMaintenance2.MapBuilderCons_MapBuilder2.export">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.MapBuilderCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder2" rts:portName="MapBuilder2.export">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="e026a87d-b15c-573f-858b-d4cdfd138a8f" rts:name="ObstacleDetection2.maintenance_MapMaintenance2.ObstacleProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection2" rts:portName="ObstacleDetection2.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.ObstacleProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="234712d4-637c-5b58-ad1f-1b1e4a0c0bee" rts:name="BumpDetection2.maintenance_MapMaintenance2.BumpProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection2" rts:portName="BumpDetection2.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.BumpProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="7ff2afc7-b3f4-5492-b40c-34fb6626b53e" rts:name="MapMaintenance2.GlobalPathCons_GlobalPath2.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.GlobalPathCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath2" rts:portName="GlobalPath2.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="d6da3277-7054-5741-86fb-a70e09f53b0e" rts:name="MapMaintenance2.LocalPathCons_LocalPath2.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.LocalPathCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath2" rts:portName="LocalPath2.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="3960250b-a5a9-5455-a79f-939c6a1253dd" rts:name="MapMaintenance2.DriveCons_Drive2.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.DriveCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive2" rts:portName="Drive2.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="2ddcd736-484d-501e-bc58-7697b02f53c1" rts:name="MobilityManager2.mapStore_MapBuilder2.mapStore">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.mapStore">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder2" rts:portName="MapBuilder2.mapStore">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="de36e755-364a-5f0f-a434-db81aad39988" rts:name="MobilityManager2.notices_FleetManager0.notices">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.notices">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.notices">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="5bfb9690-8107-593c-bc5d-9a41a1eff1eb" rts:name="MobilityManager2.mapSource_FleetManager0.mapSource">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.mapSource">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.mapSource">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="6b45b4a5-db20-534f-b6cb-215154afa2fb" rts:name="FleetManager0.robot3_MobilityManager2.mobility">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.robot3">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager2" rts:portName="MobilityManager2.mobility">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="16eec437-b7f3-5322-a078-1b48ab29c649" rts:name="InventGUI0.robot3Maintenance_MapMaintenance2.InventGUIProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot3Maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.InventGUIProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="ca7e6503-5fc6-5cfe-9038-457932b690dc" rts:name="MapMaintenance2.InventGUICons_InventGUI0.robot3Map">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance2" rts:portName="MapMaintenance2.InventGUICons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot3Map">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="9e986184-0fe0-547c-81f7-fe26f4da7e05" rts:name="MapBuilder2.siteMap_Simulator2.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder2" rts:portName="MapBuilder2.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder2.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="c10d1bc5-fdf9-51dc-b890-6415cabe31ed" rts:name="InventGUI0.robot3World_Simulator2.world">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot3World">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator2" rts:portName="Simulator2.world">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator2.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="1690fcfa-c0b8-5785-9e93-04f7c772e127" rts:name="MapBuilder3.siteMap_GlobalPath3.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder3" rts:portName="MapBuilder3.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="86e18376-1ba0-50f7-b945-204651e25949" rts:name="MapBuilder3.maintenance_MapMaintenance3.MapBuilderProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder3" rts:portName="MapBuilder3.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.MapBuilderProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="ca6e0698-4a95-58a8-8304-6d7933080c61" rts:name="MapMaintenance3.MapBuilderCons_MapBuilder3.export">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.MapBuilderCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder3" rts:portName="MapBuilder3.export">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="d0506d9b-419f-596f-8722-1f0269caeaf2" rts:name="ObstacleDetection3.maintenance_MapMaintenance3.ObstacleProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:ObstacleDetection:0.1.0" rts:instanceName="ObstacleDetection3" rts:portName="ObstacleDetection3.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/ObstacleDetection3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.ObstacleProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="081d02bc-e358-51bf-9560-1f89a4ee549c" rts:name="BumpDetection3.maintenance_MapMaintenance3.BumpProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:BumpDetection:0.1.0" rts:instanceName="BumpDetection3" rts:portName="BumpDetection3.maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/BumpDetection3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.BumpProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="d4b3dea0-a6d8-5c90-a302-29ccd2817e2f" rts:name="MapMaintenance3.GlobalPathCons_GlobalPath3.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.GlobalPathCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:GlobalPath:0.1.0" rts:instanceName="GlobalPath3" rts:portName="GlobalPath3.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/GlobalPath3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="f0f236d2-541e-5476-9b67-bbd12aa7fda4" rts:name="MapMaintenance3.LocalPathCons_LocalPath3.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.LocalPathCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:LocalPath:0.1.0" rts:instanceName="LocalPath3" rts:portName="LocalPath3.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/LocalPath3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="172f1f7b-e363-56a5-975f-c65da84089e8" rts:name="MapMaintenance3.DriveCons_Drive3.mapUpdates">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.DriveCons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Drive:0.1.0" rts:instanceName="Drive3" rts:portName="Drive3.mapUpdates">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Drive3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="65d0325c-2d04-5202-800b-48cc163eb1e6" rts:name="MobilityManager3.mapStore_MapBuilder3.mapStore">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.mapStore">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder3" rts:portName="MapBuilder3.mapStore">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="f451817a-7200-5c92-bb70-24a548bcd106" rts:name="MobilityManager3.notices_FleetManager0.notices">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.notices">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.notices">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="aa4b8ba4-c67a-57c7-a17b-fca1059b06fd" rts:name="MobilityManager3.mapSource_FleetManager0.mapSource">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.mapSource">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.mapSource">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="f221a6a1-83b3-5708-b899-3cf3a89c2a38" rts:name="FleetManager0.robot4_MobilityManager3.mobility">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:FleetManager:0.1.0" rts:instanceName="FleetManager0" rts:portName="FleetManager0.robot4">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/FleetManager0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MobilityManager:0.1.0" rts:instanceName="MobilityManager3" rts:portName="MobilityManager3.mobility">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MobilityManager3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="6f5dbcd6-722b-59c3-98c9-fd9840b6a89a" rts:name="InventGUI0.robot4Maintenance_MapMaintenance3.InventGUIProv">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot4Maintenance">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.InventGUIProv">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="8008f074-a586-5554-b2e8-9ad7a89d6144" rts:name="MapMaintenance3.InventGUICons_InventGUI0.robot4Map">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapMaintenance:0.1.0" rts:instanceName="MapMaintenance3" rts:portName="MapMaintenance3.InventGUICons">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapMaintenance3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot4Map">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="e2b3d800-6065-5e02-a861-833124afbe34" rts:name="MapBuilder3.siteMap_Simulator3.siteMap">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:MapBuilder:0.1.0" rts:instanceName="MapBuilder3" rts:portName="MapBuilder3.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/MapBuilder3.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.siteMap">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
  <rts:ServicePortConnectors xsi:type="rtsExt:serviceport_connector_ext" rts:connectorId="0e2fd406-96f0-5b1c-9f63-97a64407c3f0" rts:name="InventGUI0.robot4World_Simulator3.world">
    <rts:sourceServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:InventGUI:0.1.0" rts:instanceName="InventGUI0" rts:portName="InventGUI0.robot4World">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/InventGUI0.rtc" />
    </rts:sourceServicePort>
    <rts:targetServicePort xsi:type="rtsExt:target_port_ext" rts:componentId="RTC:guideless:Guideless:Simulator:0.1.0" rts:instanceName="Simulator3" rts:portName="Simulator3.world">
      <rtsExt:Properties rtsExt:name="COMPONENT_PATH_ID" rtsExt:value="localhost/Simulator3.rtc" />
    </rts:targetServicePort>
  </rts:ServicePortConnectors>
</rts:RtsProfile>
