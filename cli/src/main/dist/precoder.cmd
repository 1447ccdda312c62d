@echo off
rem Runs the precoder command from the unpacked zip. It needs Java 17 or later.
setlocal
set "PRECODER_JAVA=java"
if defined JAVA_HOME set "PRECODER_JAVA=%JAVA_HOME%\bin\java"
"%PRECODER_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\precoder.jar" %*
exit /b %ERRORLEVEL%
