<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.dueline.core.formats">
    <format id="dueline" name="Dueline plan" rank="10" extensions="dueline"
        description="Jobs, setups and calendar as JSON."
        class="org.dueline.formats.internal.json.DuelineFormat"/>
    <format id="json" name="JSON result" rank="20" extensions="json"
        description="A result for other programs, and a start order for a later run."
        class="org.dueline.formats.internal.json.JsonResultFormat"/>
    <format id="cicirello" name="Cicirello benchmark" rank="40" extensions="instance"
        description="Weighted tardiness with setups, in labelled sections."
        class="org.dueline.formats.internal.text.CicirelloFormat"/>
    <format id="orlib" name="OR-Library benchmark" rank="50" extensions="txt"
        description="125 weighted tardiness instances without setups in one file."
        class="org.dueline.formats.internal.text.OrLibraryFormat"/>
    <format id="rubin" name="Rubin and Gagné benchmark" rank="60" extensions="txt"
        description="Total tardiness with setups, as plain numbers."
        class="org.dueline.formats.internal.text.RubinFormat"/>
    <format id="ids" name="List of job ids" rank="2000" extensions="txt"
        description="An order of jobs, one id to a line."
        class="org.dueline.formats.internal.text.IdListFormat"/>
  </extension>
</plugin>
