"""The words of `paxplan seat`, and of the flags for the operators' official files."""

from domain.text import Template

SEAT = Template(
    "help_seat",
    "Put the names of a list on the trips of a plan.\n\n"
    "LIST is the operators' workbook with the sheet Dados, or a table with Nome, Origem and Destino. Each "
    "PLAN is a plan's text or a programme: the morning's, and the pickup's if there is one. The list itself "
    "is never changed. The exit code is 3 if anyone is left without a seat.",
    "Põe os nomes de uma lista nas viagens de um plano.\n\n"
    "LISTA é a planilha dos operadores, com a aba Dados, ou uma tabela com Nome, Origem e Destino. Cada "
    "PLANO é o texto de um plano ou uma programação: o da manhã e, se houver, o do recolhimento. A lista em "
    "si nunca é alterada. O código de saída é 3 se alguém fica sem lugar.",
)
LIST = Template("help_list_operand", "LIST", "LISTA")
OUTPUT = Template(
    "help_seat_output",
    "Where to write the filled copy (default: lista-preenchida.xlsx).",
    "Onde gravar a cópia preenchida (padrão: lista-preenchida.xlsx).",
)
LISTS = Template(
    "help_lists",
    "Write the lists to print, by trip and by platform (.html).",
    "Grava as listas para imprimir, por viagem e por plataforma (.html).",
)
RETURNS = Template(
    "help_returns",
    "Fill the pickup's rows too. It needs the pickup's plan.",
    "Preenche também as linhas do recolhimento. Precisa do plano do recolhimento.",
)
AFRESH = Template(
    "help_seat_afresh",
    "Ignore what the rows came filled with.",
    "Ignora o que já veio preenchido nas linhas.",
)
PROGRAMME = Template(
    "help_programme",
    "Write the operators' official programme (.xlsx).",
    "Grava a programação oficial dos operadores (.xlsx).",
)
TEXTS_FROM = Template(
    "help_texts_from",
    "Take the basin, notice, cargo vessels and remarks from this programme.",
    "Copia desta programação a bacia, o aviso, os barcos de carga e as observações.",
)
WRONG_SUFFIX = Template(
    "seat_wrong_suffix",
    "the copy of this list must end in {suffix}, or Excel will not open it. Change the name after -o.",
    "a cópia desta lista tem de terminar em {suffix}, ou o Excel não a abre. Mude o nome depois de -o.",
)
RETURNS_NEED_PICKUP = Template(
    "seat_returns_need_pickup",
    "--returns needs the pickup's plan. Name it after the morning's.",
    "--returns precisa do plano do recolhimento. Informe-o depois do da manhã.",
)
NEW_WORKBOOK = Template(
    "seat_new_workbook",
    "The list is not an .xlsx, so the copy is a new workbook with the columns that were read.",
    "A lista não é um .xlsx, e por isso a cópia é uma planilha nova, com as colunas que foram lidas.",
)
NO_NAMES = Template("seat_heading_no_names", "Seats with no name:", "Lugares sem nome:")
PLAN_FAULTS = Template("seat_heading_plan_faults", "The plan has faults:", "O plano tem erros:")
NOT_SEATED = Template("seat_heading_left", "NOT SEATED ({count}):", "SEM LUGAR ({count}):")
TRY_AFRESH = Template(
    "seat_try_afresh",
    "Rows that came filled were left as they came. To seat them anew, add --afresh.",
    "As linhas que vieram preenchidas ficaram como vieram. Para redistribuí-las, use --afresh.",
)
OUT_OF_THE_PLAN = Template(
    "list_rows_out_of_the_plan",
    "ATTENTION: the plan leaves out {count} row(s) of the list of names:",
    "ATENÇÃO: o plano deixa de fora {count} linha(s) da lista de nomes:",
)
HOME = Template(
    "help_seat_home",
    "A platform that is an origin with beds, as the accommodation vessel's is.",
    "Uma plataforma que é origem e tem camas, como a do navio de acomodação.",
)
