"""The help printed under the tables of the day workbook."""

from domain.field import Field


def legend_lines(field: Field, *, pickup: bool = False) -> list[tuple[str, bool]]:
    """Each line, and whether it is a title. The examples use the field's own names."""
    terminal, hub = field.terminal, field.hub
    first, second, *_ = [*filter(field.is_platform, field.places), "X", "Y"]
    notation = [
        "Escreva as paradas na ordem da viagem, com uma barra ( / ) entre elas. Depois de cada nome vêm:",
        "+5 quando 5 pessoas sobem no barco;",
        f"-5 quando descem 5 que vieram de {terminal}, e (-5) quando descem 5 que vieram de {hub};",
        f"{{{second}:+2}} quando 2 sobem em outra plataforma para ir a {second}, "
        f"e {{{first}:-2}} quando descem 2 que subiram em {first}.",
        f"Também vale -{first}:2, quando descem 2 que subiram em {first}; na subida basta +2.",
        f"Por exemplo, {terminal} +10/{hub} -4 +3/{first} -6 {{{second}:+2}}/{second} (-3) {{{first}:-2}}",
        f"leva 10 de {terminal} (4 para {hub} e 6 para {first}), 3 de {hub} para {second} "
        f"e 2 de {first} para {second}.",
    ]
    afternoon = [
        f"Barcos: marque SIM e diga em “Local” onde o barco está (em branco, {terminal}). Sem hora de saída, "
        f"ele já está livre. “Termina em” é onde ele fica: em branco, {terminal}; campo, qualquer lugar.",
        f"Cada linha é um local onde há gente esperando, e as colunas {hub} e {terminal} dizem para onde "
        "voltam. Inclua quem volta numa rota fixa.",
        "Alguém dorme em outro local? Troque o cabeçalho “Outro destino” pelo nome desse local e preencha a "
        "coluna. Para mais locais, insira mais colunas.",
    ]
    morning = [
        "Barcos: marque SIM e a hora de saída. Sem rota fixa, o paxplan escolhe a rota. "
        "Para outra viagem do mesmo barco, repita-o em outra linha. "
        f"“Local” é de onde ele sai (em branco, {terminal}).",
        f"Demanda: as colunas {hub} e {terminal} dizem quantos pax saem de cada um para a plataforma. "
        f"Quem volta de {hub} para terra vai na linha {terminal}, coluna {hub}.",
        "Alguém embarca em outro local? Troque o cabeçalho “Outra origem” pelo nome desse local e preencha a "
        "coluna. Para mais locais, insira mais colunas.",
    ]
    columns = [
        *(afternoon if pickup else morning),
        f"Turno da noite: escreva (N) depois do local, como {first} (N), na linha ou na coluna. Esses pax só "
        "vão em rotas fixas e movimentos. Locais fechados por algumas horas ficam na aba Tempo.",
        "Opcionais: a prioridade 1 é a mais urgente. “A partir de” e “Até” limitam o horário de atendimento; "
        "FECHADA em “A partir de” fecha a plataforma no dia. “Barco” obriga a usar aquele barco.",
        "“Barco preferido” só vale se não aumentar o custo. Separe vários com ponto e vírgula; "
        "BARCO:5 dá peso 5 à preferência.",
    ]
    return [
        ("SINTAXE DAS ROTAS FIXAS", True),
        *((line, False) for line in notation),
        ("COMO PREENCHER", True),
        *((line, False) for line in columns),
    ]
