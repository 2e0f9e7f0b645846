"""What the page says about saved runs, whereabouts and the tide."""

from domain.text import Template

# Saved runs
A_MOVE = Template(
    "app_a_move",
    "{time}, {count} pax from {origin} to {place}",
    "{time}, {count} pax de {origin} para {place}",
)
AND_BACK = Template("app_and_back", "{move}, and back at {time}", "{move}, e volta às {time}")
A_ROUTE = Template("app_a_route", "{time}, {boat}: {route}", "{time}, {boat}: {route}")
RUN_INCOMPLETE = Template(
    "app_run_incomplete",
    "Give the run a name of up to {letters} letters, and tick at least one row.",
    "Dê à rotina um nome de até {letters} letras e marque pelo menos uma linha.",
)
RUN_EXISTS = Template(
    "app_run_exists",
    'There is a run called "{name}" already. Choose another name, or delete that one first.',
    'Já existe a rotina "{name}". Escolha outro nome, ou apague-a primeiro.',
)
TOO_MANY_RUNS = Template(
    "app_too_many_runs",
    "There are {most} runs already. Delete one first.",
    "Já há {most} rotinas. Apague uma primeiro.",
)
RUN_SAVED = Template("app_run_saved", 'The run "{name}" was saved.', 'A rotina "{name}" foi guardada.')
RUN_ADDED = Template("app_run_added", '"{name}" was added to the day.', '"{name}" entrou no dia.')
RUN_WITH_IDLE_BOAT = Template(
    "app_run_with_idle_boat",
    '"{name}" was added to the day. It has a fixed route of {boats}, which was not marked as available: '
    "check that it can sail.",
    '"{name}" entrou no dia. Ela tem uma rota fixa de {boats}, que não estava entre os disponíveis: confira '
    "se esse barco pode sair.",
)
RUN_IS_THERE = Template("app_run_is_there", '"{name}" is in this day already.', '"{name}" já está neste dia.')
RUN_FORGOTTEN = Template(
    "app_run_forgotten", 'The run "{name}" was deleted.', 'A rotina "{name}" foi apagada.'
)
NO_SUCH_RUN = Template(
    "app_no_such_run", 'There is no run called "{name}" now.', 'A rotina "{name}" não existe mais.'
)
NEWER_RUNS = Template(
    "app_newer_runs",
    "The daily runs were saved by a newer paxplan. Update the program to use them.",
    "As rotinas foram gravadas por um paxplan mais novo. Atualize o programa para usá-las.",
)

# Whereabouts
WHO_IS_WHERE = Template("app_who_is_where", "Who is where", "Quem está onde")
ALREADY_ANSWERED = Template(
    "app_already_answered",
    "That question no longer arises: it was answered, or the plan has changed.",
    "Essa pergunta não vale mais: já foi respondida, ou o plano mudou.",
)
ANSWERED = Template(
    "app_answered",
    "Noted. To change it, see Where they sleep, under Morning and Day.",
    "Anotado. Para mudar, veja Onde dormem, em Manhã › Dia.",
)

# The tide
TIDE_STORED = Template(
    "app_tide_stored",
    "The tide table of {station} was stored, from {first} to {last}. Past days stay as they were.",
    "A tábua de maré de {station} foi guardada, de {first} a {last}. Os dias que já passaram ficam como "
    "estavam.",
)
TIDE_NOT_TODAYS = Template(
    "app_tide_not_todays",
    "It does NOT cover today: drop this year's too.",
    "Ela NÃO cobre o dia de hoje: solte também a deste ano.",
)
TIDE_FORGOTTEN = Template(
    "app_tide_forgotten",
    "The table was removed. From today on, the tide is not checked.",
    "A tábua foi removida. De hoje em diante, a maré não é conferida.",
)
TIDE_IN_THE_FILE = Template(
    "app_tide_in_the_file",
    "The file's tide was not used, so the tide is not checked. Drop the year's tide table on the page.",
    "A maré do arquivo não foi usada, e por isso a maré não é conferida. Solte na página a tábua do ano.",
)
