"""Taking in the operators' files: a list of names, the client's list, and a programme's texts."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from domain.day import Day
from domain.people import Booking, Leg, NameList
from domain.programme import ProgrammeTexts
from domain.rules import Settings
from domain.text import InputError, Message, Value, Where
from paxplan.app import form
from paxplan.app.address import Address
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore
from paxplan.app.name_list import messages
from paxplan.app.name_list.kept import Home, ListPart, list_of
from paxplan.app.name_list.seated import SeatedDay, seated_day
from paxplan.app.request import Reply
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import SavedDay, sentence_of
from paxplan.app.tables import Table, table_in, with_table
from postprocess.seating.comparison import differences
from postprocess.seating.matching import Match, client_lines, matches
from preprocess.readers import files, formats, limits
from preprocess.readers.names import holds_list, list_from_bytes
from preprocess.readers.names.day import homes_of, moves_of, with_list
from preprocess.readers.official import is_programme, programme_texts
from preprocess.readers.pdf_text import pdf_pages
from preprocess.settings import settings_toml

# A day with boats and no pax, and what to say of it.
NewDay = Callable[[DayStore, Shift, Settings], tuple[SavedDay, list[Message]]]

_CLIENT_LINES, _CLIENT_PAGES = 1_000, 40


def take_file(store: DayStore, path: Path, address: Address, new_day: NewDay) -> Reply | None:
    """None for a file that is none of these."""
    content = files.read_bytes(path, limits.WORKBOOK_BYTES)
    if holds_list(content, store.settings(address.shift.date)):
        return take_list(store, content, path.name, address, new_day)
    if address.screen == "fleet" and is_programme(content):
        set_texts(store, programme_texts(content, path.name))
        return Reply(address, messages.TEXTS_TAKEN())
    seated = None if formats.is_container(content) else _seated(store, address.shift)
    if seated and content.startswith(b"%PDF"):
        try:
            text = "\n".join(pdf_pages(content, path.name, _CLIENT_PAGES))
        except InputError:
            if address.screen == "names":
                raise
            return None
        # Elsewhere, a PDF that names nobody may be the tide table.
        if address.screen == "names" or _names_someone(seated, text):
            return take_clients_list(store, text, address)
    elif seated and address.screen == "names" and not formats.foreign_kind(content):
        text = files.decode(content[: limits.TEXT_BYTES], path.name)
        if _names_someone(seated, text):
            return take_clients_list(store, text, address)
    return None


def take_pasted(store: DayStore, text: str, address: Address, new_day: NewDay) -> Reply | None:
    """None unless the text is a list of names, with its headers."""
    content = text.encode("utf-8", "replace")
    if not holds_list(content, store.settings(address.shift.date)):
        return None
    return take_list(store, content, messages.PASTED().display(store.language), address, new_day)


def take_list(store: DayStore, content: bytes, file: str, address: Address, new_day: NewDay) -> Reply:
    """It becomes the day, unless that was typed in counts: then it is only compared with them."""
    names = list_from_bytes(content, store.settings(address.shift.date), file)
    shift = Shift(names.date or address.shift.date)
    settings, opened = store.settings(shift.date), store.open(shift)
    attachment = store.attach(shift.date, content)
    names = list_of(store, shift.date, attachment, file)
    before = opened.checked
    saved_day, told = (before.saved_day, []) if before else new_day(store, shift, settings)
    part = saved_day.part(ListPart)
    if part and part.attachment == attachment:
        return Reply(address.at("names", shift), messages.SAME_LIST())
    old = _readable(store, shift, part)
    size: dict[str, Value] = {"file": file, "people": len(names.journeys), "rows": names.rows_read}
    if before is None or _follows_the_list(before, old):
        saved_day = with_counts_of(names, old, saved_day, settings)
        told.insert(0, messages.IS_THE_DAY(**size))
    else:
        told.insert(0, messages.BESIDE_THE_DAY(**size))
    if shift.date != address.shift.date:
        told.insert(
            0, messages.ITS_OWN_DATE(date=f"{shift.date:%d/%m/%Y}", other=f"{address.shift.date:%d/%m/%Y}")
        )
    homes = [Home(it.origin, it.destination, it.home, it.count) for it in homes_of(names.legs)]
    part = ListPart(attachment, file, homes, part.attachment if part and old else "")
    store.save(
        shift,
        opened.snapshot.revision,
        replace(saved_day.with_part(part), notes=list(map(sentence_of, told))),
    )
    return Reply(
        address.at("names" if old or saved_day.lines else "day", shift),
        told[0] if old or saved_day.lines else None,
    )


def with_counts_of(
    names: NameList, old: NameList | None, saved_day: SavedDay, settings: Settings
) -> SavedDay:
    """The grids with the list's pax and moves. Boats, priorities and windows stay."""
    cells = form.form_of(with_list(Day(settings, (), ()), names))
    demand = table_in(cells, form.DEMAND)
    pax = [key for key in form.keys_of(form.DEMAND, saved_day.day, saved_day.columns) if form.holds_pax(key)]
    keys = list(dict.fromkeys((*demand.keys, *pax)))
    rows = [{key: row.get(key, "") for key in keys} for row in demand.rows]
    saved_day = with_table(saved_day, Table(form.DEMAND, keys, rows), settings)
    moves = _moves(
        form.rows_of(saved_day.day, form.MOVES), form.rows_of(cells, form.MOVES), names, old, settings
    )
    return replace(saved_day, day=form.with_rows(saved_day.day, form.MOVES, moves))


def _moves(
    typed: list[form.Form], listed: list[form.Form], names: NameList, old: NameList | None, settings: Settings
) -> list[form.Form]:
    """The times that the dispatcher corrected stay, and so do moves of their own beside an earlier list."""

    def group(row: form.Form) -> tuple[str | None, str | None]:
        return settings.field.find(form.text_at(row, "origem")), settings.field.find(
            form.text_at(row, "destino")
        )

    was, now = moves_of(old) if old else (), moves_of(names)
    groups = {move.group for move in (*was, *now)}
    changed = {it for it in groups if [m for m in was if m.group == it] != [m for m in now if m.group == it]}
    timed = {leg.group for leg in names.legs if leg.timed}
    rows = [row for row in typed if old and group(row) not in changed]
    for row in listed:
        if group(row) in changed or group(row) not in map(group, typed):
            alike = [it for it in typed if group(it) == group(row)]
            hand_set = ("barco", "obs", *(() if group(row) in timed else ("hora",)))
            rows.append(row | {key: alike[0][key] for key in hand_set if len(alike) == 1 and key in alike[0]})
    return rows


def _follows_the_list(checked: CheckedDay, old: NameList | None) -> bool:
    """Whether its morning's counts are none, or those of the list that it had."""
    if checked.day is None:
        return False
    if old is None:
        return not (checked.day.wanted() or checked.day.moves)
    return all(it.role == "move" for it in differences(old, checked.day))


def _readable(store: DayStore, shift: Shift, part: ListPart | None) -> NameList | None:
    try:
        return list_of(store, shift.date, part.attachment, part.file) if part else None
    except InputError:
        return None


def _seated(store: DayStore, shift: Shift) -> SeatedDay | None:
    try:
        checked = store.open(shift, with_undo=False).checked
        return seated_day(store, shift, checked) if checked else None
    except InputError:
        return None


def client_matches(seated: SeatedDay, text: str) -> list[Match]:
    boats = [ride.boat for ride in seated.seating.rides] + [
        it.name for it in seated.checked.settings.fleet.boats
    ]
    return matches(client_lines(text), seated.seating, seated.legs.values(), list(dict.fromkeys(boats)))


def pins_asked(seated: SeatedDay, wishes: Iterable[tuple[Leg, str]]) -> dict[Leg, Booking]:
    """Whoever is on the boat already keeps that very trip."""
    seats = seated.seats
    return {
        leg: seats[leg] if leg in seats and seats[leg].boat == boat else Booking(boat) for leg, boat in wishes
    }


def _names_someone(seated: SeatedDay, text: str) -> bool:
    head = "\n".join(text.splitlines()[:100])
    return any(match.outcome != "not_listed" for match in client_matches(seated, head))


def take_clients_list(store: DayStore, text: str, address: Address) -> Reply:
    """Only shows the preview: nothing changes until that is applied."""
    if (seated := _seated(store, address.shift)) is None:
        raise InputError(messages.NO_LIST())
    if seated.checked.report is None:
        raise InputError(messages.NO_PLAN())
    lines = client_lines(text)
    limits.enforce(len(lines), _CLIENT_LINES, messages.CLIENT_LINES, Where())
    if not any(match.boat for match in client_matches(seated, text)):
        example = next((ride.boat for ride in seated.seating.rides), "SURFER 1931")
        raise InputError(messages.CLIENT_UNREAD(boat=example))
    kept = store.attach(address.shift.date, "\n".join(lines).encode("utf-8", "replace"))
    return Reply(address.at("names", client=kept))


def first_texts(store: DayStore, path: Path) -> Message | None:
    """The first programme that is dropped as a plan also gives its texts, if it has any."""
    content, own = files.read_bytes(path, limits.WORKBOOK_BYTES), store.settings().programme
    if own != ProgrammeTexts(basin=own.basin) or not is_programme(content):
        return None
    texts = programme_texts(content, path.name)
    if texts == ProgrammeTexts(basin=texts.basin):
        return None
    set_texts(store, texts)
    return messages.TEXTS_TAKEN()


def set_texts(store: DayStore, texts: ProgrammeTexts) -> None:
    toml = settings_toml(replace(store.settings(), programme=texts), store.language)
    store.settings_file.change(store.settings_file.journal.revision(), toml)
