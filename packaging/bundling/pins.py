"""Which wheels go in, and the check that they are all that is needed.

pip cannot do that check: it reads markers for the machine it runs on, and cannot leave a dependency out.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.metadata import Distribution

# pip's own copy, so that whoever builds installs nothing.
from pip._vendor.packaging.requirements import InvalidRequirement, Requirement
from pip._vendor.packaging.utils import canonicalize_name

from bundling.errors import BuildError
from bundling.project import PACKAGING
from bundling.unused import UNUSED_WHEELS


def pinned(overrides: Sequence[str] = ()) -> dict[str, Requirement]:
    lines = (PACKAGING / "pins.txt").read_text("utf-8").splitlines()
    pins: dict[str, Requirement] = {}
    for spec in (*(line for line in lines if line and not line.startswith("#")), *overrides):
        try:
            pin = Requirement(spec)
        except InvalidRequirement as error:
            raise BuildError(f'"{spec}" is not a requirement. Write it as in numpy==2.2.1.') from error
        pins[canonicalize_name(pin.name)] = pin
    return pins


def check_cover(installed: Sequence[Distribution], python: str) -> None:
    versions: dict[str, str] = {canonicalize_name(wheel.name): wheel.version for wheel in installed}
    gaps = [gap for wheel in installed for gap in unmet(wheel.name, wheel.requires or (), versions, python)]
    if gaps:
        raise BuildError(
            "the pins do not cover the dependencies:\n  " + "\n  ".join(gaps) + "\nMend packaging/pins.txt "
            "or use --require. What is never loaded may be named in packaging/bundling/unused.py instead."
        )


def unmet(owner: str, needs: Iterable[str], versions: Mapping[str, str], python: str) -> Iterator[str]:
    for need in map(Requirement, needs):
        name = canonicalize_name(need.name)
        if need.marker and not need.marker.evaluate(_windows(python)):
            continue
        if name not in versions:
            if name not in UNUSED_WHEELS:
                yield f"{owner} needs {need.name}{need.specifier}, which has no pin"
        elif not need.specifier.contains(versions[name], prereleases=True):
            yield f"{owner} needs {need.name}{need.specifier}, and the pin is {versions[name]}"


def _windows(python: str) -> dict[str, str]:
    return {
        "os_name": "nt",
        "sys_platform": "win32",
        "platform_system": "Windows",
        "platform_machine": "AMD64",
        "implementation_name": "cpython",
        "platform_python_implementation": "CPython",
        "python_version": python,
        "python_full_version": f"{python}.0",
        "extra": "",
    }
