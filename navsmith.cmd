@echo off
rem Runs navsmith from this checkout, and builds it first if the sources have changed.
setlocal
set "NAVSMITH_ROOT=%~dp0"
set "BUILT=%~dp0target\launcher"

if not exist "%BUILT%\stamp" goto build
powershell -NoProfile -NonInteractive -InputFormat None -Command "Set-Location -LiteralPath $env:NAVSMITH_ROOT; $stamp = (Get-Item target\launcher\stamp).LastWriteTime; $sources = @(Get-Item pom.xml, navsmith-*\pom.xml) + @(Get-Item navsmith-*\src\main, navsmith-cli\src\dist | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $stamp -and $_.FullName -notmatch 'node_modules' }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building navsmith. The first build also fetches its libraries. 1>&2
where mvn >nul 2>nul
if errorlevel 1 (
  echo error: Maven is not on the PATH. Install a JDK, 17 or later, and Maven. 1>&2
  exit /b 3
)
call mvn -q -B -f "%~dp0pom.xml" -pl navsmith-cli -am -Dmaven.test.skip=true -Dzip.skip=true package <nul 1>&2
if errorlevel 1 exit /b 3
if not exist "%BUILT%" mkdir "%BUILT%"
copy /y "%~dp0navsmith-cli\target\navsmith.jar" "%BUILT%" >nul || exit /b 3
copy /y "%~dp0navsmith-cli\src\dist\navsmith.cmd" "%BUILT%" >nul || exit /b 3
echo built>"%BUILT%\stamp"

:run
"%BUILT%\navsmith.cmd" %*
