"""Why someone has no seat."""

from domain.text import Template

NO_TRIP = Template("seat_no_trip", "no trip makes this movement", "nenhuma viagem faz este movimento")
FULL = Template("seat_full", "the plan has too few seats for it", "o plano não tem lugares para todos")
OUT_OF_TURN = Template(
    "seat_out_of_turn",
    "its free seats do not fit the times of this person's other trips",
    "os lugares livres não combinam com os horários das outras viagens desta pessoa",
)
NOT_THERE = Template(
    "seat_not_there",
    "this person has no seat to get to {place}",
    "esta pessoa não tem lugar para chegar a {place}",
)
NAMELESS = Template("seat_nameless", "the row has no name", "a linha não tem nome")
PIN_UNMET = Template(
    "seat_pin_unmet",
    "pinned to {boat}, on which the plan has no such seat",
    "tem de ir em {boat}, e o plano não tem esse lugar nele",
)
FILLED_UNMET = Template(
    "seat_filled_unmet",
    "the row came filled with {booking}, and the plan has no such seat",
    "a linha veio preenchida com {booking}, e o plano não tem esse lugar",
)
LANDED_SHORT = Template(
    "seat_landed_short",
    "{boat} lands this person at {place}, and no trip takes them on",
    "{boat} deixa esta pessoa em {place}, e nenhuma viagem a leva adiante",
)
COLLECTED_ELSEWHERE = Template(
    "seat_collected_elsewhere",
    "this person does not get there, and {boat} collects them at {place}",
    "esta pessoa não chega lá, e {boat} a recolhe em {place}",
)
LEFT = Template(
    "not_seated", "{name}, {origin} > {destination}: {why}.", "{name}, {origin} > {destination}: {why}."
)
NO_NAMES = Template(
    "seats_without_names",
    "{boat} {time}, {origin} > {destination}: {count} with no name.",
    "{boat} {time}, {origin} > {destination}: {count} sem nome.",
)
TALLY = Template(
    "seating_tally",
    "{read} rows read: {seated} seated, {home} going home with the pickup, {left} not seated.",
    "{read} linhas lidas: {seated} com lugar, {home} voltam no recolhimento, {left} sem lugar.",
)
NO_SUCH_RIDE = Template(
    "seat_no_such_ride",
    "{name} cannot take that trip: it does not make this movement, or not in time for their other trips.",
    "{name} não pode ir nessa viagem: ela não faz este movimento, ou não a tempo das outras viagens da "
    "pessoa.",
)
NO_SUCH_SWAP = Template(
    "seat_no_such_swap",
    "{name} has nobody to swap with: too many were chosen, or the other seat does not suit this person.",
    "{name} não tem com quem trocar: há gente demais marcada, ou o outro lugar não serve para esta pessoa.",
)
NEEDS_SWAP = Template(
    "seat_needs_swap",
    "{boat} has no seat for that. Choose {count} more to swap with.",
    "{boat} não tem lugar para isso. Marque mais {count} para trocar.",
)
HAS_A_FORMULA = Template(
    "list_has_formula",
    "this cell has a formula, and is one of the four that seating writes. Clear it, and save the list.",
    "esta célula tem uma fórmula, e é uma das quatro que o paxplan preenche. Limpe-a, e salve a lista.",
)
