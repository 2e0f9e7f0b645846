"""The operators' official timetable, the programme: what its writer and its reader both know."""

import re
from dataclasses import dataclass

# From column B on. Their tools know the form by these.
HEADERS = (
    "EMBARCACAO",
    "HR SAIDA ORIGEM",
    "QUANT PAX EMBARQUE",
    "ORIGEM",
    "HORA CHEGADA DESTINO",
    "DESTINO",
    "QUANT. PAX DESEMBARQUE",
    "QUANT PAX A BORDO",
    "LINGADAS",
    "OPERACAO DE TRANSBORDO",
    "OPERACAO",
)
BASIN, DATE, RESPONSIBLE, REMARKS = "Bacia:", "Data:", "CL Resp.:", "OBSERVAÇÃO"
OF_A_MORNING, OF_A_PICKUP = "PROGRAMAÇÃO DE DISTRIBUIÇÃO DE PAX", "PROGRAMAÇÃO DE RECOLHIMENTO DE PAX"
OF_THIS_PLAN = "AVISOS DESTE PLANO"  # heads what we add after the user's own remarks
# What a hop's last column may say besides who boards, so that the plan can be read back whole.
BEGINS, A_MOVE, FIRST_HELD_UNTIL = "Inicia às", "Movimento", "Só embarca a partir de"
HELD_UNTIL, QUEUES_FOR = "Só atraca a partir de", "Aguarda vez por"

_FACT = re.compile(
    "Troca de turma: SIM|PLANO DE RECOLHIMENTO"
    "|(?:Replanejado|Fora de operacao|Posicao informada|Desembarque antecipado):"
)


def is_fact_of_a_plan(line: str) -> bool:
    """Whether this line of a plan's text says something that the form has no cell for."""
    return bool(_FACT.match(line))


@dataclass(frozen=True)
class ProgrammeTexts:
    """The user's own words in the form. They are the same from one day to the next."""

    basin: str = ""
    responsible: str = ""
    notice: str = ""
    cargo_vessels: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
