"""What can be wrong with a place's name, a typed route or an option."""

from domain.text import Template

UNKNOWN_PLACE = Template(
    "unknown_place",
    '"{value}" is not a place of this field. Did you mean {nearest}?',
    '"{value}" não é um local deste campo. Você quis dizer {nearest}?',
)
UNPLACED = Template(
    "place_without_position",
    '{place} has no position, so no boat can be routed there. Add `"{place}" = [easting, northing]` '
    "(UTM, metres) under [field.positions] in a settings file and pass it with --config; "
    "`paxplan config` prints one to start from.",
    "{place} não tem posição cadastrada, então não há como traçar a rota. Acrescente "
    '`"{place}" = [leste, norte]` (UTM, em metros) em [field.positions] num arquivo de configuração e '
    "use-o com --config; `paxplan config` gera um modelo.",
)
PLACE_SLIP = Template(
    "place_slip",
    '"{value}" was read as {place}.',
    '"{value}" foi lido como {place}.',
)
BAD_TOKEN = Template(
    "route_bad_token",
    'cannot read "{value}" in the call "{call}". After the place write +N, -N, (-N), -PLACE:N, {{PLACE:+N}} '
    "or {{PLACE:-N}}, with N in digits, and put / between calls.",
    'não foi possível ler "{value}" na parada "{call}". Depois do local, escreva +N, -N, (-N), -LOCAL:N, '
    "{{LOCAL:+N}} ou {{LOCAL:-N}}, com N em algarismos, e separe as paradas com /.",
)
NO_PLACE = Template(
    "route_call_without_place",
    'the call "{call}" names no place. Start it with one.',
    'a parada "{call}" está sem local. Comece-a pelo nome do local.',
)
REPEATED_TOKEN = Template(
    "route_repeated_token",
    'the call "{call}" has two numbers of one kind; they were added up.',
    'a parada "{call}" tem dois números do mesmo tipo; eles foram somados.',
)
SHORT_ROUTE = Template(
    "route_too_short",
    '"{value}" is not a route. Write at least two calls with / between them, as in {example}.',
    '"{value}" não é uma rota. Escreva ao menos duas paradas separadas por /, como em {example}.',
)
LONG_ROUTE = Template(
    "route_too_long",
    "the route is over the limit of {calls} calls or {letters} characters. Divide it into trips.",
    "a rota passa do limite de {calls} paradas ou {letters} caracteres. Divida-a em viagens.",
)
BAD_RULE_SET = Template(
    "bad_rule_set",
    'rules cannot be "{value}". Choose one of {choices}.',
    'rules não pode ser "{value}". Escolha entre {choices}.',
)
BAD_OPTION = Template(
    "bad_option",
    '{name} cannot be "{value}". Give a number from {low} to {high}.',
    '{name} não pode ser "{value}". Informe um número de {low} a {high}.',
)
BAD_WHOLE_OPTION = Template(
    "bad_whole_option",
    '{name} cannot be "{value}". Give a whole number from {low} to {high}.',
    '{name} não pode ser "{value}". Informe um número inteiro de {low} a {high}.',
)
