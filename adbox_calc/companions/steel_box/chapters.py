"""The chapters that lead up to the rating. Each repeats, with units, the steps of the search."""

import numpy as np

from adbox_calc.companions.steel_box import charts, drawings, traffic
from adbox_calc.companions.steel_box import section as steps
from adbox_calc.companions.steel_box.drawings import size
from adbox_calc.companions.steel_box.effects import M_MAX, M_MIN, V_MAX, V_MIN
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.loads import Weights, noncomposite_load, plate_area, weights
from adbox_calc.companions.steel_box.web import web_strength
from adbox_calc.notation.blocks import Notice, Table, Text, sym
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.sheet import SILENT, WrittenSheet, agree
from adbox_calc.notation.text import fixed, number, plain
from adbox_calc.notation.units import INCH

NONCOMPACT_LIMIT = 24  # width over thickness of an I-girder's flange, Std 10.48.2.1


def _chapter(sheet: WrittenSheet) -> Chapter:
    return Chapter(sheet.blocks, sheet.terms)


class Book:
    """``worked`` is the number of the section that is worked in full."""

    def __init__(self, girder: Girder, worked: int) -> None:
        self.girder, self.worked = girder, worked
        self._geometry = WrittenSheet()
        self.shared = steps.shared(self._geometry, girder.file)
        self._flanges = {section.cut.flange: WrittenSheet() for section in girder.sections}
        self._buckling = {flange: steps.buckling(s, self.shared, flange) for flange, s in self._flanges.items()}

    def _flange_number(self, section: steps.Section) -> str:
        return str(list(self._flanges).index(section.cut.flange) + 1)

    def geometry(self) -> Chapter:
        sheet, girder = WrittenSheet(), self.girder
        sheet.include(self._geometry)
        runs = drawings.section_runs(girder)
        rows = [
            (
                str(n),
                size(one.parts.b_t, one.parts.t_t),
                number(one.parts.t_w),
                f"no. {self._flange_number(one)}: {size(2 * one.parts.b_b, one.buckling.t_b)}",
                number(one.cut.bar_area),
                "; ".join(f"{fixed(a / 12, 2)} to {fixed(b / 12, 2)}" for m, a, b in runs if m == n),
            )
            for n, one in enumerate(girder.sections, 1)
        ]
        header = ("Section", "Top flanges, in", "Webs, in", "Bottom flange, in", "Bars, in²", "Where, ft")
        caption = "The sections of one box. The bottom flange has its effective width."
        sheet.add(drawings.elevation(girder), Table(header, rows, caption, "llllll"))
        return _chapter(sheet)

    def distribution(self) -> Chapter:
        s = WrittenSheet()
        agree("distribution", traffic.distribution(s, self.girder.file).DF, self.girder.distribution.DF)
        return _chapter(s)

    def buckling(self) -> Chapter:
        s = WrittenSheet()
        for n, (flange, sheet) in enumerate(self._flanges.items(), 1):
            stiffeners = f"{flange.stiffeners or 'no'} stiffener" + ("s" if flange.stiffeners != 1 else "")
            s.heading(f"Bottom flange {n}: {plain(flange.thickness, INCH)} plate, {stiffeners}")
            s.include(sheet)
        s.add(charts.buckling_curve(self.shared.F_y, list(self._buckling.values())))
        return _chapter(s)

    def _working(self, sheet: WrittenSheet, n: int) -> steps.Section:
        searched = self.girder.sections[n - 1]
        shown = steps.section(sheet, self.shared, searched.cut, self._buckling[searched.cut.flange])
        agree(f"section {n}", shown.M_u, searched.M_u)
        return shown

    def section(self, n: int) -> Chapter:
        """One section in full, from its flange's buckling stress to its equivalent girder."""
        sheet = WrittenSheet()
        sheet.heading(f"Section {n}")
        sheet.include(self._flanges[self.girder.sections[n - 1].cut.flange])
        self._equivalent(sheet, n, self._working(sheet, n))
        return _chapter(sheet)

    def properties(self) -> Chapter:
        sheet, sections = WrittenSheet(), list(enumerate(self.girder.sections, 1))
        sheet.heading(f"Section {self.worked}, with bottom flange {self._flange_number(sections[self.worked - 1][1])}")
        self._working(sheet, self.worked)
        sheet.heading("Every section")
        rows = [
            (str(n), steps.STAGES[tag], fixed(one.y, 3), fixed(one.I, 0), fixed(one.S_top, 1), fixed(one.S_bottom, 1))
            for n, section in sections
            for tag, one in section.stages.items()
        ]
        header = ("Section", "Stage", "Centroid, in", "Inertia, in⁴", "Top modulus, in³", "Bottom modulus, in³")
        caption = "Half the real box. A negative modulus means that the neutral axis is above the steel."
        sheet.add(Table(header, rows, caption, "ll"))
        strengths = [
            [str(n), *(fixed(v, 3) for v in (one.top.R_b, one.top.F_u, one.buckling.F_cr, *one.bottom[1:]))]
            for n, one in sections
        ]
        titles = ("Section", "Top: Rb", "Top: Fu, ksi", "Bottom: Fcr, ksi", "Bottom: Rb", "Bottom: Fu, ksi")
        sheet.add(
            Table(titles, strengths, "Strength of each flange in compression. In tension it is the yield strength.")
        )
        return _chapter(sheet)

    def _equivalent(self, sheet: WrittenSheet, n: int, section: steps.Section) -> None:
        girder = steps.equivalent(sheet, self.shared, section)
        sheet.add(drawings.box_and_equivalent(self.shared, section, girder, n))

    def equivalent(self) -> Chapter:
        sheet = WrittenSheet()
        sheet.heading(f"Section {self.worked}")
        self._equivalent(sheet, self.worked, self._working(WrittenSheet(), self.worked))
        sizes, ratios = [], []
        for n, section in enumerate(self.girder.sections, 1):
            girder, p = steps.equivalent(SILENT, self.shared, section), section.parts
            slender = girder.b_eq / girder.t_eq
            sizes.append(
                (
                    *(str(n), size(p.b_t, p.t_t), size(self.shared.D, p.t_w), size(girder.b_eq, girder.t_eq)),
                    fixed(slender, 1) + (" *" if slender > NONCOMPACT_LIMIT else ""),
                    *(fixed(girder.F_cr, 3), size(p.b_s, self.shared.t_s), number(p.A_r, 4)),
                )
            )
            pairs = steps.modulus_ratios(section, girder).values()
            ratios.append([str(n), *(f"{fixed(top, 1)} / {fixed(bottom, 1)}" for top, bottom in pairs)])
        header = ("Section", "Top flange", "Web", "Bottom flange", "b/t", "Fcr, ksi", "Deck", "Bars, in²")
        caption = (
            "The equivalent I-girder, in inches, as input for line-girder "
            "software. Give it half the box's dead "
            "load, and brace it closely so that it cannot buckle laterally. "
            f"A star marks b/t over {NONCOMPACT_LIMIT}"
            " (Std 10.48.2.1, unconfirmed): the software must then limit the flange to Fcr."
        )
        compared = (
            "Modulus of half the box over that of the equivalent girder, "
            "in percent, at top / bottom. Over 100 "
            "the equivalent is conservative. A composite top modulus is "
            "sensitive, being near the neutral axis."
        )
        stages = [name.capitalize() for name in steps.STAGES.values()]
        sheet.add(Table(header, sizes, caption), Table(("Section", *stages), ratios, compared))
        return _chapter(sheet)

    def shear(self) -> Chapter:
        sheet, c, rows = WrittenSheet(), self.shared, []
        for panel, searched in self.girder.webs.items():
            sheet.heading(panel.name)
            real = web_strength(sheet, c.F_y, c.D_w, panel, c.file.origin("box.webs"))
            agree("shear strength", real.V_u, searched.V_u)
            vertical, plumb = real.V_u * c.D / c.D_w, web_strength(SILENT, c.F_y, c.D, panel).V_u
            values = (real.V_u, vertical, plumb, 100 * plumb / vertical)
            rows.append([panel.name, *(fixed(value, 1) for value in values)])
        header = ("Panel", "In the web's plane, kip", "Vertical, kip", "Equivalent web, kip", "Ratio, %")
        sheet.add(Table(header, rows, "Shear strength of one web. Over 100 % the equivalent web overstates it."))
        return _chapter(sheet)

    def loads(self, vehicle: str) -> Chapter:
        sheet, girder, file = WrittenSheet(), self.girder, self.girder.file
        if file.effects:
            assumed = " (assumed)" if file.origin("effects.table") == "assumed" else ""
            sheet.add(Notice(f"The analysis behind the table{assumed}", [file.effects.analysis], alert=False))
            sheet.note(
                "The ratings rest on the table, {}, which is attached to the PDF. It has been compared with this "
                "program's own analysis, and any large difference is a warning on the cover.",
                file.effects.table,
            )
        elif file.loads:
            self._dead_loads(sheet, weights(sheet, file, file.loads))
        sheet.add(charts.envelopes(girder, vehicle), self._effects_table(vehicle))
        return _chapter(sheet)

    def _dead_loads(self, sheet: WrittenSheet, given: Weights) -> None:
        analysis, continuous = self.girder.analysis, len(self.girder.effects) > 1
        sheet.note(
            "DC1 is worked for the heaviest plates; the table has every length."
            if continuous
            else "The weight of the heaviest plates is taken along the whole span."
        )
        noncomposite_load(sheet, self.shared, given, analysis.heaviest)
        if not continuous:
            return
        rows = [
            (
                f"{fixed(length.start / 12, 2)} to {fixed(length.end / 12, 2)}",
                number(plate_area(SILENT, self.shared, length.plates)),
                number(12 * noncomposite_load(SILENT, self.shared, given, length.plates)),
                *(fixed(inertia, 0) for inertia in length.inertia.values()),
            )
            for length in analysis.lengths
        ]
        header = ("Length, ft", "Plates, in²", "DC1, kip/ft", "Inertia: steel, in⁴", "3n, in⁴", "n, in⁴")
        caption = (
            "The weight of one box, and the stiffness of half of it: the steel alone for DC1, composite at 3n for DC2 "
            "and DW, and at n for live load. Each stage has its own influence lines."
        )
        sheet.add(Table(header, rows, caption))

    def _effects_table(self, vehicle: str) -> Table:
        girder, rows = self.girder, []
        live = [loading.name for loading in girder.loadings if loading.vehicle == vehicle]
        for n, span in enumerate(girder.effects, 1):
            for x in span.x if girder.file.effects else np.linspace(span.x[0], span.x[-1], 11):
                at, row = span.at(x), [str(n), fixed(x / 12, 2)]
                for unit, most, least in ((12, M_MAX, M_MIN), (1, V_MAX, V_MIN)):
                    dead = [at[name][most] for name in traffic.DEAD_LOADS]
                    extremes = max(at[name][most] for name in live), min(at[name][least] for name in live)
                    row += [fixed(value / unit, 1) for value in (*dead, *extremes)]
                rows.append(row)
        loads = (*traffic.DEAD_LOADS, "max", "min")
        header: list[Text] = ["Span", "x, ft", *(sym(f"{letter}_{name}") for letter in "MV" for name in loads)]
        caption = f"In kip-ft and kip: each dead load on one box, and the extremes of one lane of {vehicle}."
        return Table(header, rows, caption)
