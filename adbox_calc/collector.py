"""Hold Python's garbage collector while a module is imported or a chapter is written."""

import contextlib
import gc
from collections.abc import Iterator


@contextlib.contextmanager
def collector_held() -> Iterator[None]:
    """Both make many objects that last, and searching those for garbage took a tenth of a notebook's time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
