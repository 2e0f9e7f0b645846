"""What is said about approved cases."""

from domain.text import Template

RUNNING = Template("case_running", "Replanning the cases", "Replanejando os casos")
FAILED = Template("case_failed", "FAILED", "FALHOU")
UNREADABLE = Template("case_unreadable", "ERROR", "ERRO")
LIMITS = Template(
    "case_limits",
    "Thresholds: at most {nm:.2f} NM, and a service of at least {service} min.",
    "Limites: no máximo {nm:.2f} NM e serviço de pelo menos {service} min.",
)
PICKUP_LIMITS = Template(
    "case_pickup_limits",
    "Thresholds: at most {nm:.2f} NM, and everyone home by the deadline.",
    "Limites: no máximo {nm:.2f} NM e todos de volta no prazo.",
)
MISSES_DEADLINE = Template(
    "case_misses_deadline",
    "The deadline of {deadline} is not kept.",
    "O prazo das {deadline} não é cumprido.",
)
LEAVES_PAX = Template("case_leaves_pax", "{count} pax left behind.", "{count} pax sem transporte.")
TOO_LONG = Template(
    "case_too_long",
    "{nm:.2f} NM is over the limit of {limit:.2f}.",
    "{nm:.2f} NM passa do limite de {limit:.2f}.",
)
TOO_LATE = Template(
    "case_too_late",
    "A service of {service} min is under the least allowed, {limit}.",
    "O serviço de {service} min fica abaixo do mínimo, {limit}.",
)
NO_CASES = Template(
    "case_no_cases",
    "No case was found in {folder}. Name the folder that holds one subfolder for each case.",
    "Nenhum caso encontrado em {folder}. Informe a pasta que contém uma subpasta para cada caso.",
)
BAD_META = Template(
    "case_bad_meta",
    "The file is damaged: total_distance_nm and service_minutes_complete, under metrics, and any thresholds "
    "must be numbers, and shift_end a time. Restore it, or add the case again.",
    "O arquivo está danificado: total_distance_nm e service_minutes_complete, em metrics, e os thresholds "
    "devem ser números, e shift_end um horário. Restaure-o ou cadastre o caso de novo.",
)
NEWER_META = Template(
    "case_newer_meta",
    "This case was stored by a newer paxplan. Update the program.",
    "Este caso foi gravado por um paxplan mais novo. Atualize o programa.",
)
BAD_NAME = Template(
    "case_bad_name",
    '"{name}" cannot be a folder\'s name. Choose another with --name.',
    '"{name}" não pode ser nome de pasta. Escolha outro com --name.',
)
EXISTS = Template(
    "case_exists",
    "{folder} already exists, and a case is never overwritten. Choose another name with --name.",
    "{folder} já existe, e um caso nunca é sobrescrito. Escolha outro nome com --name.",
)
NOT_STORED = Template(
    "case_not_stored",
    "Cannot create {folder} ({reason}). Choose another folder.",
    "Não foi possível criar {folder} ({reason}). Escolha outra pasta.",
)
REFUSED = Template(
    "case_refused",
    "The case was not stored: a plan with faults cannot be approved.",
    "O caso não foi guardado: um plano com erros não pode ser aprovado.",
)
STORED = Template(
    "case_stored",
    "Stored as an approved case: {folder}",
    "Guardado como caso aprovado: {folder}",
)
