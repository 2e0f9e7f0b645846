"""The operators' official timetable, the programme: what its writer and its reader both know."""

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
HELD_UNTIL, QUEUES_FOR = "Só atraca a partir de", "Aguarda vez por"  # in a hop's last column


@dataclass(frozen=True)
class ProgrammeTexts:
    """The user's own words in the form. They are the same from one day to the next."""

    basin: str = ""
    responsible: str = ""
    notice: str = ""
    cargo_vessels: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
