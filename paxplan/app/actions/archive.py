"""What can be had of earlier days."""

from paxplan.app.documents import papers_of
from paxplan.app.feature import Download, Feature, View
from paxplan.app.storage.sent import sent_versions
from paxplan.app.views.history import month_of
from paxplan.app.views.totals import totals_of


def _month(view: View) -> Download:
    from paxplan.app.month_workbook import month_workbook

    month = month_of(view.store, view.values.get("month", ""))
    return Download(f"mes-{month.first:%Y-%m}.xlsx", month_workbook(month.first, totals_of(month)))


def _sent_paper(view: View) -> Download:
    """The name only chooses among the files that the version has."""
    folder, name = view.store.folder, view.values["file"]
    version = {str(it.number): it for it in sent_versions(folder, view.address.shift)}[view.values["version"]]
    path = {it: version.folder / it for it in papers_of(view.store, version)}[name]
    return Download(name, folder.disk.content(path) or b"")


FEATURE = Feature(downloads={"month": _month, "sent": _sent_paper})
