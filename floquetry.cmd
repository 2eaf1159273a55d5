@echo off
rem Starts Floquetry from any folder. JAVA_HOME picks the Java, and JAVA_OPTS adds options such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%~dp0floquetry.jar"
if exist "%~dp0cli\pom.xml" set "JAR=%~dp0cli\target\floquetry.jar"
if not exist "%JAR%" goto missing
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:missing
>&2 echo error: There is no "%JAR%". In a checkout, build it with: mvn -Dquick package
exit /b 1
