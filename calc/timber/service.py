"""The service factors of timber: humidity, duration of the load and temperature."""

from typing import Any

from calc.core import Solution, Text, _, at_most, choice, formula, name_of, named, number, table
from calc.timber.norms import SNIP_TIMBER, SP64

DURATIONS = {
    "usual": _("dead load with snow or imposed load"),
    "permanent": _("dead and long-term loads give over 80 % of the stress"),
    "wind": _("combination with wind or erection load"),
}
_DURATION_FACTORS = {
    "SP": {"usual": 0.66, "permanent": 0.53, "wind": 0.8},
    "SNiP": {"usual": 1.0, "permanent": 0.8, "wind": 1.2},
}
_WARM = 35  # °C


def service_classes() -> dict[str, Text]:
    return table("timber/service_sp").options() | table("timber/service_snip").options()


def service_class_field(**options: Any) -> Any:
    return choice(_("Service class of the timber; a heated room unless given"), service_classes, None, **options)


def duration_field(**options: Any) -> Any:
    return choice(_("Duration of the load on the timber"), DURATIONS, "usual", **options)


def temperature_field(**options: Any) -> Any:
    return number(_("Steady air temperature, °C; up to 35 unless given"), None, min=-70, max=50, symbol="t", **options)


@formula("m_t", clause=(SP64("6.9"), SNIP_TIMBER("3.2", confirmed=False)))
def temperature_factor(t: float) -> float:
    """Factor for a temperature between 35 and 50 °C."""
    return 1 - 0.2 * ((t - 35) / 15)


@formula("m", clause=(SP64("6.9"), SNIP_TIMBER("3.2")))
def combined_factor(m_long: float, m_v: float, m_t: float, m_a: float) -> float:
    """Product of the service factors."""
    return m_long * m_v * m_t * m_a


def service_factor(
    s: Solution,
    service_class: str | None = None,
    duration: str = "usual",
    temperature: float | None = None,
    m_a: float | None = None,
) -> float:
    """The product `m` by which every tabulated strength is multiplied. `m_a` holds any further factors."""
    is_usual = duration == "usual"
    m_long = s.state(
        _("Factor for the duration of the load: {duration}", duration=DURATIONS[duration]),
        m_long=_DURATION_FACTORS[s.norm or "SP"][duration],
        clause=(SP64("6.1", table="4", confirmed=is_usual), SNIP_TIMBER("3.2", confirmed=is_usual)),
    )
    m_v = _humidity_factor(s, service_class or ("А2" if s.norm == "SNiP" else "2"))
    if temperature is None or at_most(temperature, _WARM):
        m_t = s.state(_("Factor for a temperature of up to 35 °C"), m_t=1.0)
    else:
        m_t = s.step(temperature_factor, temperature)
    if m_a is None:
        m_a = s.state(_("No fire-retardant impregnation, and a service life of up to 50 years"), m_a=1.0)
    return s.step(combined_factor, m_long, m_v, m_t, named("m_a", m_a))


def _humidity_factor(s: Solution, service_class: str) -> float:
    """A class is read from the norm that names it, whichever norm the sheet follows."""
    is_current = service_class[0].isdigit()
    source = table("timber/service_sp" if is_current else "timber/service_snip")
    row = source.row(id=service_class)
    s.uses(source, row)
    clause = (SP64 if is_current else SNIP_TIMBER)(table=source.number, confirmed=row.get("status") != "unconfirmed")
    return s.state(_("Factor for service class {name}", name=name_of(row)), row["m_v"], clause=clause)
