"""The pier selects the smallest section, and for it the mesh with the least steel."""

from math import pi

from tests.rivals import assert_no_rival_passes, grid, lighter

PIERS = [{"b": b, "h": b + more} for b in range(380, 2071, 130) for more in (0, 130)]
MESHES = grid(d_s=(3, 4, 5), c=range(30, 121, 10), n_courses=range(1, 6))


def steel(d_s, c, n_courses):
    """By volume, in per cent, in brickwork."""
    return 100 * 2 * (pi * d_s**2 / 4) / (c * n_courses * 77)


def pier(rng):
    return {
        "norm": rng.choice(["SP", "SNiP"]),
        "N": f"{300 * 10 ** rng.random():.0f} kN",
        "l": f"{rng.uniform(2.5, 7):.1f} m",
        "masonry": rng.choice(["clay-plastic", "silicate"]),
        "brick": rng.choice(["М100", "М150", "М200"]),
        "mortar": rng.choice(["М50", "М75", "М100"]),
        "reinforcement": rng.choice(["none", "mesh", "mesh"]),
    }


def rivals(rng, inputs, r):
    section = {"b": r["b"], "h": r["h"]}
    smaller = lighter(rng, PIERS, lambda b, h: b * h, section)
    if "d_s" not in r:
        yield from smaller
        return
    counted = [mesh for mesh in MESHES if steel(**mesh) >= 0.1]
    for mesh in lighter(rng, counted, steel, {key: r[key] for key in MESHES[0]}):
        yield section | mesh
    for sizes in smaller[:2]:
        # The norm's limit: no more steel than doubles the strength, 50·R/R_s per cent.
        R = r["R"] * (0.8 if sizes["b"] * sizes["h"] <= 300_000 else 1)
        R_s = {3: 375, 4: 365, 5: 360} if inputs["norm"] == "SNiP" else dict.fromkeys((3, 4, 5), 415)
        useful = [mesh for mesh in counted if steel(**mesh) <= 50 * R / (0.6 * R_s[mesh["d_s"]])]
        for mesh in lighter(rng, useful, steel, {"d_s": 5, "c": 30, "n_courses": 1}):
            yield sizes | mesh


def test_no_smaller_pier_or_lighter_mesh_passes():
    assert_no_rival_passes("masonry-pier", pier, rivals, 30)
