"""The help of each command and flag."""

from domain.text import Template

# Commands. The first paragraph is the summary.
PAXPLAN = Template(
    "help_paxplan",
    'Plans the boats that take offshore workers to their platforms, and back.\n\nTo begin, run "paxplan '
    'template", fill in dia.xlsx, and run "paxplan solve dia.xlsx". In the afternoon, run "paxplan pickup '
    'dia.xlsx distribuicao.txt".\n\nExit codes: 0 everyone is carried; 3 pax are left behind, or the plan '
    "has a fault; 2 bad input.",
    "Planeja as lanchas que levam o pessoal às plataformas e o trazem de volta.\n\nPara começar, rode "
    '"paxplan template", preencha dia.xlsx e rode "paxplan solve dia.xlsx". À tarde, rode "paxplan pickup '
    'dia.xlsx distribuicao.txt".\n\nCódigos de saída: 0 todos são atendidos; 3 há pax sem transporte ou '
    "erro no plano; 2 entrada inválida.",
)
SOLVE = Template(
    "help_solve",
    "Plan a day, and write the plan.\n\nDAY is a workbook (.xlsx, .xlsm, .xls, .ods), a JSON day, or a CSV "
    "of demand with --boat. Ctrl-C stops the search and keeps the best plan so far.",
    "Planeja o dia e grava a distribuição.\n\nDIA é uma planilha (.xlsx, .xlsm, .xls, .ods), um JSON ou um "
    "CSV de demanda com --boat. Ctrl-C encerra a busca e guarda o melhor plano até ali.",
)
PICKUP = Template(
    "help_pickup",
    "Plan the afternoon's pickup, which brings everyone home.\n\nGive the morning's DAY and PLAN, or a "
    "pickup DAY alone. The first line says whether everyone gets home in time. If a boat breaks down "
    "before any has started, add --without BOAT --from now; after that, use replan.",
    "Planeja o recolhimento da tarde, que traz todos de volta.\n\nInforme o DIA e o PLANO da manhã, ou só "
    "um DIA de recolhimento. A primeira linha diz se todos voltam a tempo. Se um barco quebrar antes de "
    "algum sair, acrescente --without BARCO --from now; depois disso, use replan.",
)
REPLAN = Template(
    "help_replan",
    "Plan again once boats are at sea, changing as little as possible.\n\nDAY is the morning or the pickup "
    "as it is wanted now, and PLAN is what the skippers hold. What began before --now stays as it was. For "
    "a breakdown: --now 15:50 --without BOAT",
    "Replaneja com os barcos já no mar, mudando o mínimo possível.\n\nDIA é a manhã ou o recolhimento como "
    "deve ser agora, e PLANO é o que os comandantes têm. O que começou antes de --now fica como está. Se um "
    "barco quebrar: --now 15:50 --without BARCO",
)
CHECK = Template(
    "help_check",
    "Check a plan, typed by hand or not, against its day.",
    "Confere um plano, digitado ou não, com os dados do dia.",
)
EXPORT = Template(
    "help_export",
    "Write a plan's timetable, skippers' message and report.\n\nWith no document named, writes "
    "programacao.xlsx, mensagem.txt and relatorio.html; for a pickup, plataformas.txt too.",
    "Gera a programação, a mensagem e o relatório de um plano.\n\nSe nenhum documento for indicado, grava "
    "programacao.xlsx, mensagem.txt e relatorio.html; num recolhimento, também plataformas.txt.",
)
COMPARE = Template(
    "help_compare",
    "Put best, v4, v5 and your own plans side by side.\n\nEach of the three methods has the whole time "
    "limit. A pickup has only best. Nothing is written.",
    "Compara best, v4, v5 e os seus planos, lado a lado.\n\nCada um dos três métodos tem o limite de tempo "
    "inteiro. O recolhimento só tem o best. Nada é gravado.",
)
TEMPLATE = Template(
    "help_template",
    "Write a day's workbook to fill in.",
    "Cria a planilha do dia, para preencher.",
)
APP = Template(
    "help_app",
    "Open the dispatcher's page: plan, adjust and send the whole day.\n\nFILE is a day or a plan to open as "
    "today's. --config and --field change the settings kept in the data folder.",
    "Abre a página do despachante: planeje, ajuste e envie o dia inteiro.\n\nARQUIVO é um dia ou um plano, "
    "aberto como o de hoje. --config e --field alteram a configuração guardada na pasta de dados.",
)
APP_DATA = Template(
    "help_app_data",
    "Where the days are kept. Default: paxplan, in your documents.",
    "Onde os dias ficam guardados. Padrão: paxplan, em Documentos.",
)
APP_PORT = Template(
    "help_app_port",
    "The port on 127.0.0.1. Default: 0, which is any free one.",
    "A porta em 127.0.0.1. Padrão: 0, que é qualquer uma livre.",
)
APP_NO_BROWSER = Template("help_app_no_browser", "Only print the link.", "Só mostra o endereço.")
APP_LANG = Template("help_app_lang", "The page's language. Default: pt.", "O idioma da página. Padrão: pt.")
CONFIG = Template(
    "help_config",
    "Print the settings in force, as a start for --config.",
    "Mostra a configuração em vigor, como base para --config.",
)
CASES = Template(
    "help_cases",
    "Keep and replan a library of approved cases.",
    "Guarda e replaneja os casos aprovados.",
)
CASES_ADD = Template(
    "help_cases_add",
    "Check a plan, and store it in DIR as a new approved case.",
    "Confere um plano e o guarda em PASTA como novo caso aprovado.",
)
CASES_RUN = Template(
    "help_cases_run",
    "Replan every case in DIR, and hold each to its thresholds.",
    "Replaneja todos os casos de PASTA e confere os limites de cada um.",
)

# Operands and values
DAY = Template("help_day", "DAY", "DIA")
PLAN = Template("help_plan", "PLAN", "PLANO")
DIR = Template("help_dir", "DIR", "PASTA")
FILE = Template("help_file", "FILE", "ARQUIVO")
PLATFORM = Template("help_platform", "PLATFORM", "PLATAFORMA")
BOAT_NAME = Template("help_boat_name", "BOAT", "BARCO")
BOAT_VALUE = Template("help_boat_value", '"BOAT HH:MM"', '"BARCO HH:MM"')
WINDOW_VALUE = Template("help_window_value", "PLAT=HH:MM-HH:MM", "PLAT=HH:MM-HH:MM")
PIN_VALUE = Template("help_pin_value", "PLAT=BOAT", "PLAT=BARCO")
BOAT_PLACE = Template("help_boat_place", "BOAT=PLACE", "BARCO=LOCAL")
DATE_VALUE = Template("help_date_value", "DD/MM/YYYY", "DD/MM/AAAA")
NAME_VALUE = Template("help_name_value", "NAME", "NOME")

# Flags
HELP = Template("help_help", "Show this help.", "Mostra esta ajuda.")
VERSION = Template("help_version", "Show the version.", "Mostra a versão.")
LANG = Template(
    "help_lang",
    "Language of the screen (default: the system's).",
    "Idioma da tela (padrão: o do sistema).",
)
JSON = Template(
    "help_json",
    "Print only JSON, for other programs.",
    "Imprime apenas JSON, para outros programas.",
)
CONFIG_FILE = Template(
    "help_config_file",
    'Settings in TOML; see "paxplan config".',
    'Configuração em TOML; veja "paxplan config".',
)
FIELD = Template(
    "help_field",
    "Folder with the field's distances, speeds, gangways and fleet.",
    "Pasta com distâncias, velocidades, gangways e frota do campo.",
)
BOAT = Template(
    "help_boat",
    "An available boat and its departure; in a pickup, when it is free. Repeat for each.",
    "Barco disponível e hora de saída; no recolhimento, quando fica livre. Repita para cada um.",
)
AT = Template(
    "help_at",
    "Where a boat lies, and so starts. Repeatable.",
    "Onde o barco está, e de onde sai. Pode repetir.",
)
WITHOUT = Template(
    "help_without",
    "Leave out a boat that is out of service. Repeatable.",
    "Tira do dia um barco fora de operação. Pode repetir.",
)
WINDOW = Template(
    "help_window",
    "A platform is open only between these times. Repeatable.",
    "A plataforma só opera entre esses horários. Pode repetir.",
)
CLOSE = Template(
    "help_close",
    "A place is closed: all day or for a spell, to every boat or to one boat or kind. Repeatable.",
    "O local está fechado: o dia todo ou num intervalo, para todos ou para um barco ou tipo. Pode repetir.",
)
CLOSE_VALUE = Template("help_close_value", "PLACE[/BOAT][=HH:MM-HH:MM]", "LOCAL[/BARCO][=HH:MM-HH:MM]")
KNOTS = Template(
    "help_knots",
    "This date's speed of a boat or a kind, such as surfer=10. It never raises one. Repeatable.",
    "Velocidade de um barco ou tipo neste dia, como surfer=10. Só reduz. Pode repetir.",
)
KNOTS_VALUE = Template("help_knots_value", "BOAT=KNOTS", "BARCO=NÓS")
MOVE = Template(
    "help_move",
    'People who change place at a time of their own. Add "; back=13:00" for the way back. Repeatable.',
    'Pessoas que mudam de lugar em horário próprio. Para a volta, acrescente "; volta=13:00". Pode repetir.',
)
MOVE_VALUE = Template("help_move_value", '"HH:MM FROM>TO PAX"', '"HH:MM DE>PARA PAX"')
TIDE = Template(
    "help_tide",
    "The tide table: the Navy's PDF, a sheet of DATA, HORA and ALTURA, or tabua_mare.json. It needs a date.",
    "A tábua de marés: o PDF da Marinha, uma planilha com DATA, HORA e ALTURA, ou tabua_mare.json. "
    "Pede a data.",
)
TIDE_LIMIT = Template(
    "help_tide_limit",
    "Metres of water under which platforms are closed (default: 0.6).",
    "Altura da maré, em metros, abaixo da qual as plataformas fecham (padrão: 0,6).",
)
PIN = Template(
    "help_pin",
    "Only this boat may serve the platform. Repeatable.",
    "Só esse barco pode atender a plataforma. Pode repetir.",
)
PREFER = Template(
    "help_prefer",
    "Like --pin, but only if it adds no cost. Repeatable.",
    "Como --pin, mas só se não aumentar o custo. Pode repetir.",
)
MAX_TRIPS = Template(
    "help_max_trips",
    "Most trips for each free row of a boat.",
    "Máximo de viagens para cada saída livre de um barco.",
)
MAX_CALLS = Template(
    "help_max_calls",
    "Most calls of a trip, bases aside.",
    "Máximo de paradas por viagem, sem contar as bases.",
)
NOTATION = Template(
    "help_notation",
    "How routes are written (default: old for a morning, new for a pickup).",
    "Notação das rotas (padrão: old de manhã, new no recolhimento).",
)
BY = Template(
    "help_by",
    "Pickup: the deadline for the last landing. sunset needs a date.",
    "Recolhimento: prazo do último desembarque. sunset é o pôr do sol, e pede a data.",
)
EARLIEST = Template(
    "help_earliest",
    "Pickup: no boat starts before this.",
    "Recolhimento: nenhum barco começa antes disso. now é agora.",
)
NOW = Template(
    "help_now",
    "Pickup: all boats start at once, at this time or the clock's.",
    "Recolhimento: todos saem de imediato, nesse horário ou no do relógio.",
)
DATE = Template(
    "help_date",
    "The date: for the documents, the tide and the sunset.",
    "A data: para os documentos, a maré e o pôr do sol.",
)
ENDS = Template(
    "help_ends",
    "Pickup: where a boat must end; campo is anywhere. Repeatable.",
    "Recolhimento: onde o barco termina; campo é qualquer local. Pode repetir.",
)
HOME = Template(
    "help_home",
    "Those who boarded here in the morning sleep here. Repeatable.",
    "Quem embarcou aí de manhã dorme aí. Pode repetir.",
)
SAVE_DAY = Template(
    "help_save_day",
    "Write the pickup day as a workbook to correct (.xlsx).",
    "Grava o dia do recolhimento numa planilha, para corrigir (.xlsx).",
)
FORCE_DAY = Template(
    "help_force_day",
    "Let --save-day replace its file.",
    "Deixa --save-day substituir o arquivo.",
)
MAX_WAIT = Template(
    "help_max_wait",
    "Longest wait at sea at any one call.",
    "Espera máxima no mar em cada parada.",
)
SPLIT_SAVING = Template(
    "help_split_saving",
    "Miles that dividing a platform's group must save.",
    "Milhas a economizar para valer dividir o grupo de uma plataforma.",
)
RULES = Template(
    "help_rules",
    "The best plan (default), or one of the operators' methods.",
    "O melhor plano (padrão) ou um dos métodos da operação.",
)
TIME_LIMIT = Template(
    "help_time_limit",
    "Seconds allowed for planning a day (default: 30).",
    "Segundos para planejar um dia (padrão: 30).",
)
WORKERS = Template(
    "help_workers",
    "Threads for the search (default: automatic).",
    "Threads da busca (padrão: automático).",
)
SEED = Template("help_seed", "Random seed of the search.", "Semente aleatória da busca.")
USE_ALL_BOATS = Template(
    "help_use_all_boats",
    "Sail every boat that can carry someone.",
    "Usa todos os barcos que possam levar alguém.",
)
SLACK = Template(
    "help_slack",
    "Let the cost rise this much for earlier arrivals.",
    "Aceita esse aumento de custo para chegar mais cedo.",
)
ALTERNATIVES = Template(
    "help_alternatives",
    "Show up to N really different plans.",
    "Mostra até N planos realmente diferentes.",
)
STREAM = Template(
    "help_stream",
    "Show and save each better plan; type sair or q to stop.",
    "Mostra e grava cada plano melhor; digite sair ou q para parar.",
)
PLAN_OUTPUT = Template(
    "help_plan_output",
    "Where to write the plan (default: distribuicao.txt).",
    "Onde gravar o plano (padrão: distribuicao.txt).",
)
PICKUP_OUTPUT = Template(
    "help_pickup_output",
    "Where to write the plan (default: recolhimento.txt).",
    "Onde gravar o plano (padrão: recolhimento.txt).",
)
FRESH_PLAN = Template(
    "help_fresh_plan",
    "Write the plan afresh, with its summary up to date. It may be the plan's own file.",
    "Grava o plano de novo, com o resumo atualizado. Pode ser o próprio arquivo do plano.",
)
TIMETABLE = Template(
    "help_timetable",
    "Write the boats' timetable (.xlsx).",
    "Grava a programação de pax (.xlsx).",
)
MESSAGE = Template(
    "help_message",
    "Write the message for the skippers (.txt).",
    "Grava a mensagem para os comandantes (.txt).",
)
PLATFORMS = Template(
    "help_platforms",
    "Write when each platform must have its people ready (.txt).",
    "Grava a que horas cada plataforma deve ter o pessoal pronto (.txt).",
)
REPORT = Template(
    "help_report",
    "Write the report, with chart and timeline (.html).",
    "Grava o relatório, com mapa e linha do tempo (.html).",
)
FORCE = Template("help_force", "Replace the file if it exists.", "Substitui o arquivo, se já existir.")
CONFIG_OUTPUT = Template(
    "help_config_output",
    "Write to a file instead of the screen.",
    "Grava em um arquivo, em vez de mostrar na tela.",
)
TEMPLATE_OUTPUT = Template(
    "help_template_output",
    "Where to write the workbook (default: dia.xlsx).",
    "Onde gravar a planilha (padrão: dia.xlsx).",
)
FROM = Template(
    "help_from",
    "Fill it in from a day or a plan.",
    "Preenche a partir de um dia ou de um plano.",
)
TEMPLATE_PICKUP = Template(
    "help_template_pickup",
    "Write a pickup day (default name: recolhimento.xlsx).",
    "Cria um dia de recolhimento (nome padrão: recolhimento.xlsx).",
)
EXAMPLE = Template("help_example", "Fill it in with the example day.", "Preenche com o dia de exemplo.")
NAME = Template(
    "help_name",
    "The case's name (default: that of the day's file).",
    "Nome do caso (padrão: o do arquivo do dia).",
)
DETAILS = Template(
    "help_details",
    "Show each case's plan and thresholds.",
    "Mostra o plano e os limites de cada caso.",
)

# Planning again
REPLAN_NOW = Template(
    "help_replan_now",
    "Required: nothing new begins before this time, or the clock's.",
    "Obrigatório: nada novo começa antes desse horário, ou do horário do relógio.",
)
REPLAN_WITHOUT = Template(
    "help_replan_without",
    "A boat that has broken down. It lands all aboard where it is. Repeatable.",
    "Barco que quebrou. Quem está a bordo desembarca onde ele está. Pode repetir.",
)
REPLAN_AT = Template(
    "help_replan_at",
    "Where a boat is now, if not where the plan says. Repeatable.",
    "Onde o barco está agora, se não for onde o plano diz. Pode repetir.",
)
AFRESH = Template(
    "help_afresh",
    "Find the best plan for what remains, however much it changes.",
    "Busca o melhor plano para o que resta, por mais que ele mude.",
)
MORNING = Template(
    "help_morning",
    "For a pickup with no day file: the morning's plan. DAY is then the morning.",
    "Para um recolhimento sem planilha própria: o plano da manhã. DIA é então o da manhã.",
)
REPLAN_OUTPUT = Template(
    "help_replan_output",
    "Where to write the new plan (default: replanejado.txt).",
    "Onde gravar o novo plano (padrão: replanejado.txt).",
)
CORRECTIONS = Template(
    "help_corrections",
    "Write a correction for each skipper and platform affected (.txt).",
    "Grava uma correção para cada comandante e plataforma afetados (.txt).",
)
