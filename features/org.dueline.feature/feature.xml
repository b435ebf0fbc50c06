<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.dueline.feature" label="Dueline" version="0.1.0.qualifier" provider-name="Dueline">
  <plugin id="org.dueline.model" version="0.0.0"/>
  <plugin id="org.dueline.formats" version="0.0.0"/>
  <plugin id="org.dueline.dual" version="0.0.0"/>
  <plugin id="org.dueline.heuristics" version="0.0.0"/>
  <plugin id="org.dueline.hybrid" version="0.0.0"/>
  <plugin id="org.dueline.study" version="0.0.0"/>
  <plugin id="org.dueline.core" version="0.0.0"/>
  <plugin id="org.dueline.launch" version="0.0.0"/>
  <plugin id="org.dueline.launch.study" version="0.0.0"/>
  <plugin id="org.dueline.ui" version="0.0.0"/>
  <plugin id="org.dueline.ui.editor" version="0.0.0"/>
  <plugin id="org.dueline.ui.study" version="0.0.0"/>
  <plugin id="org.dueline.collections.fragment" version="0.0.0"/>
</feature>
