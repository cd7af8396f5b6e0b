"""The office's name and logo, which every title block carries."""

import base64
import io
from dataclasses import replace

from PIL import Image, ImageOps

from projects.errors import Refusal
from projects.limits import check_storable
from projects.models import Office
from reports.common.printing import MAX_OFFICE_LENGTH, TitleBlock

MAX_LOGO_BYTES = 2 * 1024 * 1024
MAX_LOGO_PIXELS = 16_000_000
KEPT_PIXELS = (600, 300)  # over 500 dpi as printed
ADMINISTRATOR_ONLY = "Only an administrator sets the office's name and logo."
_END_OF_JPEG = b"\xff\xd9"


def current() -> Office:
    return Office.objects.filter(pk=1).first() or Office(pk=1)


def update(name: str | None = None, logo: bytes | None = None) -> Office:
    """None leaves a part as it is, and an empty one removes it."""
    changes: dict[str, str | bytes] = {}
    if name is not None:
        check_storable(name, "name")
        changes["name"] = name = " ".join(name.split())
        if len(name) > MAX_OFFICE_LENGTH:
            raise Refusal("name", f"Shorten the name to {MAX_OFFICE_LENGTH} characters; it has {len(name)}.")
    if logo is not None:
        changes["logo"] = logo and _reencoded(logo)
    return Office.objects.update_or_create(pk=1, defaults=changes)[0]


def logo_uri(office: Office) -> str:
    return f"data:image/png;base64,{base64.b64encode(office.logo).decode()}" if office.logo else ""


def with_office(title_block: TitleBlock) -> TitleBlock:
    office = current()
    return replace(title_block, office=office.name, logo=logo_uri(office))


def _reencoded(upload: bytes) -> bytes:
    """A new PNG of the pixels alone, so that nothing else in the file reaches a sheet."""
    if len(upload) > MAX_LOGO_BYTES:
        raise Refusal("logo", f"The logo is larger than {MAX_LOGO_BYTES // 2**20} MiB. Save it smaller.")
    too_many = Refusal("logo", f"The logo has over {MAX_LOGO_PIXELS // 10**6} million pixels. Save it smaller.")
    try:
        with Image.open(io.BytesIO(upload), formats=["PNG", "JPEG"]) as opened:
            if opened.width * opened.height > MAX_LOGO_PIXELS:
                raise too_many
            _refuse_truncated(upload)
            image = ImageOps.exif_transpose(opened)
            if image.mode == "I;16":  # converting would clip 16-bit greys to white
                image = image.point(lambda grey: grey / 257)
            image = image.convert("RGBA")
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise too_many from None
    except (OSError, ValueError, SyntaxError):
        raise Refusal("logo", "This is not a whole PNG or JPEG image. Save the logo as one of those.") from None
    image.thumbnail(KEPT_PIXELS)
    image.info.clear()
    png = io.BytesIO()
    image.save(png, "PNG")
    return png.getvalue()


def _refuse_truncated(upload: bytes) -> None:
    """WeasyPrint tells Pillow, for the whole process, to pad a file that is cut short instead of refusing it."""
    file = io.BytesIO(upload)
    with Image.open(file, formats=["PNG", "JPEG"]) as image:
        if image.format == "PNG":
            image.verify()
        elif _END_OF_JPEG not in upload[file.tell() :]:
            raise OSError("The image has no end.")
