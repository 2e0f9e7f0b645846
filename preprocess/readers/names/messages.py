"""What is said about a list of names."""

from domain.text import Template

ROWS = Template(
    "limit_list_rows", "the number of rows in a list of names", "o número de linhas de uma lista de nomes"
)
NOT_A_LIST = Template(
    "not_a_list_of_names",
    "no list of names was found. It needs a sheet Dados, or a table with the headers Nome, Origem and "
    "Destino.",
    "não há uma lista de nomes aqui. Ela precisa de uma aba Dados, ou de uma tabela com os cabeçalhos Nome, "
    "Origem e Destino.",
)
EMPTY_LIST = Template(
    "empty_list",
    "the list has headers, and no row under them. Export it again.",
    "a lista tem cabeçalhos, e nenhuma linha abaixo deles. Exporte-a de novo.",
)
OTHER_LIST = Template(
    "other_list_unread",
    "this sheet looks like a list of names too, and was not read. Only {sheet} was.",
    "esta aba também parece uma lista de nomes, e não foi lida. Só {sheet} foi.",
)
NO_PLACE = Template("list_no_place", "the place is missing. Fill it in.", "falta o local. Preencha-o.")
SAME_PLACE = Template(
    "list_same_place",
    "it goes from {place} to {place}. Mend one of the two.",
    "ela vai de {place} para {place}. Corrija um dos dois.",
)
OTHER_DATE = Template(
    "list_other_date",
    "its date is {value}, and the list's is {date}. Mend the date, or delete the row.",
    "a data dela é {value}, e a da lista é {date}. Corrija a data, ou apague a linha.",
)
ROW_TWICE = Template(
    "list_row_twice",
    "this row of {name} repeats {first}, with the same request and item. It was counted once: delete it.",
    "esta linha de {name} repete {first}, com a mesma nota e o mesmo item. Foi contada uma vez: apague-a.",
)
STRAY = Template(
    "list_stray_row",
    "no other row brings this person to {place}. Add the missing row, or mend this one.",
    "nenhuma outra linha leva esta pessoa a {place}. Inclua a linha que falta, ou corrija esta.",
)
NO_NAME = Template(
    "list_no_name",
    "the name is missing. A place is planned for this person, but nobody sails without a name: fill it in.",
    "falta o nome. O plano conta com esta pessoa, mas ninguém embarca sem nome: preencha-o.",
)
NAME_FROM_NOTE = Template(
    "list_name_from_note",
    "the name is missing, so {name} was taken from the request's description. Check it.",
    "falta o nome, e por isso {name} foi tirado da descrição da nota. Confira.",
)
BAD_DATE = Template(
    "list_bad_date",
    '"{value}" is not a date. The row was taken to be of the list\'s date.',
    '"{value}" não é uma data. A linha foi tomada como sendo da data da lista.',
)
NO_DATE = Template(
    "list_no_date",
    '"{value}" is not a date such as 16.08.2026, nor are the others. Check that the list is of this day.',
    '"{value}" não é uma data como 16.08.2026, nem as de baixo. Confira se a lista é do dia certo.',
)
BAD_HOUR = Template(
    "list_bad_hour",
    '"{value}" is not a time, and was left out. Write it as 10:30.',
    '"{value}" não é uma hora, e foi deixada de lado. Escreva-a como 10:30.',
)
NAMESAKES = Template(
    "list_namesakes",
    "{name} also starts a journey in {first}. They were taken as two people of one name, with a seat each. "
    "If it is one person, or a row twice, delete the extra rows.",
    "{name} também começa um trajeto em {first}. Foram tomadas como duas pessoas de mesmo nome, cada uma com "
    "seu lugar. Se é uma pessoa só, ou uma linha repetida, apague as linhas a mais.",
)
NO_BED = Template(
    "list_no_bed",
    "the journey of {name} ends at {place}, which has no beds. The pickup will collect them there, for "
    "{home}.",
    "o trajeto de {name} termina em {place}, que não tem camas. O recolhimento busca a pessoa lá, para "
    "{home}.",
)
NO_ORIGIN = Template(
    "list_no_origin",
    "the journey of {name} starts at {place}, which is no origin. It was planned as a move: check that they "
    "are there.",
    "o trajeto de {name} começa em {place}, que não é uma origem. Foi planejado como movimento: confira se a "
    "pessoa está lá.",
)
ORIGIN_ASSUMED = Template(
    "list_origin_assumed",
    "{count} of the journeys start at neither {terminal} nor {hub}, and {place} explains them. It was taken "
    "as an origin with beds, as where the accommodation vessel lies. Check that it is.",
    "{count} dos trajetos não começam em {terminal} nem em {hub}, e {place} os explica. Foi tomada como uma "
    "origem com camas, como a do navio de acomodação. Confira se é.",
)
MOVES_UNTIMED = Template(
    "list_moves_untimed",
    "the list gives no time for {count} of its moves between platforms. A person's first was put at {time}, "
    "and each further one two hours later. Correct those that differ.",
    "a lista não dá a hora de {count} dos seus movimentos entre plataformas. O primeiro de cada pessoa ficou "
    "às {time}, e cada um dos seguintes duas horas depois. Corrija os que forem diferentes.",
)
LIST_NEEDS_BOATS = Template(
    "list_needs_boats",
    'a list of names has no boats. Give each one with its time, as in --boat "{boat} 06:30".',
    'uma lista de nomes não tem barcos. Informe cada um com a sua hora, como em --boat "{boat} 06:30".',
)
