"""An engineer's first hour, in a real browser: adbox new, adbox lab, the book, its export and the panel."""

import json
import os
import shutil
from pathlib import Path

import pytest

import adbox_calc as ab
from adbox_calc.publish import notebooks
from tests.desk.jupyter import PATIENCE, browsing, run_all, serving
from tests.support.commands import adbox, sheets

NAME = '#5 @ 6" $12 a_b <x> \\new *c* =1+1 $15'
# MathJax shows a macro that it does not know in red, not as an error.
FAULTS = "mjx-merror, mjx-mtext[style*='red'], [data-mime-type='application/vnd.jupyter.stderr']"


@pytest.fixture
def chromium():
    found = shutil.which("chromium") or shutil.which("chromium-browser")
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium is not on PATH")
    return found


def check_the_book(notebook, calc):
    notebook.locator(".jp-RenderedHTML mjx-container mjx-mfrac").first.wait_for()
    notebook.page.wait_for_function(
        r"book => !book.textContent.includes('\\displaystyle')", arg=notebook.element_handle(), polling=500
    )
    # On a new and busy machine matplotlib says that it is building its font cache.
    assert notebook.locator(FAULTS, has_not_text="font cache").all_text_contents() == []
    flexure = notebook.locator(".jp-CodeCell", has_text="calc.flexure").locator(".jp-RenderedHTML")
    assert flexure.locator("mjx-container").count() == calc.flexure.html().count("$</span>")
    assert NAME in notebook.locator(".jp-RenderedHTML").first.inner_text()
    pictures = notebook.locator(".jp-RenderedHTML img").evaluate_all("all => all.map(i => i.naturalWidth)")
    assert pictures and all(pictures)


def check_the_export(notebook, folder):
    page = notebook.page

    def export():
        page.get_by_role("menuitem", name="File", exact=True).click()
        page.get_by_text("Save and Export Notebook As", exact=True).click()
        entries = page.locator("#jp-mainmenu-file-notebookexport .lm-Menu-itemLabel")
        entries.first.wait_for()
        assert not {"Webpdf", "Qtpdf"} & {*entries.all_text_contents()}
        entries.get_by_text("PDF", exact=True).click()

    with page.expect_download() as download:
        export()
    assert "Sheet 1 of" in sheets(Path(download.value.path()).read_bytes())[0]

    ab.load(folder / "creek.toml").replace(skew=12.3).save(folder / "creek.toml", overwrite=True)
    with page.expect_popup() as popup:
        export()
    popup.value.get_by_text("creek.toml has changed and these cells are stale").wait_for()


def check_the_panel(notebook, folder, bridge):
    from playwright.sync_api import expect

    results = notebook.locator(".adbox-results")

    def shows(words):
        expect(results).to_contain_text(words, timeout=1000 * PATIENCE)

    def shows_rating_of(bridge):
        shows(f"HL-93 inventory: RF {ab.calculate(bridge).ratings[0].rf:.3f}")

    def enter(label, typed):
        notebook.get_by_label(label).fill(typed)
        notebook.get_by_label(label).press("Enter")

    shows_rating_of(bridge)
    notebook.locator(".noUi-handle").first.wait_for()
    enter("Skew, deg", "12.3")
    shows("Changed: Skew, deg: 7.4 → 12.3")
    shows_rating_of(bridge.replace(skew=12.3))
    curves = results.locator("svg").first.inner_html()
    notebook.locator(".noUi-handle").first.press("ArrowRight")
    shows_rating_of(bridge.replace(span=62, skew=12.3))
    assert results.locator("svg").first.inner_html() != curves

    enter("Skew, deg", "75")
    shows("75° is out of range")
    assert "RF" not in results.inner_text()
    enter("Skew, deg", "10.6")
    enter("Design span, ft", "62'-6\"")
    shows_rating_of(changed := bridge.replace(span="62.5 ft", skew="10.6 deg"))
    enter("Wearing surface, in", "13.1")  # beyond its slider
    shows_rating_of(changed := changed.replace(surfacing_thickness="13.1 in"))

    notebook.get_by_role("button", name="Save", exact=True).click()
    notebook.get_by_text("Saved ").wait_for()
    assert ab.load(folder / "odd-what-if.toml")._source.toml() == changed._source.toml()


def test_equations_are_typeset_and_the_panel_responds(chromium, tmp_path):
    folder = tmp_path / "work"
    folder.mkdir()
    assert adbox("new", folder / "creek").status == 0
    bridge = ab.load(folder / "creek.toml").replace(bridge_id=NAME, rating={"beam": "exterior"})
    bridge.save(folder / "creek.toml", overwrite=True)
    # No value is on a step of its slider.
    odd = ab.load("sample-15", "aashto").replace(span=60.85, skew=7.4, surfacing_thickness=2.6)
    odd.save(folder / "odd.toml")
    panel = (notebooks.BUNDLED / "what-if.ipynb").read_text("utf-8").replace("sample-15", "odd.toml")
    (folder / "what-if.ipynb").write_text(panel, "utf-8")
    with serving(folder, tmp_path) as address, browsing(chromium) as page:
        page.goto(address)
        check_the_panel(run_all(page, "what-if.ipynb"), folder, odd)
        check_the_book(book := run_all(page, "creek.ipynb"), ab.calculate(bridge))
        check_the_export(book, folder)


def test_an_edited_line_of_the_worksheet_changes_the_rating(chromium, tmp_path):
    from playwright.sync_api import expect

    (folder := tmp_path / "work").mkdir()
    # Without its kept outputs, so that whatever the page shows was worked out here.
    (folder / "appendix-b.ipynb").write_text(json.dumps(notebooks.bundled("appendix-b.ipynb")), "utf-8")
    with serving(folder, tmp_path) as address, browsing(chromium) as page:
        page.set_viewport_size({"width": 1366, "height": 768})
        page.goto(address)
        notebook = run_all(page, "appendix-b.ipynb")
        cover = notebook.locator(".jp-CodeCell").last.locator(".jp-RenderedHTML")
        inventory = cover.locator("tr", has_text="inventory").first
        expect(inventory).to_contain_text("2.032", timeout=1000 * PATIENCE)
        expect(cover).to_contain_text("agrees with the package")

        cell = notebook.locator(".jp-CodeCell", has_text="f_ps = f.strand_stress")
        cell.locator(".cm-line", has_text="M_n = ").click()
        page.keyboard.press("End")
        page.keyboard.press("Shift+Home")
        page.keyboard.insert_text("M_n = 0.9 * M_steel  # After a load test")
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.get_by_text("Run Selected Cell and All Below", exact=True).click()
        RF = (0.9 * 2121.87 - 1.25 * 536.47) / (1.75 * (1.33 * 242.20 + 85.96))  # from the figures of Appendix B
        expect(inventory).to_contain_text(f"{RF:.3f}", timeout=1000 * PATIENCE)
        expect(cover).to_contain_text("changed or added: M_n.")
        cell.locator("mjx-container").first.wait_for()
        assert notebook.locator(FAULTS).all_text_contents() == []

        capacity = notebook.locator(".jp-CodeCell", has_text="C_M = f.capacity")
        capacity.locator("a[href$='#eB1.7-4']").click()
        expect(notebook.locator("[id='eB1.7-4']")).to_be_in_viewport()
