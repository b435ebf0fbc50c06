<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.dueline.launch.study" name="Dueline Study" modes="run"
        delegate="org.dueline.launch.study.internal.StudyDelegate"/>
  </extension>
</plugin>
