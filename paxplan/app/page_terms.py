"""The page's own wording of each message whose cure is a flag or a command, by that message's code."""

from domain.text import Template

_WORDINGS = {
    "no_demand_table": (
        "no table of demand was found. It needs a row with the headers Plataforma, {hub} and {terminal}.",
        "não foi encontrada a tabela de demanda. Ela precisa de uma linha com os cabeçalhos Plataforma, "
        "{hub} e {terminal}.",
    ),
    "no_boat_table": (
        "there is no table of boats (headers Barco, Disponível, Hora Saída). Add one.",
        "não há tabela de barcos (cabeçalhos Barco, Disponível, Hora Saída). Acrescente uma.",
    ),
    "ignored_column": (
        "the column “{column}” holds “{value}” but was not read. If it should count, give it a header of "
        "the workbook that Send gives as Day.",
        "a coluna “{column}” contém “{value}”, mas não foi lida. Se ela vale, use um dos cabeçalhos da "
        "planilha Dia, que se baixa em Enviar.",
    ),
    "place_without_position": (
        "{place} has no position, so no boat can be routed there. Add it under Fleet and places.",
        "{place} não tem posição cadastrada, então não há como traçar a rota. Cadastre-a em Frota e locais.",
    ),
    "plan_given_as_day": (
        "this is a plan, and not a day. Drop the day's file first.",
        "isto é um plano, e não um dia. Solte primeiro o arquivo do dia.",
    ),
    "programme_as_day": (
        "this is a programme, which is a plan and not a day. Drop it by itself, to take it as the plan.",
        "isto é uma programação, que é um plano e não um dia. Solte-a sozinha, para usá-la como plano.",
    ),
    "list_needs_boats": (
        "a list of names has no boats. Start the day, tick its boats, and then drop the list.",
        "uma lista de nomes não tem barcos. Comece o dia, marque os barcos e depois solte a lista.",
    ),
    "sunset_without_date": (
        "the sunset depends on the date. Give one (Data, in the file), or type a time.",
        "o pôr do sol depende da data. Informe-a (Data, no arquivo) ou digite um horário.",
    ),
    "pickup_only": (
        "this is for a pickup, and the day is a morning. Leave it out.",
        "isto vale para o recolhimento, e o dia é de distribuição. Retire-o.",
    ),
    "pickup_of_a_pickup": (
        "This is already a pickup. Open it under Pickup.",
        "Este já é um recolhimento. Abra-o em Recolhimento.",
    ),
    "pickup_plan_for_morning": (
        "this is a pickup's plan, and the day is a morning. Drop it under Pickup.",
        "este é um plano de recolhimento, e o dia é de distribuição. Solte-o em Recolhimento.",
    ),
    "morning_plan_for_pickup": (
        "this is a morning's plan, and the day is a pickup. Drop it under Morning.",
        "este é um plano de distribuição, e o dia é de recolhimento. Solte-o em Manhã.",
    ),
    "pickup_never_left": (
        "The morning's plan does not carry these pax, so they are NOT picked up: {groups}. If they did "
        "travel, add them to the table under Day.",
        "O plano da manhã não leva estes pax, então eles NÃO são recolhidos: {groups}. Se viajaram, "
        "acrescente-os à tabela, em Dia.",
    ),
    "boat_not_free": (
        "{boat} has no free row in this day. Add one under Boats, or change its fixed route.",
        "{boat} não tem linha livre neste dia. Acrescente uma em Barcos ou mude a rota fixa.",
    ),
    "setting_origin_missing": (
        "the field cannot do without “{place}”, which is its terminal or its hub.",
        "o campo não pode ficar sem “{place}”, que é o terminal ou a plataforma central.",
    ),
    "field_config_not_read": (
        "this settings file was NOT read. If it should count, drop it on the page.",
        "este arquivo de configuração NÃO foi lido. Se ele vale, solte-o na página.",
    ),
    "case_exists": (
        "{folder} already exists, and a case is never overwritten.",
        "{folder} já existe, e um caso nunca é sobrescrito.",
    ),
    "v4_ignores_options": (
        "The v4 method does not plan for windows, pins, wishes or a limit on waiting, and has no "
        "alternatives. Use the default method or v5 for those.",
        "O método v4 não considera janelas, barcos obrigatórios ou preferidos nem limite de espera, e não "
        "tem alternativas. Para isso, use o método padrão ou o v5.",
    ),
    "v4_ignores_flags": (
        "The v4 method ignores {flags}. Use the default method or v5 for that.",
        "O método v4 ignora {flags}. Para isso, use o método padrão ou o v5.",
    ),
    "try_slack": (
        "With up to {slack}% more miles (Compare options), {place} can be reached at {sooner} instead of "
        "{now}.",
        "Com até {slack}% a mais de milhas (Comparar opções), é possível chegar a {place} às {sooner} em "
        "vez de {now}.",
    ),
    "v4_leaves_more": (
        "The v4 method plans no crew change and no second trips, and keeps groups whole. With the default "
        "method, at least {count} more pax would be carried.",
        "O método v4 não planeja troca de turma nem segunda viagem, e não divide grupos. Com o método "
        "padrão, pelo menos {count} pax a mais teriam transporte.",
    ),
    "pins_cannot_hold": (
        "These pins cannot be kept: {pins}. With its seats, trips and departure time, and the day's "
        "windows, the boat cannot carry all those pax. Remove a pin, or move it to the column Preferred "
        "boat.",
        "Não é possível manter estes barcos obrigatórios: {pins}. Com seus lugares, viagens e hora de "
        "saída, e as janelas do dia, o barco não leva todos esses pax. Retire um deles ou passe-o para a "
        "coluna Barco preferido.",
    ),
    "cause_trip_limit": (
        "the free boats have too few seats, with at most {trips} trips for each",
        "os barcos livres não têm lugares suficientes, com o limite de viagens por barco em {trips}",
    ),
    "cause_call_limit": (
        "the boats have too few calls, with at most {calls} for each trip",
        "os barcos não têm paradas suficientes, com o limite de paradas por viagem em {calls}",
    ),
    "cause_unproven": (
        "the search ran out of time, so it is not proven that they must stay; more Search time, under Day, "
        "may carry them",
        "o tempo da busca acabou, então não está provado que precisem ficar; com mais Tempo de busca, em "
        "Dia, talvez haja transporte",
    ),
    "cure_not_tried": (
        "There was no time to try a cure; raise Search time, under Day.",
        "Não houve tempo de testar uma solução; aumente o Tempo de busca, em Dia.",
    ),
    "change_trips": ("With up to {trips} trips for each boat", "Com até {trips} viagens por barco"),
    "change_rules": ("With the default method", "Com o método padrão"),
}
# A flag that fills a message's field.
_FLAGS = {
    "--rules": ("Method", "Método"),
    "--use-all-boats": ("Use all the boats", "Usar todos os barcos"),
    "--slack": ("the extra miles", "as milhas a mais"),
    "--alternatives": ("the alternatives", "as alternativas"),
    "--max-calls": ("Calls for a trip", "Paradas por viagem"),
    "--max-trips": ("Trips for a boat", "Viagens por barco"),
    "--split-saving": ("the price of an extra call", "o preço de uma parada a mais"),
}

ON_THE_PAGE = {code: Template(code, *wording) for code, wording in _WORDINGS.items()}
FLAG_NAMES = {flag: Template("app_option", *name)() for flag, name in _FLAGS.items()}
