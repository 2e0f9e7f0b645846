"""Moves and fixed routes that are the same every day: saved under a name, and added with a click."""

from dataclasses import replace

from domain.names import fold, tidy
from domain.rules import Settings
from domain.text import InputError, Message
from paxplan.app import date_messages as messages
from paxplan.app import form
from paxplan.app.feature import Drawing, Feature, View
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.runs import Run, change_runs, saved_runs
from preprocess.readers import cells as typed

_NAME_LETTERS, _MOST_RUNS = 40, 30
_Row = dict[str, str]


def _save(action: ActionRequest) -> Reply:
    """Each row that is ticked in the dialog comes under its cell's name, such as `movimentos[0]`."""
    name, rows = tidy(action.values["name"]), dict[str, list[_Row]]()
    for table, index, row in _savable(action.saved_day.day):
        if action.values.get(f"{table}[{index}]"):
            rows.setdefault(table, []).append(row)
    if not (0 < len(name) <= _NAME_LETTERS and rows):
        raise InputError(messages.RUN_INCOMPLETE(letters=_NAME_LETTERS))

    def add(runs: list[Run]) -> list[Run]:
        if any(fold(run.name) == fold(name) for run in runs):
            raise InputError(messages.RUN_EXISTS(name=name))
        if len(runs) >= _MOST_RUNS:
            raise InputError(messages.TOO_MANY_RUNS(most=_MOST_RUNS))
        return [*runs, Run(name, rows)]

    action.checked.sound_day()
    change_runs(action.store.folder, add)
    return Reply(say=messages.RUN_SAVED(name=name))


def _add(action: ActionRequest) -> Reply:
    """Only the rows that the day lacks, so that nobody is carried twice."""
    name, cells, settings = action.values["run"], action.saved_day.day, action.checked.settings
    run = next((run for run in saved_runs(action.store.folder) if run.name == name), None)
    if run is None or action.address.shift.pickup:
        raise InputError(messages.NO_SUCH_RUN(name=name))
    lacking, idle = _lacking(run, cells, settings), _idle_boats(cells, settings)
    for table, row in lacking:
        cells = form.with_rows(cells, table, [*form.rows_of(cells, table), form.row_with(table, row)])
    action.save(replace(action.saved_day, day=cells))
    boats = (settings.fleet.boat(row.get("nome", "")).name for table, row in lacking if table == form.BOATS)
    if woken := tuple(dict.fromkeys(boat for boat in boats if boat in idle)):
        return Reply(say=messages.RUN_WITH_IDLE_BOAT(name=name, boats=woken))
    return Reply(say=(messages.RUN_ADDED if lacking else messages.RUN_IS_THERE)(name=name))


def _forget(action: ActionRequest) -> Reply:
    name = action.values["run"]
    change_runs(action.store.folder, lambda runs: [run for run in runs if run.name != name])
    return Reply(say=messages.RUN_FORGOTTEN(name=name))


def _savable(cells: form.Form) -> list[tuple[str, int, _Row]]:
    """The day's moves and fixed routes, each with its table and its row."""
    return [
        (table, index, {key: form.text_at(row, key) for key in form.keys_of(table, cells, ())})
        for table in (form.MOVES, form.BOATS)
        for index, row in enumerate(form.rows_of(cells, table))
        if (row.get("rota_fixa") and row.get("disponivel") if table == form.BOATS else not form.is_blank(row))
    ]


def _lacking(run: Run, cells: form.Form, settings: Settings) -> list[tuple[str, _Row]]:
    there = [_gist(row, settings) for _, _, row in _savable(cells)]
    own = ((table, row) for table in (form.MOVES, form.BOATS) for row in run.rows.get(table, ()))
    return [(table, row) for table, row in own if _gist(row, settings) not in there]


def _gist(row: _Row, settings: Settings) -> tuple[object, ...]:
    """A row whose numbers were corrected for the day is still that run's."""
    time: object = row.get("hora") or row.get("hora_saida")
    try:
        time = typed.read_time(time)
    except InputError:
        return (*row.values(),)
    places = (settings.field.find_shift(row.get(key, "")[:100]) for key in ("origem", "destino"))
    return time, settings.fleet.boat(row.get("nome", "")).name, *places


def _idle_boats(cells: form.Form, settings: Settings) -> set[str]:
    rows = [(settings.fleet.boat(form.text_at(row, "nome")).name, row) for row in cells[form.BOATS]]
    return {name for name, _ in rows} - {name for name, row in rows if row.get("disponivel")}


def _described(table: str, row: _Row) -> Message:
    said = (
        dict.fromkeys(("hora", "pax", "origem", "destino", "volta", "nome", "hora_saida", "rota_fixa"), "")
        | row
    )
    if table == form.BOATS:
        return messages.A_ROUTE(boat=said["nome"], time=said["hora_saida"], route=said["rota_fixa"])
    move = messages.A_MOVE(time=said["hora"], count=said["pax"], origin=said["origem"], place=said["destino"])
    return messages.AND_BACK(move=move, time=said["volta"]) if said["volta"] else move


def _panel(view: View) -> Drawing | None:
    """Never in the way of the day itself, should their file be unreadable."""
    checked = view.started
    try:
        runs = saved_runs(view.store.folder)
    except InputError as error:
        return "runs", {"runs": [], "can_save": False, "problems": error.problems}
    offered = [
        (run.name, _rows(run), bool(_lacking(run, checked.saved_day.day, checked.settings))) for run in runs
    ]
    can_save = bool(_savable(checked.saved_day.day))
    return ("runs", {"runs": offered, "can_save": can_save, "problems": ()}) if runs or can_save else None


def _dialog(view: View) -> Drawing:
    rows = [
        (f"{table}[{index}]", _described(table, row))
        for table, index, row in _savable(view.started.saved_day.day)
    ]
    runs = [(run.name, _rows(run)) for run in saved_runs(view.store.folder)]
    return "runs_dialog", {"rows": rows, "runs": runs, "letters": _NAME_LETTERS}


def _rows(run: Run) -> list[Message]:
    return [_described(table, row) for table, rows in run.rows.items() for row in rows]


FEATURE = Feature(
    actions={"save-run": _save, "add-run": _add, "forget-run": _forget},
    dialogs={"runs": _dialog, "forget-run": _dialog},
    panels={"moves": _panel},
)
