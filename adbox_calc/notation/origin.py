"""The input that an output was worked from. It is saved with the output, so that a book can check it."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Origin:
    """``fingerprint`` is that of the input as rated, which may be a file with changes made in the notebook.

    ``name`` is the file as the user typed it and ``path`` is where it was; a bundled input has no path.
    ``files`` has the digest of each table that it names and, under "", of the file itself as it was read.
    """

    fingerprint: str
    name: str
    path: str = ""
    files: Mapping[str, str] = field(default_factory=dict)
