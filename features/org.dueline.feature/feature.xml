<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.dueline.feature" label="Dueline" version="0.3.0.qualifier" provider-name="Dueline">
  <description>Dueline orders the jobs of one machine whose changeover times depend on the order, so that they are as little late as possible, and says how far from the best possible its answer can be.

It adds an editor for jobs and setups, reads your spreadsheets as they are, and shows each result as a Gantt chart in which you can try other orders.

To begin, choose File &gt; New &gt; Project... &gt; Dueline &gt; Dueline Example Project.</description>
  <copyright>Copyright (c) the Dueline contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0, which is available at https://www.eclipse.org/legal/epl-2.0/

The libraries that are installed with it keep their own licences. The plug-in org.dueline.ui lists them in about_files/NOTICE.md.

SPDX-License-Identifier: EPL-2.0</license>
  <!-- Required, not included, so that the version an Eclipse already has will do. -->
  <requires>
    <import plugin="com.fasterxml.aalto-xml"/>
    <import plugin="com.fasterxml.jackson.core.jackson-annotations"/>
    <import plugin="com.fasterxml.jackson.core.jackson-core"/>
    <import plugin="com.fasterxml.jackson.core.jackson-databind"/>
    <import plugin="de.siegmar.fastcsv"/>
    <import plugin="org.apache.commons.commons-codec"/>
    <import plugin="org.apache.commons.commons-compress"/>
    <import plugin="org.apache.commons.commons-io"/>
    <import plugin="org.apache.commons.lang3"/>
    <import plugin="org.apache.logging.log4j.api"/>
    <import plugin="org.dueline.wrapped.fastexcel"/>
    <import plugin="org.dueline.wrapped.fastexcel-reader"/>
    <import plugin="org.dueline.wrapped.opczip"/>
    <import plugin="org.dueline.wrapped.poi"/>
    <import plugin="org.eclipse.collections.api"/>
    <import plugin="org.eclipse.collections.impl"/>
    <import plugin="org.eclipse.nebula.widgets.nattable.core"/>
    <import plugin="org.hipparchus.core"/>
    <import plugin="org.hipparchus.stat"/>
    <import plugin="slf4j.api"/>
    <import plugin="stax2-api"/>
  </requires>
  <plugin id="org.dueline.model" version="0.0.0"/>
  <plugin id="org.dueline.common" version="0.0.0"/>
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
