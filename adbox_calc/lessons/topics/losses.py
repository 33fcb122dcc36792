"""Lesson 5: losses and Service III."""

from collections.abc import Mapping

from matplotlib.axes import Axes

from adbox_calc.book.drafting import SMALL
from adbox_calc.formulas.lrfd import losses as f
from adbox_calc.formulas.mbe import rating
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.playground import Pick, Slider
from adbox_calc.lessons.samples import sample, symbols, values, varied
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.units import KIP_FT, KSI, RATING, Value
from adbox_calc.publish.figures import AMBER, BLUE, GREEN, GREY, RED, canvas, finish

SHOWN, SET = 16, 7
CONTROLS = {
    "humidity": Slider("Humidity, %", 70, 40, 100, 5),
    "transfer": Slider("At transfer, ksi", 5.0, 4.0, 7.0, 0.5),
    "wearing_surface": Slider("Wearing surface, in", 4.8, 0.0, 8.0, 0.2),
    "corrosion": Pick("Corrosion", "severe", ("severe", "low-to-moderate")),
}
PARTS = {
    "Elastic shortening": ("Delta_f_pES",),
    "Shrinkage": ("Delta_f_pSR", "Delta_f_pSD"),
    "Creep": ("Delta_f_pCR", "Delta_f_pCD"),
    "Relaxation": ("Delta_f_pR", "Delta_f_pR"),  # as much after the deck is cast as before
    "Deck shrinkage": ("Delta_f_pSS",),
}


def _losses(axes: Axes, v: Mapping[str, float]) -> None:
    parts = [sum(v[name] for name in names) for names in PARTS.values()]
    bars = axes.barh(list(PARTS), parts, color=[BLUE if part > 0 else GREEN for part in parts], height=0.6)
    axes.bar_label(bars, [text.fixed(part, 1) for part in parts], padding=2, size=SMALL)
    axes.axvline(0, color=GREY, lw=0.6)
    axes.set(xlabel="Loss, ksi", xlim=(-7, 24), ylim=(len(parts) - 0.5, -0.5))
    axes.set_title(f"From {v['f_pi']:.1f} ksi to {v['f_pe']:.1f} ksi")


def _soffit(axes: Axes, v: Mapping[str, float]) -> None:
    stacks = {
        "Available": (("Prestress", v["f_pbx"], BLUE), ("Tension allowed", v["f_t"], GREEN)),
        "Used": (("Dead load", v["f_D"], GREY), ("Factored live load", v["f_L"], AMBER)),
    }
    for column, parts in stacks.items():
        below = 0.0
        for name, stress, color in parts:
            axes.bar(column, stress, 0.7, below, color=color, label=f"{name} {stress:.3f}")
            below += stress
    axes.axhline(v["f_R"], color=RED, lw=0.8, ls="--")
    axes.set(ylabel="Stress at the soffit, ksi", ylim=(0, 3.5))
    axes.set_title(f"RF {text.rating(v['RF'])}")
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), fontsize=SMALL, handlelength=1)


def stresses(humidity: float, transfer: float, wearing_surface: float, corrosion: str) -> dict[str, float]:
    changes = {"concrete_strength_at_transfer": transfer, "surfacing_thickness": round(wearing_surface, 6)}
    calc = varied(SHOWN, humidity=humidity, corrosion=corrosion, **changes)
    names = " ".join(name for names in PARTS.values() for name in names) + " f_pi f_pe f_pbx f_t f_R f_D f_L RF"
    return {d.name: d.value for d in symbols(calc, names, calc.work("HL-93", "inventory", "concrete tension"))}


def draw(humidity: float, transfer: float, wearing_surface: float, corrosion: str) -> Figure:
    found = stresses(humidity, transfer, wearing_surface, corrosion)
    with canvas(2.4, layout=None) as figure:
        _losses(figure.add_axes((0.16, 0.18, 0.3, 0.72)), found)
        _soffit(figure.add_axes((0.56, 0.18, 0.21, 0.72)), found)
        return finish(
            figure,
            f"Sample {SHOWN} at {humidity} % humidity, with {transfer:g} "
            f"ksi at transfer, {wearing_surface:g} in of "
            f"wearing surface and {corrosion} corrosion: its losses, and "
            "Service III for HL-93 where that is worst.",
        )


def _elastic_shortening() -> Question:
    calc = sample(SET)
    g = values(calc, "P_pi M_g A_ti I_ti e_ti E_p E_ci E_c")

    def loss(E: Value = g.E_ci, **slip: Value) -> Value:
        return f.elastic_shortening(g.E_p, E, g.apply(f.stress_at_strands, **slip))

    return Question(
        f"How much stress do the strands of sample {SET} lose by elastic shortening?",
        g,
        KSI,
        calc.losses.Delta_f_pES,
        {
            "The concrete is young at transfer: use $E_ci$.": loss(g.E_c),
            "The beam cambers off its bed, so its own weight acts: include $M_g$.": loss(M_g=0 * g.M_g),
            "The beam's weight relieves the compression at the strands. Check its sign.": loss(M_g=-g.M_g),
            "That is the stress in the concrete. The strand shares its strain, not its stress.": (calc.losses.f_cgp),
        },
        "Find the concrete stress $f_cgp$ at the strands, with $M_g$ in kip-in, and apply the modular ratio.",
    )


def _precompression() -> Question:
    calc = sample(15)
    g = values(calc, "f_pi Delta_f_pES Delta_f_pLT A_p A_tf e_tf S_btf")

    def f_pb(loss: Value = g.Delta_f_pLT, e: Value = g.e_tf) -> Value:
        return g.apply(f.soffit_prestress, P_pe=g.apply(f.prestress_force, Delta_f_pLT=loss), e_tf=e)

    return Question(
        "What compression does the prestress leave at the soffit of sample 15, after all losses? "
        "The section properties are transformed ones.",
        g,
        KSI,
        calc.losses.f_pb,
        {
            "Elastic shortening is counted twice: a transformed section allows for it by itself.": (
                f_pb(g.Delta_f_pLT + g.Delta_f_pES)
            ),
            "The long-term loss is missing.": f_pb(0 * g.f_pi),
            "The strands lie below the centroid, so they bend the beam too.": f_pb(e=0 * g.e_tf),
        },
        "Find the force $P_pe$, and add its axial and its bending stress.",
    )


def _service_rating() -> Question:
    calc = sample(SET)
    work = calc.work("HL-93", "inventory", "concrete tension")
    g = values(calc, "f_pb f_t M_dnc M_barrier M_DW M_LL S_b S_bc", work)
    dead, f_LL = g.apply(rating.dead_load_stress), g.apply(rating.live_load_stress)

    def RF(f_R: Value = g.f_pb + g.f_t, f_D: Value = dead, gamma: float = work.gamma_ser) -> Value:
        return rating.rating_factor(f_R, f_D, gamma * f_LL)

    return Question(
        f"What is the Service III rating factor of sample {SET} for HL-93?",
        g,
        RATING,
        work.RF,
        {
            "The beam carries itself and the wet deck alone: $M_dnc$ acts on $S_b$.": (
                RF(f_D=g.apply(rating.dead_load_stress, S_b=g.S_bc))
            ),
            "The soffit may go into tension, up to $f_t$.": RF(g.f_pb),
            "HL-93 takes a load factor under 1 at Service III.": RF(gamma=1),
            "That load factor belongs to Strength I.": RF(gamma=work.gamma_LL),
        },
        "Work in stresses at the soffit, with the moments in kip-in. The dead loads take no load factor.",
    )


def _room_for_an_overlay() -> Question:
    calc = sample(5)
    work = calc.work("HL-93", "inventory", "concrete tension")
    g = values(calc, "f_R f_D f_L S_b S_bc", work)
    spare = work.f_R - work.f_D - work.f_L
    return Question(
        "The owner of sample 5 wants to add an overlay. How much moment may it add on one beam before the "
        "Service III factor falls to 1? Neglect its small effect on the losses.",
        g,
        KIP_FT,
        spare * calc.information.S_bc,
        {
            "An overlay comes after the deck has set, so it acts on the composite section.": spare * g.S_b,
            "The live load needs its share of the capacity too.": (g.f_R - g.f_D) * g.S_bc,
            "Dead loads take no load factor at Service III.": (spare * g.S_bc / rating.factored_dead_load.raw(0, 1)),
        },
        "Find the stress that is to spare when the factor is 1, and turn it into a moment.",
    )


EXERCISES = (_elastic_shortening, _precompression, _service_rating, _room_for_an_overlay)
