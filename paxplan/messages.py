"""What the pipeline says about a search."""

from domain.text import Template

V4_IGNORES_OPTIONS = Template(
    "v4_ignores_options",
    "The v4 method does not plan for windows, pins, wishes, a limit on waiting, slack or alternatives. "
    "Use --rules best or v5 for those.",
    "O método v4 não considera janelas, barcos obrigatórios ou preferidos, limite de espera, folga nem "
    "alternativas. Para isso, use --rules best ou v5.",
)
V4_IGNORES_FLAGS = Template(
    "v4_ignores_flags",
    "The v4 method ignores {flags}. Use --rules best or v5 for that.",
    "O método v4 ignora {flags}. Para isso, use --rules best ou v5.",
)
PICKUP_IGNORES = Template(
    "pickup_ignores_flags",
    "A pickup has rules of its own, and ignores {flags}.",
    "O recolhimento tem regras próprias e ignora {flags}.",
)
BEYOND_THE_METHOD = Template(
    "beyond_the_method",
    "The {rules} method knows only pax from {terminal} and {hub}, and boats that start at {terminal}. This "
    "plan follows the default rules.",
    "O método {rules} só conhece pax de {terminal} e {hub} e barcos que saem de {terminal}. Este plano segue "
    "as regras padrão.",
)
TRY_SLACK = Template(
    "try_slack",
    "With --slack {slack}, {place} can be reached at {sooner} instead of {now}.",
    "Com --slack {slack}, é possível chegar a {place} às {sooner} em vez de {now}.",
)
V4_UNFINISHED = Template(
    "v4_unfinished",
    "The search ended before the v4 method was through, so this may not be the plan that it would give.",
    "A busca terminou antes do fim do método v4; este pode não ser o plano que ele daria.",
)
V4_NO_ASSIGNMENT = Template(
    "v4_no_assignment",
    "The v4 method finds no way to share this day among the boats. This plan follows the default rules.",
    "O método v4 não encontra como dividir este dia entre os barcos. Este plano segue as regras padrão.",
)
V4_NO_PLAN_IN_TIME = Template(
    "v4_no_plan_in_time",
    "The v4 method did not reach a plan in time. This plan follows the default rules.",
    "O método v4 não chegou a um plano a tempo. Este plano segue as regras padrão.",
)
V4_LEAVES_MORE = Template(
    "v4_leaves_more",
    "The v4 method plans no crew change and no second trips, and keeps groups whole. "
    "With --rules best, at least {count} more pax would be carried.",
    "O método v4 não planeja troca de turma nem segunda viagem, e não divide grupos. "
    "Com --rules best, pelo menos {count} pax a mais teriam transporte.",
)
SLACK_SPENT = Template(
    "slack_spent",
    "To arrive sooner, this plan costs {extra:.2f} NM more than the cheapest one found ({lowest:.2f} NM).",
    "Para chegar mais cedo, este plano custa {extra:.2f} NM a mais que o mais barato encontrado "
    "({lowest:.2f} NM).",
)
NO_LEGAL_PLAN = Template(
    "no_legal_plan",
    "No plan was found that keeps every rule, not even one that carries nobody. No free boat has orders.",
    "Não foi encontrado plano que cumpra todas as regras, nem mesmo sem levar ninguém. Nenhum barco livre "
    "tem ordens.",
)
PINS_CANNOT_HOLD = Template(
    "pins_cannot_hold",
    "These pins cannot be kept: {pins}. With its seats, trips and departure time, and the day's windows, the "
    "boat cannot carry all those pax. Remove a pin, or make it a wish with --prefer.",
    "Não é possível manter estes barcos obrigatórios: {pins}. Com seus lugares, viagens e hora de saída, e "
    "as janelas do dia, o barco não leva todos esses pax. Retire um barco obrigatório ou use --prefer.",
)
PINS_CONTRADICT = Template(
    "pins_contradict",
    "These pins contradict each other: {pins}. Only one boat can carry everyone for {place}; "
    "keep one of them.",
    "Estes barcos obrigatórios se contradizem: {pins}. Só um barco pode levar todos para "
    "{place}; mantenha um deles.",
)
PINNED_BOAT_NOT_FREE = Template(
    "pinned_boat_not_free",
    "The pin {pins} cannot be kept: {boat} is not free today. Make it available, or pin another boat.",
    "Não é possível manter {pins}: {boat} não está livre hoje. Torne-o disponível ou indique outro barco.",
)
PINNED_PLACE_CLOSED = Template(
    "pinned_place_closed",
    "The pin {pins} cannot be kept: {place} is closed today. Remove the pin, or open {place}.",
    "Não é possível manter {pins}: {place} está fechada hoje. Retire o barco obrigatório ou abra {place}.",
)
PINNED_WITHOUT_GANGWAY = Template(
    "pinned_without_gangway",
    "The pin {pins} cannot be kept: {boat} needs a gangway, and {place} has none. Pin another boat.",
    "Não é possível manter {pins}: {boat} precisa de gangway, e {place} não tem. Indique outro barco.",
)
