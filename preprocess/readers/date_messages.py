"""What can be wrong with a date's moves, shifts, closures, speeds and limits."""

from domain.text import Template

NO_VALUE = Template(
    "value_missing",
    '"{key}" is blank in this row. Fill it in, or delete the row.',
    '"{key}" está em branco nesta linha. Preencha, ou exclua a linha.',
)
BAD_NUMBER = Template(
    "bad_number",
    '"{value}" is not a number from {low} to {high}.',
    '"{value}" não é um número de {low} a {high}.',
)
BAD_WHOLE_NUMBER = Template(
    "bad_whole_number",
    '"{value}" is not a whole number from {low} to {high}.',
    '"{value}" não é um número inteiro de {low} a {high}.',
)
DATE_UNREAD = Template(
    "date_unread",
    '"{value}" is not a clear date, so the plan has none. Type it as 07/04/2026.',
    '"{value}" não é uma data clara, e o plano ficou sem data. Digite no formato 07/04/2026.',
)
ROWS = Template("limit_side_rows", "the number of rows of this table", "o número de linhas desta tabela")

# Moves
MOVE_FORM = Template(
    "move_form",
    '"10:30 FROM>TO 6", which "; back=13:00", "; home=PLACE", "; boat=BOAT" and "; obs=TEXT" may follow',
    '"10:30 DE>PARA 6", e depois, se quiser, "; volta=13:00", "; casa=LOCAL", '
    '"; barco=BARCO" e "; obs=TEXTO"',
)
MOVE_TO_ITSELF = Template(
    "move_to_itself",
    "this move goes from {place} to {place}. Change one of the two.",
    "este movimento vai de {place} para {place}. Mude um dos dois.",
)
BACK_TOO_SOON = Template(
    "move_back_too_soon",
    "the way back, at {back}, is not after the way there, at {time}. Mend one of the two.",
    "a volta, às {back}, não é depois da ida, às {time}. Corrija uma das duas.",
)
MOVE_OF_NOBODY = Template(
    "move_of_nobody",
    "this move has 0 pax, and was ignored.",
    "este movimento tem 0 pax e foi ignorado.",
)
MOVE_TWICE = Template(
    "move_twice",
    "this move repeats an earlier one, and both were planned: {count} pax more from {origin} to {place}. If "
    "they are the same people, delete one.",
    "este movimento repete um anterior, e os dois foram planejados: mais {count} pax de {origin} para "
    "{place}. Se são as mesmas pessoas, exclua um.",
)
MOVES_IN_PICKUP = Template(
    "moves_in_pickup",
    "moves belong to the morning's day, and this is a pickup. Add them there, and make the pickup again.",
    "os movimentos pertencem ao dia da manhã, e este é um recolhimento. Inclua-os lá e monte o recolhimento "
    "de novo.",
)
REMARK = Template("limit_remark", "the length of a remark", "o tamanho da observação")

# Shifts
NIGHT_ROW_LIMITS = Template(
    "night_row_limits",
    "a night shift's row has only pax, so this was not read. Put it in the row of {place}.",
    "a linha do turno da noite só tem pax, então isto não foi lido. Ponha na linha de {place}.",
)
MARK_WITHOUT_ROUTE = Template(
    "morning_mark_unused",
    "only a pickup's fixed route can come from the morning, so this mark has no effect.",
    "só a rota fixa de um recolhimento pode vir da manhã, então esta marca não tem efeito.",
)

# Weather
CLOSE_FORM = Template(
    "close_form",
    "PLACE, PLACE=07:10-09:30, PLACE/KIND or PLACE/BOAT=07:00-11:00",
    "LOCAL, LOCAL=07:10-09:30, LOCAL/TIPO ou LOCAL/BARCO=07:00-11:00",
)
KNOTS_FORM = Template("knots_form", "KIND=10 or BOAT=11", "TIPO=10 ou BARCO=11")
BACKWARD_CLOSURE = Template(
    "closure_backward",
    "{place} would close at {begins} and open again at {ends}. Put the earlier time first.",
    "{place} fecharia às {begins} e reabriria às {ends}. Ponha primeiro a hora mais cedo.",
)
UNKNOWN_BOATS = Template(
    "unknown_boat_or_kind",
    '"{value}" is neither a boat nor a kind of boat ({kinds}). Did you mean {nearest}?',
    '"{value}" não é um barco nem um tipo de barco ({kinds}). Você quis dizer {nearest}?',
)
SPEED_TWICE = Template(
    "speed_twice",
    "{boats} already has another speed for this date. Keep one.",
    "{boats} já tem outra velocidade neste dia. Deixe só uma.",
)
SPEED_UNUSED = Template(
    "speed_without_effect",
    "{knots:g} knots for {boats} has no effect: it slows no boat of the day, and a date's speed never "
    "raises one.",
    "{knots:g} nós para {boats} não tem efeito: não reduz nenhum barco do dia, e a velocidade do dia nunca "
    "aumenta a de um barco.",
)
UNKNOWN_LIMIT = Template(
    "unknown_limit",
    '"{value}" is not a limit of the day. Did you mean {nearest}?',
    '"{value}" não é um limite do dia. Você quis dizer {nearest}?',
)
INACTIVE_SAILS = Template(
    "fleet_inactive_unused",
    '{boat} sails, because the day says so: "ativa": false in the fleet\'s file has no effect.',
    '{boat} entra no plano porque consta no dia: "ativa": false no arquivo da frota não tem efeito.',
)
