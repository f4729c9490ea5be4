from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calc.core import Force, Inputs, Length, Moment, _, choice, number, quantity, quoted
from calc.core.fields import Rows
from calc.frame import common
from calc.frame.common import CASES, SECTIONS


class SectionForces(Inputs):
    case: str = choice(_("Load case"), CASES)
    section: str = choice(_("Section of the column"), SECTIONS)
    M: Moment = quantity(_("Moment, positive when it stretches the inner face"), "kN*m", min=-1e7, max=1e7)
    N: Force = quantity(_("Axial force, negative in compression"), "kN", min=-1e7, max=1e7)
    Q: Force | None = quantity(
        _("Shear force, by one rule of signs in all cases; may be left out"), "kN", None, min=-1e7, max=1e7
    )


@dataclass(kw_only=True, eq=False)
class _Forces(Rows):
    """Rows, or the nested tables {case: {section: {M, N, Q}}} that the analysis gives."""

    def read(self, given: Any) -> tuple[Inputs, ...]:
        if isinstance(given, Mapping):
            given = [
                {**self._table(forces), "case": case, "section": section}
                for case, sections in given.items()
                for section, forces in self._table(sections).items()
            ]
        return super().read(given)

    def _table(self, given: Any) -> Mapping[str, Any]:
        if not isinstance(given, Mapping):
            raise self.refuse(_("“{given}” is not a table of names and values", given=quoted(given)))
        return given


def _forces_field() -> Any:
    return _Forces(label=_("Forces of the load cases"), model=SectionForces)


class CombinationInputs(Inputs):
    norm: str = common.loads_norm_field()
    forces: tuple[SectionForces, ...] = _forces_field()
    k_dead_min: float = number(
        _("Factor on the dead load for the anchor bolts"), 0.8, min=0.5, max=1, symbol="k_dead", role="extra"
    )
    k_spans: float | None = number(
        _("Factor on crane pressures that act in two spans at once; 0.85 unless given"),
        None,
        min=0.5,
        max=1,
        symbol="k_D",
        role="extra",
    )
    H_upper: Length | None = quantity(
        _("Height of the upper part, for the figure"), "m", None, min=1, max=20, role="extra"
    )
    H_lower: Length | None = quantity(
        _("Height of the lower part, for the figure"), "m", None, min=1, max=50, role="extra"
    )
    h_T: Length | None = quantity(
        _("Height of the braking force above the step, for the figure"), "m", None, min=0, max=5, role="extra"
    )
    psi_c: float | None = number(_("One factor for two or more variable loads"), None, min=0.5, max=1, role="override")

    def validate(self) -> None:
        found = {(row.case, row.section): row for row in self.forces}
        cases, sections = ({key[index] for key in found} for index in (0, 1))
        if len(found) < len(self.forces):
            raise self.error("forces", _("a section is given twice for one load case"))
        for case in (case for case in CASES if case in cases or case == "dead"):
            if gap := next((at for at in SECTIONS if at in sections and (case, at) not in found), None):
                raise self.error("forces", _("{case}: section {at} is missing", case=CASES[case], at=SECTIONS[gap]))
            if case.startswith("brake") and not any(
                case.replace("brake", "crane").replace(side, other) in cases
                for side, other in (("left", "right"), ("right", "left"))
            ):
                raise self.error("forces", _("braking acts only with the pressure of its cranes, which is missing"))
        for at in sections:
            if len({found[case, at].Q is None for case in cases}) > 1:
                raise self.error("forces", _("give the shear in section {at} for all cases or none", at=SECTIONS[at]))
        if any(row.case == "dead" and row.N.magnitude > 0 for row in self.forces):
            raise self.error("forces", _("the dead load must compress the column: compression is negative here"))
        if self.given & {"H_upper", "H_lower", "h_T"}:
            self.need("H_upper", "H_lower")
        if self.h_T is not None and self.h_T >= self.H_upper:
            raise self.error("h_T", _("the braking force must act below the top of the column"))


_EXAMPLE = {  # M and N in sections 1-1 to 4-4, and Q at the base
    "dead": ((-209.9, -839.5), (-279.2, -1112.8), (277.2, -1112.8), (119.3, -1456.7), 12),
    "snow": ((-37.8, -151.2), (-41.6, -151.2), (34, -151.2), (25.5, -151.2), 0.6),
    "crane_left": ((0, 0), (232.1, 0), (-707, -1252.1), (-178.8, -1252.1), -40),
    "crane_right": ((0, 0), (232.1, 0), (-137.5, -492.9), (390.7, -492.9), -40),
    "brake_left": ((0, 0), (2.3, 0), (2.3, 0), (-348.3, 0), 26.6),
    "brake_right": ((0, 0), (-65.5, 0), (-65.5, 0), (-214.4, 0), 11.3),
    "wind_left": ((0, 0), (-164, 0), (-164, 0), (-1196.7, 0), 113),
    "wind_right": ((0, 0), (204, 0), (204, 0), (1080.8, 0), -88.1),
}
EXAMPLE = {
    "forces": [
        {"case": case, "section": at, "M": f"{M} kN*m", "N": f"{N} kN"} | ({"Q": f"{own[4]} kN"} if at == "s4" else {})
        for case, own in _EXAMPLE.items()
        for at, (M, N) in zip(("s1", "s2", "s3", "s4"), own[:4], strict=True)
    ]
}
