<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="start">
    <description>Dueline orders the jobs of one machine so that they are as little late as possible.</description>
    <topic label="The workbench" href="help/workbench.html"/>
    <topic label="Getting started" href="help/workbench.html#getting-started"/>
  </context>
  <context id="launch">
    <description>Choose the file to solve, the solver and when it stops.</description>
    <topic label="Launching a run" href="help/launching.html"/>
    <topic label="Spreadsheets" href="help/spreadsheets.html"/>
  </context>
  <context id="schedule">
    <description>The order that a run found, what it costs, and what another would cost.</description>
    <topic label="Reading the results" href="help/workbench.html#results"/>
    <topic label="Trying another order" href="help/planning-board.html#what-if"/>
    <topic label="Pinning and freezing jobs" href="help/planning-board.html#pins"/>
  </context>
  <context id="history">
    <description>The runs of this workspace, each with a copy of its input.</description>
    <topic label="Run history" href="help/planning-board.html#history"/>
    <topic label="The workbench" href="help/workbench.html"/>
  </context>
</contexts>
