"""What the checker says of a pickup."""

from domain.text import Template

CALLS_TWICE = Template(
    "calls_twice",
    "{boat} ({time}) calls at {place} twice on one trip.",
    "{boat} ({time}) para duas vezes em {place} na mesma viagem.",
)
WORKS_AFTER_TERMINAL = Template(
    "works_after_terminal",
    "{boat} ({time}) goes on after landing pax at {place}. Give the next trip a line of its own.",
    "{boat} ({time}) segue viagem depois de desembarcar em {place}. Escreva a próxima em outra linha.",
)
OUT_TO_AFAR = Template(
    "out_to_afar",
    "{boat} ({time}) takes pax out from {place} to {distant}, which is distant.",
    "{boat} ({time}) leva pax de {place} para {distant}, que é distante.",
)
SHELTERED = Template(
    "sheltered",
    "{count} pax from {place} do not get home to {home}: they are taken to {hub}, which has shelter.",
    "{count} pax de {place} não voltam para {home}: ficam em {hub}, que tem abrigo.",
)
ENDS_ELSEWHERE = Template(
    "ends_elsewhere",
    "{boat} ends at {place} instead of {due}.",
    "{boat} termina em {place} em vez de {due}.",
)
DEADLINE_MOVED = Template(
    "deadline_moved",
    "The deadline of {asked} cannot be kept: a boat would miss it even empty. This plan is for {deadline}.",
    "O prazo das {asked} não pode ser cumprido: um barco não chegaria nem vazio. Este plano é para as "
    "{deadline}.",
)
AFTER_DEADLINE = Template(
    "after_deadline",
    "{boat} ({time}) ends at {ends}, after the deadline of {deadline}.",
    "{boat} ({time}) termina às {ends}, depois do prazo das {deadline}.",
)
LATE_ALONE = Template(
    "late_alone",
    "{boat} cannot keep the deadline of {deadline} even empty: it leaves at {time} and arrives at {ends}.",
    "{boat} não cumpre o prazo das {deadline} nem vazio: sai às {time} e chega às {ends}.",
)
LATE_WITH_PAX_ABOARD = Template(
    "late_with_pax_aboard",
    "{boat} is at sea with pax aboard, and ends at {ends}, after the deadline of {deadline}.",
    "{boat} já está no mar com pax a bordo e termina às {ends}, depois do prazo das {deadline}.",
)
AFTER_SUNSET = Template(
    "after_sunset",
    "{boat} ({time}) is under way until {until}, after sunset at {sunset}. A deadline of {deadline} would "
    "avoid it.",
    "{boat} ({time}) navega até as {until}, depois do pôr do sol ({sunset}). Um prazo às {deadline} evitaria "
    "isso.",
)
AFTER_SUNSET_ANYWAY = Template(
    "under_way_after_sunset",
    "{boat} ({time}) is under way until {until}, after sunset at {sunset}.",
    "{boat} ({time}) navega até as {until}, depois do pôr do sol ({sunset}).",
)
FIXED_AFTER_SUNSET = Template(
    "fixed_route_after_sunset",
    "The fixed route of {boat} ({time}) is under way until {until}, after sunset at {sunset}.",
    "A rota fixa de {boat} ({time}) navega até as {until}, depois do pôr do sol ({sunset}).",
)
