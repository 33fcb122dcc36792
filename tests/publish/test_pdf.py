import io
import re

import nbformat
import pypdf
import pytest
from nbformat import v4

import adbox_calc as ab
from adbox_calc.errors import BookError
from adbox_calc.notation import blocks as b
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.publish import markdown
from adbox_calc.publish.exporter import CalcBookExporter
from adbox_calc.publish.markdown import Markdown
from adbox_calc.publish.pdf import compile_book
from tests.support.bridges import AWKWARD_NAME, sample
from tests.support.commands import sheets

MARKUP = AWKWARD_NAME + r' #panic("x") `c` [d] // e -- f ~g 50% & @ref $x$ \u{41}'


def words(items):
    return " ".join(" ".join(sheets(compile_book(items))).split())


def equation(*pieces):
    return b.Equation("y", ["x"], pieces, ["1"], "A sum")


def test_users_text_stays_text():
    items = [
        b.TitleBlock("Title", MARKUP),
        b.Heading(MARKUP, 2),
        b.Paragraph(MARKUP),
        b.Notice("Warnings", [MARKUP]),
        b.Table(("a",), [(MARKUP,)], MARKUP),
    ]
    assert words(items).replace(" ", "").count(MARKUP.replace(" ", "")) == 7


def test_users_text_stays_text_in_a_notebook():
    shown = ab.calculate(sample(project={"name": AWKWARD_NAME})).cover.html()
    assert "<x>" not in shown and "$12" not in shown and "\\new" not in shown
    assert "a_b &lt;x&gt;" in shown


def test_an_engineer_s_markdown_is_never_run():
    text = words([Markdown('<x> #panic("no")\n\n```{=typst}\n#panic("raw")\n```\n\n- $a^2$ costs \\$5', {})])
    assert '<x> #panic("no")' in text and '#panic("raw")' in text and "$5" in text


def test_markdown_prints_as_jupyterlab_shows_it(tmp_path):
    (tmp_path / "site photo.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="900"><text y="40">Soffit</text></svg>'
    )
    source = (
        "<b>Bold</b><!-- private --> f<sub>ci</sub> `<b>`\n\n![x](site%20photo.svg) "
        '<img src="site photo.svg" width="300">'
        "\n\n\\begin{align}a &= 12 \\tag{3}\\end{align}\n\n| p | q |\n|---|---|\n| 1 | 2 |"
    )
    text = words([markdown.read({"source": source}, tmp_path, 1)])
    assert text.count("Soffit") == 2 and text.count("<") == 1 and "(3)" in text
    assert not any(word in text for word in ("private", "begin", "img", "Figure"))


def test_a_long_table_runs_on_with_its_header():
    pages = sheets(compile_book([b.Table(("Axle", "Load"), [(f"row{n}", "1") for n in range(80)], "Axles.")]))
    assert len(pages) == 2 and all("Axle Load" in page for page in pages)
    assert re.findall(r"row(\d+)", " ".join(pages)) == [str(n) for n in range(80)]


def test_a_long_sum_wraps_inside_the_margins():
    pdf, reached = compile_book([equation("10000", *(f"+ {n}" for n in range(10001, 10060)))]), []
    page = pypdf.PdfReader(io.BytesIO(pdf)).pages[0]
    text = page.extract_text(visitor_text=lambda t, cm, tm, *_: reached.append(cm[4] + tm[4]) if t.strip() else None)
    assert all(str(n) in text for n in range(10000, 10060))
    assert max(reached) < 7.8 * 72


@pytest.mark.parametrize(
    ("item", "cause"),
    [
        (equation(r"\frac{" + " + ".join(["12345"] * 30) + "}{2}"), "equation 1 is too wide"),
        (Markdown(r"$$\frac{" + " + ".join(["12345"] * 30) + "}{2}$$", {}), "displayed equation is too wide"),
        (b.Table(["12345.678"] * 30, [["1"] * 30], "Wide."), "table 1 is too wide"),
        (b.TitleBlock("Title", "many words " * 120), "title block"),
        (Markdown(r"$$\foo{a}$$", {}), "cannot be typeset"),
        (Markdown("![](missing.png)", {}), "missing.png"),
        (b.Paragraph("橋"), "no character for .*橋"),
    ],
)
def test_the_export_fails_rather_than_clip_or_garble(item, cause):
    with pytest.raises(BookError, match=cause):
        compile_book([item])


def test_the_longest_title_block_allowed_fits():
    project = {"bridge_id": "W" * 60, "name": "Wide words " * 14, "rated_by": "M" * 40, "checked_by": "M" * 40}
    assert "Sheet 1 of" in sheets(compile_book(ab.calculate(sample(project=project)).cover.blocks))[0]


def test_no_heading_is_left_at_the_foot_of_a_sheet():
    items = []
    for lines in range(40, 56):
        items += [*[b.Paragraph("line")] * lines, b.Heading("Heading"), equation("2"), b.Marker("pagebreak")]
    pages = sheets(compile_book(items))
    assert sum("Heading" in page for page in pages) == 16
    assert all("A sum" in page for page in pages if "Heading" in page)


def test_equal_values_are_traced_to_the_one_that_was_used():
    sheet = WrittenSheet()
    first, _ = (sheet(ab.formulas.transfer_length, 0.5) for _ in range(2))
    sheet(ab.formulas.stirrup_lap_length, first)
    assert "from 1" in words(b.decode(b.encode(sheet.blocks)))


def test_an_equation_cites_where_its_values_come_from():
    calc = ab.calculate(sample())
    items = [b.Heading("B1.1 Data", 1), *calc.information.blocks, b.Heading("B1.2 Loads", 1), *calc.loads.blocks]
    text = words([*items, b.Marker("symbols")])
    assert re.search(r"\(B1.2-1\) MBE 6A.2.2.1 from T ?B1.1-3, T ?B1.1-2, T1", text)
    assert re.search(r"Weight of the beam \(kip/ft\) B1.2-\d", text)


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (
            v4.new_code_cell(
                "y = 1 / 0",
                execution_count=1,
                outputs=[v4.new_output("error", ename="Zero", evalue="no", traceback=[])],
            ),
            r"cell 1 \(y = 1 / 0\) failed: Zero: no",
        ),
        (v4.new_code_cell("y = 1"), "has not been run"),
    ],
)
def test_the_exporter_refuses_a_notebook_that_did_not_run_clean(cell, cause):
    with pytest.raises(BookError, match=cause):
        CalcBookExporter().from_notebook_node(nbformat.v4.new_notebook(cells=[cell]))
