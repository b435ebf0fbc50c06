<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="editor">
    <description>Edit jobs, setups and working hours as in a spreadsheet, then press Solve.</description>
    <topic label="Editing an instance" href="help/editor.html"/>
  </context>
  <context id="wizards">
    <description>Start from an example, an empty or generated instance, or a file of your own.</description>
    <topic label="Creating and importing an instance" href="help/wizards.html"/>
  </context>
</contexts>
