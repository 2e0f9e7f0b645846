"""What is said about a plan."""

from domain.text import Template

# While searching
HOW_TO_STOP = Template(
    "shown_how_to_stop",
    "To stop and keep the best plan, type sair or q and Enter, or press Ctrl-C.",
    "Para parar e guardar o melhor plano, digite sair ou q e Enter, ou tecle Ctrl-C.",
)
IMPROVED = Template(
    "shown_improved",
    "{seconds:5.1f} s  {stage:<22}{left:>4} pax left  {nm:7.2f} NM  gap {gap}",
    "{seconds:5.1f} s  {stage:<22}{left:>4} pax sem transporte  {nm:7.2f} NM  margem {gap}",
)
STOPPED = Template(
    "shown_stopped",
    "Stopped on request. This is the best plan so far.",
    "Busca encerrada a pedido. Este é o melhor plano até aqui.",
)

# Figures
NO_TRIPS = Template("shown_no_trips", "No boat sails.", "Nenhum barco sai.")
FIGURES = Template(
    "shown_figures",
    "{nm:.2f} NM | {pax} of {wanted} pax carried | boats: {boats}",
    "{nm:.2f} NM | {pax} de {wanted} pax atendidos | barcos: {boats}",
)
MEASURES = Template(
    "shown_measures",
    "Cost {cost:.2f} | service {service} min",
    "Custo {cost:.2f} | serviço {service} min",
)
PICKUP_MEASURES = Template(
    "shown_pickup_measures",
    "Cost {cost:.2f} | the last planned trip ends at {ends}",
    "Custo {cost:.2f} | a última viagem planejada termina às {ends}",
)
IDLE_OFFSHORE = Template("shown_idle_offshore", "Idle offshore: {boats}", "Parados no mar: {boats}")
IN_PORT = Template("shown_in_port", "In port: {boats}", "No porto: {boats}")
PRIORITIES = Template(
    "shown_priorities",
    "Priority arrivals: {arrivals}",
    "Chegada às prioridades: {arrivals}",
)
WAIT = Template(
    "shown_wait",
    "{boat} waits {wait} min at {place} from {time}, with {pax} pax aboard.",
    "{boat} espera {wait} min em {place} a partir das {time}, com {pax} pax a bordo.",
)
FIRST_ALTERNATIVE = Template(
    "shown_first_alternative",
    "Option {number} (the plan above): {nm:.2f} NM | boats: {boats} | service {service} min",
    "Opção {number} (o plano acima): {nm:.2f} NM | barcos: {boats} | serviço {service} min",
)
ALTERNATIVE = Template(
    "shown_alternative",
    "Option {number}: {nm:.2f} NM | boats: {boats} | service {service} min",
    "Opção {number}: {nm:.2f} NM | barcos: {boats} | serviço {service} min",
)
NO_ALTERNATIVE = Template(
    "shown_no_alternative",
    "No other plan was found that is better in miles, boats or arrivals.",
    "Não foi encontrado outro plano que seja melhor em milhas, barcos ou chegadas.",
)

# A pickup's day
WHO_WAITS = Template("shown_who_waits", "Waiting ({count} pax):", "Aguardando ({count} pax):")
WAITING_AT = Template("shown_waiting_at", "{place}: {homes}", "{place}: {homes}")
BOATS = Template("shown_boats", "Boats:", "Barcos:")
BOAT_FREE = Template(
    "shown_boat_free",
    "{boat}: at {place}, free from {time}; ends at {end}",
    "{boat}: em {place}, livre desde as {time}; termina em {end}",
)
BOAT_FREE_UNTIL = Template(
    "shown_boat_free_until",
    "{boat}: at {place}, free from {time} to {until}",
    "{boat}: em {place}, livre das {time} às {until}",
)
BOAT_ON_FIXED_ROUTE = Template(
    "shown_boat_on_fixed_route",
    "{boat}: fixed route from {place} at {time}",
    "{boat}: rota fixa, de {place} às {time}",
)
BOAT_OUT = Template("shown_boat_out", "{boat}: not available", "{boat}: indisponível")
ANYWHERE = Template("shown_anywhere", "any place", "qualquer local")

# Headings
ADVICE = Template("shown_advice", "Worth trying:", "Vale tentar:")
LAST_RESORTS = Template("shown_last_resorts", "Last resorts:", "Últimos recursos:")
WAITS = Template("shown_waits", "Waits at sea:", "Esperas no mar:")
NOTES = Template("shown_notes", "Warnings:", "Avisos:")
WISHES = Template("shown_wishes", "Wishes not met:", "Preferências não atendidas:")
BROKEN = Template("shown_broken", "Rules broken (warnings):", "Regras descumpridas (avisos):")
BENT = Template("shown_bent", "House rules bent:", "Regras da casa flexibilizadas:")
WHY = Template("shown_why", "Why:", "Motivo:")
FAULTS = Template("shown_faults", "FAULTS:", "ERROS:")

# Verdicts
OPTIMAL = Template(
    "shown_optimal",
    "This plan is proven optimal: no plan is better under the stated rules ({seconds:.1f} s).",
    "Plano comprovadamente ótimo: nenhum é melhor sob as regras adotadas ({seconds:.1f} s).",
)
OPTIMAL_V5 = Template(
    "shown_optimal_v5",
    "This plan is proven optimal among the routes that v5 allows: none is better under the stated rules "
    "({seconds:.1f} s).",
    "Plano comprovadamente ótimo entre as rotas que o v5 permite: nenhum é melhor sob as regras adotadas "
    "({seconds:.1f} s).",
)
GAP = Template(
    "shown_gap",
    "Best plan found in {seconds:.1f} s. Gap: another might cost up to {gap} less.",
    "Melhor plano encontrado em {seconds:.1f} s. Margem: outro pode custar até {gap} menos.",
)
SLACK_USED = Template(
    "shown_slack_used",
    "Soonest plan found within the slack ({seconds:.1f} s).",
    "Plano mais rápido encontrado dentro da folga ({seconds:.1f} s).",
)
NO_GAP = Template(
    "shown_no_gap",
    "Best plan found in {seconds:.1f} s. No gap is known: a better plan may exist.",
    "Melhor plano encontrado em {seconds:.1f} s. Margem desconhecida: pode haver plano melhor.",
)
V4_PLAN = Template(
    "shown_v4_plan",
    'This is the v4 method\'s plan ({seconds:.1f} s), not the best plan. "paxplan compare" shows both.',
    'Este é o plano do método v4 ({seconds:.1f} s), não o melhor plano. "paxplan compare" mostra os dois.',
)
V4_UNFINISHED = Template(
    "shown_v4_unfinished",
    "The v4 method did not finish: this may not be its plan, and no gap is known.",
    "O método v4 não terminou: este pode não ser o plano dele, e a margem é desconhecida.",
)
PASSES = Template(
    "shown_passes",
    "The plan has no faults, and everyone is carried.",
    "O plano não tem erros, e todos são atendidos.",
)
PASSES_WITH = Template(
    "shown_passes_with",
    "The plan has no faults, and everyone is carried. Rules broken or bent: {count}.",
    "O plano não tem erros, e todos são atendidos. Regras descumpridas ou flexibilizadas: {count}.",
)
HAS_FAULTS = Template(
    "shown_has_faults",
    "The plan FAILS the check. Faults: {count}.",
    "O plano NÃO PASSOU na conferência. Erros: {count}.",
)
LEFT_BANNER = Template(
    "shown_left_banner",
    "ATTENTION: {count} PAX LEFT BEHIND",
    "ATENÇÃO: {count} PAX SEM TRANSPORTE",
)
UNSHELTERED_BANNER = Template(
    "shown_unsheltered_banner",
    "ATTENTION: {count} PAX LEFT BEHIND, {exposed} WITHOUT SHELTER",
    "ATENÇÃO: {count} PAX SEM TRANSPORTE, {exposed} SEM ABRIGO",
)
GROUP = Template("shown_group", "{place}: {count} pax from {origin}", "{place}: {count} pax de {origin}")
SAVED = Template("shown_saved", "Saved: {path}", "Gravado: {path}")
NEXT_STEP = Template(
    "shown_next_step",
    "Fill it in, save it, and run: paxplan {command} {path}",
    "Preencha, salve e rode: paxplan {command} {path}",
)
