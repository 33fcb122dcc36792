"""The steps that show where an effect of our own analysis comes from."""

from collections.abc import Sequence

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.analysis import EFFECTS, eccentricity
from adbox_calc.companions.segmental.cases import Case
from adbox_calc.companions.segmental.formulas import traffic_torsion
from adbox_calc.companions.segmental.keys import Section
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.units import KIP


def draw(sheet: Sheet, case: Case, column: str, rows: Sequence[e.Row | None]) -> None:
    """The influence line under the axles and any lane load whose ``rows`` these are, and its sums."""
    axles, *beside = rows
    if not (axles and axles.analyzed and column in EFFECTS):
        return
    from adbox_calc.book.influence import work_live_load

    assert case.girder.analysis and isinstance(case.place, Section)
    sign = 1 if axles.values[column] > 0 else -1
    lanes = [row for row in beside if row and row.analyzed]
    position = case.girder.analysis.position(case.place, axles.load, lanes[0].load if lanes else "", column, sign)
    for row, shown in zip([axles, *lanes], work_live_load(sheet, position)):
        agree(f"{column} of {row.load}", shown, row.values[column])


def work_torsion(sheet: Sheet, case: Case, row: e.Row, name: str, text: str) -> float:
    assert case.girder.analysis and isinstance(case.place, Section)
    arms = eccentricity(sheet, case.girder.file, row.lanes)
    shear = case.girder.analysis.twisting_shear(case.place, row.load)
    V_0 = sheet.given("V_0", shear, KIP, f"Greatest shear here on a simple span: {row.load}", "analysis")
    T = sheet(traffic_torsion, V_0, arms, name=name, text=text)
    agree(text, T, abs(row.values[e.TORSION]))
    return T
