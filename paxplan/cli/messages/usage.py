"""Usage errors, and the frame of the help."""

from domain.text import Template

USAGE = Template("cli_usage", "Usage: {line}", "Uso: {line}")
COMMAND = Template("cli_command", "COMMAND", "COMANDO")
ANY_OPTIONS = Template("cli_any_options", "[OPTIONS]", "[OPÇÕES]")
COMMANDS = Template("cli_commands", "Commands", "Comandos")
OPTIONS = Template("cli_options", "Options", "Opções")
ERROR = Template("cli_error", "Error: {problem}", "Erro: {problem}")
INTERRUPTED = Template("cli_interrupted", "Interrupted.", "Interrompido.")
SEE_HELP = Template(
    "cli_see_help",
    'See "{command} --help".',
    'Veja "{command} --help".',
)
DID_YOU_MEAN = Template(
    "cli_did_you_mean",
    "Did you mean {nearest}?",
    "Você quis dizer {nearest}?",
)
NO_COMMAND = Template("cli_no_command", "Give a command: {names}.", "Informe um comando: {names}.")
NO_SUCH_COMMAND = Template(
    "cli_no_such_command",
    'There is no command "{name}".',
    'O comando "{name}" não existe.',
)
NO_SUCH_OPTION = Template(
    "cli_no_such_option",
    "There is no option {name} here.",
    "A opção {name} não existe aqui.",
)
NEEDS_VALUE = Template("cli_needs_value", "{name} needs a value.", "{name} precisa de um valor.")
TAKES_NO_VALUE = Template("cli_takes_no_value", "{name} takes no value.", "{name} não aceita valor.")
MISSING = Template("cli_missing", "{name} is missing.", "Falta informar {name}.")
EXTRA = Template(
    "cli_extra",
    '"{words}" is left over. Put quotes around a name or value that has spaces.',
    'Sobrou "{words}" no comando. Use aspas em nomes e valores que tenham espaços.',
)
NOT_UNDERSTOOD = Template(
    "cli_not_understood",
    "The command was not understood ({reason}).",
    "Não foi possível entender o comando ({reason}).",
)
NOT_A_NUMBER = Template(
    "cli_not_a_number",
    '"{value}" will not do. Give a number from {least} to {most}.',
    '"{value}" não serve. Informe um número de {least} a {most}.',
)
NOT_WHOLE = Template(
    "cli_not_whole",
    '"{value}" will not do. Give a whole number from {least} to {most}.',
    '"{value}" não serve. Informe um número inteiro de {least} a {most}.',
)
NOT_A_CHOICE = Template(
    "cli_not_a_choice",
    '"{value}" will not do. Choose one of: {names}.',
    '"{value}" não serve. Escolha entre: {names}.',
)
NOT_A_FILE_NAME = Template(
    "cli_not_a_file_name",
    '"{value}" will not do. Give the name of a file or folder.',
    '"{value}" não serve. Informe o nome de um arquivo ou de uma pasta.',
)
NOT_A_WORKBOOK_NAME = Template(
    "cli_not_a_workbook_name",
    'Excel would not open "{value}". Give a name that ends in .xlsx.',
    'O Excel não abriria "{value}". Informe um nome terminado em .xlsx.',
)
NOT_BOTH = Template(
    "cli_not_both",
    "Give {first} or {second}, not both.",
    "Use {first} ou {second}, não os dois.",
)
BOAT_NEEDS_DAY = Template(
    "cli_boat_needs_day",
    "--boat adds boats to a day. Name the day with --from.",
    "--boat acrescenta barcos a um dia. Informe o dia com --from.",
)
PICKUP_GIVEN_TO_SOLVE = Template(
    "cli_pickup_given_to_solve",
    "this is a pickup day, not a morning. Plan it with: paxplan pickup {day}",
    "este é um dia de recolhimento, não de distribuição. Planeje-o com: paxplan pickup {day}",
)
MORNING_GIVEN_ALONE = Template(
    "cli_morning_given_alone",
    "this is a morning, not a pickup day. For its pickup, add the morning's plan: paxplan pickup {day} "
    "distribuicao.txt. To plan the morning itself: paxplan solve {day}",
    "este é um dia de distribuição, não de recolhimento. Para o recolhimento, informe também o plano da "
    "manhã: paxplan pickup {day} distribuicao.txt. Para planejar a manhã: paxplan solve {day}",
)
PICKUP_GIVEN_WITH_PLAN = Template(
    "cli_pickup_given_with_plan",
    "this is already a pickup day. Plan it alone: paxplan pickup {day}. To check a plan for it: paxplan "
    "check {day} {plan}",
    "este já é um dia de recolhimento. Planeje-o sozinho: paxplan pickup {day}. Para conferir um plano "
    "dele: paxplan check {day} {plan}",
)
HOME_NEEDS_MORNING = Template(
    "cli_home_needs_morning",
    "--home needs the morning's day and plan. In a pickup day, give that place a column instead.",
    "--home precisa do dia e do plano da manhã. Num dia de recolhimento, crie uma coluna para esse local.",
)
NO_PICKUP_TO_COPY = Template(
    "cli_no_pickup_to_copy",
    "--pickup cannot be filled in from a morning. Use: paxplan pickup DAY PLAN --save-day FILE",
    "--pickup não pode ser preenchido com uma manhã. Use: paxplan pickup DIA PLANO --save-day ARQUIVO",
)
DAY_ALREADY_THERE = Template(
    "cli_day_already_there",
    "{path} already exists, and may hold your corrections. Give --save-day another name, or replace it "
    "with --force.",
    "{path} já existe e pode ter correções suas. Dê outro nome a --save-day ou substitua-o com --force.",
)
OUTPUT_IS_INPUT = Template(
    "cli_output_is_input",
    "{path} is one of the files being read, and would be lost. Choose another name for the output.",
    "{path} é um dos arquivos de entrada e seria perdido. Escolha outro nome para a saída.",
)
OUTPUT_TWICE = Template(
    "cli_output_twice",
    "{path} is named for two outputs. Give each its own name.",
    "{path} foi indicado para duas saídas. Dê um nome diferente a cada uma.",
)
ALREADY_THERE = Template(
    "cli_already_there",
    "{path} already exists. Choose another name with -o, or replace it with --force.",
    "{path} já existe. Escolha outro nome com -o ou substitua-o com --force.",
)
REPLAN_NEEDS_NOW = Template(
    "usage_replan_needs_now",
    "replan needs the time: add --now 15:50, or --now alone for the clock's.",
    "replan precisa da hora: acrescente --now 15:50, ou só --now para usar a do relógio.",
)
