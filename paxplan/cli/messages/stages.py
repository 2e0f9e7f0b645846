"""The stages of the search, as a streamed run names them."""

from domain.text import Template

_WORDS = (
    ("construction", "first plan", "primeiro plano"),
    ("pins", "pinned boats", "barcos obrigatórios"),
    ("unsheltered", "pax with shelter", "pax com abrigo"),
    ("left", "pax carried", "pax atendidos"),
    ("left_priority", "priorities carried", "prioridades atendidas"),
    ("last_resorts", "last resorts", "últimos recursos"),
    ("trips", "further trips", "viagens adicionais"),
    ("second_trips", "second trips", "segundas viagens"),
    ("late", "moves on time", "movimentos no horário"),
    ("held", "pax held by closures", "pax retidos"),
    ("changed", "pax on their trips", "pax na mesma viagem"),
    ("changed_trips", "trips unchanged", "viagens mantidas"),
    ("bent", "house rules", "regras da casa"),
    ("idle", "boats in use", "barcos em uso"),
    ("cost", "cost", "custo"),
    ("miles", "miles", "milhas"),
    ("wishes", "wishes", "preferências"),
    ("priority_time", "priority arrivals", "horário prioritário"),
    ("arrival_time", "arrivals", "chegadas"),
    ("hub_priority", "order at the hub", "ordem na central"),
    ("secondary", "secondary score", "pontuação secundária"),
    ("work_lost", "time at work", "tempo de trabalho"),
    ("finish", "earliest finish", "término mais cedo"),
    ("even_loads", "even loads", "equilíbrio de lotação"),
    ("tie_break", "tie-break", "desempate"),
    ("waiting", "waiting", "espera"),
)
BY_NAME = {name: Template(f"stage_{name}", en, pt) for name, en, pt in _WORDS}
