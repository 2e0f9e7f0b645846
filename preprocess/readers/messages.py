"""What can be wrong with a file, a value, a day or a plan."""

from domain.text import Template

# Files
NO_FILE = Template(
    "input_not_found",
    "there is no such file. Check the name and the folder.",
    "arquivo não encontrado. Confira o nome e a pasta.",
)
IS_FOLDER = Template(
    "input_is_folder",
    "this is a folder. Give the name of a file in it.",
    "isto é uma pasta. Informe o nome de um arquivo dela.",
)
LOCKED = Template(
    "input_locked",
    "the file cannot be read. If it is open in Excel, save it, close it and try again; otherwise check "
    "its permissions.",
    "não foi possível ler o arquivo. Se ele estiver aberto no Excel, salve, feche e tente de novo; se "
    "não, confira as permissões.",
)
LOCK_FILE = Template(
    "input_is_lock_file",
    "this is the spreadsheet program's lock file. Use the file of the same name without the ~ mark.",
    "este é o arquivo temporário do Excel ou do LibreOffice. Use o arquivo de mesmo nome, sem o ~.",
)
CANNOT_OPEN = Template(
    "input_cannot_open",
    "the file cannot be opened ({reason}). Copy it to this computer and try again.",
    "não foi possível abrir o arquivo ({reason}). Copie-o para este computador e tente de novo.",
)
NOT_TEXT = Template(
    "input_not_text",
    "the file is damaged, or is not of the kind expected here. Check that it is the right one, and save "
    "it again.",
    "o arquivo está danificado ou não é do tipo esperado aqui. Confira se é o arquivo certo e salve-o de "
    "novo.",
)
EMPTY_FILE = Template(
    "input_empty", "the file is empty. Save it again.", "o arquivo está vazio. Salve-o de novo."
)
NOT_A_DAY_FILE = Template(
    "input_other_format",
    "this is {kind}, whatever its name says, and no day can be read from it. Open or type the day in Excel, "
    'and use Save As with the type "Excel Workbook (.xlsx)".',
    "isto é {kind}, seja qual for o nome, e não serve como dia. Abra ou digite o dia no Excel e use Salvar "
    'como, com o tipo "Pasta de Trabalho do Excel (.xlsx)".',
)
NOT_PLAIN_TEXT = Template(
    "input_not_plain_text",
    "this is {kind}, and a text file goes here. Check that it is the right file, or copy its lines into "
    "Notepad and save them there.",
    "isto é {kind}, e aqui vai um arquivo de texto. Confira se é o arquivo certo, ou copie as linhas para o "
    "Bloco de Notas e salve por lá.",
)
NOT_A_PLAN_FILE = Template(
    "plan_not_text",
    "this is {kind}, and a plan is text, such as distribuicao.txt. Give the day first and the plan second, "
    "or copy the plan's lines into Notepad and save them there.",
    "isto é {kind}, e um plano é um texto, como distribuicao.txt. Informe primeiro o dia e depois o plano, "
    "ou copie as linhas do plano para o Bloco de Notas e salve por lá.",
)
PLAN_AS_DAY = Template(
    "plan_given_as_day",
    "this is a plan, and a day goes here. Give the day's workbook first; `paxplan template --from` makes "
    "one from a plan.",
    "isto é um plano, e aqui vai um dia. Informe primeiro a planilha do dia; `paxplan template --from` gera "
    "uma a partir de um plano.",
)

# Kinds of file
A_WORKBOOK = Template("kind_workbook", "a workbook", "uma planilha")
A_WEB_PAGE = Template("kind_html", "a web page (HTML)", "uma página da web (HTML)")
AN_XML_2003 = Template("kind_xml_2003", "an XML Spreadsheet 2003", "uma Planilha XML 2003")
A_FLAT_ODS = Template("kind_fods", "a flat XML spreadsheet (.fods)", "uma planilha em XML simples (.fods)")
AN_XML = Template("kind_xml", "an XML file", "um arquivo XML")
AN_XLSB = Template("kind_xlsb", "a binary workbook (.xlsb)", "uma planilha binária (.xlsb)")
A_NUMBERS_FILE = Template("kind_numbers", "a file of Apple's Numbers", "um arquivo do Numbers, da Apple")
AN_EXCHANGE_FILE = Template("kind_exchange", "a SYLK or DIF file", "um arquivo SYLK ou DIF")
A_DOCUMENT = Template("kind_document", "a word processor's document", "um documento de editor de textos")
A_PDF = Template("kind_pdf", "a PDF", "um PDF")
A_PICTURE = Template("kind_picture", "a picture", "uma imagem")

# Limits
OVER_LIMIT = Template(
    "input_over_limit",
    "{what} is over the limit of {limit}. Keep only what the day needs in the file.",
    "{what} passa do limite de {limit}. Deixe no arquivo só o necessário para o dia.",
)
FILE_SIZE = Template("limit_file_size", "the file's size", "o tamanho do arquivo")
LINES = Template("limit_lines", "the number of rows", "o número de linhas")
BOATS = Template("limit_boats", "the number of boats", "o número de barcos")
TRIPS = Template("limit_trips", "the number of trips", "o número de viagens")
CALLS = Template("limit_calls", "the number of calls", "o número de paradas")
PAX = Template("limit_pax", "the number of pax in the day", "o número de pax do dia")
JSON_DEPTH = Template("limit_json_depth", "the JSON nesting", "o aninhamento do JSON")
JSON_CONTAINERS = Template(
    "limit_json_containers", "the number of JSON lists and objects", "o número de listas e objetos do JSON"
)
TOO_MANY_PROBLEMS = Template(
    "too_many_problems",
    "Reading stopped after {limit} problems. Mend these and try again.",
    "A leitura parou depois de {limit} problemas. Corrija estes e tente de novo.",
)

# Values
NOT_A_VALUE = Template(
    "not_a_value",
    "expected a word or an ordinary number here.",
    "aqui é esperado um texto ou um número comum.",
)
BAD_NAME = Template(
    "bad_name",
    '"{value}" is not a name. Type one of 1 to {limit} characters.',
    '"{value}" não é um nome válido. Digite um nome de 1 a {limit} caracteres.',
)
BAD_COUNT = Template(
    "bad_count",
    '"{value}" is not a number of people. Type a whole number in digits, 0 or more.',
    '"{value}" não é uma quantidade de pessoas. Digite um número inteiro, em algarismos, de 0 para cima.',
)
HUGE_COUNT = Template(
    "huge_count",
    "{value} is over the limit of {limit} people. If the cell shows a date, format it as a number and "
    "retype it.",
    "{value} passa do limite de {limit} pessoas. Se a célula mostra uma data, formate-a como número e "
    "digite de novo.",
)
BAD_PRIORITY = Template(
    "bad_priority",
    '"{value}" is not a priority. Type 1, 2 or 3, or leave it empty.',
    '"{value}" não é uma prioridade. Digite 1, 2 ou 3, ou deixe em branco.',
)
BAD_ANSWER = Template(
    "bad_answer",
    '"{value}" is neither yes nor no. Type SIM or NÃO.',
    'não dá para saber se "{value}" é sim ou não. Digite SIM ou NÃO.',
)
BAD_TIME = Template(
    "bad_time",
    '"{value}" is not a clear time of day. Type it as 06:30.',
    '"{value}" não é um horário claro. Digite no formato 06:30.',
)

# JSON
BAD_JSON = Template(
    "bad_json",
    "the JSON is broken near `{near}`. Check the commas, quotes and brackets there.",
    "o JSON tem um erro perto de `{near}`. Confira as vírgulas, aspas e chaves nesse trecho.",
)
KEY_TWICE = Template(
    "key_twice",
    'the key "{key}" is there twice. Keep one.',
    'a chave "{key}" aparece duas vezes. Deixe só uma.',
)
NOT_A_DAY = Template(
    "not_a_day",
    "this is not a day. Expected a JSON object with the keys {keys}.",
    "isto não descreve um dia. É esperado um objeto JSON com as chaves {keys}.",
)
NOT_A_LIST = Template("not_a_list", "expected a list here, in [ ].", "aqui é esperada uma lista, entre [ ].")
NOT_AN_OBJECT = Template(
    "not_an_object", "expected an object here, in {{ }}.", "aqui é esperado um objeto, entre {{ }}."
)
MISSING_KEY = Template(
    "missing_key",
    '"{key}" is missing or null. Give it a value.',
    '"{key}" está ausente ou nulo. Informe um valor.',
)
MISSPELT_KEY = Template(
    "misspelt_key",
    'the key "{key}" is unknown. Did you mean "{nearest}"?',
    'a chave "{key}" não existe. Você quis dizer "{nearest}"?',
)
IGNORED_KEY = Template(
    "ignored_key",
    'the key "{key}" was not read: it is no part of a day.',
    'a chave "{key}" não foi lida: ela não faz parte de um dia.',
)

MISPLACED_KEY = Template(
    "misplaced_key",
    'the key "{key}" is not read here. Move it into "{parent}".',
    'a chave "{key}" não é lida aqui. Passe-a para dentro de "{parent}".',
)

# Boats
NO_ANSWER = Template(
    "boat_availability_blank",
    "{boat} has a time or a route, but it is not said whether it is available. Type SIM or NÃO.",
    "{boat} tem horário ou rota, mas falta dizer se está disponível. Digite SIM ou NÃO.",
)
NO_TIME = Template(
    "boat_without_time",
    "{boat} is available but has no departure time. Type one, such as 06:30.",
    "{boat} está disponível, mas sem hora de saída. Digite uma, como 06:30.",
)
BOAT_TWICE = Template(
    "boat_twice",
    "{boat} at {time} is already in {first}. Delete one of the two, or change its time.",
    "{boat} às {time} já consta em {first}. Apague uma das linhas ou mude o horário.",
)
BAD_BOAT_FLAG = Template(
    "bad_boat_flag",
    'give the boat\'s name or number and then its time, in quotes: --boat "NAME 06:30".',
    'informe o nome ou número do barco e depois o horário, entre aspas: --boat "NOME 06:30".',
)
START_OF_FIXED_ROUTE = Template(
    "fixed_route_has_its_places",
    "{place} was not used: the fixed route of {boat} says where it starts and ends.",
    "{place} não foi usado: a rota fixa de {boat} já diz onde ele começa e termina.",
)
SPARE_PLACE_UNREAD = Template(
    "spare_place_unread",
    '"{value}" is no place of the field. If {boat} is needed after all, it is taken to be at {terminal}.',
    '"{value}" não é um local do campo. Se {boat} vier a ser usado, considera-se que está em {terminal}.',
)
UNKNOWN_BOAT = Template(
    "input_unknown_boat",
    '"{value}" does not name one boat of the day or the fleet. Did you mean {nearest}?',
    '"{value}" não identifica um barco do dia nem da frota. Você quis dizer {nearest}?',
)
UNLISTED_BOAT = Template(
    "unlisted_boat",
    "{boat} is not in the fleet, and was taken as another boat with {seats} seats and {knots:g} knots. If"
    " it is {like}, mend the name.",
    "{boat} não consta na frota e foi tratado como outro barco, de {seats} lugares e {knots:g} nós. Se "
    "for o {like}, corrija o nome.",
)
WISH_CELL_FORM = Template(
    "wish_cell_form",
    "BOAT, or BOAT:WEIGHT with a weight from 1 to {limit}, and with ; between boats",
    "BARCO, ou BARCO:PESO com peso de 1 a {limit}, com ; entre os barcos",
)

# Demand
PLACE_TWICE = Template(
    "place_twice",
    "{place} is already in {first}. Put all its pax in one row.",
    "{place} já consta em {first}. Junte todos os pax numa linha só.",
)
OWN_ORIGIN = Template(
    "own_origin",
    "{count} pax from {place} to {place} were ignored: they are already there.",
    "{count} pax de {place} para {place} foram ignorados: eles já estão lá.",
)
ORIGIN_TWICE = Template(
    "origin_twice",
    "this row already has a number for {place}, in {first}. Keep one of the two.",
    "esta linha já tem um número para {place}, em {first}. Deixe só um dos dois.",
)
RELIEVED_UNUSED = Template(
    "relieved_unused",
    "{count} relieved crew are NOT in the plan, because there is no crew change. To bring them ashore, "
    "set the crew change to SIM.",
    "{count} rendidos NÃO estão no plano, porque não há troca de turma. Para desembarcá-los, marque SIM "
    "na troca de turma.",
)
NOBODY_RELIEVED = Template(
    "nobody_relieved",
    "there is a crew change, but nobody is relieved. If someone goes ashore, type how many.",
    "há troca de turma, mas nenhum rendido. Se alguém desembarca, informe quantos.",
)
NOBODY_TO_CARRY = Template(
    "nobody_to_carry",
    "the demand has nobody in it. Check that the file was saved.",
    "não há ninguém na demanda. Confira se o arquivo foi salvo.",
)
BACKWARD_WINDOW = Template(
    "backward_window",
    "the window of {place} opens at {opens} and closes at {closes}. It must close after it opens.",
    "a janela de {place} abre às {opens} e fecha às {closes}. O fim deve vir depois do início.",
)
TERMINAL_WINDOW = Template(
    "terminal_window",
    "{place} is the terminal: it cannot be closed or have a window. Change the boats' times instead.",
    "{place} é o terminal: não pode ser fechado nem ter janela. Mude os horários dos barcos.",
)

# Pickups
BAD_DATE = Template(
    "bad_date",
    '"{value}" is not a clear date. Type it as 07/04/2026 (day first) or 2026-04-07.',
    '"{value}" não é uma data clara. Digite no formato 07/04/2026 ou 2026-04-07.',
)
SUNSET_WITHOUT_DATE = Template(
    "sunset_without_date",
    "the sunset depends on the date. Give one (Data in the day, or --date 07/04/2026), or type a time.",
    "o pôr do sol depende da data. Informe-a (Data no dia, ou --date 07/04/2026) ou digite um horário.",
)
NO_SUNSET = Template(
    "no_sunset",
    "no sunset falls on this date. Check latitude, longitude and utc_offset under [pickup] in the settings.",
    "não há pôr do sol nesta data. Confira latitude, longitude e utc_offset em [pickup], na configuração.",
)
TWO_STARTS = Template(
    "pickup_two_starts",
    "this start was not used, because all boats are told to start at once, at {time}.",
    "este início não foi usado, porque todos os barcos devem sair de imediato, às {time}.",
)
CREW_CHANGE_IN_PICKUP = Template(
    "crew_change_in_pickup",
    "a pickup has no crew change, so relieved crew are NOT planned from here. Add any who go ashore to the "
    "row {hub}, column {terminal}, and clear the crew change and its number.",
    "o recolhimento não tem troca de turma, então rendidos informados aqui NÃO entram no plano. Some quem "
    "desembarca à linha {hub}, coluna {terminal}, e apague a troca de turma e o número de rendidos.",
)
END_ON_A_MORNING = Template(
    "end_on_a_morning",
    "where {boat} ends counts only in a pickup, and this day was read as a morning.",
    "o local onde {boat} termina só vale no recolhimento, e este dia foi lido como distribuição da manhã.",
)
PICKUP_ONLY = Template(
    "pickup_only",
    "this is for a pickup, and the day is a morning. Leave it out, or use `paxplan pickup DAY PLAN`.",
    "isto vale para o recolhimento, e o dia é de distribuição. Retire-o ou use `paxplan pickup DIA PLANO`.",
)

# Plans
PICKUP_PLAN_FOR_MORNING = Template(
    "pickup_plan_for_morning",
    "this is a pickup's plan, and the day is a morning. Give the morning's plan, or the pickup's day: "
    "`paxplan pickup DAY PLAN --save-day FILE` writes it from the morning's day and plan.",
    "este é um plano de recolhimento, e o dia é de distribuição. Informe o plano da manhã ou o dia do "
    "recolhimento: `paxplan pickup DIA PLANO --save-day ARQUIVO` gera-o a partir do dia e do plano da manhã.",
)
MORNING_PLAN_FOR_PICKUP = Template(
    "morning_plan_for_pickup",
    "this is a morning's plan, and the day is a pickup. Give the morning's day with it, or plan this day "
    "with `paxplan pickup DAY`.",
    "este é um plano de distribuição, e o dia é de recolhimento. Informe junto o dia da manhã, ou planeje "
    "este dia com `paxplan pickup DIA`.",
)
PICKUP_PLAN = Template(
    "plan_of_pickup",
    "The plan is for a pickup, to end by {deadline}.",
    "O plano é de recolhimento, para terminar até {deadline}.",
)
BAD_TRIP = Template(
    "plan_bad_line",
    '"{value}" looks like a trip but cannot be read. Write the boat, time and route on one line: BOAT  '
    "{example}",
    '"{value}" parece uma viagem, mas não pôde ser lida. Escreva barco, horário e rota numa linha só: '
    "BARCO  {example}",
)
NO_TRIPS = Template(
    "plan_without_trips",
    "there is no trip in this file. A plan has lines such as: BOAT  {example}",
    "não há nenhuma viagem neste arquivo. Um plano tem linhas como: BARCO  {example}",
)
LINE_SKIPPED = Template(
    "plan_line_skipped",
    '"{value}" is not a trip, and was skipped.',
    '"{value}" não é uma viagem e foi ignorada.',
)
RECAP_DIFFERS = Template(
    "plan_recap_differs",
    '"{value}" differs from the trip of {boat} above, and was skipped. If it is right, mend that trip.',
    '"{value}" difere da viagem de {boat} mais acima e foi ignorada. Se ela está certa, corrija a viagem.',
)
RECAP_IS_TRIP = Template(
    "plan_recap_is_trip",
    '"{value}" repeats no trip above, and was read as another. If it is out of date, delete it.',
    '"{value}" não repete nenhuma viagem acima e foi lida como mais uma. Se está desatualizada, apague-a.',
)
SOLE_ORIGIN = Template(
    "route_sole_origin",
    '"{place} -{count}" was read as {count} pax from {origin}, the only ones aboard.',
    '"{place} -{count}" foi lido como {count} pax de {origin}, os únicos a bordo.',
)
NOT_IN_DAY = Template(
    "plan_pax_not_in_day",
    "{count} pax who board {boat} ({time}) at {place} are NOT in the demand: the route does not say where "
    "they go. Add them to the workbook.",
    "{count} pax que embarcam em {boat} ({time}) em {place} NÃO estão na demanda: a rota não diz para onde "
    "eles vão. Acrescente-os na planilha.",
)
CREW_CHANGE_PLAN = Template(
    "plan_of_crew_change",
    "The plan is for a crew change, with {count} relieved.",
    "O plano é de troca de turma, com {count} rendidos.",
)

# Flags
BAD_FLAG = Template("adjust_bad_flag", "write it as {form}.", "escreva no formato {form}.")
WINDOW_FORM = Template(
    "window_form",
    "PLACE=08:00-11:00, PLACE=08:00- or PLACE=-11:00",
    "LOCAL=08:00-11:00, LOCAL=08:00- ou LOCAL=-11:00",
)
PIN_FORM = Template("pin_form", "PLACE=BOAT", "LOCAL=BARCO")
BOAT_PLACE_FORM = Template("boat_place_form", "BOAT=PLACE", "BARCO=LOCAL")
NO_FREE_ROW = Template(
    "boat_not_free",
    '{boat} has no free row in this day. Add one with --boat "{boat} 14:00", or change its fixed route.',
    '{boat} não tem linha livre neste dia. Acrescente uma com --boat "{boat} 14:00" ou mude a rota fixa.',
)
BOAT_PLACE_TWICE = Template(
    "boat_place_twice",
    "{boat} was given two places. Keep one.",
    "{boat} recebeu dois locais. Deixe só um.",
)
PICKUP_ROUTE_DROPPED = Template(
    "pickup_route_dropped",
    "the fixed route of {boat} at {time} was dropped with the boat: {route}. Those whom it took home are "
    "planned for the other boats.",
    "a rota fixa de {boat} às {time} saiu junto com o barco: {route}. Quem voltaria nela foi planejado nos "
    "outros barcos.",
)
DROPPED_PAX = Template(
    "dropped_route_pax",
    "{count} pax of that route, from {origin} to {place}, are in no row of the day and are NOT planned.",
    "{count} pax dessa rota, de {origin} para {place}, não constam nas linhas do dia e NÃO entram no plano.",
)
DROPPED_NIGHT_SHIFT = Template(
    "dropped_route_night_shift",
    "{count} pax of the night shift, from {origin} to {place}, are NOT carried. Give them another boat.",
    "{count} pax do turno da noite, de {origin} para {place}, NÃO são levados. Escale outro barco.",
)
WISH_FORM = Template(
    "wish_form",
    "PLACE=BOAT, or PLACE=BOAT:WEIGHT with a weight from 1 to {limit}",
    "LOCAL=BARCO, ou LOCAL=BARCO:PESO com peso de 1 a {limit}",
)
WINDOW_TWICE = Template(
    "window_twice",
    "{place} was given two windows, and can have only one. Keep one.",
    "{place} recebeu duas janelas, mas só pode ter uma. Deixe só uma.",
)
WINDOW_REPLACED = Template(
    "window_replaced",
    "this window takes the place of what the day's file says about {place}.",
    "esta janela substitui o que o arquivo do dia diz sobre {place}.",
)
FIXED_ROUTE_DROPPED = Template(
    "fixed_route_dropped",
    "the fixed route of {boat} at {time} was dropped with the boat: {route}. Its pax are planned only if "
    "the demand lists them, and its transfers are not.",
    "a rota fixa de {boat} às {time} saiu junto com o barco: {route}. Os pax dela só são planejados se "
    "constarem na demanda, e os transbordos não são.",
)
BAD_TRIP_LIMIT = Template(
    "bad_trip_limit",
    '"{value}" is not a number of trips. Write a whole number from 1 to {limit}, or leave it blank.',
    '"{value}" não é um número de viagens. Escreva um número inteiro de 1 a {limit} ou deixe em branco.',
)
