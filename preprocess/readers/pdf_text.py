"""The text of a PDF, page by page, within the readers' limits."""

import io
import logging

from domain.text import InputError, Template, Where
from preprocess.readers import limits, messages

DAMAGED_PDF = Template(
    "pdf_damaged",
    "this PDF is damaged or cut short. Download it again.",
    "este PDF está danificado ou incompleto. Baixe-o de novo.",
)
LOCKED_PDF = Template(
    "pdf_password",
    "this PDF needs a password. Use a copy without one.",
    "este PDF pede senha. Use uma cópia sem senha.",
)
SCANNED_PDF = Template(
    "pdf_scanned",
    "this PDF is a scan: it holds pictures and no text. Use the original file, not a scan or a photo of it.",
    "este PDF é digitalizado: só tem imagens, sem texto. Use o arquivo original, não uma cópia escaneada.",
)
PAGES = Template("limit_pdf_pages", "the number of pages", "o número de páginas")
DRAWING = Template("limit_pdf_drawing", "what the PDF draws", "o conteúdo desenhado no PDF")


def pdf_pages(content: bytes, file: str, most_pages: int) -> list[str]:
    import pypdf  # slow to import

    where = Where(file)
    limits.enforce(len(content), limits.PDF_BYTES, messages.FILE_SIZE, where)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # or its remarks reach the user's console
    steps = 0

    def count_step(*_: object) -> None:
        """A small file can draw one part of itself any number of times."""
        nonlocal steps
        steps += 1
        if steps > limits.PDF_STEPS:
            raise _TooLong

    try:
        reader = pypdf.PdfReader(io.BytesIO(content))
        if reader.is_encrypted and not reader.decrypt(""):
            raise InputError(LOCKED_PDF().at(where))
        limits.enforce(len(reader.pages), most_pages, PAGES, where)
        size = 0
        for page in reader.pages:
            drawn = page.get_contents()
            size += 0 if drawn is None else len(drawn.get_data())
            limits.enforce(size, limits.PDF_DRAWING_BYTES, DRAWING, where)
        pages = [page.extract_text(visitor_operand_before=count_step) for page in reader.pages]
    except _TooLong:
        raise InputError(messages.OVER_LIMIT(what=DRAWING(), limit=limits.PDF_STEPS).at(where)) from None
    except InputError:
        raise
    except pypdf.errors.DependencyError:  # the cipher of a locked file
        raise InputError(LOCKED_PDF().at(where)) from None
    except Exception as error:  # pypdf has many ways to meet a damaged file
        raise InputError(DAMAGED_PDF().at(where)) from error
    if not any(map(str.strip, pages)):
        raise InputError(SCANNED_PDF().at(where))
    return pages


class _TooLong(BaseException):
    """No Exception, since pypdf passes over those inside a form."""
