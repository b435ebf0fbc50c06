<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.dueline.sdk.feature" label="Dueline API Sources" version="0.3.0.qualifier" provider-name="Dueline">
  <description>Optional, for programmers who write a solver or a file format for Dueline: the sources and comments of its API, and the descriptions of its extension points.</description>
  <copyright>Copyright (c) the Dueline contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0, which is available at https://www.eclipse.org/legal/epl-2.0/

SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.dueline.feature"/>
  </requires>
  <plugin id="org.dueline.model.source" version="0.0.0"/>
  <plugin id="org.dueline.core.source" version="0.0.0"/>
</feature>
