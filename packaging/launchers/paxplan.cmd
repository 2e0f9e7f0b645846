@echo off
setlocal DisableDelayedExpansion
if not exist "%~dp0programa\python.exe" goto incomplete
"%~dp0programa\python.exe" -I "%~dp0programa\start.py" %*
exit /b %errorlevel%

:incomplete
echo Faltam arquivos do paxplan. Abra o zip, escolha "Extrair tudo" e use a pasta criada. 1>&2
rem With no command it was double-clicked, and its window would close unread.
if "%~1"=="" pause >nul
exit /b 2
