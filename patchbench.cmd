@echo off
rem Builds the jar when it is missing or older than the sources, then runs it.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "jar=%~dp0target\patchbench.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto check
where /q java && set "java=java" && goto check
>&2 echo patchbench needs a JDK, 17 or later: put it on the PATH, or set JAVA_HOME
exit /b 2

:check
if not exist "%jar%" goto build
rem Folders count too: deleting a file makes its folder newer.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:root; $built = (Get-Item -LiteralPath $env:jar).LastWriteTimeUtc; $inputs = @(Get-Item pom.xml, LICENSE, THIRD-PARTY-NOTICES.txt, src\main, resources) + @(Get-ChildItem src\main, resources -Recurse); if ($inputs | Where-Object LastWriteTimeUtc -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
>&2 echo Building Patchbench...
pushd "%root%"
call mvnw.cmd -B -q "-Dmaven.test.skip=true" package <nul 1>&2
set "status=%errorlevel%"
popd
if "%status%"=="0" goto run
del "%jar%" 2>nul
exit /b %status%

:run
"%java%" %PATCHBENCH_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
