<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.dueline.rivals.feature" label="Dueline Comparison Solvers" version="0.3.0.qualifier" provider-name="Dueline">
  <description>Optional, for researchers: three published methods to compare Dueline's solvers with. They are a randomised greedy search (GRASP) after Gupta and Smith (2006), an ant colony after Liao and Juan (2007), and an iterated local search after Arroyo, Nunes and Kamke (2009).</description>
  <copyright>Copyright (c) the Dueline contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0, which is available at https://www.eclipse.org/legal/epl-2.0/

SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.dueline.feature"/>
  </requires>
  <plugin id="org.dueline.rivals" version="0.0.0"/>
</feature>
