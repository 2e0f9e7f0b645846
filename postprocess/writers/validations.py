"""What Excel lets a person type in the cells of the day workbook."""

from typing import Literal

from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

YES, NO, CLOSED = "SIM", "NÃO", "FECHADA"


def yes_or_no(sheet: Worksheet, area: str) -> None:
    _validate(sheet, area, "list", f'"{YES},{NO}"', f"Escolha {YES} ou {NO}.")


def place(sheet: Worksheet, area: str, place_list: str) -> None:
    _validate(sheet, area, "list", place_list, "Escolha um local da lista.")


def shift(sheet: Worksheet, area: str, place_list: str) -> None:
    cure = "Este local não está na lista. Só continue se for um turno da noite, com (N) depois do nome."
    _validate(sheet, area, "list", place_list, cure, strict=False)


def boat(sheet: Worksheet, area: str, boat_list: str) -> None:
    _validate(sheet, area, "list", boat_list, "Este barco não está na frota.", strict=False)


def any_boats(sheet: Worksheet, area: str, boat_list: str) -> None:
    """Only a list to pick from: the cell may also hold weights, and several boats."""
    _validate(sheet, area, "list", boat_list, "", strict=False).showErrorMessage = False


def priority(sheet: Worksheet, area: str, levels: str) -> None:
    _validate(sheet, area, "list", f'"{levels}"', "Escolha da lista ou deixe em branco.")


def time_or_closed(sheet: Worksheet, area: str) -> None:
    cell = area.partition(":")[0]
    formula = f'OR({cell}="{CLOSED}",AND(ISNUMBER({cell}),{cell}>=0,{cell}<1))'
    _validate(sheet, area, "custom", formula, f"Digite a hora, como 08:00, ou {CLOSED}.")


def people(sheet: Worksheet, area: str) -> None:
    rule = _validate(sheet, area, "whole", "0", "Digite um número inteiro de pessoas: 0 ou mais.")
    rule.operator = "greaterThanOrEqual"


def time_of_day(sheet: Worksheet, area: str) -> None:
    rule = _validate(sheet, area, "time", "0", "Digite a hora com dois-pontos, como 06:30.")
    rule.operator, rule.formula2 = "between", "0.99999"


def _validate(
    sheet: Worksheet,
    area: str,
    kind: Literal["list", "whole", "time", "custom"],
    formula: str,
    cure: str,
    *,
    strict: bool = True,
) -> DataValidation:
    """Excel refuses what breaks a `strict` rule, and only asks about the others."""
    rule = DataValidation(type=kind, formula1=formula, allow_blank=True, showErrorMessage=True)
    rule.errorStyle, rule.errorTitle, rule.error = "stop" if strict else "warning", "Confira o valor", cure
    rule.add(area)
    sheet.add_data_validation(rule)
    return rule
