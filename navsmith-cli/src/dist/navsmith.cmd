@echo off
rem Runs the navsmith.jar beside this script. NAVSMITH_OPTS holds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java.exe"
if exist "%JAVA%" goto run
set "JAVA=java"
where java >nul 2>nul
if not errorlevel 1 goto run
echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 3

:run
rem Most commands are over before Java's optimising compiler has paid for itself.
set "TIER=1"
if "%~1"=="bake" set "TIER=4"
if "%~1"=="path" set "TIER=4"
"%JAVA%" -Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=60 -XX:TieredStopAtLevel=%TIER% %NAVSMITH_OPTS% -jar "%~dp0navsmith.jar" %*
exit /b %ERRORLEVEL%
