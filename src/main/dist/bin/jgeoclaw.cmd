@echo off
rem Starts jgeoclaw. JAVA_HOME chooses the JVM; JGEOCLAW_JAVA_OPTIONS adds options to it, such as -Xmx64g.
setlocal
set "lib=%~dp0..\lib"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
rem The initial heap of runtime.options may be larger than the heap that the user allows, so the JVM then chooses it.
set "initial="
if defined JGEOCLAW_JAVA_OPTIONS set "initial=-Xms0"
"%java%" "@%lib%\runtime.options" "@%lib%\compiler.options" %initial% %JGEOCLAW_JAVA_OPTIONS% "-Djgeoclaw.program=%~n0" -jar "%lib%\jgeoclaw.jar" %*
exit /b %ERRORLEVEL%
