"""An engineer's Markdown cell, read as JupyterLab shows it, with the pictures that it names."""

import base64
import re
import urllib.parse
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from adbox_calc.errors import BookError

_CODE_OR_MATHS = re.compile(r"(```.*?```|`[^`\n]+`|\$\$.*?\$\$)", re.DOTALL)
_IMAGE = re.compile(r"!\[([^\]]*)\]\(\s*(?:<([^>]+)>|([^)\s]+))[^)]*\)")
# The little HTML that people write in notebooks. Any other tag prints as it was typed.
_AS_MARKDOWN = (
    (r"<!--.*?-->", ""),
    (r"""<img\s[^>]*?src=["']([^"']+)["'][^>]*>""", r"![](<\1>)"),
    (r"<br\s*/?>", " "),
    (r"<(b|strong)>(.*?)</\1>", r"**\2**"),
    (r"<(i|em)>(.*?)</\1>", r"*\2*"),
    (r"<sub>([\w ,.]*)</sub>", r"${}_{\\text{\1}}$"),
    (r"<sup>([\w ,.]*)</sup>", r"${}^{\\text{\1}}$"),
    (r"\\begin\{(align|equation|gather)(\*?)\}.*?\\end\{\1\2\}", r"$$\g<0>$$"),
)


@dataclass(frozen=True)
class Markdown:
    text: str
    images: dict[str, bytes]


def _picture(name: str, cell: Mapping[str, Any], folder: Path) -> tuple[bytes, str]:
    attached = cell.get("attachments", {}).get(name.removeprefix("attachment:"))
    if attached:
        kind, content = next(iter(attached.items()))
        return (
            (content.encode(), "svg")
            if content.lstrip()[:1] == "<"
            else (base64.b64decode(content), kind[6:9].replace("jpe", "jpg"))
        )
    if not (folder / name).is_file():
        raise BookError(f"the picture {name} is neither attached to its cell nor beside the notebook")
    return (folder / name).read_bytes(), Path(name).suffix[1:].lower()


def read(cell: Mapping[str, Any], folder: Path, number: int) -> Markdown:
    images: dict[str, bytes] = {}

    def stored(match: re.Match[str]) -> str:
        content, suffix = _picture(urllib.parse.unquote(match[2] or match[3]), cell, folder)
        name = f"cell{number}picture{len(images)}.{suffix}"
        images[name] = content
        captioned = match[1] and not re.fullmatch(r".*\.\w{3,4}", match[1])  # a pasted picture has a file name
        return f"![]({name})" + (f"\\\n*{match[1].strip()}*" if captioned else "")

    parts = _CODE_OR_MATHS.split(cell["source"].replace("\0", ""))
    for n in range(0, len(parts), 2):
        for pattern, replacement in _AS_MARKDOWN:
            parts[n] = re.sub(pattern, replacement, parts[n], flags=re.DOTALL)
        parts[n] = _IMAGE.sub(stored, parts[n])
    return Markdown(re.sub(r"\\tag\{([^{}]*)\}", r"\\qquad \\text{(\1)}", "".join(parts)), images)
