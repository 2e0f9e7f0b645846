"""What both launchers run: `paxplan`, with nothing written into the program's folder."""

import os
import sys
from contextlib import suppress
from pathlib import Path

_PROGRAM = Path(__file__).absolute().parent
_BUNDLE = _PROGRAM.parent
_EXPLAINED = 2  # the launcher adds no guess of its own to this exit code

_DAMAGED = """
O paxplan não conseguiu carregar uma parte do programa. Talvez o zip não tenha sido extraído até o fim, o
antivírus tenha retirado um arquivo, ou a pasta esteja em um caminho longo demais.
Extraia o zip de novo, na Área de Trabalho. Os seus dados não foram afetados."""
_BLOCKED = """
O Windows se recusou a carregar uma parte do paxplan, embora nenhum arquivo falte. Uma política da empresa ou
o antivírus deve estar bloqueando o programa, e abri-lo de novo não resolve.
Peça ao suporte de TI que libere os programas e as DLLs de {folder}."""
_FAILED = """
O paxplan parou por uma falha inesperada. O que já estava salvo continua salvo.
Abra-o de novo. Se a falha se repetir, envie uma foto desta janela a quem cuida do paxplan."""
_HOLDS_THE_DATA = """\
O programa está em {folder}, que é a pasta dos seus dados: uma atualização poderia apagá-los.
Extraia o zip em outro lugar, como a Área de Trabalho, e abra o paxplan de lá."""
_PROMPT = """\
Digite aqui os comandos do paxplan; "paxplan --help" mostra todos.
Para usar o paxplan no navegador, feche esta janela e dê dois cliques em "Abrir paxplan".
"""


def main() -> int:
    # Compiled modules go to the user's own disk: the bundle may be on a slow or read-only share.
    if local := os.environ.get("LOCALAPPDATA"):
        sys.pycache_prefix = str(Path(local, "paxplan", "cache"))
    try:
        return _run(sys.argv[1:])
    except Exception as error:
        import traceback

        traceback.print_exc(limit=0 if _is_damage(error) else None, chain=False)
        print(_explanation(error), file=sys.stderr)
        return _EXPLAINED


def _explanation(error: Exception) -> str:
    if isinstance(error, ImportError) and "DLL load failed" in str(error):  # the rest is in the PC's language
        with suppress(OSError):
            _look_for_binaries()
            return _BLOCKED.format(folder=_BUNDLE)
    return _DAMAGED if _is_damage(error) else _FAILED


def _is_damage(error: Exception) -> bool:
    return isinstance(error, ImportError | SyntaxError | FileNotFoundError)


def _run(words: list[str]) -> int:
    if not words and sys.stdin.isatty() and str(_BUNDLE) not in os.environ.get("PATH", ""):
        return _open_prompt()
    if words[:1] == ["app"]:
        _look_for_binaries()
        if "--data" not in words and _data_folder().is_relative_to(_BUNDLE):
            print(_HOLDS_THE_DATA.format(folder=_BUNDLE), file=sys.stderr)
            return _EXPLAINED
    from paxplan import cli

    return cli.main()


def _look_for_binaries() -> None:
    """They are what an antivirus takes, and the app loads them only once the browser hides this window."""
    for name in (_PROGRAM / "binaries.txt").read_text("utf-8").splitlines():
        (_PROGRAM / name).stat()


def _data_folder() -> Path:
    from paxplan.app.storage.folder import usual_root

    return usual_root()


def _open_prompt() -> int:
    """For a double click on paxplan.cmd: a prompt that knows `paxplan`, where what it writes is safe."""
    import signal
    import subprocess

    folder = _data_folder()
    folder.mkdir(parents=True, exist_ok=True)
    print(_PROMPT, flush=True)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is for the commands typed there
    variables = os.environ | {"PATH": f"{_BUNDLE}{os.pathsep}{os.environ.get('PATH', '')}"}
    # Unlike a working folder, pushd may name a network share.
    return subprocess.call(f'"{os.environ["COMSPEC"]}" /k pushd "{folder}"', env=variables)


if __name__ == "__main__":
    sys.exit(main())
