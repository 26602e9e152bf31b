@echo off
rem Starts matchc from an unpacked archive.
rem   JAVA_HOME          the Java to use, 17 or later (default: the one on the PATH)
rem   MATCHC_JAVA_OPTS   more options for it, such as -Xmx4g
setlocal DisableDelayedExpansion

set "MATCHC_JAVA="
if defined JAVA_HOME set "MATCHC_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "MATCHC_JAVA=%%~$PATH:j"
if not defined MATCHC_JAVA goto missing
if not exist "%MATCHC_JAVA%" goto missing

rem A compilation ends before the optimizing JIT pays for itself, and a large young generation spares it copying the IR.
rem A program that is run gets the defaults.
set "MATCHC_TUNING=-XX:TieredStopAtLevel=1 -XX:NewRatio=1 -XX:InitialRAMPercentage=5"
if "%~1"=="run" set "MATCHC_TUNING="

"%MATCHC_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:StackReservedPages=0 -Xlog:disable %MATCHC_TUNING% %MATCHC_JAVA_OPTS% -cp "%~dp0..\lib\*" matchc.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo matchc: cannot find java.exe; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 70
