from calc.core import Solution, _, named, sheet
from calc.frame.cranes import show_cranes
from calc.frame.frame_layout.cross_section import depths, heights
from calc.frame.frame_layout.figures import draw_clearances, draw_cross_section, draw_plan
from calc.frame.frame_layout.inputs import EXAMPLE, LayoutInputs
from calc.frame.frame_layout.plan import bracing_plan


@sheet("frame-layout", _("Layout of the frame of a crane building"), LayoutInputs, EXAMPLE)
def frame_layout(s: Solution, i: LayoutInputs) -> None:
    s.heading(_("Heights of the frame"))
    cranes = show_cranes(s, i.cranes, i.L, i.duty, loads=False)
    high = heights(s, i, cranes)

    s.heading(_("Depths of the column and its place on the grid"))
    deep = depths(s, i, cranes, high)
    s.figure(_("Cross-section of the building"), draw_cross_section, i, high, deep, cranes[0])
    s.figure(_("The crane at the column"), draw_clearances, i, high, deep, cranes[0])

    s.heading(_("Bracing and wall posts"))
    plan = bracing_plan(s, i)
    s.figure(_("Layout of the bracing and the wall posts"), draw_plan, i, high, plan)

    s.conclude(
        _(
            "The trusses are {H_0} above the floor. The column is {upper} high and {h_upper} deep above the step, "
            "and {lower} high and {h_lower} deep below it.",
            H_0=named(None, high.H_0, "m"),
            upper=named(None, high.H_upper, "m"),
            lower=named(None, high.H_lower, "m"),
            h_upper=deep.h_upper,
            h_lower=deep.h_lower,
        )
    )
    s.not_checked(
        _("The strength and stiffness of the members: these sizes are rules of layout."),
        _("The limit width of a temperature block, and the match of the crane's span with its maker's range."),
    )
    s.publish(**vars(high), **vars(deep), rail=cranes[0].rail, cranes=i.fields["cranes"].write(i.cranes))
    s.publish(L=i.L, B=i.B, spans=i.spans, duty=i.duty, H_truss=i.H_truss, H_parapet=i.H_parapet)
