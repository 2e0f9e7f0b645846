"""What the v4 method tells the user."""

from domain.text import Template

CREW_CHANGE = Template(
    "v4_crew_change",
    "Under v4 a crew change only adds the header line: no boat is set aside for the relieved crew. "
    "The default rules plan their return.",
    "No v4, a troca de turma só acrescenta a linha do cabeçalho: nenhuma embarcação é reservada para os "
    "rendidos. As regras padrão planejam o retorno deles.",
)
ANY_BOATS = Template(
    "v4_relax_boats",
    "v4 found no assignment, and tried again allowing boats to stay in port.",
    "O v4 não encontrou distribuição e tentou de novo, permitindo que embarcações fiquem no porto.",
)
ANY_DISTANT = Template(
    "v4_relax_distant",
    "v4 found no assignment, and tried again without the limit on boats to distant clusters.",
    "O v4 não encontrou distribuição e tentou de novo, sem o limite de embarcações para as áreas distantes.",
)
LEAVE = Template(
    "v4_relax_hub",
    "v4 found no assignment that carries everyone, and tried again allowing pax bound for {hub} to be left.",
    "O v4 não encontrou distribuição que leve todos e tentou de novo, permitindo deixar pax com destino a "
    "{hub}.",
)
LEAVE_ANY_BOATS = Template(
    "v4_relax_hub_boats",
    "Even leaving pax bound for {hub}, v4 found no assignment, and tried again allowing boats to stay in "
    "port.",
    "Mesmo deixando pax com destino a {hub}, o v4 não encontrou distribuição e tentou de novo, permitindo "
    "que embarcações fiquem no porto.",
)
LEAVE_ANY_DISTANT = Template(
    "v4_relax_hub_distant",
    "Even leaving pax bound for {hub}, v4 found no assignment, and tried again without the limit on boats "
    "to distant clusters.",
    "Mesmo deixando pax com destino a {hub}, o v4 não encontrou distribuição e tentou de novo, sem o limite "
    "de embarcações para as áreas distantes.",
)
TOO_LARGE = Template(
    "v4_too_large",
    "This day has too many ways to share out its platforms for v4 to weigh them all, whatever the time "
    "limit. The default rules can plan it.",
    "Este dia tem combinações de plataformas demais para o v4 avaliar todas, seja qual for o limite de "
    "tempo. As regras padrão conseguem planejá-lo.",
)
