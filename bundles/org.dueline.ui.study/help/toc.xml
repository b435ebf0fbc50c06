<?xml version="1.0" encoding="UTF-8"?>
<toc label="Studies" link_to="../org.dueline.ui/help/toc.xml#studies">
  <topic label="Compare solvers" href="help/study.html"/>
</toc>
