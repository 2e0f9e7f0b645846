"""What the page's server says. The labels of the screens stand in their templates."""

import errno

from domain.text import Message, Template

# Starting
RUNNING = Template("app_running", "paxplan is open at {link}", "O paxplan está aberto em {link}")
ALREADY_RUNNING = Template(
    "app_already_running", "paxplan was already open, at {link}", "O paxplan já estava aberto, em {link}"
)
HOW_TO_QUIT = Template(
    "app_how_to_quit",
    "The days are kept in {folder}. Leave this window open; to end, use Quit on the page, or Ctrl-C.",
    "Os dias ficam guardados em {folder}. Deixe esta janela aberta; para encerrar, use Sair na página ou "
    "Ctrl-C.",
)
PORT_TAKEN = Template(
    "app_port_taken",
    "Port {port} cannot be used. Choose another, or any free one with --port 0.",
    "Não foi possível usar a porta {port}. Escolha outra, ou qualquer uma livre com --port 0.",
)
NO_DATA_FOLDER = Template(
    "app_no_data_folder",
    "Cannot use the folder {folder} ({reason}). Choose another with --data.",
    "Não foi possível usar a pasta {folder} ({reason}). Escolha outra com --data.",
)
STUCK = Template(
    "app_stuck",
    "Another paxplan has this folder and does not answer. Close its window, and try again.",
    "Outro paxplan está com esta pasta e não responde. Feche a janela dele e tente de novo.",
)
NO_ENTRY = Template(
    "app_no_entry",
    "This link is not valid. Open paxplan again, and use the link that it shows.",
    "Este endereço não vale. Abra o paxplan de novo e use o endereço que ele mostra.",
)
FAILED = Template(
    "app_failed",
    "paxplan could not do that. What was saved is intact; reload the page and try again.",
    "O paxplan não conseguiu fazer isso. O que estava salvo continua intacto; recarregue a página e tente"
    " de novo.",
)

# Saving
BUSY = Template(
    "app_busy",
    "Another computer is saving this day. The change was not saved; try again.",
    "Outro computador está gravando este dia. A mudança não foi salva; tente de novo.",
)
NOT_SAVED = Template(
    "app_not_saved",
    "Cannot write in {folder} ({reason}). Check that the disk has room and the network is up, and try again.",
    "Não foi possível gravar em {folder} ({reason}). Veja se há espaço no disco e se a rede está ligada, "
    "e tente de novo.",
)
NOT_ALLOWED = Template(
    "app_not_allowed",
    "Cannot write in {folder} ({reason}). Another program is holding a file, or the folder is read-only. "
    "Try again in a moment.",
    "Não foi possível gravar em {folder} ({reason}). Outro programa está segurando um arquivo, ou a pasta é"
    " só de leitura. Tente de novo em instantes.",
)
FOLDER_UNREACHABLE = Template(
    "app_folder_unreachable",
    "Cannot reach the folder {folder} ({reason}). Check the network or the drive. No change is accepted "
    "until it is back.",
    "Não foi possível alcançar a pasta {folder} ({reason}). Verifique a rede ou o disco. Nenhuma mudança é "
    "aceita até ela voltar.",
)
FOLDER_GONE = Template(
    "app_folder_gone",
    "Cannot reach the folder {folder}, where the days were kept. Check the network or the drive. To start "
    "again from nothing, make an empty folder of that name.",
    "Não foi possível alcançar a pasta {folder}, onde os dias ficavam guardados. Verifique a rede ou o "
    "disco. Para recomeçar do zero, crie uma pasta vazia com esse nome.",
)
UNREADABLE = Template(
    "app_unreadable",
    "Cannot read {file} just now ({reason}). Another program may be holding it, or OneDrive or the network "
    "may be off. Nothing was changed.",
    "Não foi possível ler {file} agora ({reason}). Outro programa pode estar com ele, ou o OneDrive ou a "
    "rede pode estar fora do ar. Nada foi alterado.",
)
DISK_FAILED = Template(
    "app_disk_failed",
    "This computer's disk refused a file ({reason}). Check that it has room, and try again.",
    "O disco deste computador recusou um arquivo ({reason}). Veja se há espaço nele e tente de novo.",
)
FILE_GONE = Template(
    "app_file_gone",
    "{file} is damaged or gone. Bring it back from a backup.",
    "{file} está danificado ou sumiu. Recupere-o de uma cópia de segurança.",
)
SETTINGS_LOST = Template(
    "app_settings_lost",
    "The fleet and places in {file} are damaged, and there is no second copy. Drop a good copy on this "
    "page, such as the one in the folder of a recent day.",
    "A frota e os locais de {file} estão danificados, e não há segunda cópia. Solte nesta página uma cópia "
    "boa, como a da pasta de um dia recente.",
)
DATE_SETTINGS_DAMAGED = Template(
    "app_date_settings_damaged",
    "The fleet and places that this date was planned with, in {file}, are damaged.",
    "A frota e os locais com que esta data foi planejada, em {file}, estão danificados.",
)
TIDE_LOST = Template(
    "app_tide_lost",
    "The tide table in {file} is damaged or gone, so low water cannot be checked. Discard it, and then drop"
    " the table on this page again.",
    "A tábua de marés em {file} está danificada ou sumiu, então não há como conferir a maré baixa. "
    "Descarte-a, e depois solte a tábua nesta página de novo.",
)
NEWER_SETTINGS = Template(
    "app_newer_settings",
    "The fleet and places were saved by a newer paxplan. Update the program to use this folder.",
    "A frota e os locais foram gravados por um paxplan mais novo. Atualize o programa para usar esta pasta.",
)
TODAYS_SETTINGS_TAKEN = Template(
    "app_todays_settings_taken",
    "This date now has today's fleet and places.",
    "Esta data passou a usar a frota e os locais de hoje.",
)
CANNOT_KEEP = Template(
    "app_cannot_keep",
    "This day is damaged, or too large to keep. Nothing was changed.",
    "Este dia está danificado ou é grande demais para guardar. Nada foi alterado.",
)
NEWER_FILE = Template(
    "app_newer_file",
    "This day was saved by a newer paxplan. Update the program to open it.",
    "Este dia foi gravado por um paxplan mais novo. Atualize o programa para abri-lo.",
)
CONFLICT = Template(
    "app_conflict",
    "This was changed in another tab or on another computer, so your last change was not applied. The "
    "page now shows the newer version: look it over, and repeat the change if it still holds.",
    "Isto foi alterado em outra aba ou em outro computador, por isso sua última mudança não foi aplicada."
    " A página agora mostra a versão mais nova: confira e repita a mudança, se ainda valer.",
)
YOU_TYPED = Template("app_you_typed", "You had typed: {value}", "Você tinha digitado: {value}")
SEARCH_OVERTAKEN = Template(
    "app_search_overtaken",
    "The day was changed elsewhere during the search, which therefore stopped. Plan again.",
    "O dia foi alterado em outro lugar durante a busca, que por isso parou. Planeje de novo.",
)

# The day
IS_EXAMPLE = Template(
    "app_is_example",
    "This is the example day. Plan it as it is, or type your own numbers over it.",
    "Este é o dia de exemplo. Planeje-o como está ou digite os seus números por cima.",
)
COPIED_FROM = Template(
    "app_copied_from",
    "Copied from {date}. Check the pax, the boats, the windows and the crew change.",
    "Copiado de {date}. Confira os pax, os barcos, as janelas e a troca de turma.",
)
READ_FROM = Template("app_read_from", "Read from {file}.", "Lido de {file}.")
REPLACED_BY = Template(
    "app_replaced_by",
    "Read from {file}, in place of the day that was here. Undo brings that one back.",
    "Lido de {file}, no lugar do dia que estava aqui. Desfazer traz aquele de volta.",
)
IMPLIED_BY = Template(
    "app_implied_by",
    "The demand is what the plan in {file} carries. Add anyone that it left out.",
    "A demanda é o que o plano de {file} transporta. Acrescente quem ficou fora dele.",
)
NO_SUCH_DAY = Template(
    "app_no_such_day",
    "Nothing is saved for that date. Choose another.",
    "Não há nada salvo nessa data. Escolha outra.",
)
PASTED_BY_POSITION = Template(
    "app_pasted_by_position",
    "Pasted with no headers, so in the order of the columns below. Check that each number is in its own.",
    "Colado sem cabeçalho, portanto na ordem das colunas abaixo. Confira se cada número caiu na sua.",
)
PASTE_TOO_WIDE = Template(
    "app_paste_too_wide",
    "What was pasted has more columns than fit from this cell. Paste further left, or copy the headers too.",
    "O que foi colado tem mais colunas do que cabem a partir desta célula. Cole mais à esquerda ou copie "
    "também o cabeçalho.",
)
COLUMN_IN_USE = Template(
    "app_column_in_use",
    "The column {place} still has pax. Clear its numbers first.",
    "A coluna {place} ainda tem pax. Apague os números dela primeiro.",
)
MEND_FIRST = Template(
    "app_mend_first",
    "Mend the marked cells before planning.",
    "Corrija as células marcadas antes de planejar.",
)
ROW = Template("app_row", "row {number}", "linha {number}")

# The plan
NO_TIME = Template(
    "app_no_time",
    "The trip has no time. Type one, such as 06:30.",
    "A viagem está sem horário. Digite um, como 06:30.",
)
ONE_TRIP_A_LINE = Template("app_one_trip_a_line", "Type one route only.", "Digite uma rota só.")
FINISH_THE_LINE = Template(
    "app_finish_the_line",
    "The text of {boat} is unfinished. Finish it or discard it first.",
    "O texto de {boat} está incompleto. Termine-o ou descarte-o primeiro.",
)
BAD_SHARE = Template(
    "app_bad_share", "Type a number of pax from 1 to {most}.", "Digite um número de pax de 1 a {most}."
)
MOVED = Template(
    "app_moved",
    "Moved: {count} pax from {origin} to {place}.",
    "Movidos: {count} pax de {origin} para {place}.",
)
TRIP_REMOVED = Template(
    "app_trip_removed",
    "The trip was removed. Undo brings it back.",
    "A viagem foi removida. Desfazer a traz de volta.",
)
CURE_APPLIED = Template(
    "app_cure_applied", "The day was changed by a cure:", "O dia foi alterado por uma solução:"
)
BAD_SLACK = Template(
    "app_bad_slack",
    "Type the extra miles as a whole percentage, from 0 to {most}.",
    "Digite as milhas a mais como porcentagem inteira, de 0 a {most}.",
)
OFFERS_OUTDATED = Template(
    "app_offers_outdated",
    "The day or the plan has changed since. Compare again.",
    "O dia ou o plano mudou desde então. Compare de novo.",
)
CHOSEN = Template("app_chosen", "This is now the plan.", "Este passou a ser o plano.")

# The afternoon
NO_MORNING = Template(
    "app_no_morning",
    "The morning of this date has no plan yet. Plan it first.",
    "A manhã desta data ainda não tem plano. Planeje-a primeiro.",
)
FROM_THE_MORNING = Template(
    "app_from_the_morning",
    "Made from the morning's plan. Correct it if people or boats have moved since.",
    "Montado a partir do plano da manhã. Corrija se alguém ou algum barco mudou de lugar.",
)
STALE = Template(
    "app_stale",
    "This pickup was not made from the morning as it now stands. There may be people offshore who are not "
    "in it.",
    "Este recolhimento não foi montado com a manhã como ela está agora. Pode haver gente no mar que não "
    "está nele.",
)
CHECKED_BY_HAND = Template(
    "app_checked_by_hand",
    "Corrected by hand, and not made from the morning as it now stands.",
    "Corrigido à mão, e não montado com a manhã como ela está agora.",
)
STARTS_IN_THE_PAST = Template(
    "app_starts_in_the_past",
    "{boat} would start at {time}, which is past: it is {now} now.",
    "{boat} sairia às {time}, horário que já passou: agora são {now}.",
)
REPLANNED_IN_THE_PAST = Template(
    "app_replanned_in_the_past",
    "This was planned again as of {time}, which is past: it is {now} now, and the boats have moved on.",
    "O plano foi refeito para as {time}, horário que já passou: agora são {now}, e os barcos já andaram.",
)
SAILS_A_BROKEN_BOAT = Template(
    "app_sails_a_broken_boat",
    "This plan counts on {boats}, out of service in version {version}, which was sent. "
    "Send it only if that is over.",
    "Este plano conta com {boats}, fora de operação na versão {version}, já enviada. "
    "Só o envie se isso já se resolveu.",
)
STRAY = Template("app_stray", "{count} on {place}, for {home}", "{count} em {place}, para {home}")
STRAYS = Template(
    "app_strays",
    "By the whole date's lines, these end the day away from home: {groups}. Add them to the pickup or, if "
    "they did move, add that move to the morning.",
    "Pelas linhas do dia inteiro, estes terminam o dia fora de casa: {groups}. Acrescente-os ao "
    "recolhimento ou, se mudaram de lugar, lance esse movimento na manhã.",
)

# At sea
BROKE_DOWN = Template("app_broke_down", "{boat} broke down at {time}.", "{boat} quebrou às {time}.")
BROKE_DOWN_LOADED = Template(
    "app_broke_down_loaded",
    "{boat} broke down at {time}. It is taken to land the {count} pax aboard at {place}; if it cannot, undo"
    " and say where it lands them.",
    "{boat} quebrou às {time}. Conta-se que ele desembarque em {place} os {count} pax a bordo; se não "
    "puder, desfaça e informe onde ele os deixa.",
)
IS_LATE = Template(
    "app_is_late",
    "{boat} is late, and cannot leave until {time}.",
    "{boat} atrasou, e só pode sair às {time}.",
)
HAS_CLOSED = Template("app_has_closed", "{place} closed at {time}.", "{place} fechou às {time}.")
TIME_IS_PAST = Template(
    "app_time_is_past",
    "{time} is past: it is {now} now. Check the time.",
    "O horário {time} já passou: agora são {now}. Confira a hora.",
)
NOT_AFTER = Template(
    "app_not_after",
    "{time} is not after {now}, when this happens. Check the times.",
    "O horário {time} não é depois das {now}, quando isto acontece. Confira as horas.",
)
WHICH_CLOSED = Template(
    "app_which_closed",
    "Choose the platform that closed, or clear the time until which it is.",
    "Escolha a plataforma que fechou, ou apague a hora até a qual ela fica fechada.",
)
NO_OPTIONS_AT_SEA = Template(
    "app_no_options_at_sea",
    "Boats have left, so whole plans can no longer be compared. Plan again: what has begun is kept.",
    "Os barcos já saíram, então não há mais como comparar planos inteiros. Planeje de novo: o que começou é"
    " mantido.",
)

# Sending
NO_PLAN = Template("app_no_plan", "There is no plan to send yet.", "Ainda não há plano para enviar.")
HAS_FAULTS = Template(
    "app_has_faults",
    "The plan has faults. Read the warning under Send first.",
    "O plano tem erros. Leia antes o aviso em Enviar.",
)
MARKED_SENT = Template(
    "app_marked_sent",
    "Marked as sent. This version is kept for good.",
    "Marcado como enviado. Esta versão fica guardada para sempre.",
)
RESTORED = Template(
    "app_restored", "The version that was sent is open again.", "A versão enviada está aberta de novo."
)
CANNOT_APPROVE = Template(
    "app_cannot_approve",
    "A plan with faults cannot be approved.",
    "Um plano com erros não pode ser aprovado.",
)
APPROVED = Template(
    "app_approved", "Kept as an approved case, in {folder}.", "Guardado como caso aprovado, em {folder}."
)

# The fleet and the field
ALREADY_LISTED = Template(
    "app_already_listed",
    "{name} is listed already. Change it in the table.",
    "{name} já está na lista. Altere na tabela.",
)
REMOVED = Template(
    "app_removed", "{name} was removed. Undo brings it back.", "{name} saiu da lista. Desfazer traz de volta."
)

_REASONS = {
    errno.ENOENT: Template("app_os_absent", "it is not there", "não existe"),
    errno.EACCES: Template("app_os_denied", "access denied", "acesso negado"),
    errno.ENOSPC: Template("app_os_full", "the disk is full", "disco cheio"),
    errno.EROFS: Template("app_os_read_only", "read-only", "somente leitura"),
}


def reason_of(error: OSError) -> Message | str:
    """Python words the common ones in English, whatever the computer's language."""
    own = None if getattr(error, "winerror", None) else _REASONS.get(error.errno or 0)
    return own() if own else error.strerror or ""
