<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="solvers" name="Dueline Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="relaxations" name="Dueline Relaxations" schema="schema/relaxations.exsd"/>
  <extension-point id="formats" name="Dueline Formats" schema="schema/formats.exsd"/>
</plugin>
