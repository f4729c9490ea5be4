"""The limit deflection of a member of a roof, which grows stricter with the span."""

from calc.core import Length, Q, Solution, _, at_most, interpolate
from calc.loads.norms import DEFLECTION_LIMITS
from calc.steel.bending import deflection_limit

LEAST_RATIO = 200.0  # kept under 6 m too, where the table allows more
_RATIOS = [(Q(6, "m"), LEAST_RATIO), (Q(24, "m"), 250.0), (Q(36, "m"), 300.0)]


def roof_limit(s: Solution, span: Length, given: float | None) -> Length:
    """`given` is the span over the limit, in place of the table's."""
    title, (shortest, least), (longest, greatest) = _("Span over the limit deflection"), _RATIOS[0], _RATIOS[-1]
    if given is not None:
        n_0 = s.override(title, given)
    elif at_most(span, shortest):
        n_0 = s.state(title, n_0=least, clause=DEFLECTION_LIMITS)
    elif at_most(longest, span):
        n_0 = s.state(title, n_0=greatest, clause=DEFLECTION_LIMITS)
    else:
        n_0 = interpolate(s, "n_0", title, span, _RATIOS, blame="n_0", clause=DEFLECTION_LIMITS)
    if given is None and not at_most(span, shortest):
        s.say(
            _("This is for a room over 6 m high. A lower one needs 250 at a span of 12 m and 300 at 24 m: give $n_0$.")
        )
    return s.step(deflection_limit, span, n_0)
