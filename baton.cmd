@echo off
rem Starts Baton on Windows from a package, or from a checkout, which it builds first if need be. See docs\building.md.
setlocal
set "root=%~dp0"
set "output=%~dp0releng\product\target"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if defined JAVA_HOME (dir "%java%.exe" >nul 2>&1) else (where /q java)
if errorlevel 1 (
  echo baton: Java 17 or later is needed, on the PATH or in JAVA_HOME 1>&2
  exit /b 2
)

if exist "%root%lib\built" (set "output=%root%lib") else (call :up_to_date || call :build || exit /b 2)

if "%~1"=="" goto workbench
if /i "%~x1"==".baton" if "%~2"=="" goto workbench

set "options=-Xshare:auto -XX:-UsePerfData -XX:+UseSerialGC"
if not "%~1"=="verify" if not "%~1"=="check" set "options=%options% -XX:TieredStopAtLevel=1"
"%java%" %options% %BATON_JAVA_OPTS% -jar "%output%\cli\baton-cli.jar" %*
exit /b %errorlevel%

:workbench
"%java%" %BATON_JAVA_OPTS% -cp "%output%\cli\baton-cli.jar" org.baton.cli.Launcher %*
exit /b %errorlevel%

:up_to_date
if not exist "%output%\built" exit /b 1
powershell -NoProfile -Command ^
  "Set-Location -LiteralPath $env:root; $built = (Get-Item releng\product\target\built).LastWriteTimeUtc;" ^
  "$inputs = Get-Item pom.xml, .mvn\*, target-platform, releng\compiler.prefs, releng\product\*, features\*\*, bundles\*\* |" ^
  "  Where-Object { $_.FullName -notmatch '\\(target|\.[^\\]*|[^\\]*\.tests\\[^\\]*)$' };" ^
  "$inputs += $inputs | Where-Object PSIsContainer | Get-ChildItem -Recurse;" ^
  "if ($inputs | Where-Object LastWriteTimeUtc -gt $built) { exit 1 }"
exit /b %errorlevel%

:build
where /q mvn
if errorlevel 1 (
  echo baton: Maven 3.8 or later is needed to build Baton 1>&2
  exit /b 1
)
rem Windows lets one process at a time hold a file open for writing, which makes it a lock.
set "status="
call :build_locked 9>"%root%.build-lock"
if not defined status (
  echo baton: another build is running, or the checkout is not writable 1>&2
  exit /b 1
)
exit /b %status%

:build_locked
set "status=0"
set "log=%TEMP%\baton-build-%RANDOM%.log"
echo baton: building ^(a few minutes if Maven has yet to download the libraries^) 1>&2
pushd "%root%"
set "without_tests="
for /d %%t in (bundles\*.tests) do call set "without_tests=%%without_tests%%,!bundles/%%~nxt"
call mvn -B --no-transfer-progress -pl "%without_tests:~1%" clean package >"%log%" 2>&1 || set "status=1"
popd
if "%status%"=="1" (findstr /v /l "[INFO]" "%log%" & echo baton: the build failed) 1>&2
del "%log%"
exit /b
