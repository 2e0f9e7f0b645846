"""What the page says about typing, pasting, dropping and adjusting."""

from domain.text import Template

# What changed
CHANGED = Template("app_changed", "{column}: {old} → {new}", "{column}: {old} → {new}")
IN_ROW = Template("app_in_row", "{row}, {change}", "{row}, {change}")
THEN = Template("app_then", "{first}; {rest}", "{first}; {rest}")
AND_MORE = Template("app_and_more", "and {count} more changes", "e mais {count} mudanças")
TOTAL = Template("app_total", "total of pax", "total de pax")
YES = Template("app_yes", "yes", "sim")
NO = Template("app_no", "no", "não")
BLANK = Template("app_blank", "blank", "vazio")
ROWS_WENT = Template("app_rows_went", "out of {table}: {names}", "saiu de {table}: {names}")
ROWS_CAME = Template("app_rows_came", "new in {table}: {names}", "entrou em {table}: {names}")
WENT = Template("app_went", "no longer listed: {names}", "saiu da lista: {names}")
CAME = Template("app_came", "now listed: {names}", "entrou na lista: {names}")
THE_PLAN = Template("app_the_plan", "the plan", "o plano")
THE_NAMES = Template("app_the_names", "the names and their seats", "os nomes e seus lugares")
TRIPS_OF = Template("app_trips_of", "the trips of {boats}", "as viagens de {boats}")
DISTANCES = Template("app_distances", "the distances", "as distâncias")
RULES = Template("app_rules", "the rules", "as regras")
UNDONE = Template("app_undone", "Undone: {changes}.", "Desfeito: {changes}.")
REDONE = Template("app_redone", "Redone: {changes}.", "Refeito: {changes}.")
WHOLE_DAY = Template("app_whole_day", "the start of this day", "o início deste dia")
WHAT_CHANGED = Template("app_what_changed", "What changed: {changes}.", "O que mudou: {changes}.")
NOTHING_CHANGED = Template(
    "app_nothing_changed", "Nothing changed: it was already so.", "Nada mudou: já estava assim."
)
ROW_REMOVED = Template(
    "app_row_removed",
    "Row {number} ({name}) was removed. Undo brings it back.",
    "A linha {number} ({name}) foi removida. Desfazer a traz de volta.",
)
CLEARED = Template(
    "app_cleared",
    "The table was cleared. Undo brings it back.",
    "A tabela foi limpa. Desfazer a traz de volta.",
)

# Pasting
PASTED = Template("app_pasted_changes", "Pasted: {changes}.", "Colado: {changes}.")
PASTED_BY_POSITION = Template(
    "app_pasted_in_order",
    "Pasted with no headers, so in the order of the columns below. Check that each number is in its own.",
    "Colado sem cabeçalho, portanto na ordem das colunas abaixo. Confira se cada número caiu na sua.",
)
PASTE_TOO_WIDE = Template(
    "app_too_many_columns",
    "What was pasted has more columns than fit from this cell. Paste further left, or copy the headers too.",
    "O que foi colado tem mais colunas do que cabem a partir desta célula. Cole mais à esquerda ou copie "
    "também o cabeçalho.",
)
COLUMN_TWICE = Template(
    "app_column_twice",
    'The column "{name}" comes twice, so nothing was pasted. Copy the table with only one.',
    'A coluna "{name}" aparece duas vezes, por isso nada foi colado. Copie a tabela com uma só.',
)
NUMBERS_UNDER = Template(
    "app_numbers_under",
    'The column "{name}" has numbers, but is no column of the page and no known place, so nothing was '
    "pasted. Mend its header, or copy the table without it.",
    'A coluna "{name}" tem números, mas não é uma coluna da página nem um local conhecido, por isso nada '
    "foi colado. Corrija o cabeçalho ou copie a tabela sem ela.",
)
NO_HEADER = Template(
    "app_no_header",
    "Some numbers have no header above them, so nothing was pasted. Copy only the table, with its headers.",
    "Há números sem cabeçalho, por isso nada foi colado. Copie só a tabela, com o cabeçalho.",
)
COLUMN_SKIPPED = Template(
    "app_column_skipped",
    'The column "{name}" was left out: the page has none like it.',
    'A coluna "{name}" ficou de fora: a página não tem uma igual.',
)
TOTAL_DIFFERS = Template(
    "app_total_differs",
    "A total says {total}, but the rows above it add up to {found}. Check that none is missing.",
    "Um total diz {total}, mas as linhas acima dele somam {found}. Confira se não falta nenhuma.",
)
COLUMNS_KEPT = Template(
    "app_columns_kept",
    "These columns did not come, and stay as they were: {columns}.",
    "Estas colunas não vieram, e ficam como estavam: {columns}.",
)
MOVES_IN_THE_MORNING = Template(
    "app_moves_in_the_morning",
    "Moves belong under Morning, at any hour. Add them there.",
    "Os movimentos ficam em Manhã, seja qual for a hora. Acrescente-os lá.",
)

# Files, and other days
DEMAND_FROM = Template(
    "app_demand_from",
    "The pax were read from {file}. The rest of the day stays as it was.",
    "Os pax foram lidos de {file}. O resto do dia fica como estava.",
)
BOATS_FROM = Template(
    "app_boats_from",
    "The file has no boats, so those of {date} were copied, with their times. Its fixed routes and its crew "
    "change were not.",
    "O arquivo não tem barcos, por isso foram copiados os de {date}, com os horários. As rotas fixas e a "
    "troca de turma daquele dia não vieram.",
)
NO_BOATS_YET = Template(
    "app_no_boats_yet",
    "The file has no boats. Tick those that sail, and give their times.",
    "O arquivo não tem barcos. Marque os que saem e informe os horários.",
)
KEPT = Template(
    "app_kept",
    "These are not in the file, and stay as they were: {names}.",
    "Isto não está no arquivo, e fica como estava: {names}.",
)
SETTINGS_READ = Template(
    "app_settings_read",
    "Read from {file}: {changes}. Undo goes back to how it was.",
    "Lido de {file}: {changes}. Desfazer volta ao que era.",
)
OTHER_DATE = Template(
    "app_other_date",
    "The file is dated {its}, and was opened as {date}.",
    "O arquivo tem a data {its}, e foi aberto em {date}.",
)
NOT_COPIED = Template(
    "app_not_copied",
    "These belong to that date, and were not copied: {names}.",
    "Isto era só daquela data, e não foi copiado: {names}.",
)
ITS_TIMES = Template("app_its_times", "the times of the pickup", "os horários do recolhimento")

# The grids
UNLISTED_BOAT = Template(
    "app_unlisted_boat",
    "{name} is not in the fleet, and would sail as a new boat with {seats} seats. Did you mean {nearest}? If "
    "it is new, add it under Fleet and places.",
    "{name} não está na frota, e sairia como um barco novo, de {seats} lugares. Não seria {nearest}? Se for "
    "novo, cadastre-o em Frota e locais.",
)
FAR_PLACE = Template(
    "app_far_place",
    "{place} lies {nm:.0f} NM from the nearest other place. Check its position.",
    "{place} fica a {nm:.0f} NM do local mais próximo. Confira a posição.",
)

# Adjusting
LOCKED = Template(
    "app_trip_locked",
    "The trip of {boat} is locked. Unlock it first.",
    "A viagem de {boat} está travada. Destrave-a primeiro.",
)
ALREADY_BEGUN = Template(
    "app_already_begun",
    "That would change what {boat} has already done. Choose another boat, or a further trip.",
    "Isso mudaria o que {boat} já fez. Escolha outro barco, ou mais uma viagem.",
)
RETIMED = Template("app_retimed", "{boat} now leaves at {time}", "{boat} passa a sair às {time}")
TIMES_CHANGED = Template("app_times_changed", "Times changed: {trips}.", "Horários alterados: {trips}.")
BOTH = Template("app_both", "{first} {second}", "{first} {second}")
