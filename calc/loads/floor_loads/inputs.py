from calc.core import Area, Inputs, Quantity, Stress, _, choice, norm_choice, quantity, rows
from calc.loads.imposed import uses
from calc.loads.layers import Layer, gravity_field
from calc.loads.norms import SNIP_LOADS, SP20


class FloorInputs(Inputs):
    norm: str = norm_choice(SP20.name, SNIP_LOADS.name)
    use: str | None = choice(_("Use of the room; a dwelling unless given"), uses, None)
    layers: tuple[Layer, ...] = rows(_("Layers, from the top down"), Layer)
    partitions: Stress | None = quantity(
        _("Weight of partitions, if any"), "kPa", None, min=0.5, max=50, role="extra", symbol="p_part_n"
    )
    A: Area | None = quantity(_("Loaded area, to reduce the imposed load"), "m**2", None, max=1e5, role="extra")
    g: Quantity = gravity_field()
    p_n: Stress | None = quantity(
        _("Imposed load, full characteristic value"), "kPa", None, min=0, max=500, role="override"
    )
    p_n_long: Stress | None = quantity(
        _("Imposed load, reduced (long-term) value"), "kPa", None, min=0, max=500, role="override"
    )


EXAMPLE = {
    "use": "dwelling",
    "layers": [
        {"name": "Linoleum", "t": "5 mm"},
        {"name": "Cement-sand screed", "t": "20 mm"},
        {"name": "Expanded-clay concrete", "t": "50 mm"},
        {"name": "Hollow-core slab", "t": "220 mm"},
    ],
}
