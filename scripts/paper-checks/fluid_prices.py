"""Elmachtoub and Shi's Table 2: instances from its stated laws, as experiments and by a separate calculation."""
import functools
import json
import math
import random

from formulas import erlang, peak, root

SIZES = (5, 10, 15, 20)


def instances(curve, classes, count):
    """Each is a list of (a, b, service rate). A longer sample starts with the shorter."""
    stream = random.Random(f"{curve} {classes}")

    def between(low, high):
        return low + (high - low) * stream.random()

    return [[(between(0.1, 5), between(0.5, 10), between(0.02, 20)) for _ in range(classes)] for _ in range(count)]


def calculate(curve, instance, units):
    """The best of the paper's 100 budgets, and the fluid prices' share of the best static profit at a budget of C and at that one."""
    @functools.cache
    def plan(shadow_price):
        load = revenue = 0
        for a, b, service_rate in instance:
            cost = shadow_price / service_rate
            price = min(b, (b + cost) / 2) if curve == "linear" else a + cost
            rate = (b - price) / a if curve == "linear" else b / a * math.exp(-price / a)
            load, revenue = load + rate / service_rate, revenue + rate * price
        return load, revenue

    def profit(shadow_price):
        load, revenue = plan(shadow_price)
        return revenue * (1 - erlang(units, load))

    def within(budget):
        return profit(0 if plan(0)[0] <= budget else root(lambda shadow_price: budget - plan(shadow_price)[0], 0, 4096, steps=48))

    # Beyond this shadow price nobody buys, or next to nobody.
    highest = max(service_rate * (b if curve == "linear" else 20 * a) for a, b, service_rate in instance)
    best = peak(profit, 0, highest)
    step = 3 * units / 99
    below = min(98, math.floor(plan(best)[0] / step))
    budget = max((k * step for k in (below, below + 1) if k > 0), key=within)
    return budget, {"units": within(units) / profit(best), "grid": within(budget) / profit(best)}


def experiment(curve, instance):
    """One point for each size. The paper's p = b - a rate and p = a ln(b / (a rate)) have the same market and sensitivity."""
    classes = [{"demand": {"type": curve, "market": b / a, "sensitivity": 1 / a}, "duration": {"type": "exponential", "mean": 1 / rate}}
               for a, b, rate in instance]
    points = [{"units": units, "policies.grid.budget": calculate(curve, instance, units)[0]} for units in SIZES]
    policies = [{"type": "fluid-static", "name": "units"}, {"type": "fluid-static", "name": "grid", "budget": 1}]
    return json.dumps({"model": "pool", "units": 5, "classes": classes, "policies": policies, "sweep": {"points": points}})
