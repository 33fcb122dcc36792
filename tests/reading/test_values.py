"""Values as people type them."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from adbox_calc.agencies import vehicles
from adbox_calc.box_beam.inputs.beam_keys import Beam
from adbox_calc.box_beam.inputs.keys import Bars, Rating
from adbox_calc.errors import InputError
from adbox_calc.notation.units import DEGREE, FOOT, IN2, IN4, INCH, KCF, KIP, KLF, KSI, PERCENT
from adbox_calc.reading.cells import Unusable
from adbox_calc.reading.values import Count, Date, Flag, Measure, Refused, Words, checked


@pytest.mark.parametrize(
    ("unit", "expected", "spellings"),
    [
        (FOOT, 750, ["62'-6\"", "62 ft 6 in", "62’-6”", "62′ 6″", "62'6''", " 62.5  FT ", 62.5, "19.05 m", "６２．５"]),
        (INCH, 5.5, ['5 1/2"', "5-1/2 in", "5½”", "5.5\xa0in.", "139.7 mm", "0'-5 1/2\""]),
        (KSI, 7, ["7000 psi", "7,000 PSI", "7ksi", "48.26330105 MPa", "7 kip/in²"]),
        (KCF, 0.15 / 1728, ["150 pcf", "150 lb/ft³", "150 lbs/cu ft", "2402.7695 kg/m3"]),
        (KLF, 0.08 / 12, ["80 plf", "0.08 klf", "80 lb per ft", "1.1675122 kN/m"]),
        (IN2, 0.153, ["0.153 in²", ".153 sq in", "0.153 in^2", "98.70948 mm2"]),
        (IN4, 16778, ["16,778", "16,778 in⁴", "16\u202f778", "1.6778E+04"]),
        (DEGREE, 24.5, ["24.5°", "24.5º", "24° 30'", "24.5 Degrees"]),
        (KIP, 20, ["20k", "20,000 lbs", "10 tons", "88.96443 kN"]),
        (PERCENT, 33, ["33%", "33 percent", 33]),
    ],
)
def test_each_spelling_gives_the_same_value(unit, expected, spellings):
    assert [Measure(unit)(typed) for typed in spellings] == pytest.approx([expected] * len(spellings), rel=1e-7)


@pytest.mark.parametrize(
    ("reader", "typed", "cause"),
    [
        (Measure(KSI, 2, 15), 7000, 'did you mean "7000 psi"'),
        (Measure(KCF, 0.135, 0.155), "150", 'did you mean "150 pcf"'),
        (Measure(KIP, 0, 300), "20,000", 'did you mean "20000 lb"'),
        (Measure(KSI), "7 ft", "is not a stress"),
        (Measure(INCH), "5,5", "write decimals with a point"),
        (Measure(INCH), "51/2", "write it as 5 1/2"),
        (Measure(INCH), "5 125", "is not a number"),
        (Measure(INCH), "2-Jan", "what a spreadsheet makes of 1/2"),
        (Measure(FOOT), "62'-14\"", "12 or more inches"),
        (Measure(FOOT), "1e999", "not a finite number"),
        (Measure(FOOT), float("nan"), "not a finite number"),
        (Measure(PERCENT), 0.33, 'Write "33 %"'),
        (Count(1, 9), 2.5, "not a whole number"),
        (Count(0, 9), True, "not a plain number"),
        (Date(), "05.06.2025", "day first or month first"),
        (Date(), "30/06/2025", "day before the month"),
        (Date(), "2/30/2025", "is not a date"),
        (Words(9), "a\x1b[0m", "U+001B"),
        *((r, Unusable("#REF!", "an Excel error"), "#REF!") for r in (Words(9), Measure(), Date(), Flag())),
    ],
)
def test_a_doubtful_value_is_refused_with_its_cause(reader, typed, cause):
    with pytest.raises(InputError) as error:
        checked("key", typed, reader)
    assert cause in str(error.value)


def test_names_in_any_case_and_spelling():
    assert Beam.keys["section"].shape("cb27-48") == "CB27-48"
    assert {Bars.keys["size"].shape(typed) for typed in ("No. 4", "no4", "# 4", 4)} == {"#4"}
    assert list(map(vehicles.NAMES, ("Type3_3", "HL93", "S-PL60T"))) == ["Type 3-3", "HL-93", "PL60T"]
    assert Rating.keys["adtt"].shape(" Unknown") == "unknown"


def test_dates_as_americans_and_excel_write_them():
    spellings = ["6/30/2025", "06-30-25", "June 30th, 2025", "30-Jun-25", "Monday, June 30, 2025", 45838]
    spellings += ["6/30/2025 12:00:00 AM", "2025-06-30T08:00:00", "30.06.2025", datetime.date(2025, 6, 30)]
    assert set(map(Date(), spellings)) == {"2025-06-30"}


@given(st.text("0123456789 .,/'\"-+eftin°%²½", max_size=12))
def test_any_text_is_read_within_range_or_refused(typed):
    for reader in (Measure(FOOT, 0, 100), Measure(DEGREE, 0, 90)):
        try:
            value = reader(typed)
        except Refused as refusal:
            assert "Allowed: " in reader.complaint(typed, refusal)
        else:
            assert 0 <= value <= reader.high
