"""What can go wrong when a file is written."""

from domain.text import Template

LOCKED = Template(
    "output_locked",
    "Cannot write {path}: it is open in another program, such as Excel, or is read-only. "
    "Close it and try again, or choose another name.",
    "Não foi possível gravar {path}: o arquivo está aberto em outro programa, como o Excel, ou é "
    "somente leitura. Feche-o e tente de novo, ou escolha outro nome.",
)
RESCUED = Template(
    "output_rescued",
    "{path} is open in another program, such as Excel, or is read-only, and still holds the OLD content. "
    "The new one was saved as {saved}.",
    "{path} está aberto em outro programa, como o Excel, ou é somente leitura, e continua com o conteúdo "
    "ANTIGO. O novo foi salvo como {saved}.",
)
NO_FOLDER = Template(
    "output_no_folder",
    "Cannot write {path}: the folder {folder} does not exist. Create it, or choose another.",
    "Não foi possível gravar {path}: a pasta {folder} não existe. Crie a pasta ou escolha outra.",
)
NOT_ALLOWED = Template(
    "output_not_allowed",
    "Cannot write {path}: you may not create files in {folder}. Choose another folder.",
    "Não foi possível gravar {path}: você não tem permissão para criar arquivos em {folder}. "
    "Escolha outra pasta.",
)
IS_FOLDER = Template(
    "output_is_folder",
    "Cannot write {path}: it is a folder. Give the name of a file.",
    "Não foi possível gravar {path}: isso é uma pasta. Informe o nome de um arquivo.",
)
DISK_FULL = Template(
    "output_disk_full",
    "Cannot write {path}: the disk is full. Free some space, or choose another disk.",
    "Não foi possível gravar {path}: o disco está cheio. Libere espaço ou escolha outro disco.",
)
FAILED = Template(
    "output_failed",
    "Cannot write {path} ({reason}). Choose another name or folder.",
    "Não foi possível gravar {path} ({reason}). Escolha outro nome ou outra pasta.",
)
