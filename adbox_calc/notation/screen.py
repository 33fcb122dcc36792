"""What a notebook has shown so far, so that it numbers and links its equations as its book will."""

from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.notation.blocks import Block
from adbox_calc.notation.numbering import UNTITLED, Numbered, Numbering


class _Slot(NamedTuple):
    key: str
    chapter: str
    blocks: Sequence[Block]
    numbering: Numbering  # as it stands after these blocks


class Screen:
    """A kernel is not told where a cell stands. A new one is taken to follow the one that was run before it."""

    def __init__(self) -> None:
        self._slots: list[_Slot] = []
        self._last = -1

    @property
    def blocks(self) -> list[Block]:
        return [block for slot in self._slots for block in slot.blocks]

    def number(self, key: str, chapter: str, blocks: Sequence[Block]) -> list[Numbered]:
        """Number the ``blocks`` of the cell known by ``key``. With no ``chapter`` it is in that of the cell above."""
        keys = [slot.key for slot in self._slots]
        if key in keys:
            self._last = keys.index(key)
            del self._slots[self._last]
        else:
            self._last += 1
        above = self._slots[self._last - 1] if self._last else _Slot("", UNTITLED, (), Numbering())
        chapter, numbering = chapter or above.chapter, above.numbering.copy()
        numbering.start_chapter(f"{chapter} ")
        numbered = [numbering.take(block) for block in blocks]
        self._slots.insert(self._last, _Slot(key, chapter, blocks, numbering))
        return numbered


SCREEN = Screen()
