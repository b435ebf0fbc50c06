<?xml version="1.0" encoding="UTF-8"?>
<toc label="Dueline Guide" topic="help/start.html">
  <topic label="Getting started" href="help/start.html"/>
  <anchor id="editor"/>
  <topic label="Solving a file" href="help/launch.html"/>
  <topic label="Reading a schedule" href="help/schedule.html"/>
  <topic label="Run history" href="help/history.html"/>
  <anchor id="studies"/>
</toc>
