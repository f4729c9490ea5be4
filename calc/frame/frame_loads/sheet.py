from calc.core import Solution, _, sheet
from calc.frame.frame_loads import gravity
from calc.frame.frame_loads.crane_loads import crane_loads
from calc.frame.frame_loads.figures import draw_influence_line, draw_loads, draw_wind
from calc.frame.frame_loads.inputs import EXAMPLE, LoadsInputs
from calc.frame.frame_loads.lengthwise import lengthwise_loads, mean_factors
from calc.frame.frame_loads.wind import wind


@sheet("frame-loads", _("Loads on the frame of a crane building"), LoadsInputs, EXAMPLE)
def frame_loads(s: Solution, i: LoadsInputs) -> None:
    s.heading(_("Weight of the roof, the walls and the columns"))
    gravity.roof(s, i)
    gravity.walls_and_columns(s, i)

    s.heading(_("Snow on the girder"))
    gravity.snow(s, i)

    s.heading(_("Crane loads"))
    wheels = crane_loads(s, i)
    s.figure(_("The wheels on the influence line of the column's reaction"), draw_influence_line, i, wheels)

    s.heading(_("Wind on the frame"))
    profile = wind(s, i)
    s.figure(_("Wind on the windward wall, kN/m"), draw_wind, i, profile, s.results)

    s.heading(_("Design loads on the frame"))
    s.figure(_("The loads, in kN and kN/m"), draw_loads, i, s.results)
    if i.post_spacing is not None:
        s.heading(_("Loads along the building"))
        lengthwise_loads(s, i)
    s.conclude(
        _(
            "Roof {q_dead}, snow {q_snow}; cranes $D_max$ = {D_max}, $D_min$ = {D_min}, $T$ = {T}; "
            "wind {q_w} and {q_w_lee}.",
            **{key: s.results[key] for key in ("q_dead", "q_snow", "D_max", "D_min", "T", "q_w", "q_w_lee")},
        )
    )
    s.not_checked(
        _("Snow drifts at parapets and skylights, and snow on part of the roof."),
        _("Wind on the roof, and the pressure inside the building."),
        *[_("Wind on the gables, and braking along the runway.")] * (i.post_spacing is None),
        _("The impact on the buffers, and the skewing forces of cranes of groups 7К and 8К."),
        _("Temperature, seismic and accidental actions."),
    )
    s.publish(norm=i.norm, load_factors=mean_factors(i, s.results))
