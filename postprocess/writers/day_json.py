"""A day in the JSON layout of the operators' desktop program, which reads back as the same day."""

from typing import Any

from domain.day import Day, Demand, Pickup, Window
from domain.rules import Settings
from domain.units import MINUTES_PER_DAY, clock
from postprocess.writers import day_rows
from postprocess.writers.day_rows import BoatLine


def day_json(day: Day, usual: Settings | None = None) -> dict[str, Any]:
    """With the `usual` settings, it also holds the limits in which the day differs from them."""
    tide = day.tide and {"estacao": day.tide.station, "eventos": day_rows.tide(day)}
    return {
        **({"recolhimento": _pickup(day, day.pickup)} if day.pickup else {}),
        **_given(data=not day.pickup and day.date and day.date.isoformat()),
        "troca_turma": day.crew_change,
        "rendidos_m9": day.relieved,
        "embarcacoes_disponiveis": [_boat(line) for line in day_rows.boats(day)],
        "demanda": [_demand(row, day) for row in day_rows.demand(day)],
        **_given(
            movimentos=_filled(day_rows.moves(day)),
            casas=_filled(day_rows.homes(day)),
            fechamentos=_filled(day_rows.closures(day)),
            velocidades=day_rows.speeds(day),
            limites=day_rows.limits(day, usual or day.settings),
            mare=tide,
            origens=day_rows.origins(day),
        ),
    }


def _pickup(day: Day, pickup: Pickup) -> dict[str, Any]:
    return {
        "chegada_tmib": clock(day_rows.deadline(pickup)),
        "agora" if pickup.at_once else "a_partir_de": clock(pickup.earliest),
        **_given(data=day.on and day.on.isoformat(), max_viagens=pickup.max_trips),
    }


def _boat(line: BoatLine) -> dict[str, Any]:
    return {
        "nome": line.boat,
        "disponivel": line.available,
        "hora_saida": "" if line.departs is None else clock(line.departs),
        "rota_fixa": line.route,
        **_given(localizacao=line.at, termina_em=line.ends, da_manha=line.of_morning, quebrado=line.broken),
    }


def _filled(rows: list[day_rows.Row]) -> list[dict[str, object]]:
    return [_given(**row) for row in rows]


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
