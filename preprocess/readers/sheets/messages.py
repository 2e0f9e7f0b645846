"""What can be wrong with a workbook or a CSV file."""

from domain.text import Template

# The file
DAMAGED = Template(
    "workbook_damaged",
    "this is not a workbook that can be read: it is damaged, or of another kind. Open it and save it as "
    ".xlsx.",
    "não foi possível ler esta planilha: ela está danificada ou é de outro tipo. Abra-a e salve como .xlsx.",
)
PASSWORD = Template(
    "workbook_has_password",
    "the workbook has a password. Save a copy without one.",
    "a planilha tem senha. Salve uma cópia sem senha.",
)
NO_WORKBOOK_INSIDE = Template(
    "zip_without_workbook",
    "this is a zip archive, not a workbook. If the workbook is inside it, extract it first.",
    "isto é um arquivo compactado (zip), não uma planilha. Se a planilha está dentro dele, extraia-a antes.",
)
SHEET_MISSING = Template(
    "sheet_missing",
    "the file lists this sheet but does not hold its cells. If it had part of the day, save the file again.",
    "o arquivo cita esta aba, mas não traz as células dela. Se ela tinha parte do dia, salve-o de novo.",
)
CELLS = Template("limit_cells", "the number of filled cells", "o número de células preenchidas")
PARTS = Template("limit_parts", "the number of parts in the workbook", "o número de partes da planilha")
UNPACKED = Template("limit_unpacked", "the unpacked size", "o tamanho descompactado")
CONTENT = Template(
    "limit_content", "the unpacked size of the rows in use", "o tamanho descompactado das linhas em uso"
)
ELEMENTS = Template(
    "limit_elements",
    "the number of cells and other elements in use",
    "o número de células e outros elementos em uso",
)
ONE_ELEMENT = Template("limit_one_element", "the size of one cell", "o tamanho de uma célula")
LETTERS = Template("limit_letters", "the number of characters", "o número de caracteres")
TABLES = Template("limit_tables", "the number of tables", "o número de tabelas")

# Cells
UNCALCULATED = Template(
    "formula_uncalculated",
    "the formula ={formula} was never calculated, so its value is unknown. Open the file in Excel and "
    "save it, or type the value.",
    "a fórmula ={formula} nunca foi calculada, então o valor é desconhecido. Abra o arquivo no Excel e "
    "salve, ou digite o valor.",
)
ERROR_CELL = Template(
    "error_cell",
    "the cell shows the error {value}. Mend the formula, or type the value.",
    "a célula mostra o erro {value}. Corrija a fórmula ou digite o valor.",
)
MERGED_COUNT = Template(
    "merged_count",
    "{value} is in a cell merged over several rows or origins. Unmerge it, and give each its own number.",
    "{value} está numa célula mesclada sobre várias linhas ou origens. Desfaça a mesclagem e digite um "
    "número para cada uma.",
)
UNDER_MERGE = Template(
    "value_under_merge",
    '"{value}" is hidden under a merged cell, and was not read. If it should count, unmerge the cell.',
    '"{value}" está escondido sob uma célula mesclada e não foi lido. Se ele vale, desfaça a mesclagem.',
)
HIDDEN_COLUMN = Template(
    "hidden_column",
    "column {column} is hidden, and its pax were planned. If they should not count, show it and clear it.",
    "a coluna {column} está oculta e os pax dela entraram no plano. Se não valem, reexiba-a e apague-os.",
)

# Tables
NO_DEMAND_TABLE = Template(
    "no_demand_table",
    "no table of demand was found. It needs a row with the headers Plataforma, {hub} and {terminal}; "
    "`paxplan template` writes a workbook to start from.",
    "a tabela de demanda não foi encontrada. Ela precisa de uma linha com os cabeçalhos Plataforma, {hub}"
    " e {terminal}; `paxplan template` gera um modelo.",
)
NO_BOATS = Template(
    "no_boat_table",
    "there is no table of boats (headers Barco, Disponível, Hora Saída). Add one, or give each boat with "
    '--boat "NAME 06:30".',
    "não há tabela de barcos (cabeçalhos Barco, Disponível, Hora Saída). Acrescente uma ou informe cada "
    'barco com --boat "NOME 06:30".',
)
TWO_DAYS = Template(
    "two_days",
    "the sheets {sheets} each hold a day. Keep today's, and delete or hide the others.",
    "as abas {sheets} têm, cada uma, um dia. Deixe a de hoje e exclua ou oculte as outras.",
)
TWO_FLEETS = Template(
    "two_fleets",
    "the sheets {sheets} each hold a table of boats. Keep today's, and delete or hide the others.",
    "as abas {sheets} têm, cada uma, uma tabela de barcos. Deixe a de hoje e exclua ou oculte as outras.",
)
HIDDEN_DAY = Template(
    "hidden_day",
    "the demand in hidden sheets was not read: {sheets}.",
    "a demanda das abas ocultas não foi lida: {sheets}.",
)
NO_COLUMN = Template(
    "column_missing",
    'this table has no column "{header}". Add it, even if it stays empty.',
    'falta a coluna "{header}" nesta tabela. Acrescente-a, mesmo que fique vazia.',
)
COLUMN_TWICE = Template(
    "column_twice",
    '"{header}" repeats an earlier column of this table. Delete or rename one of the two.',
    '"{header}" repete uma coluna anterior desta tabela. Exclua ou renomeie uma das duas.',
)
LABEL_TWICE = Template(
    "label_twice",
    "this contradicts {first}. Keep one of the two.",
    "isto contradiz {first}. Deixe só um dos dois.",
)
IGNORED_COLUMN = Template(
    "ignored_column",
    'the column "{column}" holds "{value}" but was not read. If it should count, use a header that '
    "`paxplan template` writes.",
    'a coluna "{column}" contém "{value}", mas não foi lida. Se ela vale, use um dos cabeçalhos do modelo '
    "de `paxplan template`.",
)
UNNAMED_ORIGIN = Template(
    "origin_column_unnamed",
    'the column "{column}" holds "{value}", but its header is not just a place. Head it with the place where '
    "these pax board (in a pickup, their home), or clear it.",
    'a coluna "{column}" contém "{value}", mas o cabeçalho não é só um local. Ponha nele o local onde esses '
    "pax embarcam (no recolhimento, para onde voltam), ou limpe a coluna.",
)
LIKE_A_PICKUP = Template(
    "like_a_pickup",
    '"{value}" suggests a pickup, but the day was read as a MORNING. For a pickup, add a cell "Chegada ao '
    '{terminal}" above the tables.',
    '"{value}" sugere um recolhimento, mas o dia foi lido como DISTRIBUIÇÃO da manhã. Para um recolhimento, '
    'acrescente uma célula "Chegada ao {terminal}" acima das tabelas.',
)
STRAY_PLACE = Template(
    "stray_boat_place",
    '"{value}" was not read. If the boat lies there, head this column Local.',
    '"{value}" não foi lido. Se o barco está lá, dê a esta coluna o cabeçalho Local.',
)
STRAY_TIME = Template(
    "stray_time",
    'the time beside "{value}" was not read. A pickup\'s labels are "Chegada ao {terminal}", "Início" and '
    '"Agora".',
    'o horário ao lado de "{value}" não foi lido. Os rótulos do recolhimento são "Chegada ao {terminal}", '
    '"Início" e "Agora".',
)
STRAY_ROUTE = Template(
    "stray_route",
    '"{value}" is not under the header Rota Fixa, so it is no fixed route. Put it there, or delete it.',
    '"{value}" não está sob o cabeçalho Rota Fixa, então não vale como rota fixa. Ponha-a lá ou apague-a.',
)
STRAY_ANSWER = Template(
    "stray_answer",
    '"{value}" may mean that this boat is not available. Head this column Disponível, or add one that is.',
    '"{value}" pode indicar que este barco não está disponível. Dê a esta coluna o cabeçalho Disponível, ou '
    "acrescente uma com esse nome.",
)

# Rows
NO_PLACE_NAME = Template(
    "row_without_place",
    "this row has {values} but no platform. Type its name, or TOTAL if it is a total.",
    "esta linha tem {values}, mas está sem plataforma. Digite o nome, ou TOTAL se for um total.",
)
NO_BOAT_NAME = Template(
    "row_without_boat",
    "this row is filled in but has no boat. Type its name, or clear the row.",
    "esta linha está preenchida, mas sem barco. Digite o nome ou limpe a linha.",
)
ROW_IN_ONE_CELL = Template(
    "row_in_one_cell",
    '"{value}" has a platform and numbers in one cell. Put each number in its own column.',
    '"{value}" tem plataforma e números na mesma célula. Ponha cada número na sua coluna.',
)
PEOPLE_IN_REMARK = Template(
    "people_in_remark",
    '"{value}" was taken as a remark. If these people must travel, put them in the row of their platform.',
    '"{value}" foi tratado como observação. Se essas pessoas viajam, ponha-as na linha da plataforma.',
)
HIDDEN_ROW = Template(
    "hidden_row",
    "row {row} is hidden, and was planned like the others. If it should not count, delete it.",
    "a linha {row} está oculta e entrou no plano como as outras. Se ela não vale, exclua-a.",
)
WRONG_TOTAL = Template(
    "wrong_total",
    "this total says {total}, but the rows above it add up to {read}. Check that none is missing.",
    "este total indica {total}, mas as linhas acima somam {read}. Confira se não falta nenhuma.",
)
TOTAL_OF_PLACE = Template(
    "total_names_place",
    '"{value}" looks like a total, so its pax are NOT planned. If they go to {place}, put them in a row '
    "named only {place}; if it is a total, name it only TOTAL.",
    '"{value}" parece um total, então esses pax NÃO entram no plano. Se eles vão para {place}, ponha-os numa '
    "linha chamada só {place}; se é um total, chame-a só de TOTAL.",
)
STRAY_ROW = Template(
    "stray_row",
    "{place} has numbers here, outside the table of demand. Move them into the table, or delete them.",
    "{place} tem números aqui, fora da tabela de demanda. Passe-os para a tabela ou apague-os.",
)
STRAY_NUMBERS = Template(
    "stray_numbers",
    "the numbers beside {place} are outside the table of demand, and were not read.",
    "os números ao lado de {place} estão fora da tabela de demanda e não foram lidos.",
)
STRAY_YES = Template(
    "stray_yes",
    'this "{value}" was not read. Put it beside the label "Troca de turma?", or in the table of boats.',
    'este "{value}" não foi lido. Ponha-o ao lado do rótulo "Troca de turma?" ou na tabela de barcos.',
)
OTHER_SHEET = Template(
    "other_sheet",
    'this sheet was not read. If what it says is for today, move it to the sheet "{sheet}"; if not, hide it.',
    'esta aba não foi lida. Se o que ela diz vale para hoje, passe para a aba "{sheet}"; se não, oculte-a.',
)

# CSV
OPEN_QUOTE = Template(
    "csv_open_quote",
    "a quotation mark here is not closed where its field ends. Remove it, or close it.",
    "há aspas aqui que não fecham no fim do campo. Retire-as ou feche-as.",
)
SHORT_LINE = Template(
    "csv_short_line",
    "this line has too few fields to tell where its pax board. Type a number for each origin, 0 if none.",
    "esta linha tem campos de menos para saber onde os pax embarcam. Digite um número para cada origem, 0"
    " se não houver.",
)
LONG_LINE = Template(
    "csv_long_line",
    '"{value}" is under no header. Check the separators of this line.',
    '"{value}" não está sob nenhum cabeçalho. Confira os separadores desta linha.',
)
HIDDEN_TABLE = Template(
    "hidden_table",
    "this table is on a hidden sheet, and was NOT read. If it should count, unhide the sheet.",
    "esta tabela está numa aba oculta e NÃO foi lida. Se ela vale, reexiba a aba.",
)
ROW_NOT_READ = Template(
    "row_not_read",
    '"{value}" was NOT read. If it is a row of this table, put each value in its own column.',
    '"{value}" NÃO foi lido. Se é uma linha desta tabela, ponha cada valor na sua coluna.',
)
TABLE_LACKS = Template(
    "table_lacks_header",
    "this table was NOT read. If it should count, give it the headers {headers}.",
    "esta tabela NÃO foi lida. Se ela vale, dê a ela os cabeçalhos {headers}.",
)
