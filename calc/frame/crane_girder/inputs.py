from calc.core import Length, Q, Stress, _, at_most, choice, flag, number, quantity, words
from calc.frame.cranes import DUTIES, CraneData, crane_factor_field, cranes_field, two_cranes_field
from calc.loads.factors import importance_field
from calc.steel.channels import channels
from calc.steel.grades import grade_field, yield_strength_field
from calc.steel.norms import norm_field
from calc.steel.welds import WeldInputs

GROUPS = tuple(f"{number}К" for number in range(1, 9))


class CraneGirderInputs(WeldInputs):
    norm: str = norm_field()
    L: Length = quantity(_("Span of the building"), "m", min=6, max=60)
    B: Length = quantity(_("Span of the crane girder"), "m", min=4, max=18)
    cranes: str | CraneData = cranes_field()
    duty: str | None = choice(_("Duty of the cranes; that of the group unless given"), DUTIES, None)
    group: str | None = choice(_("Duty group; 6К, or 8К for heavy duty, unless given"), GROUPS, None)
    steel: str | None = grade_field()
    h_max: Length | None = quantity(
        _("Greatest depth of the girder; no limit unless given"), "mm", None, min=400, max=4000
    )
    h_w: Length | None = quantity(_("Depth of the web"), "mm", None, min=300, max=3500, role="size")
    t_w: Length | None = quantity(_("Web thickness"), "mm", None, min=6, max=50, role="size")
    b_f1: Length | None = quantity(_("Width of the top flange"), "mm", None, min=200, max=900, role="size")
    t_f1: Length | None = quantity(_("Thickness of the top flange plate"), "mm", None, min=6, max=80, role="size")
    b_f2: Length | None = quantity(_("Width of the bottom flange"), "mm", None, min=150, max=900, role="size")
    t_f2: Length | None = quantity(_("Thickness of the bottom flange"), "mm", None, min=6, max=80, role="size")
    panels: float | None = number(
        _("Number of equal panels of the web"), None, min=2, max=30, whole=True, role="size", symbol="n"
    )
    channel: str | None = words(
        _("Channel of the brake beam"), None, role="size", suggestions=lambda: [each.name for each in channels()]
    )
    b_s: Length | None = quantity(_("Outstand of the stiffener"), "mm", None, min=30, max=400, role="size")
    t_s: Length | None = quantity(_("Thickness of the stiffener"), "mm", None, min=4, max=40, role="size")
    b_p: Length | None = quantity(_("Width of the end plate"), "mm", None, min=100, max=1200, role="size")
    t_p: Length | None = quantity(_("Thickness of the end plate"), "mm", None, min=6, max=80, role="size")
    k_f1: Length | None = quantity(_("Leg of the top flange welds"), "mm", None, min=3, max=30, role="size")
    k_f2: Length | None = quantity(_("Leg of the bottom flange welds"), "mm", None, min=3, max=30, role="size")
    k_f_p: Length | None = quantity(_("Leg of the end plate's welds"), "mm", None, min=3, max=30, role="size")
    rigid: bool = flag(_("The load hangs rigidly from the trolley"), role="extra")
    b_t: Length = quantity(
        _("Width of the brake beam, from the axis of the web"), "mm", "1250 mm", min=600, max=2500, role="extra"
    )
    t_t: Length = quantity(_("Thickness of the brake plate"), "mm", "8 mm", min=4, max=20, role="extra")
    p_n: Stress = quantity(_("Characteristic load on the walkway"), "kPa", "2 kPa", min=0, max=10, role="extra")
    d: Length = quantity(_("Diameter of the holes for the rail clamps"), "mm", "25 mm", min=0, max=40, role="extra")
    beta: float | None = number(
        _("Allowance for braking in the estimate by hand"), None, min=1, max=1.5, role="override", symbol="k_t"
    )
    k_opt: float = number(_("Factor of the economic depth"), 1.15, min=1, max=1.3, role="extra")
    gamma_n: float = importance_field()
    gamma_c: float = number(_("Service factor"), 1.0, min=0.5, max=1, role="extra")
    gamma_f_crane: float | None = crane_factor_field()
    psi: float | None = two_cranes_field()
    k_dyn: float | None = number(_("Dynamic factor of the wheel loads"), None, min=1, max=1.5, role="override")
    k_self: float | None = number(
        _("Allowance for own weight and the walkway"), None, min=1, max=1.5, role="override", symbol="k_g"
    )
    gamma_f1: float | None = number(_("Further factor for one wheel"), None, min=1, max=2, role="override")
    n_0: float | None = number(
        _("Span over the limit deflection"), None, min=200, max=2000, role="override", symbol="n_x"
    )
    R_y: Stress | None = yield_strength_field()

    @property
    def group_number(self) -> int:
        return int(self.group[0]) if self.group else 8 if self.duty == "heavy" else 6

    @property
    def is_heavy(self) -> bool:
        return self.group_number >= 7

    def validate(self) -> None:
        if self.duty and (self.duty == "heavy") != self.is_heavy:
            raise self.error("group", _("this group does not belong to the given duty"))
        if self.is_heavy and self.k_f1 is not None:
            raise self.error("k_f1", _("under cranes of groups 7К and 8К the top flange has a full-penetration weld"))
        if self.panels is not None and not at_most(Q(300, "mm") * self.panels, self.B):
            raise self.error("panels", _("the panels must be at least 300 mm long"))


EXAMPLE = {"L": "30 m", "B": "12 m", "cranes": "50/12.5 + 50/12.5", "steel": "С255"}
