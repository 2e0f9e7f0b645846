"""What paxplan never loads, and the bundle leaves out. A test holds this against the real imports."""

from fnmatch import fnmatchcase
from pathlib import Path

# Dependencies of our dependencies, each with the package that it installs.
UNUSED_WHEELS = {
    "absl-py": "absl",  # OR-Tools' samples
    "immutabledict": "immutabledict",  # OR-Tools' MathOpt
    "protobuf": "google",  # OR-Tools' *_pb2 modules; CP-SAT has its own, in C++
    "markdown-it-py": "markdown_it",  # rich.markdown
    "pygments": "pygments",  # rich.syntax
    "matplotlib": "matplotlib",  # pyvrp.plotting
    "tqdm": "tqdm",  # pyvrp.cli
}
_UNUSED_MODULES = (
    *UNUSED_WHEELS.values(),
    *(f"numpy/{name}" for name in ("_pyinstaller", "distutils", "f2py", "testing")),
    *(f"ortools/{name}" for name in ("algorithms", "bop", "constraint_solver", "glop", "graph", "math_opt")),
    *(f"ortools/{name}" for name in ("packing", "pdlp", "scheduling", "service", "set_cover")),
    "ortools/*_pb2",
    "ortools/linear_solver/python/model_builder*",
    "pybind11_abseil",
    "pyvrp/cli",
    "pyvrp/plotting",
    "rich/markdown",
    "rich/syntax",
    "msvc_runtime",
)
_UNUSED_FILES = (
    *(f"{module}{ending}" for module in _UNUSED_MODULES for ending in ("/*", ".*")),
    *("*/tests/*", "*/conftest.py", "*/py.typed", "*.pyi"),
    *("*.a", "*.c", "*.cpp", "*.h", "*.lib", "*.pxd", "*.pxi", "*.pyx", "*/_examples/*"),
    *("bin/*", "Scripts/*"),
)


def is_unused(name: str) -> bool:
    """`name` is a file's path in the library folder, with forward slashes."""
    folder, _, rest = name.partition("/")
    if folder.endswith(".dist-info"):
        return rest != "METADATA"  # it answers for the version
    return any(fnmatchcase(name, pattern) for pattern in _UNUSED_FILES)


def prune(library: Path) -> None:
    for path in sorted(library.rglob("*"), reverse=True):  # a folder comes after what it holds
        if path.is_file():
            if is_unused(path.relative_to(library).as_posix()):
                path.unlink()
        elif not any(path.iterdir()):
            path.rmdir()
