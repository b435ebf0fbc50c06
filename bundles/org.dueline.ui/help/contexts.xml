<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="start">
    <description>Dueline orders the jobs of one machine so that they are as little late as possible.</description>
    <topic label="Getting started" href="help/start.html"/>
  </context>
  <context id="launch">
    <description>Choose the file to solve, the solver and when it stops.</description>
    <topic label="Solving a file" href="help/launch.html"/>
  </context>
  <context id="schedule">
    <description>The order that a run found, what it costs, and what another would cost.</description>
    <topic label="Reading a schedule" href="help/schedule.html"/>
  </context>
  <context id="history">
    <description>The runs of this workspace, each with a snapshot of its input.</description>
    <topic label="Run history" href="help/history.html"/>
  </context>
</contexts>
