@echo off
rem Starts Dueline's command line. Reads JAVA_HOME, JAVA_OPTS and DUELINE_PLUGINS.
setlocal

set "DUELINE_JAVA=java"
if defined JAVA_HOME set "DUELINE_JAVA=%JAVA_HOME%\bin\java.exe"

set "DUELINE_CLASSPATH=%~dp0..\lib\*;%~dp0..\plugins\*"
rem An entry may be a jar or a folder of jars, so each is listed both ways.
if not defined DUELINE_PLUGINS goto start
set "DUELINE_CLASSPATH=%DUELINE_CLASSPATH%;%DUELINE_PLUGINS%;%DUELINE_PLUGINS:;=\*;%\*"

:start
"%DUELINE_JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -cp "%DUELINE_CLASSPATH%" org.dueline.cli.internal.Main %*
exit /b %ERRORLEVEL%
