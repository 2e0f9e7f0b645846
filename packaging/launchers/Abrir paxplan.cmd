@echo off
rem No accents, which depend on the code page, and no blocks, which a ")" in a path would end.
setlocal DisableDelayedExpansion
title paxplan
rem On a network share, cmd starts with a warning that does not concern us.
cls
if not exist "%~dp0programa\python.exe" goto incomplete
if not exist "%~dp0programa\start.py" goto incomplete
"%~dp0programa\python.exe" -I "%~dp0programa\start.py" app --lang pt %*
set "code=%errorlevel%"
if "%code%"=="0" exit /b 0
if "%code%"=="2" goto wait
echo.
echo O paxplan parou com o erro %code%. Ele precisa do Windows 10 ou 11, de 64 bits.
echo Extraia o zip de novo. Se o erro continuar, pergunte ao suporte de TI se algo
echo bloqueia o arquivo programa\python.exe desta pasta.
goto wait

:incomplete
set "code=2"
echo Faltam arquivos do paxplan. Ele foi aberto de dentro do zip, ou copiado sem a pasta "programa".
echo Abra o zip, escolha "Extrair tudo" e use a pasta criada.

:wait
echo.
echo Tecle Enter para fechar esta janela.
pause >nul
exit /b %code%
