<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.dueline.core.relaxations">
    <relaxation id="time-indexed" name="Time-indexed" rank="10"
        class="org.dueline.dual.internal.paper.timeindexed.TimeIndexedRelaxation"
        description="Jobs pick their start times freely, and overlaps are priced."/>
    <relaxation id="path" name="Path" rank="20"
        class="org.dueline.dual.internal.path.PathRelaxation"
        description="A shortest path through jobs and completion times that pays real setups; repeating or skipping a job is priced."/>
  </extension>
</plugin>
