"""Snow, imposed loads and partitions, as they reach the foundation."""

from dataclasses import dataclass

from calc.core import KN_M, Area, Q, Quantity, Solution, Stress, _, at_most, formula, in_unit, named, sqrt
from calc.loads.factors import design_load
from calc.loads.foundation_loads.inputs import FoundationInputs
from calc.loads.foundation_loads.shares import Share, factored, product, repeated, spread
from calc.loads.imposed import Imposed, area_factor, imposed_load, long_term_value, partition_load, share_of_load
from calc.loads.norms import SNIP_LOADS, SP20
from calc.loads.snow import long_term_snow, snow_load

_STOREYS = (SP20("6.8"), SNIP_LOADS("3.9", confirmed=False))


@dataclass(frozen=True)
class Variable:
    """`lasting` is the reduced characteristic value, if the load has one."""

    full: Share
    lasting: Quantity | None


@formula("phi_3", clause=_STOREYS, system=KN_M)
def room_storeys_factor(phi_1: float, n: float) -> float:
    """Reduction for the number of floors."""
    return 0.4 + (phi_1 - 0.4) / sqrt(n)


@formula("phi_4", clause=_STOREYS, system=KN_M)
def hall_storeys_factor(phi_2: float, n: float) -> float:
    """Reduction for the number of floors."""
    return 0.5 + (phi_2 - 0.5) / sqrt(n)


def snow(s: Solution, i: FoundationInputs, tributary: Quantity, unit: str) -> Variable:
    s.heading(_("Snow load"))
    load = snow_load(s, i.snow_region, i.slope, S=i.S, mu=i.mu, k_n=i.k_snow_n)
    reduced = long_term_snow(s, load, i.k_snow_l)
    full = spread(s, "N_snow", _("Snow load"), load.S_n, load.S, tributary, unit)
    s.publish(S_n=load.S_n, S=load.S, N_snow_n=full.characteristic, N_snow=full.design)
    return Variable(full, product(s, "N_snow_long", _("Its long-term part, characteristic"), reduced, tributary, unit))


def attic(s: Solution, i: FoundationInputs, tributary: Quantity, unit: str) -> Variable:
    label = _("Imposed load on the attic floor")
    s.heading(label)
    load = imposed_load(s, "attic", i.p_attic_n)
    full = spread(s, "P_att", label, load.p_n, s.step(design_load, load.gamma_f, load.p_n, name="p"), tributary, unit)
    if s.norm == "SNiP" or i.psi_1 is not None:
        s.say(_("In the combination with one factor for all long-term loads, the attic load has no long-term part."))
        if s.norm != "SNiP":
            s.warn(_("With $psi_1$ given, the attic load is left out of the load on the base; SP 20 counts all of it."))
        return Variable(full, None)
    s.say(_("The attic load has no lower value, so all of it counts as long-term."), SP20("8.2.3"))
    return Variable(full, full.characteristic)


def floors(s: Solution, i: FoundationInputs, tributary: Quantity, unit: str) -> Variable:
    label, n = _("Imposed load on the floors"), i.n_floors or 0
    s.heading(label)
    load = imposed_load(s, i.use, i.p_n)
    if i.p_l_n is not None and not at_most(i.p_l_n, load.p_n):
        raise i.error("p_l_n", _("the reduced value cannot exceed the full one, {full}", full=load.p_n))
    p_n = _reduced(s, load, tributary, n) if i.reduction else load.p_n
    one = spread(s, "P", _("One floor"), p_n, s.step(design_load, load.gamma_f, p_n, name="p"), tributary, unit)
    full = repeated(s, "sum_P", label, n, one)
    reduced = long_term_value(s, load, i.p_l_n)
    lasting = product(
        s, "P_long", _("Long-term part on one floor and on all, characteristic"), reduced, tributary, unit
    )
    s.publish(N_imposed_n=full.characteristic, N_imposed=full.design)
    return Variable(full, factored(s, "sum_P_long", "", n, lasting))


def _reduced(s: Solution, load: Imposed, tributary: Quantity, n: float) -> Stress:
    A: Area = tributary
    if tributary.unit_text == "m":
        A = s.state(_("Loaded area of a metre of wall"), A=Q(in_unit(tributary, "m"), "m**2"))
    phi, rule = area_factor(s, load, A), load.row and load.row["reduction"]
    if rule and n >= 2:
        formula, name = (room_storeys_factor, "phi_1") if rule == "A1" else (hall_storeys_factor, "phi_2")
        phi = s.step(formula, phi or named(name, 1), n)
    if phi is None:
        return load.p_n
    s.publish(phi_imposed=phi)
    return s.step(share_of_load, phi, load.p_n, name="p_n_red", title=_("Characteristic value with the reduction"))


def partitions(s: Solution, i: FoundationInputs, tributary: Quantity, unit: str) -> Variable:
    s.heading(_("Partitions"))
    design = partition_load(s, i.partitions).design
    one = spread(s, "P_part", _("One floor"), i.partitions, design, tributary, unit)
    full = repeated(s, "sum_P_part", _("Partitions"), i.n_floors or 0, one)
    return Variable(full, full.characteristic)
