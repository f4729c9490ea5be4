"""The form and the PDF show a figure as SVG, and Word as PNG. The two must be one picture."""

from io import BytesIO
from xml.etree import ElementTree

import numpy as np
import pytest
import typst
from PIL import Image, ImageFilter

from calc.core import compose
from calc.draw.canvas import BLUE, DASHES, RED, SOIL, Canvas
from calc.draw.png import png
from calc.draw.svg import svg


def drawn(draw):
    canvas = Canvas("ru")
    view = canvas.view((1, 1), (1, 1))
    view.rectangle((0, 0), (50.8, 25.4), color=None)
    draw(view)
    return canvas.finish()


def inks(drawing):
    """How dark each pixel is in the SVG, as Typst renders it, and in matplotlib's PNG."""
    page = "#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg))"
    files = typst.compile(page.encode(), format="png", ppi=250, sys_inputs={"svg": svg(drawing)}), png(drawing)
    images = [Image.open(BytesIO(file)).convert("L") for file in files]
    assert images[0].size == pytest.approx(images[1].size, abs=1)
    return [255.0 - np.asarray(each.resize(images[1].size).filter(ImageFilter.GaussianBlur(3))) for each in images]


def text(view):
    view.text((25, 18), compose("$lambda_bar_w$ = 2,5 кН/м²; $A_s_prime$ Ø12"), color=BLUE)
    view.text((25, 8), "two lines of a long text", wrap=25)
    view.text((4, 12), compose("$h_0$ = 120"), upright=False)


def masked_text(view):
    view.rectangle((5, 5), (45, 20), fill=RED)
    view.text((25, 12), "a blank under it", masked=True)


def shapes(view):
    view.circle((12, 12), 9, fill=SOIL)
    view.polygon([(25, 3), (48, 3), (25, 22)], fill=BLUE, color=None)


def dashes(view):
    for index, dash in enumerate(DASHES):
        view.line((2, 4 + 5 * index), (48, 5 + 5 * index), dash=dash, weight=2)


@pytest.mark.parametrize("draw", [text, masked_text, shapes, dashes])
def test_both_formats_put_the_same_ink_in_the_same_places(draw):
    ours, reference = inks(drawn(draw))
    assert abs(ours - reference).sum() < 0.2 * reference.sum()


@pytest.mark.parametrize("hatch", ["//", "\\\\\\\\", "xxxx", "----", "...", "oo", "//.."])
def test_hatches_are_equally_dense(hatch):
    ours, reference = inks(drawn(lambda view: view.rectangle((0, 0), (50.8, 25.4), hatch=hatch)))
    assert ours[30:-30, 30:-30].mean() == pytest.approx(reference[30:-30, 30:-30].mean(), rel=0.2)


def test_a_users_text_is_only_outlines():
    picture = svg(drawn(lambda view: view.text((25, 12), '<script>&"$x$ 漢')))
    tags = {element.tag.partition("}")[2] for element in ElementTree.fromstring(picture).iter()}
    assert tags == {"svg", "defs", "rect", "g", "path", "use"} and "script" not in picture
