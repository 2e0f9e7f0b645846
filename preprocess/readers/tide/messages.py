"""What can be wrong with a tide table."""

from domain.text import Template

NOT_A_TIDE_PDF = Template(
    "tide_other_pdf",
    'this PDF is not a tide table of the Navy: it starts with "{value}". Give the yearly table of one '
    "station.",
    'este PDF não é uma tábua de marés da Marinha: começa com "{value}". Use a tábua anual de uma estação.',
)
TWO_STATIONS = Template(
    "tide_two_stations",
    "this PDF holds more than one table: {stations}. Give the yearly table of one station.",
    "este PDF traz mais de uma tábua: {stations}. Use a tábua anual de uma só estação.",
)
UNCLEAR_PAGE = Template(
    "tide_unclear_page",
    'on page {page}, "{value}" is no day of {months}, {year}. Give the table as a sheet with the columns '
    "DATA, HORA and ALTURA.",
    'na página {page}, "{value}" não é um dia de {months} de {year}. Use a tábua em planilha, com as colunas '
    "DATA, HORA e ALTURA.",
)
NOT_A_TIDE_FILE = Template(
    "tide_other_format",
    "this is {kind}, and no tide table can be read from it. Give the Navy's PDF, or a sheet with the "
    "columns DATA, HORA and ALTURA.",
    "isto é {kind}, e não dá para ler uma tábua de marés daí. Use o PDF da Marinha ou uma planilha com as "
    "colunas DATA, HORA e ALTURA.",
)
NO_TABLE = Template(
    "tide_no_table",
    "no tide table was found. Give the Navy's PDF, tabua_mare.json, or a sheet with the columns DATA, HORA "
    "and ALTURA and a row for each high and low water.",
    "nenhuma tábua de marés foi encontrada. Use o PDF da Marinha, tabua_mare.json ou uma planilha com as "
    "colunas DATA, HORA e ALTURA e uma linha para cada preamar e baixa-mar.",
)
LATER_VERSION = Template(
    "tide_later_version",
    "a later paxplan wrote this tide table. Update paxplan, or give the Navy's PDF again.",
    "esta tábua foi gravada por um paxplan mais novo. Atualize o paxplan ou use de novo o PDF da Marinha.",
)
EVENTS = Template("limit_tide_events", "the number of high and low waters", "o número de marés")
EVENT_TWICE = Template(
    "tide_event_twice",
    "{date} {time} already has another height, in {first}. Keep the right one.",
    "{date} {time} já tem outra altura, em {first}. Deixe só a certa.",
)
NOT_TIDES = Template(
    "tide_not_events",
    "these are not high and low waters in turn, about six hours apart: see {date} {time}. Give only the "
    "highs and lows, four to a day.",
    "isto não são preamares e baixa-mares alternadas, a cerca de seis horas uma da outra: veja {date} "
    "{time}. Informe só as preamares e baixa-mares, quatro por dia.",
)
DAYS_MISSING = Template(
    "tide_days_missing",
    "the tide table lacks {dates} (dates: {count}). The tide cannot be checked on those.",
    "a tábua não traz {dates} (datas: {count}). Nesses dias a maré não pode ser conferida.",
)
IRREGULAR = Template(
    "tide_irregular",
    "highs and lows do not alternate about six hours apart on {dates} (dates: {count}), so the tide may not "
    "be checked then. Mend the table.",
    "em {dates} (datas: {count}) as marés não se alternam a cerca de seis horas, e a maré pode ficar sem "
    "conferência. Corrija a tábua.",
)
NEEDS_DATE = Template(
    "tide_needs_date",
    "the tide needs the day's date. Give the date too, such as 07/04/2026.",
    "a maré depende da data do dia. Informe também a data, como 07/04/2026.",
)
NO_DATE = Template(
    "tide_unchecked_no_date",
    "THE TIDE WAS NOT CHECKED: there is a tide table, but the day has no date.",
    "A MARÉ NÃO FOI CONFERIDA: há uma tábua de marés, mas o dia está sem data.",
)
OTHER_DATES = Template(
    "tide_unchecked",
    "THE TIDE WAS NOT CHECKED: the table runs from {first} to {last}, and the date is {date}.",
    "A MARÉ NÃO FOI CONFERIDA: a tábua vai de {first} a {last}, e a data é {date}.",
)
DATE_MISSING = Template(
    "tide_unchecked_date",
    "THE TIDE WAS NOT CHECKED: the table lacks the high and low waters of {date}, or has a mistake in them.",
    "A MARÉ NÃO FOI CONFERIDA: a tábua não traz as marés de {date}, ou há um erro nelas.",
)
ESTIMATED = Template(
    "tide_estimated",
    "The low water of about {time} lies beyond the tide table, and was estimated from the tide next to it.",
    "A baixa-mar de cerca de {time} fica fora da tábua e foi estimada pela maré vizinha.",
)
FAR_STATION = Template(
    "tide_far_station",
    "The tide table is that of {station}, {nm} NM from the terminal. Check that it is the right one.",
    "A tábua de marés é de {station}, a {nm} NM do terminal. Confira se é a tábua certa.",
)
OWN_LIMIT = Template(
    "tide_own_limit",
    "The tide table has its own limit, {limit:g} m, which was used.",
    "A tábua de marés traz seu próprio limite, {limit:g} m, que foi usado.",
)
OWN_LIMIT_UNUSED = Template(
    "tide_own_limit_unused",
    "The tide table has its own limit, {own:g} m, but {limit:g} m was asked for and used.",
    "A tábua de marés traz seu próprio limite, {own:g} m, mas valeu o que foi pedido: {limit:g} m.",
)
LIMIT_WITHOUT_TABLE = Template(
    "tide_limit_without_table",
    "the tide was NOT checked: this limit has no effect without a tide table.",
    "a maré NÃO foi conferida: este limite não tem efeito sem uma tábua de marés.",
)
