"""How the parts of an .xlsx find each other."""

import posixpath
from dataclasses import dataclass

from preprocess.readers.sheets.archive import Archive


@dataclass(frozen=True)
class Link:
    kind: str  # in lower case
    part: str | None  # None if the archive lacks it


def links_of(archive: Archive, part: str) -> dict[str, Link]:
    """What this part refers to, by id. The archive's own links are those of the part ""."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    return {
        its.get("Id", ""): Link(
            its.get("Type", "").rstrip("/ ").rpartition("/")[2].lower(),
            find_part(archive, folder, its.get("Target", "")),
        )
        for tag, its in (archive.tags(listing) if listing in archive else ())
        if tag == "Relationship" and its.get("TargetMode") != "External"
    }


def part_of_kind(links: dict[str, Link], kind: str) -> str | None:
    return next((link.part for link in links.values() if link.kind == kind and link.part), None)


def find_part(archive: Archive, folder: str, target: str) -> str | None:
    """A target is a URI from its folder. Some programs write a Windows path, or start from the root."""
    typed = target.strip().replace("\\", "/").partition("#")[0]
    paths = (posixpath.normpath(posixpath.join("/", start, typed)).lstrip("/") for start in (folder, ""))
    return next((path for path in paths if typed and path in archive), None)
