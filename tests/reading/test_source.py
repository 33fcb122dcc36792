"""A bridge file in each form that it is saved in."""

import pytest

from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.box_beam.inputs.structure import build
from adbox_calc.errors import InputError
from adbox_calc.notation.units import INCH
from adbox_calc.reading.source import MAX_FILE_BYTES, decode, open_source
from adbox_calc.reading.values import Measure

CLEAN = SAMPLES["sample-15"].read_text("utf-8").replace("year_built", 'name = "Café – Run"\nyear_built')


def opened(tmp_path, raw, name="bridge.toml"):
    (tmp_path / name).write_bytes(raw)
    return open_source(tmp_path / name, {})


@pytest.mark.parametrize(
    "raw",
    [
        *(CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
        CLEAN.replace("\n", "\r\n").encode() + b"\x1a",
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace('"62 ft"', "“62’-0””").replace(" = ", "\xa0= ").encode(),
        CLEAN.replace('"62 ft"', '"62\'-0""').replace('"33.38 in"', '"33.38""').encode(),
        CLEAN.replace("[geometry]", "[Geometry]").replace("skew", "SKEW").replace("CB27", "cb27").encode(),
    ],
    ids=range(11),
)
def test_a_saved_form_gives_the_same_bridge(tmp_path, raw):
    assert build(opened(tmp_path, raw).toml()) == build(opened(tmp_path, CLEAN.encode()).toml())


def test_one_stray_byte_spoils_no_other_line_and_is_reported():
    words, (note,) = decode("Müller\n".encode() + "24°".encode("cp1252"), "a.toml")
    assert words == "Müller\n24°"
    assert "line 2" in note and "Windows-1252" in note


@pytest.mark.parametrize(
    ("raw", "name", "cause"),
    [
        (b" \n", "a.toml", "is empty"),
        (b"%PDF\x00\x01\x02 and more of it", "a.toml", "not a text file"),
        (b"a,b\n1,2\n", "a.csv", "adbox batch"),
        (b"#" * (MAX_FILE_BYTES + 1), "a.toml", "up to 1,000,000"),
        (b"\nspan = 62 ft\n", "a.toml", 'line 2, "span = 62 ft"'),
    ],
    ids=range(5),
)
def test_what_is_not_a_bridge_file_is_refused(tmp_path, raw, name, cause):
    with pytest.raises(InputError, match=cause):
        opened(tmp_path, raw, name).toml()


@pytest.mark.parametrize("typed", ["12.30", "0123", "1e5", "1_000", "12-30"])
def test_an_id_with_no_quotes_is_kept_as_typed(tmp_path, typed):
    source = opened(tmp_path, f'bridge_id = {typed}  # SFN\nnotes = "name = 1.0, old"\nskew = 1.50'.encode())
    assert source.toml() == {"bridge_id": typed, "notes": "name = 1.0, old", "skew": 1.5}


@pytest.mark.parametrize(
    "path", [r"P:\new", r"Plans: P:\new\township.pdf", r"P:\Users\plans.pdf", r"\\server\new", r"data\forces.csv"]
)
def test_a_windows_path_is_kept_as_typed_with_a_warning(tmp_path, path):
    source = opened(tmp_path, f'\nnotes = "{path}"'.encode())
    assert source.toml() == {"notes": path}
    assert "line 2 holds a Windows path" in source.notes[0]


def test_codes_that_are_meant_stay_codes(tmp_path):
    source = opened(tmp_path, rb"""notes = ["One\nand two", "Beam A:\nSpalled", "P:\\new", 'P:\new']""")
    assert source.toml() == {"notes": ["One\nand two", "Beam A:\nSpalled", r"P:\new", r"P:\new"]}
    assert not source.notes


def test_a_backslash_that_breaks_the_file_is_named(tmp_path):
    with pytest.raises(InputError, match="A backslash in double quotes"):
        opened(tmp_path, rb'notes = "plans\Old"').toml()


@pytest.mark.parametrize("typed", ["5½", "5 1/2", "0'-5½"])
def test_a_fraction_before_a_closing_inch_mark(tmp_path, typed):
    assert Measure(INCH)(opened(tmp_path, f'width = "{typed}""'.encode()).toml()["width"]) == 5.5
