<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="study" title="Dueline Study">
    <description>A study runs solvers on instances with several seeds, and reports which does better.</description>
    <topic label="Compare solvers" href="help/study.html"/>
  </context>
</contexts>
