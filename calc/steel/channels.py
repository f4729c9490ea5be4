"""Rolled channels to ГОСТ 8240-97."""

from dataclasses import dataclass
from functools import cache

from calc.core import InputError, Length, Solution, Text, _, fold, in_unit, quoted, table, with_suggestion
from calc.draw import STEEL, Canvas, Point, View, arc, axis, dimension
from calc.steel.grades import Product
from calc.steel.i_sections import Section

CHANNEL_CATALOGUE = "ГОСТ 8240-97"
CHANNEL_SERIES = {"У": _("У, channels with sloped flanges"), "П": _("П, channels with parallel flanges")}
_TABLE = "sections/channel_gost_8240_97"


@dataclass(frozen=True, eq=False)
class Channel(Section):
    """`z_0` runs from the back of the web to the centroid. `W_y` is for the toes."""

    catalogue: str
    series: str
    z_0: Length

    @property
    def product(self) -> Product:
        return "shape"

    @property
    def slope(self) -> float:
        """Of the inner faces of the flanges."""
        return 0.1 if self.series == "У" else 0.0

    @property
    def title(self) -> Text:
        return _("Channel {name} to {catalogue}", name=self.name, catalogue=self.catalogue)


@cache
def channels(series: str | None = None) -> tuple[Channel, ...]:
    """Lightest first; of two equal ones, the У comes before the П."""
    rows = ({"catalogue": CHANNEL_CATALOGUE, **row} for row in table(_TABLE).rows if series in (None, row["series"]))
    sections = (Channel(**{key: row[key] for key in Channel.__dataclass_fields__}) for row in rows)
    return tuple(sorted(sections, key=lambda section: section.A.magnitude))


def _folded(designation: str) -> str:
    return fold(designation.lstrip("[№ ").replace(",", "."))


@cache
def _by_name() -> dict[str, Channel]:
    return {_folded(section.name): section for section in channels()}


def is_channel(designation: str) -> bool:
    """Whether the name can only mean a channel: a bare number also names an I-section of ГОСТ 8239."""
    return designation.startswith("[") or _folded(designation) in _by_name()


def find_channel(designation: str, key: str = "section") -> Channel:
    """A bare number is of series У, as in the earlier editions of the standard."""
    for name in (designation, designation + "У"):
        if _folded(name) in _by_name():
            return _by_name()[_folded(name)]
    message = _("{catalogue} has no section “{given}”", catalogue=CHANNEL_CATALOGUE, given=quoted(designation))
    raise InputError(key, with_suggestion(message, designation, (section.name for section in channels())))


def show_channel(s: Solution, section: Channel, *properties: str) -> None:
    """State the dimensions and the named properties."""
    s.uses(table(_TABLE))
    s.state(section.title, *(getattr(section, key) for key in ("h", "b", "t_w", "t_f", "r", *properties)))


def channel_outline(section: Channel) -> list[Point]:
    """In millimetres, with the middle of the web's back at the origin and the toes to the right."""
    h, b, t_w, t_f, r = (in_unit(size, "mm") for size in (section.h, section.b, section.t_w, section.t_f, section.r))

    def inner_face(x: float) -> float:
        return h / 2 - t_f + section.slope * (x - (b + t_w) / 2)

    upper = [*arc((t_w + r, inner_face(t_w + r) - r), r, 180, 90), (b, inner_face(b)), (b, h / 2), (0, h / 2)]
    return upper + [(x, -y) for x, y in reversed(upper)]


def draw_channel(canvas: Canvas, section: Channel, fit: Point = (42, 52)) -> View:
    """The origin is that of `channel_outline`."""
    h, b, t_w, t_f, z_0 = (in_unit(getattr(section, key), "mm") for key in ("h", "b", "t_w", "t_f", "z_0"))
    view = canvas.view((b, h), fit, section.name)
    view.polygon(channel_outline(section), fill=STEEL)
    axis(view, view.shift((0, 0), -2), view.shift((b, 0), 3), "x")
    axis(view, view.shift((z_0, -h / 2), up=-2), view.shift((z_0, h / 2), up=3), "y")
    dimension(view, (0, -h / 2), (b, -h / 2), "s", 8)
    dimension(view, (0, -h / 2), (0, h / 2), "w", 7)
    dimension(view, (b, h / 2 - t_f), (b, h / 2), "e", 7, t_f)
    dimension(view, (0, -h / 4), (t_w, -h / 4), "n", 0, t_w)
    return view
