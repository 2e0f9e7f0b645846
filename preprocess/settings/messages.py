"""What can be wrong with a settings file or the field files."""

from domain.text import Template

WRONG_VALUE = Template(
    "setting_wrong_value",
    '"{value}" will not do here. Give {expected}.',
    '"{value}" não serve aqui. Informe {expected}.',
)
A_WHOLE_NUMBER = Template(
    "expected_whole_number", "a whole number from {low} to {high}", "um número inteiro de {low} a {high}"
)
A_NUMBER = Template("expected_number", "a number from {low} to {high}", "um número de {low} a {high}")
A_LIST = Template("expected_list", "a list in [ ]", "uma lista entre [ ]")
A_LIST_OF = Template(
    "expected_list_of", "a list of {length} items in [ ]", "uma lista de {length} itens entre [ ]"
)
TRUE_OR_FALSE = Template("expected_flag", "true or false", "true ou false")
A_NAME = Template("expected_name", "a name in quotes", "um nome entre aspas")
ONE_OF = Template("expected_one_of", "one of {choices}", "um destes: {choices}")
A_TIME = Template(
    "expected_time", 'a time in quotes, such as "15:30"', 'um horário entre aspas, como "15:30"'
)
A_TABLE = Template("expected_table", "a table of names and values", "uma tabela de nomes e valores")
THE_VERSION = Template(
    "expected_version",
    "version {version}, the one that this program reads",
    "a versão {version}, que é a que este programa lê",
)
UNKNOWN_KEY = Template(
    "setting_unknown_key",
    'there is no setting "{key}" here. Did you mean {nearest}?',
    'não existe a configuração "{key}" aqui. Você quis dizer {nearest}?',
)
BAD_TOML = Template(
    "bad_toml",
    "this is not valid TOML ({reason}). Put text in quotes, write decimals with a point, and give each "
    "key once.",
    "isto não é um TOML válido ({reason}). Ponha os textos entre aspas, use ponto nos decimais e não "
    "repita chaves.",
)
UNKNOWN_NAME = Template(
    "setting_unknown_name",
    '"{value}" is not defined. Did you mean {nearest}?',
    '"{value}" não está definido. Você quis dizer {nearest}?',
)
NAME_TWICE = Template(
    "setting_name_twice",
    '"{value}" is there twice, perhaps spelt in two ways. Keep one.',
    '"{value}" aparece duas vezes, talvez com grafias diferentes. Deixe só uma.',
)
IN_TWO_GROUPS = Template(
    "setting_place_in_two_groups",
    "{place} is listed twice here, and can be in only one group. Take it out of the other.",
    "{place} aparece duas vezes aqui, mas só pode estar em um grupo. Retire do outro.",
)
NOT_A_PLATFORM = Template(
    "setting_not_a_platform",
    "{place} is the terminal or the hub, and only platforms belong here. Take it out.",
    "{place} é o terminal ou o hub, e aqui só entram plataformas. Retire da lista.",
)
NO_ORIGIN = Template(
    "setting_origin_missing",
    'the field has no place "{place}", which is its {key}. Add it, or set `{key}` under [field] in a file'
    " given with --config.",
    'o campo não tem o local "{place}", definido como `{key}`. Acrescente-o, ou defina `{key}` em [field]'
    " num arquivo passado com --config.",
)
SAME_ORIGINS = Template(
    "setting_same_origins",
    "{place} is both the terminal and the hub. Name two different places.",
    "{place} é ao mesmo tempo o terminal e o hub. Indique dois locais diferentes.",
)
BRACES_IN_NAME = Template(
    "setting_bad_place_name",
    '"{value}" cannot be written in a route. Take the braces, and any slash at either end, out of the name.',
    '"{value}" não pode ser escrito numa rota. Tire do nome as chaves e as barras das pontas.',
)
NO_DISTANCE = Template(
    "distance_missing",
    "there is no distance, either way, between {place} and {others}. Add it in nautical miles.",
    "falta a distância, nos dois sentidos, entre {place} e {others}. Acrescente-a em milhas náuticas.",
)
TOO_FAR = Template(
    "distance_too_far",
    "{place} is over {limit} NM from {other}. Check its position: [easting, northing] in metres, "
    "not degrees.",
    "{place} fica a mais de {limit} NM de {other}. Confira a posição: [leste, norte] em metros, não "
    "em graus.",
)
PLACES = Template("limit_places", "the number of places", "o número de locais")
NO_DEFAULT_KIND = Template(
    "setting_no_default_kind",
    "exactly one kind must have `name_holds = []`: it is the kind of every other boat.",
    "exatamente um tipo deve ter `name_holds = []`: é o tipo de todos os demais barcos.",
)
NO_FOLDER = Template(
    "field_folder_missing",
    "there is no such folder. Give the folder that holds {files}.",
    "pasta não encontrada. Informe a pasta que contém {files}.",
)
NO_FIELD_FILES = Template(
    "field_folder_empty",
    "this folder has none of {files}. Give the folder that holds them.",
    "esta pasta não tem nenhum destes arquivos: {files}. Informe a pasta onde eles estão.",
)
BAD_SPEED_LINE = Template(
    "speeds_bad_line",
    'cannot read "{value}". Write a [SECTION], or NAME = KNOTS, such as NAME = 14.5.',
    'não foi possível ler "{value}". Escreva uma [SEÇÃO] ou NOME = NÓS, como NOME = 14,5.',
)
KINDS = Template("limit_kinds", "the number of kinds of boat", "o número de tipos de barco")
TOML_DEPTH = Template("limit_toml_depth", "the TOML nesting", "o aninhamento do TOML")
NOT_DISTANCES = Template(
    "distance_table_shape",
    'this is not a table of distances. Write it as {{"FROM": {{"TO": 1.5}}}}, in nautical miles.',
    'isto não é uma tabela de distâncias. Escreva no formato {{"ORIGEM": {{"DESTINO": 1.5}}}}, em milhas '
    "náuticas.",
)
NO_SPEEDS = Template(
    "speeds_empty",
    "the file gives no speed. Fill it in, or delete it to use the built-in speeds.",
    "o arquivo não traz nenhuma velocidade. Preencha-o, ou apague-o para usar as velocidades originais.",
)
DEGREES = Template(
    "positions_in_degrees",
    "the positions look like degrees. Give [easting, northing] in UTM metres, such as [712000, 8764000].",
    "as posições parecem estar em graus. Informe [leste, norte] em metros (UTM), como [712000, 8764000].",
)
TINY_FIELD = Template(
    "positions_too_close",
    "the whole field is under {limit} m across, so its positions are not in metres. Give [easting, "
    "northing] in UTM metres, such as [712000, 8764000].",
    "o campo inteiro mede menos de {limit} m, então as posições não estão em metros. Informe [leste, norte] "
    "em metros (UTM), como [712000, 8764000].",
)
ZERO_ONE_WAY = Template(
    "distance_zero_one_way",
    "the distance from {place} to {other} is 0, but {nm:.2f} NM the other way, which was used for both. "
    "Mend the table.",
    "a distância de {place} para {other} é 0, mas a volta tem {nm:.2f} NM, valor usado nos dois sentidos. "
    "Corrija a tabela.",
)
ZERO_BOTH_WAYS = Template(
    "distance_zero",
    "the distance between {place} and {other} is 0, though the other distances put them at least {nm:.2f} "
    "NM apart. Check it.",
    "a distância entre {place} e {other} é 0, mas pelas outras distâncias há pelo menos {nm:.2f} NM entre "
    "eles. Confira.",
)
LOPSIDED = Template(
    "distance_lopsided",
    "the distance from {place} to {other} is {short:.2f} NM, but {nm:.2f} NM the other way. Check both.",
    "a distância de {place} para {other} é {short:.2f} NM, mas a volta tem {nm:.2f} NM. Confira as duas.",
)
MORE_DOUBTS = Template(
    "distance_more_doubts",
    "{count} more distances are 0 or differ widely from the way back, and were treated likewise.",
    "outras {count} distâncias são 0 ou diferem muito da volta, e foram tratadas do mesmo modo.",
)
FILE_NOT_READ = Template(
    "field_file_not_read",
    "this file was NOT read. If it should count, give it the layout and the name of one of {files}, in "
    "place of any that is there. If not, move it out of the folder.",
    "este arquivo NÃO foi lido. Se ele vale, dê a ele o formato e o nome de um destes, no lugar do que "
    "houver: {files}. Se não, tire-o da pasta.",
)
CONFIG_NOT_READ = Template(
    "field_config_not_read",
    "this settings file was NOT read. If it should count, give it with --config.",
    "este arquivo de configuração NÃO foi lido. Se ele vale, informe-o com --config.",
)
A_TEXT = Template(
    "expected_text",
    "a text in quotes, of up to {limit} letters",
    "um texto entre aspas, de até {limit} letras",
)
TEXTS = Template("limit_texts", "the number of texts", "o número de textos")

# Settings with no effect
OWN_VALUE_WINS = Template(
    "setting_own_value_wins",
    "this has NO effect on {boats}: each has its own `{key}`, which wins. Change it under [boats].",
    "isto NÃO vale para {boats}: cada um tem seu próprio `{key}`, que prevalece. Altere-o em [boats].",
)
KIND_HIDDEN = Template(
    "setting_kind_hidden",
    'the kind "{kind}" has NO effect: a name with its words is of the kind "{other}". Change `name_holds`.',
    'o tipo "{kind}" NÃO tem efeito: um nome com as palavras dele é do tipo "{other}". Altere `name_holds`.',
)
FLEET_KEY_UNUSED = Template(
    "fleet_key_unused",
    '"{key}" has NO effect. The keys that are read are {keys}.',
    '"{key}" NÃO tem efeito. As chaves lidas são {keys}.',
)
TYPE_UNUSED = Template(
    "fleet_type_unused",
    '"{value}" is no kind of boat ({kinds}), so {boat} is of the kind "{kind}".',
    '"{value}" não é um tipo de barco ({kinds}), então {boat} é do tipo "{kind}".',
)
SPEED_REPLACED = Template(
    "fleet_speed_replaced",
    "{boat} sails at {knots:g} knots, as this file says. The {other:g} in the fleet's file has NO effect.",
    "{boat} navega a {knots:g} nós, como diz este arquivo. O valor {other:g} do arquivo da frota NÃO vale.",
)
