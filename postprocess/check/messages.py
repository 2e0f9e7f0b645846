"""What the checker says."""

from domain.text import Template

# Head counts
LEFT_BEHIND = Template(
    "left_behind",
    "{count} pax from {origin} to {place} left behind.",
    "Sem transporte: {count} pax de {origin} para {place}.",
)
LANDED_UNASKED = Template(
    "landed_unasked",
    "{count} pax too many from {origin} to {place}: the demand, less fixed routes, is {asked}.",
    "{count} pax a mais de {origin} para {place}: a demanda, descontadas as rotas fixas, é de {asked}.",
)
NOT_ABOARD = Template(
    "not_aboard",
    "{boat} ({time}) lands {count} pax from {origin} at {place}, but has {aboard} from there aboard.",
    "{boat} ({time}) desembarca {count} pax de {origin} em {place}, mas tem {aboard} dessa origem a bordo.",
)
NIGHT_SHIFT = Template(
    "night_shift",
    "The fixed route of {boat} at {time} carries the night shift: its {count} pax from {origin} to {place} "
    "do not come off the morning's demand.",
    "A rota fixa de {boat} às {time} leva o turno da noite: seus {count} pax de {origin} para {place} não "
    "são descontados da demanda da manhã.",
)
TRANSFER_ASHORE = Template(
    "transfer_ashore",
    "The fixed route of {boat} at {time} lands {count} pax from {origin} at {place}; they come off the "
    "{place} row.",
    "A rota fixa de {boat} às {time} desembarca {count} pax de {origin} em {place}; eles são descontados da "
    "linha {place}.",
)
TRANSFER_NOT_RELIEVED = Template(
    "transfer_not_relieved",
    "The fixed route of {boat} at {time} lands {count} pax from {origin} at {place}; they may come off the "
    "{place} row, but never off the relieved crew.",
    "A rota fixa de {boat} às {time} desembarca {count} pax de {origin} em {place}; eles podem ser "
    "descontados da linha {place}, mas nunca dos rendidos.",
)
OVER_SEATS = Template(
    "over_seats",
    "{boat} ({time}) leaves {place} with {count} pax, and has {seats} seats.",
    "{boat} ({time}) sai de {place} com {count} pax e só tem {seats} lugares.",
)
STILL_ABOARD = Template(
    "still_aboard",
    "{boat} ({time}) ends its route with {count} pax from {origin} still aboard.",
    "{boat} ({time}) termina a rota com {count} pax de {origin} ainda a bordo.",
)
ABOARD_NOT_LANDED = Template(
    "aboard_not_landed",
    "{boat} has {count} pax from {origin} to {place} aboard, and does not land them there.",
    "{boat} tem a bordo {count} pax de {origin} para {place} e não os desembarca lá.",
)
NOBODY_ABOARD = Template(
    "nobody_aboard",
    "{boat} ({time}) starts with pax aboard, but is not at sea with any.",
    "{boat} ({time}) começa com pax a bordo, mas não está no mar com ninguém.",
)
CALLS_WITHOUT_GANGWAY = Template(
    "calls_without_gangway",
    "{boat} ({time}) calls at {place}, which has no gangway.",
    "{boat} ({time}) para em {place}, que não tem gangway.",
)

# The order of calls
CALL_FOR_NOBODY = Template(
    "call_for_nobody",
    "{boat} ({time}) calls at {place}, where nobody boards or lands.",
    "{boat} ({time}) para em {place} sem embarcar nem desembarcar ninguém.",
)
RELOADS_MID_LINE = Template(
    "reloads_mid_line",
    "{boat} ({time}) goes back to {place} in mid-route. Give the second trip a line of its own.",
    "{boat} ({time}) volta a {place} no meio da rota. Escreva a segunda viagem em outra linha.",
)
HUB_TWICE = Template(
    "hub_twice",
    "{boat} ({time}) calls at {place} again, and not just to take people ashore.",
    "{boat} ({time}) para de novo em {place}, e não é só para levar pessoal para terra.",
)
SHORE_TOO_EARLY = Template(
    "shore_too_early",
    "{boat} ({time}) boards pax for shore at {place}, and still has others to land offshore.",
    "{boat} ({time}) embarca pax para terra em {place} e ainda tem outros a desembarcar no mar.",
)
TOO_MANY_CALLS = Template(
    "too_many_calls",
    "{boat} ({time}) makes {count} calls outside the bases, and the limit is {limit}.",
    "{boat} ({time}) faz {count} paradas fora das bases, e o limite é {limit}.",
)
TWICE_IN_LEG = Template(
    "twice_in_leg",
    "{boat} ({time}) calls at {place} twice on one leg.",
    "{boat} ({time}) para duas vezes em {place} no mesmo trecho.",
)
BACK_FROM_AFAR = Template(
    "back_from_afar",
    "{boat} ({time}) comes back to {place} from {distant}, which is distant.",
    "{boat} ({time}) volta para {place} depois de {distant}, que é distante.",
)
PRIORITY_WAITS = Template(
    "priority_waits",
    "{boat} ({time}) calls at {other} before {place}, which has priority 1.",
    "{boat} ({time}) para em {other} antes de {place}, que tem prioridade 1.",
)
V5_WRONG_ROUND = Template(
    "v5_wrong_round",
    "{boat} ({time}) lands pax from {origin} at {place} after {hub}; under v5 they land before it.",
    "{boat} ({time}) desembarca pax de {origin} em {place} depois de {hub}; no v5 eles descem antes.",
)
V5_NOT_STRAIGHT = Template(
    "v5_not_straight",
    "{boat} ({time}) calls at {place} after {hub}; under v5 it goes straight to its distant area.",
    "{boat} ({time}) para em {place} depois de {hub}; no v5 segue direto para a área distante.",
)
V5_DETOUR = Template(
    "v5_detour",
    "{boat} ({time}) goes {nm:.2f} NM out of its way for {place}; under v5 it must be under {limit:g}.",
    "{boat} ({time}) desvia {nm:.2f} NM para passar em {place}; no v5 o desvio fica abaixo de {limit:g}.",
)

# Boats and their rows
FIXED_ROUTE_LOST = Template(
    "fixed_route_lost",
    "The fixed route of {boat} at {time} is missing from the plan, or was changed.",
    "A rota fixa de {boat} às {time} não está no plano ou foi alterada.",
)
NOT_AVAILABLE = Template(
    "not_available",
    "{boat} sails at {time}, but is not available for that trip.",
    "{boat} sai às {time}, mas não está disponível para essa viagem.",
)
LEAVES_EARLY = Template(
    "leaves_early",
    "{boat} leaves at {time}, before its time of {due}.",
    "{boat} sai às {time}, antes do seu horário ({due}).",
)
LEAVES_LATE = Template(
    "leaves_late",
    "{boat} leaves at {time} instead of {due}, by the dispatcher's choice.",
    "{boat} sai às {time} em vez de {due}, por escolha da programação.",
)
HELD_IN_PORT = Template(
    "held_in_port",
    "{boat} leaves at {time} instead of {due}, so that its pax do not wait at sea.",
    "{boat} sai às {time} em vez de {due}, para os pax não esperarem no mar.",
)
HELD_FOR_WINDOW = Template(
    "held_for_window",
    "{boat} leaves at {time} instead of {due}, so that its pax do not wait at sea: {place} opens at {opens}.",
    "{boat} sai às {time} em vez de {due}, para os pax não esperarem no mar: {place} abre às {opens}.",
)
HELD_FOR_SPELL = Template(
    "held_for_spell",
    "{boat} leaves at {time} instead of {due}, so that its pax do not wait at sea: {cause}.",
    "{boat} sai às {time} em vez de {due}, para os pax não esperarem no mar: {cause}.",
)
HELD_FOR_QUEUE = Template(
    "held_for_queue",
    "{boat} leaves at {time} instead of {due}, so that its pax do not queue long at {place}.",
    "{boat} sai às {time} em vez de {due}, para os pax não ficarem muito tempo na fila de {place}.",
)
HELD_FOR_CREW_CHANGE = Template(
    "held_for_crew_change",
    "{boat} leaves at {time} instead of {due}: on a crew change it reaches {hub} after the other boats.",
    "{boat} sai às {time} em vez de {due}: na troca de turma, chega a {hub} depois dos outros barcos.",
)
STARTS_AWAY = Template(
    "starts_away",
    "{boat} ({time}) starts at {place} instead of {due}.",
    "{boat} ({time}) começa em {place} em vez de {due}.",
)
ALREADY_AT_SEA = Template(
    "already_at_sea",
    "{boat} is at sea and reaches {place} at {due}, so its line cannot start at {time}.",
    "{boat} está no mar e chega a {place} às {due}; sua viagem não pode começar às {time}.",
)
NOT_THERE_YET = Template(
    "not_there_yet",
    "{boat} leaves {place} at {time}, but from {lies} it can be there only at {ready}.",
    "{boat} sai de {place} às {time}, mas, vindo de {lies}, só chega lá às {ready}.",
)
NOT_BACK = Template(
    "not_back",
    "{boat} ({time}) sails again from {place}, but its previous trip ends at {ended} with no way back.",
    "{boat} ({time}) sai de novo de {place}, mas a viagem anterior termina em {ended}, sem esse retorno.",
)
NEEDLESS_LINE = Template(
    "needless_line",
    "{boat} has an empty run apart, between its lines of {before} and {time}. Make it part of the trip.",
    "{boat} tem um trecho vazio à parte, entre as linhas das {before} e das {time}. Junte-o à viagem.",
)
SAILS_TOO_SOON = Template(
    "sails_too_soon",
    "{boat} sails again at {time}, but is back and boarded only at {ready}.",
    "{boat} sai de novo às {time}, mas só volta e termina o embarque às {ready}.",
)
TOO_MANY_TRIPS = Template(
    "too_many_trips",
    "{boat} makes {count} trips in a row, and the limit is {limit}.",
    "{boat} faz {count} viagens seguidas, e o limite é {limit}.",
)
LATE_FOR_NEXT_ROW = Template(
    "late_for_next_row",
    "{boat} ({time}) can be at {place} only at {ready}, too late for its {due} departure.",
    "{boat} ({time}) só consegue estar em {place} às {ready}, tarde para a saída das {due}.",
)
LIES_TOO_FAR = Template(
    "lies_too_far",
    "{boat} is due to leave {place} at {time}, but from where it lies can be there only at {ready}.",
    "{boat} deve sair de {place} às {time}, mas, de onde está, só chega lá às {ready}.",
)
ROW_TOO_SOON = Template(
    "row_too_soon",
    "{boat} is due to leave {place} at {time}, but after its fixed route can be there only at {ready}.",
    "{boat} deve sair de {place} às {time}, mas depois da rota fixa só chega lá às {ready}.",
)

# Crew change
CREW_NOT_DEDICATED = Template(
    "crew_not_dedicated",
    "Crew change: {boat} ({time}) is the first boat, and should sail only {terminal}/{hub}/{terminal}.",
    "Troca de turma: {boat} ({time}) é a primeira lancha e deve fazer só {terminal}/{hub}/{terminal}.",
)
CREW_NOT_FULL = Template(
    "crew_not_full",
    "Crew change: {boat} ({time}) takes {count} pax to {place}, and should take {full}.",
    "Troca de turma: {boat} ({time}) leva {count} pax para {place} e deveria levar {full}.",
)
CREW_GANGWAY_EARLY = Template(
    "crew_gangway_early",
    "Crew change: {boat} ({time}) reaches {place} at {arrives}, before {other} is done there at {free}.",
    "Troca de turma: {boat} ({time}) chega a {place} às {arrives}, antes de {other} terminar, às {free}.",
)

# Landings
CALLS_AT_CLOSED = Template(
    "calls_at_closed",
    "{boat} ({time}) calls at {place}, which is closed today.",
    "{boat} ({time}) para em {place}, que está fechada hoje.",
)
CALLS_AT_CLOSED_TO_IT = Template(
    "calls_at_closed_to_it",
    "{boat} ({time}) calls at {place}, which is closed to that boat today.",
    "{boat} ({time}) para em {place}, que hoje está fechada para esse barco.",
)
CALLS_IN_CLOSED_SPELL = Template(
    "calls_in_closed_spell",
    "{boat} ({time}) is at {place} from {starts} to {ends}, and it is closed from {closes} to {opens}.",
    "{boat} ({time}) fica em {place} das {starts} às {ends}, e o local está fechado das {closes} às {opens}.",
)
CALLS_AT_LOW_WATER = Template(
    "calls_at_low_water",
    "{boat} ({time}) is at {place} from {starts} to {ends}, at low water: nobody may step across from "
    "{closes} to {opens}.",
    "{boat} ({time}) fica em {place} das {starts} às {ends}, e a maré baixa fecha o local das {closes} "
    "às {opens}.",
)
LOW_WATER = Template(
    "spell_low_water",
    "the low water closes {place} from {begins} to {ends}",
    "a maré baixa fecha {place} das {begins} às {ends}",
)
CLOSED_SPELL = Template(
    "spell_closed",
    "{place} is closed from {begins} to {ends}",
    "{place} fecha das {begins} às {ends}",
)
WAITS_OUT_SPELL = Template(
    "waits_out_spell",
    "{boat} ({time}) waits {wait} min at sea with {count} pax aboard: {cause}.",
    "{boat} ({time}) espera {wait} min no mar com {count} pax a bordo: {cause}.",
)
OUTSIDE_WINDOW = Template(
    "outside_window",
    "{boat} ({time}) is at {place} from {starts} to {ends}, outside its window of {opens}-{closes}.",
    "{boat} ({time}) fica em {place} das {starts} às {ends}, fora da janela {opens}-{closes}.",
)
AFTER_SHIFT = Template(
    "after_shift",
    "{boat} ({time}) finishes landing at {place} at {ends}, after the shift ends at {limit}.",
    "{boat} ({time}) termina o desembarque em {place} às {ends}, depois do fim do turno ({limit}).",
)
WAITS_TOO_LONG = Template(
    "waits_too_long",
    "{boat} ({time}) waits {wait} min at {place}, and the limit is {limit}.",
    "{boat} ({time}) espera {wait} min em {place}, e o limite é {limit}.",
)
IDLES = Template(
    "idles",
    "{boat} ({time}) waits {wait} min off {place}, though its landing is free and open.",
    "{boat} ({time}) espera {wait} min diante de {place}, embora o local esteja livre e aberto.",
)
LANDING_SHARED = Template(
    "landing_shared",
    "{boat} and {other} are both alongside {place} at {time}.",
    "{boat} e {other} operam em {place} ao mesmo tempo, às {time}.",
)

# Moves
BOARDS_EARLY = Template(
    "move_boards_early",
    "{boat} ({time}) boards pax from {origin} to {place} at {starts}, before they are ready at {ready}.",
    "{boat} ({time}) embarca pax de {origin} para {place} às {starts}, mas o pessoal só fica pronto "
    "às {ready}.",
)
BOARDS_LATE = Template(
    "move_boards_late",
    "The {ready} move from {origin} to {place} waits {wait} min: {boat} boards it at {starts}.",
    "O movimento das {ready} de {origin} para {place} espera {wait} min: {boat} o embarca às {starts}.",
)
CALLS_TOO_OFTEN = Template(
    "calls_too_often",
    "{boat} ({time}) calls at {place} more often than its moves need.",
    "{boat} ({time}) para em {place} mais vezes do que os movimentos pedem.",
)
MOVE_ON_OTHER_BOAT = Template(
    "move_on_other_boat",
    "The {ready} move from {origin} to {place} is for {due}, but {boat} ({time}) makes it.",
    "O movimento das {ready} de {origin} para {place} é de {due}, mas quem o faz é {boat} ({time}).",
)

# Pins and wishes
PIN_BROKEN = Template(
    "pin_broken",
    "{place} is pinned to {boat}, but is served by {others}.",
    "{place} está fixada para {boat}, mas é atendida por {others}.",
)
WISH_NOT_MET = Template(
    "wish_not_met",
    "The wish was for {boat} to serve {place}, but it is served by {others}.",
    "A preferência para {place} era {boat}, mas quem atende é {others}.",
)

# House rules
PAIR_DIVIDED = Template(
    "pair_divided",
    "The pair {first}+{second} is divided between trips.",
    "O par {first}+{second} ficou dividido entre viagens.",
)
AREA_SHARED = Template(
    "area_shared",
    "More than one trip goes to the distant area of {places}.",
    "Mais de uma viagem vai à área distante de {places}.",
)
AREAS_JOINED = Template(
    "areas_joined",
    "{boat} goes to more than one distant area.",
    "{boat} vai a mais de uma área distante.",
)
LANDED_ALONE = Template(
    "landed_alone",
    "{boat} lands someone alone at {place}.",
    "{boat} desembarca pax sem companhia em {place}.",
)
