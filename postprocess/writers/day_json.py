"""A day in the JSON layout of the operators' desktop program, which reads back as the same day."""

from typing import Any

from domain.day import BoatRow, Day, Demand, Pickup, Window
from domain.units import MINUTES_PER_DAY, clock
from postprocess.writers.wording import route_text


def day_json(day: Day) -> dict[str, Any]:
    spares = {row.boat: row for row in day.spares}
    idle = [spares.get(boat, BoatRow(boat, 0)) for boat in day.unavailable]
    rows = {row.place: row for row in day.demand}
    limited = (*day.windows, *sorted(day.closed), *(pin.place for pin in (*day.pins, *day.wishes)))
    for place in limited:
        rows.setdefault(place, Demand(place, 0, 0))
    return {
        **({"recolhimento": _pickup(day.pickup)} if day.pickup else {}),
        "troca_turma": day.crew_change,
        "rendidos_m9": day.relieved,
        "embarcacoes_disponiveis": [
            *(_boat(row, day, available=True) for row in day.rows),
            *(_boat(row, day, available=False) for row in idle),
        ],
        "demanda": [_demand(row, day) for row in rows.values()],
    }


def _pickup(pickup: Pickup) -> dict[str, Any]:
    return {
        "chegada_tmib": clock(pickup.deadline),
        "agora" if pickup.at_once else "a_partir_de": clock(pickup.earliest),
        **_given(data=pickup.date and pickup.date.isoformat(), max_viagens=pickup.max_trips),
    }


def _boat(row: BoatRow, day: Day, *, available: bool) -> dict[str, Any]:
    timed = row.departs or row.fixed or (available and not day.pickup)
    return {
        "nome": row.boat.name,
        "disponivel": available,
        "hora_saida": clock(row.departs) if timed else "",
        "rota_fixa": route_text(row.fixed, day.field) if row.fixed else "",
        **_given(localizacao=row.at, termina_em=row.ends),
    }


def _demand(row: Demand, day: Day) -> dict[str, Any]:
    window = day.windows.get(row.place, Window())
    wishes = (f"{wish.boat}:{wish.weight}" for wish in day.wishes if wish.place == row.place)
    return {
        "plataforma": row.place,
        "tmib": row.from_terminal,
        "m9": row.from_hub,
        "prioridade": row.priority,
        **_given(
            origens_extras=dict(row.others),
            a_partir_de=window.opens and clock(window.opens),
            ate=window.closes < MINUTES_PER_DAY and clock(window.closes),
            fechada=row.place in day.closed,
            barco=next((pin.boat for pin in day.pins if pin.place == row.place), None),
            barco_preferido="; ".join(wishes),
        ),
    }


def _given(**values: object) -> dict[str, object]:
    return {key: value for key, value in values.items() if value}
