"""What the page says about the list of names."""

from domain.text import Template

PASTED = Template("page_list_pasted", "pasted text", "texto colado")
NAMES = Template("page_list_names", "Names", "Nomes")
NAMES_LEFT = Template("page_list_names_left", "Names: {count} with no seat", "Nomes: {count} sem lugar")
IS_THE_DAY = Template(
    "page_list_is_the_day",
    "The list {file} gave this day its pax: {people} people, in {rows} rows.",
    "A lista {file} deu os pax deste dia: {people} pessoas, em {rows} linhas.",
)
BESIDE_THE_DAY = Template(
    "page_list_beside_the_day",
    "The list {file} was read: {people} people, in {rows} rows. The day keeps the counts that it had.",
    "A lista {file} foi lida: {people} pessoas, em {rows} linhas. O dia continua com os números que tinha.",
)
SAME_LIST = Template("page_same_list", "This day already has that list.", "Este dia já tem essa lista.")
ITS_OWN_DATE = Template(
    "page_list_own_date",
    "The list is of {date}, so it was opened on that date and not on {other}.",
    "A lista é de {date}, e por isso foi aberta nessa data, e não em {other}.",
)
NO_LIST = Template(
    "page_no_list",
    "This date has no list of names. Drop it on the page first.",
    "Esta data não tem lista de nomes. Solte-a na página primeiro.",
)
NO_PLAN = Template(
    "page_names_no_plan",
    "There is no plan to seat people on yet. Click Plan first.",
    "Ainda não há plano em que pôr as pessoas. Clique em Planejar primeiro.",
)
NOT_SEATED = Template(
    "page_not_seated",
    "{count} of the people in the list of names have no seat.",
    "Há {count} pessoa(s) da lista de nomes sem lugar.",
)
LIST_UNREAD = Template(
    "page_list_unread",
    "The list of names cannot be read now, so nobody is seated. Drop it again, or remove it under Names.",
    "A lista de nomes não pode ser lida agora, e ninguém tem lugar. Solte-a de novo, ou retire-a em Nomes.",
)
CHOOSE_SOMEONE = Template("page_choose_someone", "Tick someone first.", "Marque alguém primeiro.")
GONE = Template(
    "page_person_gone",
    "That person is no longer in the list as they were. Look again.",
    "Essa pessoa já não está na lista como estava. Confira de novo.",
)
MOVED = Template("page_people_moved", "{names}: now on {boat}.", "{names}: agora em {boat}.")
SWAPPED = Template(
    "page_people_swapped",
    "{names}: now on {boat}, in place of {partners}.",
    "{names}: agora em {boat}, no lugar de {partners}.",
)
RELEASED = Template("page_pins_released", "No longer pinned to a boat.", "Já não há barco fixado.")
REMOVED = Template(
    "page_list_removed",
    "The list was removed. The day keeps its counts.",
    "A lista foi retirada. O dia continua com os números.",
)
CLIENT_APPLIED = Template(
    "page_client_applied",
    "The client's list was applied: {pinned} pinned to their boats, of whom {moved} changed boat.",
    "A lista do cliente foi aplicada: {pinned} fixado(s) no barco, e {moved} deles mudou(aram) de barco.",
)
CLIENT_UNREAD = Template(
    "page_client_unread",
    "No line has a name and a boat. Paste one person to a line, as in: NAME  {boat}",
    "Nenhuma linha tem um nome e um barco. Cole uma pessoa por linha, como em: NOME  {boat}",
)
CLIENT_LINES = Template(
    "page_list_client_lines",
    "the number of lines in a client's list",
    "o número de linhas da lista do cliente",
)
BOAT_NOT_FREE = Template(
    "page_pinned_boat_not_free",
    "{boat} is not free to be planned in this day. Make it available under Day, or release the person.",
    "{boat} não está livre para o plano deste dia. Marque-o como disponível em Dia, ou solte a pessoa.",
)
PLANNED_WITH_PINS = Template(
    "page_planned_with_pins",
    "For those who are pinned to a boat, the day now asks for: {asks}. To change that, see Day.",
    "Por causa de quem está fixado em um barco, o dia agora pede: {asks}. Para mudar isso, veja Dia.",
)
ONLY = Template("page_list_only", "{place} only by {boat}", "{place} só com {boat}")
RATHER = Template(
    "page_list_rather", "{place} by {boat}, if it costs no more", "{place} com {boat}, se não custar mais"
)
NOTHING_TO_ASK = Template(
    "page_pins_nothing_to_ask",
    "The planner cannot be asked for these seats. Change the trips by hand, or release these people.",
    "Não há como pedir esses lugares ao planejador. Mude as viagens à mão, ou solte essas pessoas.",
)
TEXTS_TAKEN = Template(
    "page_programme_texts_taken",
    "The basin, notice, cargo vessels and remarks of this programme will go into yours. See Fleet and "
    "places.",
    "A bacia, o aviso, os barcos de carga e as observações desta programação vão para as suas. Veja em Frota "
    "e locais.",
)
CAME_FILLED = Template(
    "page_partner_came_filled",
    "The row of {name} came filled, so it keeps its seat. Release the filled rows first.",
    "A linha de {name} veio preenchida, e por isso fica com o lugar. Solte antes as linhas preenchidas.",
)
