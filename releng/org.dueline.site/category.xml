<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.dueline.feature"><category name="dueline"/></feature>
  <category-def name="dueline" label="Dueline">
    <description>Single-machine scheduling with changeovers and due dates.</description>
  </category-def>
  <!-- Not in the feature, which would pin their versions: p2 adds those that an Eclipse lacks. -->
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="com.fasterxml.jackson.core.jackson-annotations"/>
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="com.fasterxml.jackson.core.jackson-databind"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.dueline.wrapped.fastexcel"/>
  <bundle id="org.dueline.wrapped.fastexcel-reader"/>
  <bundle id="org.dueline.wrapped.opczip"/>
  <bundle id="org.eclipse.collections.api"/>
  <bundle id="org.eclipse.collections.impl"/>
  <bundle id="org.eclipse.nebula.widgets.nattable.core"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.hipparchus.stat"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.simple"/>
  <bundle id="stax2-api"/>
</site>
