<?xml version="1.0" encoding="UTF-8"?>
<toc label="Instances" link_to="../org.dueline.ui/help/toc.xml#editor">
  <topic label="Creating and importing an instance" href="help/wizards.html"/>
  <topic label="Editing an instance" href="help/editor.html"/>
</toc>
