"""What the replay of a date had to assume."""

from domain.text import Template

NEW_CREW_STAYS = Template(
    "pickup_new_crew_stays",
    "{count} pax who came from {terminal} stay on {hub} to relieve the crew, and are NOT picked up.",
    "{count} pax que vieram do {terminal} ficam em {hub} no lugar dos rendidos e NÃO são recolhidos.",
)
HOME_LACKS_PEOPLE = Template(
    "home_lacks_people",
    "{boat} ({time}) takes pax who sleep at {home} from {origin} to {place}, but {count} of them are not at "
    "{origin}. Others were taken in their place, and now sleep at {home}.",
    "{boat} ({time}) leva de {origin} para {place} pax que dormem em {home}, mas {count} deles não estão em "
    "{origin}. Outros foram no lugar, e passam a dormir em {home}.",
)
LATEST_TO_ARRIVE = Template(
    "guess_latest_to_arrive",
    "{boat} ({time}) takes {count} pax from {origin} to {place}. They were taken to be the latest to arrive "
    "there, who sleep at {home}.",
    "{boat} ({time}) leva {count} pax de {origin} para {place}. Foram considerados os últimos que chegaram "
    "lá, que dormem em {home}.",
)
RESIDENTS_NOT_VISITORS = Template(
    "guess_residents",
    "{boat} ({time}) takes {count} pax from {origin} to {place}. They were taken to have slept at {origin}, "
    "so all who came there today are still picked up there.",
    "{boat} ({time}) leva {count} pax de {origin} para {place}. Considerou-se que dormiram em {origin}: "
    "todos os que chegaram lá hoje ainda são recolhidos lá.",
)
SLEPT_WITHOUT_BEDS = Template(
    "guess_slept_there",
    "{boat} ({time}) takes {count} pax from {origin} to {place}, whom no line had brought to {origin}. They "
    "were taken to have slept there, though it has no beds, and to sleep at {home} tonight.",
    "{boat} ({time}) leva de {origin} para {place} {count} pax que nenhuma linha tinha levado a {origin}. "
    "Considerou-se que dormiram lá, embora não haja camas, e que hoje dormem em {home}.",
)
