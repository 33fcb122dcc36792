"""The what-if panel, worked through its widgets by their labels."""

import html
import re
from pathlib import Path

import ipywidgets as w
import pytest

import adbox_calc as ab
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.desk import panel as panel_module
from adbox_calc.desk import view, what_if

BRIDGE = ab.load("sample-15", "aashto")
LAYERS = [{"count": 20, "height": "2 in"}, {"count": 2, "height": "4 in"}]
LOSS = {"layer": 1, "count": 4, "start": "20 ft", "end": "30 ft"}
BOX = {"section": "custom", "width": 48, "height": 27, "top_flange": 5, "bottom_flange": 5, "end_web": 5}


class Desk:
    def __init__(self, bridge=BRIDGE):
        self.panel = what_if(bridge)

    def widgets(self, root=None):
        root = root or self.panel._widget
        return [root, *(found for child in getattr(root, "children", ()) for found in self.widgets(child))]

    def find(self, label, nth=0):
        return [widget for widget in self.widgets() if getattr(widget, "description", "") == label][nth]

    def slider(self, label):
        box = self.find(label)
        return next(row.children[1] for row in self.widgets() if box in getattr(row, "children", ()))

    def set(self, label, value, nth=0):
        self.find(label, nth).value = value
        return self

    @property
    def words(self):
        shown = " ".join(widget.value for widget in self.widgets() if isinstance(widget, w.HTML))
        return html.unescape(re.sub("<[^>]*>", "", shown.replace("</td>", " ")))

    @property
    def tables(self):
        return self.panel.bridge._source.toml()


def lines(bridge):
    return {(beam.span, beam.position): beam.inputs for beam in bridge._structure.beams}


@pytest.mark.parametrize("name", list(SAMPLES)[::3])
def test_an_untouched_panel_holds_the_very_file(name):
    desk = Desk(bridge := ab.load(name))
    assert desk.panel.bridge.to_toml() == bridge.to_toml()
    assert f"RF {ab.calculate(bridge).ratings[0].rf:.3f}" in desk.words
    assert "published AD-BOX method" in desk.words and "Changed: nothing" in desk.words


@pytest.mark.parametrize(
    ("label", "typed", "meant"),
    [
        ("Design span, ft", "70", {"span": "70 ft"}),
        ("Design span, ft", "20 m", {"span": "20 m"}),
        ("Skew, deg", "12.5", {"skew": "12.5 deg"}),
        ("Section", "CB33-48", {"section": "CB33-48"}),
        ("Wearing surface, in", "30", {"surfacing_thickness": "30 in"}),  # beyond its slider
        ("Layer 2, at 4 in", "8", {"layers": [LAYERS[0], {"count": 8, "height": "4 in"}]}),
        ("Method", "adbox", {"method": "adbox"}),
        (
            "Lost strands",
            "6",
            {"lost_strands": [{**LOSS, "count": 6, "beam": "exterior", "start": "-1 ft", "end": "61 ft"}]},
        ),
    ],
)
def test_a_control_changes_its_own_input_and_no_other(label, typed, meant):
    desk, expected = Desk().set(label, typed), BRIDGE.replace(**meant)
    assert desk.tables == expected._source.toml()
    for now, before in zip(ab.calculate(expected).ratings, ab.calculate(BRIDGE).ratings):
        level = now.level if now.holds else "permit: void"
        assert f"{now.vehicle} {level} {now.rf:.3f} {before.rf:.3f}" in desk.words
    assert f"→ {typed}" in desk.words
    desk.find("Reset").click()
    assert desk.panel.bridge is BRIDGE and "Changed: nothing" in desk.words


def test_values_off_the_sliders_steps_and_ends_are_left_as_typed():
    odd = BRIDGE.replace(total_span="18.97 m", skew=70.123, distribution={"moment": 0.3, "shear": 0.5})
    desk = Desk(odd)
    desk.slider("Wearing surface, in").value = 2.25
    assert desk.tables == odd.replace(surfacing_thickness="2.25 in")._source.toml()


@pytest.mark.parametrize(
    ("label", "typed", "key"),
    [
        ("Design span, ft", "62.5 ft", "span"),
        ("Design span, ft", "62'-6\"", "span"),
        ("Design span, ft", "18.97 m", "span"),
        ("Design span, ft", "119.75 ft", "span"),
        ("Skew, deg", "12.3 deg", "skew"),
        ("Wearing surface, in", "2.6 in", "surfacing_thickness"),
        ("Wearing surface, in", "13.1 in", "surfacing_thickness"),
    ],
)
def test_a_value_between_the_steps_is_kept(label, typed, key):
    meant = BRIDGE.replace(**{key: typed})
    assert Desk(meant).panel.bridge is meant
    assert Desk().set(label, typed).tables == meant._source.toml()


def test_an_assignment_to_the_panel_is_refused():
    with pytest.raises(AttributeError, match="panel's controls"):
        Desk().panel.span = 70


def test_the_slider_follows_its_box():
    assert Desk().set("Design span, ft", "600 in").slider("Design span, ft").value == 50


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ({"Design span, ft": "130"}, "design span of 130 ft. Allowed"),
        ({"Design span, ft": "sixty"}, '"sixty"'),
        ({"Skew, deg": ""}, "geometry.skew"),
        ({"Wearing surface, in": "-1"}, '"-1 in" is out of range'),
        ({"Layer 1, at 2 in": "2.5"}, "not a whole number"),
        ({"Lost strands": "21"}, "up to the layer's 20"),
        ({"Lost strands": "-1"}, 'Lost strands: "-1" is out of range'),
        ({"Lost strands": "2", "To, ft": "90"}, "90 ft is off the beam"),
        ({"Lost strands": "2", "Method": "adbox"}, 'cannot rate [damage]. Allowed: "lfr", or "aashto"'),
        ({"Vehicle": panel_module.ANOTHER, "Spacings, ft": "14"}, "4 for 5 loads"),
        ({"Vehicle": panel_module.ANOTHER, "Name": "su7"}, "is taken"),
    ],
)
def test_bad_input_takes_the_numbers_away_and_is_not_saved(settings, complaint, tmp_path):
    desk = Desk().set("Save as", str(tmp_path / "b.toml"))
    for label, typed in settings.items():
        desk.set(label, typed)
    assert complaint in desk.words
    assert "RF" not in desk.words and "<svg" not in desk.panel._results.value
    with pytest.raises(ab.InputError):
        _ = desk.panel.bridge
    desk.find("Save").click()
    assert "Not saved" in desk.words and not list(tmp_path.iterdir())
    desk.find("Reset").click()
    assert "HL-93 inventory: RF" in desk.words


def test_a_fault_of_our_own_takes_the_numbers_away_too(monkeypatch):
    desk = Desk()
    monkeypatch.setattr(view, "results", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        desk.set("Skew, deg", "5")
    assert "Not rated" in desk.words and "RF" not in desk.words


def test_warnings_and_posting_are_shown():
    desk = Desk().set("Skew, deg", "40").set("Lost strands", "14")
    calc = ab.calculate(desk.panel.bridge)
    assert calc.warnings and all(warning in desk.words for warning in calc.warnings)
    assert "Posting is required" in desk.words


def test_it_warns_that_given_values_do_not_follow_a_change():
    desk = Desk(BRIDGE.replace(distribution={"moment": 0.3}, losses={"total": 30}))
    assert "not worked out again" not in desk.words
    assert "for these changes: distribution.moment, losses.total." in desk.set("Skew, deg", "0").words


def test_the_files_own_damage_moves_with_the_span_and_can_be_changed():
    desk = Desk(BRIDGE.replace(lost_strands=[LOSS])).set("Design span, ft", "90")
    desk.set("Entry 1, layer 1", "5").set("In layer", 2).set("Lost strands", "1").set("From, ft", "80")
    further = {"beam": "exterior", "layer": 2, "count": 1, "start": "80 ft", "end": "91 ft"}
    moved = {**LOSS, "count": 5, "start": "30 ft", "end": "45 ft"}
    assert desk.tables["damage"]["lost_strands"] == [moved, further]
    assert desk.set("Entry 1, layer 1", "0").tables["damage"]["lost_strands"] == [further]


def test_a_vehicle_of_ones_own_is_added_to_the_files():
    desk = Desk().set("Vehicle", panel_module.ANOTHER)
    desk.set("Axle loads, kip", "20\t30 30").set("Spacings, ft", "12 ft 6 in, 4")
    calc = ab.calculate(desk.panel.bridge)
    assert calc.rating("Trial").load.vehicle[1:3] == ((20, 30, 30), (0, 150, 198))
    assert f"Trial: RF {calc.rating('Trial').rf:.3f}" in desk.words and "12-axle" in desk.words
    assert "Trial 2: RF" in Desk(desk.panel.bridge).set("Vehicle", panel_module.ANOTHER).words


def test_a_custom_section_gives_way_to_a_standard_one_and_comes_back():
    desk = Desk(custom := BRIDGE.replace(beam=BOX))
    assert lines(desk.set("Section", "CB27-48").panel.bridge) == lines(BRIDGE)
    assert desk.set("Section", "custom").panel.bridge is custom


def test_one_span_changes_and_the_other_does_not():
    spans = BRIDGE.replace(spans=[{"name": "West"}, {"name": "East", "Geometry": {"Skew": 10}}])
    desk = Desk(spans).set("Span", "East").set("Design span, ft", "45").set("Skew, deg", "5")
    desk.set("Span", "West")
    east = BRIDGE.replace(span=45, skew=5)._structure.common
    assert lines(desk.panel.bridge) == {**lines(spans), ("East", "exterior"): east}
    assert "East, Design span, ft: 60 → 45" in desk.words and "inventory on West" in desk.words


TWO_SPANS = [{"name": "A"}, {"name": "B"}]
OWN_STRANDS, OWN_BOX = {"strands": {"layers": LAYERS[:1]}}, {"beam": {**BOX, "height": 30}}


@pytest.mark.parametrize("nth", [0, 1], ids=["interior", "exterior"])
@pytest.mark.parametrize(
    ("spans", "shared", "own"),
    [(None, {}, OWN_STRANDS), (None, BOX, OWN_BOX), (TWO_SPANS, {}, OWN_BOX), (TWO_SPANS, BOX, OWN_STRANDS)],
)
def test_one_beam_changes_and_the_other_keeps_what_it_had(spans, shared, nth, own):
    """Each beam must be what the same changes make of a file that holds it alone."""
    plain = BRIDGE.replace(rating={"beam": "both"}, beam=shared)
    start = plain.replace(exterior=own, spans=spans)
    desk = Desk(start).set("Design span, ft", "50").set("Section", "CB42-48", nth)
    desk.set("Layer 1, at 2 in", "15", nth).set("Wearing surface, in", "3", nth)
    expected = lines(start)
    for n, (position, alone) in enumerate([("interior", plain), ("exterior", plain.replace(**own))]):
        alone = alone.replace(span=50)
        if n == nth:
            layers = [{**LAYERS[0], "count": 15}, *alone._source.toml()["strands"]["layers"][1:]]
            beam = {**dict.fromkeys(BOX), "section": "CB42-48"}
            alone = alone.replace(beam=beam, layers=layers, surfacing_thickness=3)
        expected["A" if spans else "", position] = alone._structure.common
    assert lines(desk.panel.bridge) == expected


def test_saving_writes_what_is_shown_and_replaces_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    desk = Desk().set("Lost strands", "4").set("Vehicle", "SU7")
    desk.find("Save").click()
    saved = Path("sample-15-what-if.toml")
    assert "Saved" in desk.words
    assert f"SU7: RF {ab.calculate(ab.load(saved)).rating('SU7').rf:.3f}" in desk.words
    first = saved.read_bytes()
    assert "Saved" not in desk.set("Lost strands", "5").words
    desk.find("Save").click()
    assert "exists already" in desk.words
    desk.set("Save as", "notes.txt").find("Save").click()
    assert "ends in .toml" in desk.words
    assert (saved.read_bytes(), list(Path().iterdir())) == (first, [saved])


@pytest.mark.parametrize("method", ["aashto", "adbox"])
def test_each_curve_passes_through_its_least_factor(method):
    for rating in ab.calculate(ab.load("sample-15", method)).ratings:
        for check in rating.checks:
            line = view.factor_line(check)
            assert line.y.min() == pytest.approx(check.rf)
            assert line.y[abs(line.x - check.x_ft) < 1e-9].min() == pytest.approx(check.rf)


def test_the_envelopes_are_those_of_the_api():
    found = ab.envelope(60, "HL-93")
    assert f"up to {max(found.moment_kip_ft):.1f} kip-ft" in Desk().words
    assert f"up to {found.shear_kip[0]:.1f} kip" in Desk().words


def test_names_stay_text():
    name = '<b>"x" & $1'
    vehicle = {"name": name, "loads": [10]}
    desk = Desk(BRIDGE.replace(bridge_id=name, spans=[{"name": name}], vehicles=[vehicle]))
    assert f"Rating factor of {name} on {name}" in desk.set("Vehicle", name).words
    assert not any(name in widget.value for widget in desk.widgets() if isinstance(widget, w.HTML))


def test_it_takes_only_a_bridge():
    with pytest.raises(ab.InputError, match=r"what_if\(load"):
        what_if("sample-15")


@pytest.mark.parametrize("spans", [None, [{"name": "A"}, {"name": "B"}]])
def test_a_listed_beam_has_controls_of_its_own_and_follows_the_span(spans):
    own = {"numbers": [3, 4], "strands": {"layers": LAYERS[:1]}, "beam": {"diaphragms": [{"at": 30, "thickness": 18}]}}
    pole = {"name": "Pole", "weight": 2, "at": 15, "kind": "DC", "beams": 1}
    desk = Desk(BRIDGE.replace(rating={"beam": "both"}, beams=[own], point_loads=[pole], spans=spans))
    desk.set("Design span, ft", "40").set("Layer 1, at 2 in", "12", 1).set("Of beam", "3").set("Lost strands", "4")
    across = desk.panel.bridge._structure.beams[0].across
    assert [inputs.strands.layers[0].count for inputs in across] == [20, 20, 12, 12, 20, 20, 20, 20]
    assert (across[2].beam.diaphragms[0].at, across[0].point_loads[0].at) == (240, 120)
    assert "beams 3, 4, Strands in layer 1: 20 → 12" in desk.words and "damaged interior 3" in desk.words
