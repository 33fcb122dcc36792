"""The firm's name, logo and job number, and the refusal of what a book could not print."""

import csv
import io
from unittest import mock

import pypdf
import pytest
from PIL import Image

import adbox_calc as ab
from adbox_calc.inventory import template
from adbox_calc.publish.pdf import compile_book
from adbox_calc.reading.editing import as_toml
from tests.support.bridges import AWKWARD_NAME, LONG_VEHICLE, sample
from tests.support.commands import adbox, sheets

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10">{}</svg>'


def picture(form, size=(90, 30), mode="RGB"):
    content = io.BytesIO()
    Image.new(mode, size).save(content, form)
    return content.getvalue()


def with_logo(folder, logo, content, bundled="sample-15", **project):
    ab.load(bundled).save(folder / "b.toml")
    if content is not None:
        (folder / logo).write_bytes(content)
    return ab.load(folder / "b.toml").replace(project={"logo": logo, **project})


@pytest.mark.parametrize(
    ("bundled", "name", "content"),
    [
        ("sample-15", "Our Logo.PNG", picture("PNG")),
        ("platoon-example", "logo.jpeg", picture("JPEG")),
        ("segmental-example", "logo.svg", SVG.format('<circle r="5"/>').encode()),
        ("steel-box-example-simple", "logo.jpg", picture("JPEG", (20, 300), "L")),
    ],
    ids=["box beam", "platoon", "segmental", "steel box"],
)
def test_every_kind_of_book_carries_the_firm_s_own(tmp_path, bundled, name, content):
    bridge = with_logo(tmp_path, name, content, bundled, firm=AWKWARD_NAME, job_number="#25-0142*")
    pdf = compile_book([ab.calculate(bridge)._title_block()])
    (sheet,) = sheets(pdf)
    assert AWKWARD_NAME in sheet and "Job no. #25-0142*" in sheet
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    assert reader.attachments[f"logo.{name.rpartition('.')[2].lower()}"] == [content]
    assert len(reader.pages[0].images) == (0 if name.endswith("svg") else 1)


def test_the_longest_names_fit_beside_a_logo(tmp_path):
    lengths = {"bridge_id": 60, "name": 160, "firm": 60, "job_number": 30, "rated_by": 40, "checked_by": 40}
    project = {key: ("NORTH FORK " * 15)[: length - 1] + "X" for key, length in lengths.items()}
    bridge = with_logo(tmp_path, "logo.png", picture("PNG"), **project)
    (sheet,) = sheets(compile_book([ab.calculate(bridge)._title_block()]))
    assert all(words in " ".join(sheet.split()) for words in project.values())


def test_the_logo_is_in_the_fingerprint_and_a_bare_job_number_stays_as_typed(tmp_path):
    text = (
        with_logo(tmp_path, "logo.png", picture("PNG")).to_toml().replace("[project]", "[project]\njob_number = 25.10")
    )
    (tmp_path / "b.toml").write_text(text, "utf-8")
    before = ab.load(tmp_path / "b.toml")
    (tmp_path / "logo.png").write_bytes(picture("PNG", (91, 30)))
    assert ab.load(tmp_path / "b.toml")._source.fingerprint != before._source.fingerprint
    assert before._project.job_number == "25.10"


BAD_LOGOS = [
    ("missing.png", None, "cannot be read"),
    ("logo.gif", picture("GIF"), "does not end in .png"),
    ("logo.png", picture("JPEG"), "is not a whole PNG picture"),
    ("logo.png", picture("PNG")[:50], "is not a whole PNG picture"),
    ("logo.png", bytes(1_000_001), "is 1,000,001 bytes"),
    ("logo.png", picture("PNG", (4001, 2)), "is 4001 by 2 pixels"),
    ("logo.jpg", picture("JPEG", mode="CMYK"), "save it as RGB"),
    ("logo.svg", b"<html/>", "is not an SVG picture"),
    ("logo.svg", SVG.format('<image href="other.png"/>').encode(), 'links to "other.png"'),
    ("logo.svg", SVG.replace('"30"', '"0"').encode(), "cannot be printed"),
]


@pytest.mark.parametrize(("name", "content", "fault"), BAD_LOGOS, ids=[fault for *_, fault in BAD_LOGOS])
def test_a_bad_logo_is_refused(tmp_path, name, content, fault):
    with pytest.raises(ab.InputError, match=f'project.logo: "{name}" .*{fault}.* Allowed: a PNG, JPEG or SVG'):
        ab.write_book(with_logo(tmp_path, name, content), tmp_path / "b.pdf")


@pytest.mark.slow
def test_a_row_s_logo_is_found_beside_its_table_and_travels_in_the_book(tmp_path):
    (tmp_path / "logo.png").write_bytes(picture("PNG"))
    data = sample(project={"bridge_id": "A", "firm": "County Engineer"})._source.toml()
    data["project"]["logo"] = "logo.png"
    with open(tmp_path / "t.csv", "w", newline="", encoding="utf-8") as table:
        csv.writer(table).writerows([template.columns(), template.row_of(data)])
    ran = adbox(
        "batch",
        tmp_path / "t.csv",
        "--books",
        tmp_path / "books",
        "--form",
        "summary",
        "-j",
        1,
        "-o",
        tmp_path / "out.csv",
    )
    assert ran.status == 0, ran.err
    (tmp_path / "logo.png").unlink()
    (book,) = (tmp_path / "books").iterdir()
    assert all("County Engineer" in sheet for sheet in sheets(book))
    assert adbox("check", book).out.splitlines()[-1] == "The results still hold."


def test_a_character_that_the_fonts_lack_is_refused_before_the_rating(tmp_path):
    bridge = sample(project={"name": "Rivière ½″ Ω 橋"}, vehicles=[LONG_VEHICLE | {"name": "5 axles 😀"}])
    bridge.save(tmp_path / "b.toml")
    with mock.patch("adbox_calc.box_beam.calculation.rate", side_effect=AssertionError("it was rated")):
        ran = adbox("book", tmp_path / "b.toml", "-o", tmp_path / "b.pdf")
        with pytest.raises(ab.InputError) as refused:
            ab.write_book(bridge, tmp_path / "b.pdf")
    assert ran.status == 2 and not (tmp_path / "b.pdf").exists()
    assert [problem.key for problem in refused.value.problems] == ["project.name", "vehicles[1].name"]
    assert all(words in ran.err for words in ('"橋" (U+6A4B)', "U+1F600", "Allowed: Latin"))
    assert adbox("rate", tmp_path / "b.toml").status == 0


def test_what_the_refusal_allows_does_print():
    sample(project={"name": "Rivière Ωμέγα Мост ° ½ × ≤ ′ ″"})._require_printable()
    with pytest.raises(ab.InputError, match=r"spans\[2\].name"):
        sample(spans=[{"name": "Ωμέγα"}, {"name": "東"}])._require_printable()


def test_a_name_in_a_table_beside_the_file_is_refused_too(tmp_path):
    ab.load("segmental-example").save(tmp_path / "b.toml")
    bridge = ab.load(tmp_path / "b.toml")
    first, *others = bridge._source.toml()["sections"]
    effects = tmp_path / bridge._girder.file.effects
    effects.write_text(effects.read_text("utf-8").replace(first["name"], "橋"), "utf-8")
    cells = {key: ";".join(map(str, value)) if isinstance(value, list) else value for key, value in first.items()}
    with open(tmp_path / "more.csv", "w", newline="", encoding="utf-8") as table:
        csv.writer(table).writerows([cells, (cells | {"name": "橋"}).values()])
    data = bridge._source.toml() | {"sections": others, "section_table": "more.csv"}
    (tmp_path / "b.toml").write_text(as_toml(data), "utf-8")
    with pytest.raises(ab.InputError, match="the row of 橋, name: .*U.6A4B"):
        ab.write_book(ab.load(tmp_path / "b.toml"), tmp_path / "b.pdf")
