"""The day workbook's further sheets: moves, weather, limits and the tide."""

from collections.abc import Sequence
from datetime import date

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from domain.day import Day
from domain.rules import Settings
from postprocess.writers import cells, day_rows, validations
from postprocess.writers.day_rows import Row
from postprocess.writers.template_tables import HINT, LEFT, NAME, PLACE, TIME, Column, put_table, typed_time

_LIMITS = {
    "max_viagens": "Máximo de viagens",
    "max_paradas": "Máximo de paradas",
    "espera_maxima": "Espera máxima (min)",
    "economia_divisao": "Economia para dividir (NM)",
    "mare": "Altura mínima da maré (m)",
}
_WIDE = 26
_MOVES_HINT = (
    "Quem muda de lugar durante o dia. “Hora” é quando estão prontos, e “Volta”, quando voltam, se voltam. "
    "Sem “Barco”, o paxplan escolhe. “Dorme em” só é preciso se houver dúvida."
)
_WEATHER_HINT = (
    "Valem para o dia inteiro, inclusive o recolhimento. Sem “De” e “Até”, o local fica fechado o dia todo; "
    "sem “Barco ou tipo”, para todos. A velocidade do dia nunca aumenta a de um barco."
)


def add_side_sheets(book: Workbook, usual: Settings, day: Day, place_list: str, boat_list: str) -> None:
    """Moves and weather are always offered. The others are there only if the day has them."""
    if not day.pickup:
        sheet = _Sheet(book, "Movimentos", (place_list, boat_list), _MOVES_HINT)
        sheet.table("MOVIMENTOS", day_rows.moves(day), _MOVES, least=12)
    sheet = _Sheet(book, "Tempo", (place_list, boat_list), _WEATHER_HINT)
    sheet.table("LOCAIS FECHADOS", day_rows.closures(day), _CLOSURES, least=8)
    sheet.table("VELOCIDADE DO DIA", day_rows.speeds(day), _SPEEDS, least=4)
    limits: list[Row] = [
        {"limite": _LIMITS[key], "valor": it} for key, it in day_rows.limits(day, usual).items()
    ]
    origins: list[Row] = [{"local": place} for place in day_rows.origins(day)]
    tide: list[Row] = [
        row | {"data": f"{date.fromisoformat(str(row['data'])):%d/%m/%Y}"} for row in day_rows.tide(day)
    ]
    if day.tide:
        tide[:1] = [{**next(iter(tide), {}), "estacao": day.tide.station or "?"}]
    for title, band, rows, columns in (
        ("Limites", "LIMITES", limits, _LIMIT_COLUMNS),
        ("Pernoite", "ONDE DORMEM", day_rows.homes(day), _HOMES),
        ("Origens", "LOCAIS COM CAMAS HOJE", origins, _ORIGINS),
        ("Maré", "PREAMARES E BAIXA-MARES", tide, _TIDE),
    ):
        if rows:
            _Sheet(book, title, (place_list, boat_list)).table(band, rows, columns)


# Each column's key, its title, and what it holds.
_MOVES = (
    *(
        ("hora", "Hora", "time"),
        ("origem", "De", "place"),
        ("destino", "Para", "place"),
        ("pax", "Pax", "pax"),
    ),
    *(
        ("volta", "Volta", "time"),
        ("casa", "Dorme em", "place"),
        ("barco", "Barco", "boat"),
        ("obs", "Obs", "text"),
    ),
)
_CLOSURES = (
    *(("local", "Local fechado", "name"), ("de", "De", "time"), ("ate", "Até", "time")),
    ("barco", "Barco ou tipo", "boats"),
)
_SPEEDS = (("barco", "Barco ou tipo", "boats"), ("nos", "Nós", "number"))
_LIMIT_COLUMNS = (("limite", "Limite do dia", "text"), ("valor", "Valor", "number"))
_HOMES = (
    *(("origem", "Embarcam em", "place"), ("destino", "Desembarcam em", "name"), ("pax", "Pax", "pax")),
    *(("casa", "Dormem em", "place"), ("hora", "Hora", "time")),
)
_ORIGINS = (("local", "Origens do dia", "name"),)
_TIDE = (
    *(("data", "Data", "code"), ("hora", "Hora", "code"), ("altura_m", "Altura (m)", "number")),
    ("estacao", "Estação", "text"),
)


class _Sheet:
    def __init__(self, book: Workbook, title: str, lists: tuple[str, str], hint: str = "") -> None:
        self._sheet = cells.set_up(book.create_sheet(title, len(book.worksheets) - 1), title, "landscape")
        self._lists, self._hint = lists, hint
        self._widths: list[int] = []
        self._last = 0

    def table(
        self, band: str, rows: Sequence[Row], specs: Sequence[tuple[str, str, str]], least: int = 0
    ) -> None:
        """The first table sets the widths of the columns."""
        columns = [self._column(title, kind, [row.get(key) for row in rows]) for key, title, kind in specs]
        if not self._widths:
            self._widths = [column.width for column in columns]
            for index, width in enumerate((3, *self._widths), 1):
                self._sheet.column_dimensions[get_column_letter(index)].width = width
            if self._hint:
                cells.put(self._sheet, 1, LEFT, self._hint, HINT, len(columns))
                self._sheet.row_dimensions[1].height = cells.text_height(self._hint, sum(self._widths), HINT)
                self._last = 1
        self._last = put_table(
            self._sheet, self._last + 2, band, columns, least, self._widths[: len(columns)]
        )

    def _column(self, title: str, kind: str, values: list[str | int | float | None]) -> Column:
        sheet, (places, boats) = self._sheet, self._lists
        if kind == "time":
            times = [
                typed_time(int(it[:2]) * 60 + int(it[3:])) if isinstance(it, str) else None for it in values
            ]
            return Column(title, times, TIME, lambda area: validations.time_of_day(sheet, area))
        return {
            "place": Column(title, values, PLACE, lambda area: validations.place(sheet, area, places)),
            "name": Column(title, values, NAME, lambda area: validations.place(sheet, area, places), _WIDE),
            "pax": Column(title, values, cells.CENTRED, lambda area: validations.people(sheet, area)),
            "boat": Column(title, values, NAME, lambda area: validations.boat(sheet, area, boats), _WIDE),
            "boats": Column(
                title, values, NAME, lambda area: validations.any_boats(sheet, area, boats), _WIDE
            ),
            "number": Column(title, values, cells.CENTRED),
            "code": Column(title, values, PLACE),
            "text": Column(title, values, NAME, width=2 * _WIDE),
        }[kind]
