"""What the screen and the documents say about a pickup."""

from domain.text import Template

# The answer: does everyone get home?
ALL_HOME = Template(
    "all_home",
    "Everyone gets home by {deadline}. {start}",
    "Todos voltam até as {deadline}. {start}",
)
ALL_HOME_BUT_FIXED = Template(
    "all_home_some_on_later_routes",
    "Everyone gets home: by {deadline}, or by {last} on the fixed routes. {start}",
    "Todos voltam: até as {deadline}, ou até as {last} nas rotas fixas. {start}",
)
ALL_HOME_LATER = Template(
    "all_home_later",
    "The deadline of {asked} CANNOT be kept. Everyone gets home by {deadline}. {start}",
    "NÃO é possível cumprir o prazo das {asked}. Todos voltam até as {deadline}. {start}",
)
ALL_HOME_BUT_A_BOAT = Template(
    "all_home_a_boat_is_late",
    "Everyone gets home by {deadline}, but {boats} CANNOT be in by then, even empty. {start}",
    "Todos voltam até as {deadline}, mas {boats} NÃO chega no prazo, nem vazio. {start}",
)
SOME_END_AWAY = Template(
    "some_end_away",
    "NOT everyone gets home: {count} pax end the day away from it, at {places}. {start}",
    "NEM TODOS voltam: {count} pax no fim do dia fora de casa, em {places}. {start}",
)
NOT_ALL_HOME = Template(
    "not_all_home",
    "NOT everyone gets home by {deadline}: {count} pax are left, {shelter}. {start}",
    "NEM TODOS voltam até as {deadline}: ficam {count} pax, {shelter}. {start}",
)
NOT_ALL_HOME_UNPROVEN = Template(
    "not_all_home_unproven",
    "NOT everyone gets home by {deadline} in the best plan so far (not proven: more time may find a way): "
    "{count} pax are left, {shelter}. {start}",
    "NEM TODOS voltam até as {deadline} no melhor plano até aqui (sem prova: mais tempo de busca pode "
    "resolver): ficam {count} pax, {shelter}. {start}",
)
NOT_ALL_HOME_AS_TYPED = Template(
    "not_all_home_as_typed",
    "In this plan NOT everyone gets home by {deadline}: {count} pax are left, {shelter}. {start}",
    "Neste plano NEM TODOS voltam até as {deadline}: ficam {count} pax, {shelter}. {start}",
)
ENDS_LATE = Template(
    "pickup_plan_ends_late",
    "This plan does NOT keep the deadline of {deadline}: it ends at {ends}. {start}",
    "Este plano NÃO cumpre o prazo das {deadline}: termina às {ends}. {start}",
)
FAULTY = Template(
    "pickup_plan_faulty",
    "This plan has FAULTS, and cannot be trusted to get everyone home by {deadline}. {start}",
    "Este plano tem ERROS e não garante a volta de todos até as {deadline}. {start}",
)
MOVED_FROM = Template("pickup_moved_from", "{deadline} (moved from {asked})", "{deadline} (era {asked})")
ALL_SHELTERED = Template("pickup_all_sheltered", "all with shelter", "todos com abrigo")
SOME_UNSHELTERED = Template("pickup_some_unsheltered", "{count} WITHOUT SHELTER", "{count} SEM ABRIGO")
MUST_START = Template(
    "pickup_must_start",
    "The first boat, {boat}, must start at {time}.",
    "O primeiro barco, {boat}, tem de começar às {time}.",
)
STARTS_AT_ONCE = Template(
    "pickup_starts_at_once",
    "The first boat, {boat}, must start at {time}, and the last ends at {ends}.",
    "O primeiro barco, {boat}, tem de começar às {time}, e o último termina às {ends}.",
)
ALL_STARTED = Template(
    "pickup_all_started", "The last boat ends at {ends}.", "O último barco termina às {ends}."
)
NONE_STARTS = Template("pickup_none_starts", "No free boat sails.", "Nenhum barco livre sai.")


# Those who are left
LEFT_AT = Template(
    "pickup_left_at",
    "{place}: {count} pax not brought home ({homes}): {fates}",
    "{place}: {count} pax sem volta ({homes}). Ficam: {fates}",
)
BOUND_FOR = Template("pickup_bound_for", "{count} for {home}", "{count} para {home}")
TAKEN_TO_SHELTER = Template(
    "pickup_taken_to_shelter",
    "{count} taken to {place} for shelter, as a last resort",
    "{count} em {place}, para abrigo (último recurso)",
)
STAY_SHELTERED = Template(
    "pickup_stay_sheltered",
    "{count} left at {place}, which has shelter",
    "{count} em {place}, que tem abrigo",
)
STAY_UNSHELTERED = Template(
    "pickup_stay_unsheltered",
    "{count} left at {place} WITHOUT SHELTER",
    "{count} em {place} SEM ABRIGO",
)
