"""For searches over several sizes at once: the lighter candidates that are most likely to pass."""

from math import exp, log


def between(rng, low, high):
    """Evenly on a logarithmic scale, to three figures."""
    return float(f"{exp(rng.uniform(log(low), log(high))):.3g}")


def millimetres(keys, sizes):
    return {key: f"{size:g} mm" for key, size in zip(keys, sizes, strict=True)}


def rivals(stock, weight, chosen, rng, count):
    """Of the tuples of sizes in `stock` that are lighter than `chosen`: for each size the heaviest that differs in it
    alone, then `count` each of trades between two sizes, of the heaviest of all, and of the rest at random."""
    limit = weight(chosen) - 1e-6
    lighter = sorted((each for each in stock if weight(each) < limit), key=weight, reverse=True)
    by_change = {}
    for each in lighter:
        by_change.setdefault(tuple(a != b for a, b in zip(each, chosen, strict=True)), []).append(each)
    steps = [group[0] for change, group in by_change.items() if sum(change) == 1]
    trades = [each for change, group in by_change.items() if sum(change) == 2 for each in group[:count]]
    rest = lighter[count : count + max(len(lighter) // 4, count)]
    trades.sort(key=weight, reverse=True)
    return list(dict.fromkeys([*steps, *trades[:count], *lighter[:count], *rng.sample(rest, min(count, len(rest)))]))


def greatest_factor(holds, most=1.5, halvings=8):
    """On the loads, from 1 up, under which a design still holds."""
    low, high = 1, most
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low
