"""Find the blocks that must not end a sheet, because they only introduce what follows."""

from collections.abc import Sequence

from adbox_calc.notation.abridging import Repeat
from adbox_calc.notation.blocks import Equation, Heading, Paragraph, Table
from adbox_calc.notation.numbering import reads_as_rows
from adbox_calc.publish.markdown import Markdown

_MOST_STEPS = 4  # between a heading and the first heading under it


def _is_step(item: object) -> bool:
    return isinstance(item, Equation | Repeat) or (isinstance(item, Table) and reads_as_rows(item))


def _is_answer(item: object) -> bool:
    return isinstance(item, Table) and len(item.rows) == 1 and not item.caption and not _is_step(item)


def introductions(items: Sequence[object]) -> set[int]:
    """The places of a chapter's lead, of the few steps ahead of a first subheading, and of the row under that."""
    found: set[int] = set()
    for n, (item, following) in enumerate(zip(items, items[1:])):
        if isinstance(item, Markdown) and item.text.startswith("# ") and isinstance(following, Paragraph):
            found.add(n + 1)
        elif isinstance(item, Heading):
            if _is_answer(following):
                found.add(n + 1)
            for end, later in enumerate(items[n + 1 : n + 2 + _MOST_STEPS], n + 1):
                if isinstance(later, Heading) and later.level > item.level:
                    found.update(range(n + 1, end))
                if not _is_step(later):
                    break
    return found
