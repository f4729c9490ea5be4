"""Bases and joints: no lighter set of sizes passes. Each is given as inputs, from the stock that the docs describe."""

import random
from itertools import product
from math import ceil, floor, sqrt

from calc.core.units import in_unit
from calc.registry import find_sheet
from calc.steel.plates import THICKNESSES
from tests.ranges import SCALE
from tests.rivals import passes

LEGS = (4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24)
PLATES = [t for t in THICKNESSES if t >= 20]
COUNTS = ("m", "n_along", "n_across")
NORMS = ({"norm": "SP", "steel": "С355"}, {"norm": "SNiP", "steel": "С345"})


class Selected:
    """A calculation that passes, and the rivals that were tried against it. Sizes are in millimetres."""

    def __init__(self, sheet, inputs, solution):
        self.sheet, self.inputs, self.results, self.tried = sheet, inputs, solution.results, 0

    def sizes(self, *keys):
        found = {key: self.results[key] for key in keys}
        return {key: size if key in COUNTS else round(in_unit(size, "mm"), 6) for key, size in found.items()}

    def given(self, key):
        return in_unit(self.sheet.model.fields[key].read(self.inputs[key]), "mm")

    def beats(self, rivals, **held):
        for rival in rivals:
            typed = {key: size if key in COUNTS else f"{size:g} mm" for key, size in rival.items()}
            assert not passes(self.sheet, self.inputs | held | typed), (rival, self.inputs)
            self.tried += 1


def compare(id, fixed, draw, count, challenge):
    """Challenges the example, the `fixed` inputs and seeded ones."""
    sheet, rng, tried = find_sheet(id), random.Random(id), []
    drawn = [NORMS[index % 2] | draw(rng) for index in range(count * SCALE)]
    for inputs in [dict(sheet.example), *fixed, *drawn]:
        if passes(sheet, inputs):
            selected = Selected(sheet, inputs, sheet.solve(inputs).solution)
            challenge(selected, rng)
            tried.append(selected.tried)
        else:
            assert inputs in drawn, inputs
    assert sum(map(bool, tried)) > count * SCALE / 2


def near(sizes, stock, steps=1):
    """Every set within so many places of `sizes` in each list of the `stock`."""
    places = {key: stock[key].index(size) for key, size in sizes.items()}
    options = [stock[key][max(place - steps, 0) : place + steps + 1] for key, place in places.items()]
    return [dict(zip(sizes, each, strict=True)) for each in product(*options)]


def lighter(sizes, stock, weight, rng, count):
    """Those with one size a step smaller, the heaviest trades of size against size, and a sample of the rest.

    In the sample, the first size is as large as a lighter set allows.
    """
    limit, (first, *others) = weight(**sizes) * (1 - 1e-9), sizes
    close = sorted((each for each in near(sizes, stock) if weight(**each) < limit), key=lambda each: -weight(**each))
    steps = [each for each in close if sum(each[key] != sizes[key] for key in sizes) == 1]
    rest = []
    for _ in range(20 * count):
        drawn = {key: rng.choice(near({key: sizes[key]}, stock, rng.choice([2, 6, 40])))[key] for key in others}
        fitting = [size for size in stock[first] if weight(**drawn, **{first: size}) < limit]
        rest += [drawn | {first: fitting[-1]}] if fitting else []
        if len(rest) == count:
            break
    return steps + close[:count] + rest


def below(size, stock):
    return [each for each in stock if each < size]


def from_to(low, high, step):
    return list(range(step * ceil(low / step - 1e-9), step * ceil(high / step - 1e-9) + 1, step))


def traverse(t_tr, h_tr, k_f):
    return h_tr * (t_tr + k_f**2 / 30)


def test_column_base():
    def draw(rng):
        column = {"b_f": f"{rng.randint(22, 45)} cm", "h_w": f"{rng.randint(22, 55)} cm", "t_w": "1 cm", "l": "6 m"}
        column |= {"t_f": rng.choice(["1.2 cm", "2 cm"]), "welding": rng.choice([None, "mechanised"])}
        return column | {"N": f"{rng.randint(500, 3500)} kN", "concrete": rng.choice(["B10", "B15", "B25"])}

    def weight(B_pl, L_pl, t_pl, t_tr, h_tr, k_f):
        return L_pl * (B_pl * t_pl + 2 * traverse(t_tr, h_tr, k_f))

    def challenge(base, rng):
        sizes = base.sizes("B_pl", "L_pl", "t_pl", "t_tr", "h_tr", "k_f")
        h, b = sizes["L_pl"] - 2 * base.sizes("d_pl")["d_pl"], base.given("b_f")
        longest = max(h + 600, sqrt(1.5 * in_unit(base.results["A_pl_req"], "mm**2")))
        stock = {"B_pl": from_to(b + 120, 1500, 10), "L_pl": from_to(h + 200, longest, 10), "t_pl": PLATES}
        stock |= {"t_tr": [10, 12, 14, 16, 18, 20, 22, 25], "h_tr": from_to(150, 1500, 10), "k_f": LEGS}
        rivals = lighter(sizes, stock, weight, rng, 12)
        base.beats(each for each in rivals if each["B_pl"] >= b + 2 * each["t_tr"] + 100)

    example = dict(find_sheet("column-base").example)
    compare(
        "column-base", [example | {"N": "4000 kN", "t_f": "2 cm"}, example | {"concrete": "М100"}], draw, 4, challenge
    )


def test_column_base_with_one_size_given_is_no_lighter():
    """The search is then a narrower one, and reaches trades that lie far from the selected sizes."""
    sheet = find_sheet("column-base")
    inputs = dict(sheet.example) | {"N": "4000 kN", "t_f": "2 cm"}

    def weight(**given):
        solution = sheet.solve(inputs | {key: f"{size} mm" for key, size in given.items()}).solution
        B, L, t, *sizes = (
            Selected(sheet, inputs, solution).sizes("B_pl", "L_pl", "t_pl", "t_tr", "h_tr", "k_f").values()
        )
        return L * (B * t + 2 * traverse(*sizes)) if solution.ok else None

    sizes = {"B_pl": (620, 680, 740), "L_pl": (660, 720, 840), "t_pl": (32, 40), "t_tr": (12, 20), "h_tr": (400, 500)}
    weights = [weight(**{key: size}) for key in sizes for size in sizes[key]] + [weight(k_f=14)]
    assert all(weights) and weight() <= min(weights)


def test_base_plate():
    def draw(rng):
        box = {"shape": "box", "h": f"{rng.randrange(200, 600, 10)} mm", "b": f"{rng.randrange(200, 400, 10)} mm"}
        column = rng.choice([box, {"section": "30К1"}, {"section": "50Ш2"}, {"shape": "channels", "section": "24У"}])
        column |= {"b": "250 mm"} if column.get("shape") == "channels" else {}
        column |= {"catalogue": "ГОСТ Р 57837-2017"} if "shape" not in column else {}
        return column | {"N": f"{rng.randint(900, 2200)} kN", "concrete": "B15", "planed": rng.random() < 0.5}

    def challenge(base, rng):
        sizes = base.sizes("B_pl", "L_pl", "t_pl")
        B, L, t = sizes.values()
        is_closed, depth = (
            "shape" in base.inputs,
            base.given("h") if "h" in base.inputs else depths[base.inputs["section"]],
        )
        plates = [
            {"B_pl": B + more * is_closed, "L_pl": L + more, "t_pl": t_pl}
            for more in range(-400, 401, 10)
            for t_pl in PLATES
            if L + more >= depth + 80 and (B + more * is_closed) * (L + more) * t_pl < B * L * t
        ]
        base.beats({each["t_pl"]: each for each in plates}.values())  # the largest of each thickness
        base.beats(rng.sample(plates, min(len(plates), 4)))

    depths = {"30К1": 298, "30К2": 300, "50Ш2": 487, "24У": 240}
    # At 28 mm only a ring bears inside this box; 30 mm carries the whole field on a smaller plate.
    box = {"shape": "box", "h": "300 mm", "b": "300 mm", "N": "1850 kN", "concrete": "B15", "steel": "С355"}
    compare("base-plate", [box | {"planed": False}], draw, 12, challenge)


def test_moment_base():
    def draw(rng):
        section = {"h": f"{rng.randrange(300, 700, 10)} mm", "b": "300 mm", "t_w": "10 mm", "t_f": "18 mm"}
        loads = {"N": f"{rng.randint(400, 2000)} kN", "M": f"{rng.randint(0, 400)} kN*m"}
        loads |= rng.choice([{"N_a": "-300 kN"}, {"N_a": "200 kN", "M_a": "200 kN*m"}])
        method = rng.choice(["fields", "fields", "effective-area"])
        return loads | {"section": section, "concrete": "B15", "planed": rng.random() < 0.5, "method": method}

    def challenge(base, rng):
        plate, parts = base.sizes("B_pl", "L_pl", "t_pl"), base.sizes("t_tr", "h_tr", "k_f")
        h = 487 if base.inputs["section"] == "50Ш2" else float(base.inputs["section"]["h"].split()[0])
        stock = {"B_pl": from_to(400, 1100, 10), "L_pl": from_to(h + 200, h + 1600, 50), "t_pl": PLATES}
        stock |= {"t_tr": [t for t in THICKNESSES if 10 <= t <= 40], "h_tr": from_to(200, 1200, 50), "k_f": LEGS[:-2]}
        method = {"method": base.results["method"]}
        if method["method"] == "fields":
            base.beats(
                lighter(plate, stock, lambda B_pl, L_pl, t_pl: L_pl * (B_pl * t_pl + 12 * L_pl), rng, 6), **method
            )
        else:  # the width follows from the thickness
            base.beats(({"L_pl": L, "t_pl": plate["t_pl"]} for L in below(plate["L_pl"], stock["L_pl"])[-2:]), **method)
            base.beats(({"L_pl": plate["L_pl"], "t_pl": t} for t in below(plate["t_pl"], PLATES)[-2:]), **method)
        rivals = lighter(parts, stock, traverse, rng, 4)
        base.beats((plate | each for each in rivals if each["h_tr"] <= 40 * each["t_tr"]), **method)
        d_bolt, b_ap, t_ap = base.sizes("d_bolt", "b_ap", "t_ap").values()
        rivals = [{"d_bolt": d} for d in below(d_bolt, (24, 30, 36, 42, 48, 56, 64, 72, 80))[-1:]]
        rivals += [{"b_ap": b_ap, "t_ap": t} for t in below(t_ap, PLATES)[-1:]]
        base.beats((plate | parts | each for each in rivals), **method)

    compare("moment-base", [], draw, 5, challenge)


def test_moment_base_is_not_stretched_to_pass_by_its_fields():
    """Steel С245 ends at 20 mm, with which the fields pass only under a plate of almost two metres."""
    sheet, inputs = find_sheet("moment-base"), {"N": "1266 kN", "section": "50Ш2", "concrete": "B10", "steel": "С245"}
    free, by_fields = (sheet.solve(inputs | {"method": method}).solution for method in (None, "fields"))
    assert free.ok and by_fields.ok and free.results["method"] == "effective-area"
    assert 2 * free.results["L_pl"] < by_fields.results["L_pl"]


def test_welds_of_angles():
    def draw(rng):
        angle = rng.choice([("75x6", 450), ("100x8", 850), ("125x80x10", 1000), ("160x12", 1800)])
        joint = {"t_gusset": f"{rng.choice([8, 12, 14])} mm", "welding": rng.choice([None, "mechanised"])}
        return joint | {"section": angle[0], "N": f"{rng.randint(angle[1] // 3, angle[1])} kN"}

    def challenge(joint, rng):
        for side in ("heel", "toe"):
            (leg, k_f), (length, l) = joint.sizes(f"k_f_{side}", f"l_{side}").items()
            joint.beats([{leg: k_f, length: l - 5}])
            for smaller in below(k_f, LEGS)[-2:]:  # as long as 85 β k allows, for each β
                joint.beats({leg: smaller, length: 5 * floor(17 * beta * smaller + 2)} for beta in (0.7, 0.8, 0.9))

    compare("weld-joint", [], draw, 12, challenge)


def test_welds_of_plates():
    def draw(rng):
        kind = rng.choice([{"joint": "tee"}, *({"joint": "lap", "welds": w} for w in ("side", "end", "side-and-end"))])
        loads = {"N": f"{rng.randint(50, 400)} kN", "Q": f"{rng.choice([0, rng.randint(20, 150)])} kN"}
        return kind | loads | {"M": f"{rng.choice([0, 6])} kN*m", "b": f"{rng.randrange(160, 300, 20)} mm"}

    def challenge(joint, rng):
        if "joint" not in joint.inputs:
            return
        t, k_f = joint.sizes("t", "k_f").values()
        joint.beats({"t": thinner, "k_f": leg} for thinner in below(t, THICKNESSES)[-2:] for leg in LEGS[:8])
        joint.beats({"t": t, "k_f": leg} for leg in below(k_f, LEGS))
        if "l" in joint.results:
            joint.beats([{"t": t, "k_f": k_f, "l": joint.sizes("l")["l"] - 5}])

    compare("weld-joint", [], draw, 12, challenge)


def test_bolt_joint():
    def draw(rng):
        joint = {
            "kind": rng.choice(["ordinary", "friction"]),
            "n_s": rng.choice([1, 2]),
            "t": f"{rng.choice([10, 16])} mm",
        }
        width = {"b": f"{rng.randrange(200, 420, 20)} mm"}
        more = rng.choice([{}, {"N_t": "80 kN"}, width, width | {"Q": "60 kN", "M": "8 kN*m"}])
        return joint | more | {"N": f"{rng.randint(100, 700)} kN"}

    def challenge(joint, rng):
        d_b, n_1, n_2 = joint.sizes("d_b", "n_along", "n_across").values()
        patterns = [{"n_along": a, "n_across": b} for a in range(1, 9) for b in range(1, 9) if a * b > 1]
        if "b" not in joint.inputs:  # a plate is not widened to set three or more bolts in a single row
            patterns = [each for each in patterns if each["n_along"] > 1 or each["n_across"] == 2]
        joint.beats(each | {"d_b": d_b} for each in patterns if each["n_along"] * each["n_across"] < n_1 * n_2)
        order = (20, 24, 16, 27, 30)
        joint.beats(each | {"d_b": d} for d in order[: order.index(d_b)] for each in patterns)
        t, t_cover = joint.given("t"), joint.sizes("t_cover")["t_cover"]
        if joint.inputs.get("n_s", 2) == 2:
            held = {"d_b": d_b, "n_along": n_1, "n_across": n_2}
            joint.beats(held | {"t_cover": each} for each in below(t_cover, THICKNESSES) if 2 * each >= t)

    compare("bolt-joint", [], draw, 16, challenge)


def test_beam_splice():
    def draw(rng):
        h_w, b_f, t_f = rng.randrange(600, 1800, 50), rng.randrange(220, 500, 20), rng.choice([14, 20])
        plates = {"h_w": f"{h_w} mm", "t_w": f"{rng.choice([10, 14])} mm", "b_f": f"{b_f} mm", "t_f": f"{t_f} mm"}
        forces = {"M": f"{h_w * b_f * t_f * rng.uniform(1, 2.5) / 1e4:.0f} kN*m", "Q": f"{rng.randint(200, h_w)} kN"}
        joint = {"basis": rng.choice(["capacity", "forces"]), "k": rng.choice([1, 2, 2])}
        return plates | forces | joint | {"surface": rng.choice(["flame", "untreated"])}

    def challenge(splice, rng):
        covers = [key for key in ("t_web_cover", "t_outer", "t_inner") if key in splice.results]
        sizes = splice.sizes("d_b", "m", "n_along", "n_across", *covers)
        held = {key: sizes[key] for key in ("d_b", "n_across")}
        splice.beats(held | {key: sizes[key] - 1} for key in ("m", "n_along") if sizes[key] > 2)
        stock = [t for t in THICKNESSES if t >= 6]
        splice.beats(held | {"m": sizes["m"], key: t} for key in covers for t in below(sizes[key], stock)[-2:])
        order = (24, 20, 16, 27)
        splice.beats({"d_b": d, "m": m} for d in order[: order.index(sizes["d_b"])] for m in range(2, 7))

    rolled = {"section": "30Б1", "M": "50 kN*m", "Q": "80 kN", "steel": "С255"}
    compare("beam-splice", [rolled], draw, 10, challenge)
