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
for /f "usebackq eol=# tokens=1,* delims==" %%a in ("%OSNOWA_HOME%\launcher.properties") do set "OPTION_%%a=%%b"

rem The classes of a few small jobs are kept ready. Java ignores an archive that another Java or another jar made.
for %%j in ("%JAR%") do set "BUILD=%%~dpj"
set "ARCHIVE=%BUILD%classes.jsa"
if exist "%ARCHIVE%" goto choose
set "TRIAL=%TEMP%\osnowa-%RANDOM%%RANDOM%"
(type nul >"%BUILD%classes.new") 2>nul && mkdir "%TRIAL%" || goto choose
"%JAVA%" %OPTION_archiving% "-XX:ArchiveClassesAtExit=%TRIAL%\classes" "-Dosnowa.home=%OSNOWA_HOME%" -cp "%JAR%" org.osnowa.Rehearsal "%TRIAL%" <nul >nul 2>&1
if exist "%TRIAL%\classes" copy /y "%TRIAL%\classes" "%BUILD%classes.new" >nul
move /y "%BUILD%classes.new" "%ARCHIVE%" >nul
rmdir /s /q "%TRIAL%"

:choose
set "SHARING="
for %%a in ("%ARCHIVE%") do if exist %%a if not "%%~za"=="0" set SHARING="-XX:SharedArchiveFile=%%~fa"
set "COLLECTOR=%OPTION_window%"
for %%c in (%OPTION_commands%) do if "%~1"=="%%c" set "COLLECTOR=%OPTION_command%"
if defined OSNOWA_JAVA_OPTIONS set OSNOWA_JAVA_OPTIONS | findstr /r /c:"Use.*GC" /c:"Xmx[0-9][0-9][0-9]*[mM]" >nul && set "COLLECTOR="
set "SMALL="
if not "%~1"=="adjust" goto start
set "SMALL=%OPTION_small%"
for %%w in (%*) do (
    if "%%~w"=="condition" set "SMALL="
    if /i not "%%~xw"==".json" if /i not "%%~xw"==".html" for %%f in ("%%~w" "%%~w\*") do if exist %%f if %%~zf GTR 3072000 set "SMALL="
)

:start
"%JAVA%" %OPTION_always% %COLLECTOR% %SMALL% %SHARING% %OSNOWA_JAVA_OPTIONS% "-Dosnowa.home=%OSNOWA_HOME%" -jar "%JAR%" %*
exit /b %errorlevel%
