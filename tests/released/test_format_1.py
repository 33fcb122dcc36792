"""Files saved in format 1 open, whole, in every later release. Those in format-1/ are never edited."""

from pathlib import Path

import nbformat

import adbox_calc as ab

SAVED = Path(__file__).parent / "format-1"


def test_a_bridge_file_with_every_key_is_rated():
    ratings = ab.calculate(ab.load(SAVED / "every-key.toml")).ratings
    assert len(ratings) == 19
    assert {(c.span, c.beam) for c in ratings[0].checks} == {
        (s, b) for s in ("West", "East") for b in ("exterior", "interior")
    }
    assert all(0 < rating.rf <= rating.intact_rf for rating in ratings)


def test_the_notebook_still_shows_every_chapter():
    first, *others = [c.source for c in nbformat.read(SAVED / "appendix-b.ipynb", 4).cells if c.cell_type == "code"]
    names = {}
    exec(first, names)
    assert len(others) == 25
    assert all(eval(source, names).blocks for source in others)
