"""What each setting means, in English and Portuguese, for the printed settings file."""

from domain.text import Template

_WORDS = {
    "": (
        "paxplan settings. Change what you need, delete the rest, and pass the file with --config. A list"
        " replaces the built-in one. In a table of names, NAME = false removes an entry.",
        "Configurações do paxplan. Altere o que precisar, apague o resto e use o arquivo com --config. "
        "Uma lista substitui a original. Numa tabela de nomes, NOME = false remove o item.",
    ),
    "rules.shift_end": (
        "No planned landing at a platform ends after this time; service is counted up to it.",
        "Nenhum desembarque planejado em plataforma termina depois desta hora; o tempo de serviço é "
        "contado até ela.",
    ),
    "rules.minutes_per_pax": (
        "Minutes for each person who boards or lands.",
        "Minutos por pessoa que embarca ou desembarca.",
    ),
    "rules.split_saving_nm": (
        "Miles that dividing a platform's group must save.",
        "Milhas que a divisão do grupo de uma plataforma precisa economizar.",
    ),
    "rules.min_landing": (
        "The fewest people that a call should land.",
        "Mínimo de pessoas a desembarcar numa parada.",
    ),
    "rules.max_trips": (
        "Trips for each free row of a boat, crew-change shuttles aside.",
        "Viagens por linha livre de barco, fora as idas e voltas da troca de turma.",
    ),
    "rules.priority_weights": (
        "Weights of priorities 1, 2, 3 and so on.",
        "Pesos das prioridades 1, 2, 3 etc.",
    ),
    "rules.on_the_way_nm": (
        "Under v5, a distant boat may call where the detour is under this many miles.",
        "No v5, o barco distante pode parar onde o desvio for menor que estas milhas.",
    ),
    "rules.max_wait": (
        "The longest wait at sea at one call, in minutes. Left out, there is no limit.",
        "Espera máxima no mar em cada parada, em minutos. Sem esta linha, não há limite.",
    ),
    "rules.max_calls": (
        "The most calls of a trip at places that are not bases. Left out, there is no limit.",
        "Máximo de paradas de uma viagem fora das bases. Sem esta linha, não há limite.",
    ),
    "rules.long_queue": (
        "Minutes of queueing at a landing beyond which a boat waits in port instead.",
        "Minutos de fila para atracar além dos quais o barco espera no porto.",
    ),
    "rules.night_shift_after": (
        "A fixed route that leaves after this time carries the night shift.",
        "A rota fixa que sai depois desta hora leva o turno da noite.",
    ),
    "rules.notation": (
        '"old" writes (-2), "new" writes -M9:2; "auto" is old for a morning and new for a pickup.',
        '"old" escreve (-2), "new" escreve -M9:2; "auto" usa old na manhã e new no recolhimento.',
    ),
    "rules.move_wait": (
        "Minutes within which moves are planned together, and that a group may wait to board.",
        "Minutos dentro dos quais os movimentos são planejados juntos, e que um grupo pode esperar o barco.",
    ),
    "rules.move_time": (
        "The time of a move for which a list of names gives none.",
        "Hora do movimento para o qual a lista de nomes não traz horário.",
    ),
    "tide.limit": (
        "Metres of water under which platforms are closed, when a tide table is given.",
        "Altura da maré, em metros, abaixo da qual as plataformas fecham, quando há tábua de marés.",
    ),
    "tide.closes_bases": (
        "Whether low water also closes the terminal, the hub and the date's other origins.",
        "Se a maré baixa também fecha o terminal, o hub e as outras origens do dia.",
    ),
    "tide.closes_gangway_boats": (
        "Whether it also stops a boat that uses a gangway.",
        "Se ela também impede o barco que usa gangway.",
    ),
    "pickup.deadline": ("The end of a pickup's last landing.", "Fim do último desembarque do recolhimento."),
    "pickup.earliest": (
        "No boat starts a pickup before this.",
        "Nenhum barco começa a recolher antes disto.",
    ),
    "pickup.latitude": (
        "The terminal's position in degrees, for the sunset.",
        "Posição do terminal em graus, para o pôr do sol.",
    ),
    "pickup.utc_offset": ("The clock's hours from UTC.", "Fuso horário, em horas a partir de UTC."),
    "score": (
        "The secondary score, which decides between plans of equal cost.",
        "A pontuação secundária, que desempata planos de mesmo custo.",
    ),
    "score.hub_consolidation": (
        "For each boat after the first that calls at the hub.",
        "Por barco, além do primeiro, que para no hub.",
    ),
    "score.priority_time": (
        "For each minute until a priority platform is reached, times its weight.",
        "Por minuto até a chegada a uma plataforma prioritária, vezes o peso dela.",
    ),
    "score.comfort": ("For each minute of each person aboard.", "Por minuto de cada pessoa a bordo."),
    "score.pax_arrival": (
        "For each minute until each person arrives.",
        "Por minuto até a chegada de cada pessoa.",
    ),
    "score.priority_mix": (
        "For each priority group that would fit on a priority-1 boat but rides another.",
        "Por grupo prioritário que caberia no barco da prioridade 1, mas vai em outro.",
    ),
    "score.cluster_switch": (
        "For a hop between compatible clusters.",
        "Por trecho entre clusters compatíveis.",
    ),
    "score.incompatible_cluster_switch": (
        "For a hop between other clusters.",
        "Por trecho entre os demais clusters.",
    ),
    "score.cluster_jump_per_nm": (
        "For each mile of such a hop, beyond the free ones.",
        "Por milha desse trecho, além das isentas.",
    ),
    "score.cluster_jump_free_nm": ("The free miles of such a hop.", "Milhas isentas desse trecho."),
    "score.cluster_max_boats": (
        "Clusters count only on days with at most this many boats to plan.",
        "Os clusters só contam em dias com até este número de barcos a planejar.",
    ),
    "v4": ("Constants that only the v4 method uses.", "Constantes usadas só pelo método v4."),
    "v4.backtrack": (
        "Weight of the miles sailed back towards the start of a leg.",
        "Peso das milhas navegadas de volta, rumo ao início do trecho.",
    ),
    "v4.split_platform_nm": (
        "Miles charged for calling at a platform both before and after the hub.",
        "Milhas cobradas por parar numa plataforma antes e depois do hub.",
    ),
    "v4.priority_precedence": (
        "Penalty for a call that comes before one of higher priority.",
        "Penalidade por parada que vem antes de outra mais prioritária.",
    ),
    "v4.promotion_detour_nm": (
        "The longest detour that brings a priority-1 call before the hub.",
        "Desvio máximo para antecipar ao hub uma parada de prioridade 1.",
    ),
    "v4.direct_trip_min_pax": (
        "The fewest pax for a direct trip of a boat that needs a gangway.",
        "Mínimo de pax para a viagem direta de um barco que exige gangway.",
    ),
    "v4.split_min_pax": (
        "The smallest group that may be divided in two.",
        "Menor grupo que pode ser dividido em dois.",
    ),
    "v4.split_piece": ("Pax in the smaller piece.", "Pax da parte menor."),
    "v4.split_max_boats": (
        "Groups are divided only with at most this many boats.",
        "Só se dividem grupos com até este número de barcos.",
    ),
    "v4.split_clusters": (
        "Clusters whose groups may be divided.",
        "Clusters cujos grupos podem ser divididos.",
    ),
    "v4.max_distant_boats": (
        "Boats that may go to distant clusters.",
        "Barcos que podem ir aos clusters distantes.",
    ),
    "v4.exhaustive_stops": (
        "Every order is tried for legs of up to this many calls.",
        "Todas as ordens são testadas em trechos com até este número de paradas.",
    ),
    "v4.exhaustive_priority_stops": (
        "The same, where a call has a priority.",
        "O mesmo, quando alguma parada tem prioridade.",
    ),
    "approval": (
        "Thresholds written into a newly approved case.",
        "Tolerâncias gravadas num novo caso aprovado.",
    ),
    "approval.distance_pct": (
        "The share by which the miles may rise (0.05 is 5%).",
        "Quanto as milhas podem aumentar, em fração (0.05 é 5%).",
    ),
    "approval.distance_nm": ("Miles allowed on top of that.", "Milhas toleradas além disso."),
    "approval.service_complete_pct": (
        "The share of the approved service that must be reached.",
        "Fração do tempo de serviço aprovado que deve ser atingida.",
    ),
    "programme": (
        "The user's own texts in the official programme. `paxplan config --from PROGRAMME.xlsx` copies them "
        "from one.",
        "Os textos próprios da programação oficial. `paxplan config --from PROGRAMACAO.xlsx` copia os de "
        "uma.",
    ),
    "field.terminal": ("Where the boats leave from.", "De onde os barcos saem."),
    "field.hub": (
        "The platform whose residents board for the others.",
        "A plataforma cujos residentes embarcam para as outras.",
    ),
    "field.places": (
        "The places of the field. Built-in ones that are not listed are dropped.",
        "Os locais do campo. Os originais que não constam aqui são descartados.",
    ),
    "field.gangway": (
        "Platforms where a boat that needs a gangway may call.",
        "Plataformas onde pode parar um barco que exige gangway.",
    ),
    "field.shelters": (
        "Platforms where people can spend the night.",
        "Plataformas onde é possível pernoitar.",
    ),
    "field.landings": (
        "Boats that a place takes at a time, where that is more than one: NAME = 2.",
        "Barcos que um local recebe ao mesmo tempo, se for mais de um: NOME = 2.",
    ),
    "field.pairs": (
        "Platforms that one boat should serve together.",
        "Plataformas que um mesmo barco deve atender juntas.",
    ),
    "field.distant_areas": (
        "A boat that reaches one of these areas does not come back. The rest is near.",
        "O barco que chega a uma destas áreas não volta. O resto é considerado próximo.",
    ),
    "field.compatible_clusters": (
        "Clusters between which a change is cheap in the secondary score.",
        "Clusters entre os quais a troca pesa pouco na pontuação secundária.",
    ),
    "field.unplaced": (
        "Names that exist but have no position yet.",
        "Nomes que existem, mas ainda não têm posição.",
    ),
    "field.long_prefixes": (
        "The letters of a long name, and those of the short one.",
        "As letras do nome longo e as do nome curto.",
    ),
    "field.night_shifts": (
        "Labels that mean a place's night shift, as (N) after its name does.",
        "Rótulos que indicam o turno da noite de um local, como (N) depois do nome dele.",
    ),
    "field.clusters": ("Platforms that lie together.", "Plataformas vizinhas entre si."),
    "field.positions": (
        "[easting, northing] in metres (UTM). A new name here adds a platform.",
        "[leste, norte] em metros (UTM). Um nome novo aqui acrescenta uma plataforma.",
    ),
    "field.distances": (
        "Miles that replace the straight line: FROM = {{ TO = 1.5 }}. One way stands for both, unless both "
        "are given.",
        "Milhas que substituem a linha reta: ORIGEM = {{ DESTINO = 1.5 }}. Um sentido vale para os dois, a "
        "menos que ambos sejam informados.",
    ),
    "kinds": (
        "A boat is of the kind whose words its name holds, else of the kind with none. At each platform "
        "and at the hub, a call takes approach_minutes more and adds call_nm miles to the cost. "
        "A kind may have its own minutes_per_pax, such as 0.5.",
        "O barco é do tipo cujas palavras aparecem no nome dele; se não, do tipo sem palavras. Em cada "
        "plataforma e no hub, a parada leva mais approach_minutes e soma call_nm milhas ao custo. "
        "O tipo pode ter seu próprio minutes_per_pax, como 0.5.",
    ),
    "boats": (
        "Each boat may set any value of its kind: seats, knots and so on.",
        "Cada barco pode alterar qualquer valor do seu tipo: seats (lugares), knots (nós) etc.",
    ),
}
COMMENTS = {key: Template(f"comment_{key}", en, pt) for key, (en, pt) in _WORDS.items()}
