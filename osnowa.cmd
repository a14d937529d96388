@echo off
rem Starts Osnowa. In a source tree, builds it first where the jar is missing or older than the sources.
setlocal
set "OSNOWA_HOME=%~dp0."
set "JAR=%OSNOWA_HOME%\osnowa.jar"
if not exist "%OSNOWA_HOME%\pom.xml" goto run
set "JAR=%OSNOWA_HOME%\target\launcher\osnowa.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; Set-Location -LiteralPath $env:OSNOWA_HOME; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, styles -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run
:build
echo Building Osnowa... 1>&2
call mvn -q -B -f "%OSNOWA_HOME%\pom.xml" -Dlauncher clean package 1>&2
if errorlevel 1 exit /b 1
:run
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=75 %OSNOWA_JAVA_OPTIONS% "-Dosnowa.home=%OSNOWA_HOME%" -jar "%JAR%" %*
exit /b %errorlevel%
