"""The characteristic and design strengths of steel, timber, concrete, bars and masonry, each from its table."""

from typing import Any

from calc.concrete.strengths import concrete_strengths, rebar_strengths
from calc.core import Column, Quantity, Solution, Text, _, compose, named, sheet
from calc.masonry.strengths import MORTARS, initial_modulus, masonry_strengths, mean_strength
from calc.materials.materials.inputs import EXAMPLE, MaterialsInputs
from calc.steel.grades import shear_strength, strengths
from calc.steel.norms import E
from calc.timber.service import service_factor
from calc.timber.strengths import species_names, timber_strengths

Line = tuple[Text, Quantity | None, Quantity | None]  # the kind of stress, its characteristic and its design strength
Summary = tuple[Text, list[Line]]

_COMPRESSION, _TENSION = _("in compression"), _("in tension")


@sheet("materials", _("Strengths of materials"), MaterialsInputs, EXAMPLE)
def materials(s: Solution, i: MaterialsInputs) -> None:
    stages = ((i.steel, _steel), (i.timber, _timber), (i.concrete, _concrete), (i.rebar, _rebar), (i.brick, _masonry))
    rows: list[list[Any]] = []
    for name, stage in stages:
        if name:
            title, lines = stage(s, i, name)
            rows += [[title], *([kind, _cell(R_n), _cell(R)] for kind, R_n, R in lines if R is not None)]
            s.conclude(compose("{title}: {value}.", title=title, value=_cell(lines[0][2])))
    s.heading(_("Summary of the strengths"))
    columns = [Column(_("Kind of stress")), Column(_("Characteristic strength")), Column(_("Design strength"))]
    s.table(_("Strengths of materials"), columns, rows)


def _cell(value: Quantity | None) -> Text | str:
    return "—" if value is None else compose(f"${value.symbol}$ = {{value}}", value=value)


def _publish(s: Solution, **values: Quantity | None) -> None:
    s.publish(**{key: value for key, value in values.items() if value is not None})


def _steel(s: Solution, i: MaterialsInputs, grade: str) -> Summary:
    title = _("Structural steel {grade}", grade=grade)
    s.heading(title)
    steel = strengths(s, grade, i.steel_form, i.t)
    for caption, value in (
        (_("Characteristic yield strength, from the same row"), steel.R_yn),
        (_("Characteristic ultimate strength, from the same row"), steel.R_un),
        (_("Design ultimate strength, from the same row"), steel.R_u),
    ):
        if value is not None:
            s.state(caption, value)
    R_s = s.step(shear_strength, steel.R_y)
    s.state(_("Modulus of elasticity of rolled steel"), E)
    _publish(s, R_y=steel.R_y, R_yn=steel.R_yn, R_u=steel.R_u, R_un=steel.R_un, R_s_steel=R_s, E=E)
    return title, [
        (_("by the yield point"), steel.R_yn, steel.R_y),
        (_("by the ultimate strength"), steel.R_un, steel.R_u),
        (_("in shear"), None, R_s),
    ]


def _timber(s: Solution, i: MaterialsInputs, species: str) -> Summary:
    title = _("Timber: {species} of grade {grade}", species=species_names()[species], grade=i.timber_grade)
    s.heading(title)
    m = service_factor(s, i.service_class, i.duration)
    timber = timber_strengths(s, species, i.timber_grade, i.timber_form, i.b, i.h, m)
    _publish(s, **vars(timber))
    return title, [
        (_("in compression along the grain"), timber.R_cn, timber.R_c),
        (_("in tension along the grain"), None, timber.R_t),
        (_("in compression across the grain"), None, timber.R_c_90),
        (_("in shear along the grain"), None, timber.R_sh),
    ]


def _concrete(s: Solution, i: MaterialsInputs, name: str) -> Summary:
    title = _("Concrete {name}", name=name)
    s.heading(title)
    shown = ["R_bn", "R_btn", "R_b", "R_bt"]
    if i.concrete_type == "heavy":
        shown.append("E_b")
    else:
        s.say(
            _(
                "Fine-grained concrete of group А, on sand of fineness modulus over 2, has the strengths of heavy "
                "concrete. On finer sand it is weaker in tension."
            )
        )
    concrete = concrete_strengths(s, name, shown)
    s.publish(**{symbol: getattr(concrete, symbol) for symbol in shown})
    s.say(_("These values are before the service factors, which depend on the structure."))
    return title, [(_COMPRESSION, concrete.R_bn, concrete.R_b), (_TENSION, concrete.R_btn, concrete.R_bt)]


def _rebar(s: Solution, i: MaterialsInputs, name: str) -> Summary:
    title = _("Reinforcement {name}", name=name)
    s.heading(title)
    bars = rebar_strengths(s, name, i.d_s, show=())
    shown = [symbol for symbol in ("R_sn", "R_s", "R_sc", "R_sc_short", "R_sw", "E_s") if getattr(bars, symbol)]
    rebar_strengths(s, name, i.d_s, shown)
    s.publish(**{symbol: getattr(bars, symbol) for symbol in shown})
    return title, [
        (_TENSION, bars.R_sn, bars.R_s),
        (_COMPRESSION, None, bars.R_sc),
        (_("in short-term compression"), None, bars.R_sc_short and named("R_sc_st", bars.R_sc_short)),
        (_("as stirrups"), None, bars.R_sw),
    ]


def _masonry(s: Solution, i: MaterialsInputs, brick: str) -> Summary:
    assert i.mortar
    title = _("Masonry of units {brick} on mortar {mortar}", brick=brick, mortar=MORTARS[i.mortar])
    s.heading(title)
    masonry = masonry_strengths(s, i.masonry, brick, i.mortar)
    R_u = s.step(mean_strength, masonry.R)
    s.publish(R=masonry.R, alpha=masonry.alpha, R_u_masonry=R_u, E_0=s.step(initial_modulus, masonry.alpha, R_u))
    s.say(_("These values are before the service factors, which depend on the structure."))
    return title, [(_COMPRESSION, None, masonry.R)]
