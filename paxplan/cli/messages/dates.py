"""What is said about a date's moves and water, and about planning again."""

from domain.text import Template

# Moves
MOVES = Template("shown_moves", "Moves:", "Movimentos:")
MOVE = Template(
    "shown_move",
    "{time} {count} pax from {origin} to {place}: {fate}{remark}",
    "{time} {count} pax de {origin} para {place}: {fate}{remark}",
)
MOVE_MADE = Template(
    "shown_move_made",
    "{boat}, leaving {leaves}, arriving {arrives}",
    "{boat}, sai às {leaves}, chega às {arrives}",
)
MOVE_MISSED = Template("shown_move_missed", "NOT CARRIED", "SEM TRANSPORTE")
PROOF_IN_PARTS = Template(
    "shown_proof_in_parts",
    "The proof is for the morning and for each round of moves in turn ({count}), not for the date as one.",
    "A prova vale para a manhã e para cada rodada de movimentos ({count}), uma após a outra, e não para o "
    "dia como um todo.",
)
ROUNDS_PROVEN = Template(
    "shown_rounds_proven",
    "The morning and each round of moves are searched in turn. Rounds proven: {proven} of {count}.",
    "A manhã e cada rodada de movimentos são buscadas uma após a outra. Rodadas comprovadas: {proven} de "
    "{count}.",
)
AWAY_BANNER = Template(
    "shown_away_banner",
    "ATTENTION: {count} PAX END THE DAY AWAY FROM HOME",
    "ATENÇÃO: {count} PAX TERMINAM O DIA FORA DE CASA",
)
AWAY = Template(
    "shown_away", "{place}: {count} pax who sleep at {home}", "{place}: {count} pax que dormem em {home}"
)
EMPTY_RUNS = Template(
    "shown_empty_runs",
    "Besides, {nm:.2f} NM empty between a boat's lines",
    "Além disso, {nm:.2f} NM em vazio entre as viagens de um barco",
)

# The tide
TIDE = Template(
    "shown_tide",
    "Tide on {date} ({station}); platforms close under {limit:g} m:",
    "Maré em {date} ({station}); as plataformas fecham abaixo de {limit:g} m:",
)
LOW_WATER = Template(
    "shown_low_water",
    "closed from {begins} to {ends}; low water at {time}, {metres:.2f} m",
    "fechadas das {begins} às {ends}; baixa-mar às {time}, {metres:.2f} m",
)
NO_LOW_WATER = Template(
    "shown_no_low_water",
    "the water stays above that during working hours",
    "a água fica acima disso no horário de trabalho",
)
FOR_THE_COORDINATOR = Template("shown_for_the_coordinator", "For the coordinator:", "Para o coordenador:")

# Planning again
NOTHING_CHANGES = Template(
    "shown_nothing_changes",
    "Planned again at {now}: nothing changes, and there is no correction to send.",
    "Replanejado às {now}: nada muda, e não há correção a enviar.",
)
CHANGES = Template(
    "shown_changes",
    "What changes at {now} (pax moved to another trip: {count}):",
    "O que muda às {now} (pax que trocam de viagem: {count}):",
)
CANCELLED = Template(
    "shown_cancelled",
    "{boat}: OUT OF SERVICE, its orders are cancelled",
    "{boat}: FORA DE OPERAÇÃO, ordens canceladas",
)
SETS_DOWN = Template(
    "shown_sets_down",
    "  lands {count} pax for {home} at {place}",
    "  deixa em {place} {count} pax que vão para {home}",
)
WAS = Template("shown_was", "  was: {what}", "  antes: {what}")
IS_NOW = Template("shown_is_now", "  now: {what}", "  agora: {what}")
NO_TRIP = Template("shown_no_trip", "no trip", "sem viagem")
NO_OTHER_TRIP = Template("shown_no_other_trip", "no other trip", "nenhuma outra viagem")
NO_BOAT = Template("shown_no_boat", "no boat", "nenhum barco")
PLACES_CHANGED = Template("shown_places_changed", "Places to tell:", "Locais a avisar:")
PLACE_CHANGED = Template(
    "shown_place_changed", "{place}: was {old}; now {new}", "{place}: antes {old}; agora {new}"
)
KEPT_AS_SENT = Template(
    "shown_kept_as_sent",
    "The plan that was sent still holds, so no better one was looked for. --afresh does that.",
    "O plano enviado continua valendo, e não se buscou outro melhor. Para isso, use --afresh.",
)
LEAST_CHANGE = Template(
    "shown_least_change",
    "The proof is for what remains of the day, moving the fewest pax off their trips.",
    "A prova vale para o que resta do dia, trocando de viagem o mínimo de pax.",
)
WHAT_REMAINS = Template(
    "shown_what_remains", "The proof is for what remains of the day.", "A prova vale para o que resta do dia."
)
