"""The exercises whose answer is a bridge or a book, and the papers that they are set from."""

import re
import tomllib

import pytest

import adbox_calc as ab
from adbox_calc.desk.starter import start
from adbox_calc.lessons import exercise, exhibit, training_bridge
from adbox_calc.lessons.topics import capstone
from adbox_calc.lessons.topics.inspection import FIRST, inspected
from adbox_calc.lessons.training import PLANTED, rated, with_errors
from adbox_calc.notation.blocks import Figure
from tests.lessons.running import SOLUTIONS, WRITTEN, run
from tests.support.commands import sheets


def test_each_planted_error_is_caught_alone_with_a_hint_of_its_own():
    replies = [exercise("9.1").check(with_errors(error)) for error in PLANTED]
    assert [(reply.correct, repr(reply).count("An error remains")) for reply in replies] == [(False, 1)] * len(PLANTED)
    assert len(set(map(repr, replies))) == len(PLANTED)


def test_the_errors_hide_a_posting_and_the_book_does_not_give_them_away():
    assert [rated(name).to_json()["posting"]["status"] for name in ("submitted", "A")] == ["open", "post"]
    run(9)
    book = WRITTEN / "submitted.pdf"
    assert exercise("9.1").check(book).correct is False
    assert "planted" not in " ".join(sheets(book)) + training_bridge("submitted").to_toml()


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (dict(total_span="62 ft"), "the length of the beams"),
        (dict(surfacing_thickness="1.5 in"), "later than the plans"),
        (dict(strands=dict(type="low-relaxation")), "type, size and area"),
        (dict(damage=None), "lost strands"),
        (dict(rating=dict(beam="exterior")), "both beams"),
        (dict(method="lfr"), "AASHTO LRFR"),
        (dict(humidity=40), "do not call for"),
    ],
)
def test_a_usual_slip_in_the_capstone_gets_one_hint(change, words):
    reply = exercise("10.3").check(training_bridge("B").replace(**change))
    assert reply.correct is False and words in repr(reply) and "\n" not in repr(reply)


def test_the_same_bridge_in_other_words_passes():
    bridge = training_bridge("B")
    layers = [dict(count=14, height="50.8 mm"), dict(count=2, height=4)]
    assert exercise("10.3").check(bridge.replace(total_span="63 ft 6 in", layers=layers)).correct


def test_the_starter_file_is_told_what_to_check_until_it_has_the_plans_values(tmp_path):
    (file, _) = start(str(tmp_path / "capstone"), "box-beam")
    reply = repr(exercise("10.3").check(file))
    assert "has no deck" in reply and 'section = "custom"' in reply and "AASHTO" not in reply
    plans = tomllib.loads(training_bridge("B").to_toml())
    typed_over = {name: table for name, table in plans.items() if isinstance(table, dict)}
    assert exercise("10.3").check(ab.load(file).replace(deck=None, **typed_over)).correct
    assert all(key.split(".")[0] in ab.load(file)._FILE.keys for key in capstone.HINTS)


def test_the_first_inspection_is_not_the_later_one():
    reply = repr(exercise("8.5").check(inspected(FIRST).bridge))
    assert "each observation" in reply and "condition rating" in reply and "spacing" not in reply


def test_a_book_needs_its_title_block():
    run(9)
    unsigned = type(exercise("10.4"))("10.4", exercise("10.4")._task._replace(right=rated("submitted")))
    assert "Fill in bridge_id and rated_by" in repr(unsigned.check(WRITTEN / "submitted.pdf"))
    run(SOLUTIONS)
    assert exercise("10.4").check(WRITTEN / "capstone-key.pdf").correct


def test_what_is_no_bridge_gets_a_reply_and_no_error(tmp_path):
    (tmp_path / "bad.toml").write_text("format = 1\nskew = {}\n")
    (tmp_path / "bad.pdf").write_text("no book")
    for odd in (
        3,
        "",
        "missing.toml",
        tmp_path / "bad.toml",
        tmp_path / "bad.pdf",
        tmp_path,
        ab.load("segmental-example"),
    ):
        assert exercise("10.3").check(odd).correct is False
    assert "name of your PDF" in repr(exercise("10.4").check(training_bridge("B")))


@pytest.mark.parametrize("name", "AB")
def test_each_plan_sheet_says_that_it_is_invented(name):
    *drawn, report = exhibit(f"papers of {name}").blocks
    assert [type(sheet) for sheet in drawn] == [Figure, Figure] and "(invented)" in report.caption
    assert all(re.search("INVENTED FOR TRAINING", sheet.svg) for sheet in drawn)
