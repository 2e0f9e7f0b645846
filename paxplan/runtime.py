"""What OR-Tools needs of a Windows PC: a recent C++ runtime, and leave to load unsigned DLLs."""

import struct
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path

from domain.text import InputError, Template

_LIBRARY = "msvcp140.dll"
_OLDEST = (14, 40)  # what is compiled for this one or a later crashes on an earlier, at its first lock
_VERSION_MARK = b"\xbd\x04\xef\xfe\0\0\1\0"  # how a DLL's version resource starts
# Access denied; a bad signature; a virus; group policy; and the three refusals of application control.
_REFUSALS = (5, 577, 225, 1260, 4550, 4551, 4552)

_CURE_EN = (
    'Run this, which needs no administrator: "{python}" -m pip install msvc-runtime. Or have '
    "https://aka.ms/vs/17/release/vc_redist.x64.exe installed. If paxplan came as a zip, extract it again."
)
_CURE_PT = (
    'Rode este comando, que dispensa administrador: "{python}" -m pip install msvc-runtime. Ou peça que '
    "instalem https://aka.ms/vs/17/release/vc_redist.x64.exe. Se o paxplan veio em um zip, extraia-o de novo."
)
MISSING = Template(
    "cpp_runtime_missing",
    f"the solver needs Microsoft's C++ runtime (MSVCP140.dll), and this PC lacks it. {_CURE_EN}",
    "o cálculo precisa da biblioteca C++ da Microsoft (MSVCP140.dll), que falta neste computador. "
    + _CURE_PT,
)
TOO_OLD = Template(
    "cpp_runtime_too_old",
    "the solver needs Microsoft's C++ runtime (MSVCP140.dll) {needed} or later, and this PC has {found}. "
    + _CURE_EN,
    "o cálculo precisa da biblioteca C++ da Microsoft (MSVCP140.dll) {needed} ou mais nova, e este "
    "computador tem a {found}. " + _CURE_PT,
)
BLOCKED = Template(
    "solver_blocked",
    "Windows refused to load the solver (error {number}): a company policy or the antivirus blocks it. "
    "Opening paxplan again will not help. Ask IT support to allow the programs and DLLs in {folder}.",
    "o Windows se recusou a carregar o cálculo (erro {number}): uma política da empresa ou o antivírus o "
    "bloqueia. Abrir o paxplan de novo não resolve. Peça ao suporte de TI que libere os programas e as DLLs "
    "de {folder}.",
)
DAMAGED = Template(
    "solver_damaged",
    "Windows could not load the solver (error {number}): a file of it is missing or damaged. Install paxplan "
    "again or, if it came as a zip, extract it again.",
    "o Windows não conseguiu carregar o cálculo (erro {number}): falta um arquivo, ou ele está danificado. "
    "Instale o paxplan de novo ou, se ele veio em um zip, extraia-o de novo.",
)


def load_solver() -> None:
    """A thread that comes second waits for the first, so that no two load its libraries at once."""
    require_cpp_runtime()
    import_module("ortools.sat.python.cp_model")


def require_cpp_runtime() -> None:
    if sys.platform == "win32":
        import _winapi
        import ctypes

        load_cpp_runtime(lambda name: _winapi.GetModuleFileName(ctypes.WinDLL(name)._handle))  # type: ignore[attr-defined,unused-ignore]
        load_libraries(lambda: import_module("ortools"))


def load_cpp_runtime(load: Callable[[str], str]) -> None:
    """`load` gives the path of what it loaded.

    pip puts its copy at the root of the virtual environment, where Windows does not look.
    """
    for name in (str(Path(sys.prefix, _LIBRARY)), _LIBRARY):
        try:
            version = _version_of(load(name))
        except OSError as error:
            _explain_refusal(error)
            continue
        if version and version < _OLDEST:
            needed, found = (f"{major}.{minor}" for major, minor in (_OLDEST, version))
            raise InputError(TOO_OLD(needed=needed, found=found, python=sys.executable))
        return
    raise InputError(MISSING(python=sys.executable))


def load_libraries(load: Callable[[], object]) -> None:
    """OR-Tools loads its DLLs as it is imported, and lets the error of Windows through."""
    try:
        load()
    except OSError as error:
        _explain_refusal(error)
        raise InputError(DAMAGED(number=getattr(error, "winerror", None) or 126)) from error


def _explain_refusal(error: OSError) -> None:
    if (number := getattr(error, "winerror", 0)) in _REFUSALS:
        raise InputError(BLOCKED(number=number, folder=sys.prefix)) from error


@cache
def _version_of(path: str) -> tuple[int, int] | None:
    """None if the file does not say."""
    with suppress(OSError, ValueError, struct.error):
        content = Path(path).read_bytes()
        minor, major = struct.unpack_from("<HH", content, content.rindex(_VERSION_MARK) + len(_VERSION_MARK))
        return major, minor
    return None
