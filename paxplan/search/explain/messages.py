"""Causes and cures, in the dispatcher's terms."""

from domain.text import Template

STAY_ASHORE = Template(
    "stay_ashore",
    "{count} for {place} stay ashore: {cause}. {cure}",
    "{count} para {place} ficam em terra: {cause}. {cure}",
)
STAY_AT_HUB = Template(
    "stay_at_hub",
    "{count} for {place} stay at {origin}: {cause}. {cure}",
    "{count} para {place} ficam em {origin}: {cause}. {cure}",
)
ONE_STAYS = Template(
    "one_stays",
    "{count} for {place} stays at {origin}: {cause}. {cure}",
    "{count} para {place} fica em {origin}: {cause}. {cure}",
)
NOT_TAKEN_HOME = Template(
    "not_taken_home",
    "{count} from {origin} cannot be taken home to {place}: {cause}. {cure}",
    "Não há como levar {count} de {origin} de volta a {place}: {cause}. {cure}",
)
PAIR_DIVIDED = Template(
    "why_pair_divided",
    "{first} and {second} are not served by a single boat: {cause}. {cure}",
    "{first} e {second} não são atendidas por um só barco: {cause}. {cure}",
)
AREA_SHARED = Template(
    "why_area_shared",
    "More than one trip goes to {places}: {cause}. {cure}",
    "Mais de uma viagem vai a {places}: {cause}. {cure}",
)
AREAS_JOINED = Template(
    "why_areas_joined",
    "{boat} goes to two distant areas: {cause}. {cure}",
    "{boat} vai a duas áreas distantes: {cause}. {cure}",
)
LANDED_ALONE = Template(
    "why_landed_alone",
    "{boat} lands someone alone at {place}: {cause}. {cure}",
    "{boat} desembarca alguém sozinho em {place}: {cause}. {cure}",
)
BACK_FROM_AFAR = Template(
    "why_back_from_afar",
    "As a last resort, {boat} comes back from {distant}: {cause}. {cure}",
    "Em último caso, {boat} volta de {distant}: {cause}. {cure}",
)
PRIORITY_WAITS = Template(
    "why_priority_waits",
    "As a last resort, {boat} calls at {other} before {place}, which has priority 1: {cause}. {cure}",
    "Em último caso, {boat} para em {other} antes de {place}, que tem prioridade 1: {cause}. {cure}",
)
NO_CREW_BOAT = Template(
    "why_no_crew_boat",
    "As a last resort, {boat} is not set aside for the crew change: {cause}. {cure}",
    "Em último caso, {boat} não fica só com a troca de turma: {cause}. {cure}",
)
OUT_TO_AFAR = Template(
    "why_out_to_afar",
    "As a last resort, {boat} takes pax out from {place} to {distant}: {cause}. {cure}",
    "Em último caso, {boat} leva pax de {place} para {distant}: {cause}. {cure}",
)
NOT_HOME = Template(
    "not_home",
    "{count} pax do not get home by {deadline}: {cause}. {cure}",
    "{count} pax não voltam até as {deadline}: {cause}. {cure}",
)
ONE_NOT_HOME = Template(
    "one_not_home",
    "{count} pax does not get home by {deadline}: {cause}. {cure}",
    "{count} pax não volta até as {deadline}: {cause}. {cure}",
)
WAITS_OUT_SPELL = Template(
    "why_waits_out_spell",
    "As a last resort, {boat} waits at sea with pax aboard for {place} to open: {cause}. {cure}",
    "Em último caso, {boat} espera no mar, com pax a bordo, que {place} abra: {cause}. {cure}",
)
HELD = Template(
    "held",
    "{count} pax get to work late: {cause}. {cure}",
    "{count} pax chegam tarde ao trabalho: {cause}. {cure}",
)
OR_ELSE = Template("other_cure", "Another way: {cure}", "Outra saída: {cure}")

CLOSED = Template("cause_closed", "{place} is closed today", "{place} está fechada hoje")
CLOSED_TO = Template(
    "cause_closed_to", "{place} is closed today to {boats}", "{place} está fechada hoje para {boats}"
)
CLOSED_TO_SOME = Template(
    "cause_closed_to_some",
    "{place} is closed today to {boats}, and the other boats cannot carry everyone",
    "{place} está fechada hoje para {boats}, e os outros barcos não conseguem levar todos",
)
CLOSED_SPELL = Template("cause_closed_spell", "{place} is closed {spells}", "{place} fica fechada {spells}")
SPELL = Template("spell", "from {begins} to {ends}", "das {begins} às {ends}")
OTHER_CLOSURES = Template(
    "cause_other_closures",
    "the closures at {places} leave the boats no time for it",
    "os fechamentos de {places} não deixam tempo aos barcos",
)
TIDE = Template(
    "cause_tide",
    "the tide closes the platforms {spells}",
    "a maré fecha as plataformas {spells}",
)
LOW_WATER = Template(
    "low_water_spell",
    "from {begins} to {ends} (low water at {time}, {metres:.2f} m)",
    "das {begins} às {ends} (baixa-mar às {time}, {metres:.2f} m)",
)
BARRED = Template(
    "cause_barred",
    "a rule keeps {boats} from taking them, even with nobody else to carry ({rule})",
    "uma regra impede {boats} de levá-los, mesmo sem mais ninguém a levar ({rule})",
)
SOME_BARRED = Template(
    "cause_some_barred",
    "a rule keeps {boats} from taking them ({rule}), and the other boats cannot carry everyone",
    "uma regra impede {boats} de levá-los ({rule}), e os outros barcos não conseguem levar todos",
)
BOUND_TO_A_BOAT = Template(
    "cause_bound_to_a_boat",
    "the move from {origin} to {place} must be made by {boat}, which cannot carry everyone",
    "o movimento de {origin} para {place} tem de ser feito por {boat}, que não consegue levar todos",
)
OUT_OF_REACH = Template(
    "cause_out_of_reach",
    "no free boat can take them, even with nobody else to carry",
    "nenhum barco livre consegue levá-los, mesmo sem mais ninguém a levar",
)
CAUSE_NOT_FOUND = Template(
    "cause_not_found", "no single cause was found", "não foi encontrada uma causa única"
)
CAUSE_NOT_TRIED = Template(
    "cause_not_tried",
    "there was no time to find out why",
    "não houve tempo de descobrir a causa",
)
NO_BOAT = Template("cause_no_boat", "no boat is free today", "nenhum barco está livre hoje")
NO_GANGWAY = Template(
    "cause_no_gangway",
    "{place} has no gangway and only {boats} is available",
    "{place} não tem gangway e só {boats} está disponível",
)
WINDOW = Template(
    "cause_window",
    "the boats cannot land them while {place} is open ({opens} to {closes})",
    "os barcos não conseguem fazer o desembarque enquanto {place} está aberta ({opens} às {closes})",
)
OTHER_WINDOWS = Template(
    "cause_other_windows",
    "the windows at {places} leave the boats no time for it",
    "as janelas de {places} não deixam tempo aos barcos",
)
PINS = Template("cause_pins", "the pins tie up the boats", "os barcos obrigatórios prendem a frota")
WAIT_LIMIT = Template(
    "cause_wait_limit",
    "a boat would wait more than {minutes} minutes at a landing",
    "um barco esperaria mais de {minutes} minutos para atracar",
)
NEXT_ROW = Template(
    "cause_next_row",
    "{boat} would not be back for its departure at {time}",
    "{boat} não voltaria a tempo da saída das {time}",
)
TRIP_LIMIT = Template(
    "cause_trip_limit",
    "the free boats have too few trips within --max-trips {trips}",
    "os barcos livres não têm viagens suficientes com --max-trips {trips}",
)
SHIFT_ENDS = Template(
    "cause_shift_ends",
    "no boat with seats can land them by {time}",
    "nenhum barco com lugares consegue fazer o desembarque até as {time}",
)
TOO_FEW_BOATS = Template(
    "cause_too_few_boats",
    "the free boats cannot carry everyone in the time and trips that they have",
    "os barcos livres não conseguem levar todos no tempo e nas viagens de que dispõem",
)
AREA_OVERFULL = Template(
    "cause_area_overfull",
    "its {pax} pax do not fit any one boat that can call there",
    "seus {pax} pax não cabem em um só barco que possa atracar lá",
)
SAVES_PAX_OR_TRIP = Template(
    "cause_saves_pax_or_trip",
    "keeping the rule would leave someone behind, need another trip or bend another rule",
    "manter a regra deixaria alguém para trás, exigiria outra viagem ou quebraria outra regra",
)
SAVES_A_CHANGE = Template(
    "cause_saves_a_change",
    "keeping the rule would leave someone behind, need another trip or change more of the plan that was sent",
    "manter a regra deixaria alguém para trás, exigiria outra viagem ou mudaria mais o plano enviado",
)
SAVES_PAX = Template(
    "cause_saves_pax",
    "keeping the rule would leave more pax behind, or take another last resort",
    "manter a regra deixaria mais pax para trás ou exigiria outra exceção",
)
CALL_LIMIT = Template(
    "cause_call_limit",
    "the boats have too few calls within --max-calls {calls}",
    "os barcos não têm paradas suficientes com --max-calls {calls}",
)
TOO_LITTLE_TIME = Template(
    "cause_too_little_time",
    "the free boats have too little time",
    "os barcos livres não têm tempo suficiente",
)
UNPROVEN_LEFT = Template(
    "cause_unproven",
    "the search ran out of time, so it is not proven that they must stay; more time (--time-limit) may "
    "carry them",
    "o tempo da busca acabou, então não está provado que precisem ficar; com mais tempo (--time-limit) "
    "talvez haja transporte",
)
TWO_ROUNDS = Template(
    "cause_two_rounds",
    "v5 lands pax from the terminal and from the hub at separate calls",
    "o v5 desembarca os pax do terminal e os do hub em paradas separadas",
)
SEARCH_CUT_SHORT = Template(
    "cause_search_cut_short",
    "the search ended before it found a better way",
    "a busca terminou antes de encontrar solução melhor",
)

WOULD_CARRY = Template(
    "cure_carries",
    "{change}, {count} more would be carried, and nobody left.",
    "{change}, haveria transporte para mais {count}, e ninguém ficaria.",
)
WOULD_CARRY_SOME = Template(
    "cure_carries_some",
    "{change}, {count} more would be carried, with {left} still left.",
    "{change}, haveria transporte para mais {count}, e ainda faltaria para {left}.",
)
WOULD_SPARE = Template(
    "cure_spares",
    "{change}, {count} of them would land before it.",
    "{change}, {count} deles desembarcariam antes.",
)
WOULD_KEEP = Template("cure_keeps", "{change}, the rule would hold.", "{change}, a regra seria mantida.")
WOULD_BRING_HOME = Template("cure_brings_home", "{change}, they all get home.", "{change}, todos voltam.")
NO_CURE = Template(
    "cure_none",
    "No simple change was found to mend it.",
    "Não foi encontrada uma mudança simples que resolva.",
)
NO_TIME_FOR_CURE = Template(
    "cure_not_tried",
    "There was no time to try a cure; let it run longer (--time-limit).",
    "Não houve tempo de testar uma solução; deixe rodar por mais tempo (--time-limit).",
)

WITH_OPEN = Template("change_open", "With {places} open all day", "Com acesso a {places} o dia todo")
WITHOUT_PINS = Template("change_pins", "Without the pins", "Sem os barcos obrigatórios")
WITHOUT_WAIT_LIMIT = Template("change_wait_limit", "Without the limit on waiting", "Sem o limite de espera")
WITHOUT_CALL_LIMIT = Template("change_call_limit", "Without the limit on calls", "Sem o limite de paradas")
WITHOUT_TRIP_LIMIT = Template("change_trip_limit", "Without the limit on trips", "Sem o limite de viagens")
WITH_DEADLINE = Template(
    "change_deadline",
    "With a deadline of {time}, the earliest found",
    "Com prazo até as {time}, o mais cedo encontrado",
)
WITH_DEADLINE_AFTER_DARK = Template(
    "change_deadline_after_dark",
    "With a deadline of {time}, the earliest found, which is after dark (sunset is at {sunset})",
    "Com prazo até as {time}, o mais cedo encontrado, já de noite (o sol se põe às {sunset})",
)
WITH_SPARE_BOAT = Template(
    "change_spare_boat", "With {boat} available at {place}", "Com {boat} disponível em {place}"
)
WITHOUT_ROW = Template(
    "change_row", "Without the departure of {boat} at {time}", "Sem a saída de {boat} às {time}"
)
WITH_TRIPS = Template("change_trips", "With --max-trips {trips}", "Com --max-trips {trips}")
WITH_EARLIER_BOATS = Template(
    "change_earlier",
    "With the free boats leaving {hours} h earlier",
    "Com os barcos livres saindo {hours} h mais cedo",
)
WITH_BOATS = Template(
    "change_boats", "With {boats} also leaving at {time}", "Com {boats} saindo também às {time}"
)
WITH_FEWER_PAX = Template(
    "change_fewer_pax",
    "With {count} fewer for {place} (on another day, or on a fixed route)",
    "Com {count} a menos para {place} (em outro dia ou em rota fixa)",
)
WITH_ANY_BOAT = Template(
    "change_any_boat",
    "With any boat for the move from {origin} to {place}",
    "Com qualquer barco no movimento de {origin} para {place}",
)
WITH_FREE_SEATS = Template(
    "change_free_seats",
    "With {groups} in the free seats of the fixed route of {boat} at {time}",
    "Com {groups} nos lugares livres da rota fixa de {boat} das {time}",
)
GROUP = Template("group_of_pax", "{count} from {origin} to {place}", "{count} de {origin} para {place}")
WITH_NEW_TIMES = Template("change_new_times", "With {boats}", "Com {boats}")
NEW_TIME = Template(
    "new_time", "{boat} leaving at {new} instead of {old}", "{boat} saindo às {new} em vez de {old}"
)
FOR_THE_COORDINATOR = Template(
    "note_for_the_coordinator",
    "{date}: {cause}. To land {count} pax before then, we ask for {boats}.",
    "{date}: {cause}. Para desembarcar {count} pax antes disso, pedimos {boats}.",
)
TODAY = Template("note_today", "Today", "Hoje")
AT_HIGH_WATER = Template("change_tide", "Without the tide", "Sem a maré")
WITH_DEFAULT_RULES = Template("change_rules", "With --rules best", "Com --rules best")
WITH_BOATS_TOO = Template(
    "change_both",
    "{first}, and with {boats} also leaving at {time}",
    "{first}, e com {boats} saindo também às {time}",
)
CAUSES = Template("causes", "{causes}", "{causes}")
NO_EARLIER_START = Template(
    "cure_none_earlier",
    "No earlier departure was found that would spare them.",
    "Não foi encontrada uma saída mais cedo que evite isso.",
)
