@echo off
rem Runs shaftbench on Windows.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds JVM options such as -Xmx256m.
setlocal
set "SHAFTBENCH_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "SHAFTBENCH_JAVA=%JAVA_HOME%\bin\java.exe"

rem The output is UTF-8; the console's own code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "SHAFTBENCH_PAGE=%%p"
chcp 65001 >nul <nul
"%SHAFTBENCH_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%~dp0..\lib\shaftbench.jar" %*
set "SHAFTBENCH_STATUS=%ERRORLEVEL%"
chcp %SHAFTBENCH_PAGE% >nul <nul
exit /b %SHAFTBENCH_STATUS%
