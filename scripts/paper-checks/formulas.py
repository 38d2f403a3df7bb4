"""The papers' mathematics once more, in the plainest way and with nothing from Rotable. Expected values come from here."""
import itertools
import math
from statistics import NormalDist


def erlang(units, load):
    blocking = 1.0
    for k in range(1, units + 1):
        blocking = load * blocking / (k + load * blocking)
    return blocking


def root(rising, low, high, steps=60):
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return high


def peak(value, low, high, steps=60):
    """The maximiser of a function with one peak, by golden section."""
    part = (math.sqrt(5) - 1) / 2
    left, right = high - part * (high - low), low + part * (high - low)
    at_left, at_right = value(left), value(right)
    for _ in range(steps):
        if at_left >= at_right:
            high, right, at_right = right, left, at_left
            left = high - part * (high - low)
            at_left = value(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + part * (high - low)
            at_right = value(right)
    return (low + high) / 2


def solve(rows):
    """Gauss and Jordan's elimination. Each row ends in its right-hand side."""
    for k in range(len(rows)):
        best = max(range(k, len(rows)), key=lambda i: abs(rows[i][k]))
        pivot = [entry / rows[best][k] for entry in rows[best]]
        rows[best], rows[k] = rows[k], pivot
        for i, row in enumerate(rows):
            if i != k and row[k]:
                rows[i] = [entry - row[k] * below for entry, below in zip(row, pivot)]
    return [row[-1] for row in rows]


class Pool:
    """Busy units by class, with exponential stays. A policy maps (state, class) to a rate of sales, in states that are not full."""

    def __init__(self, units, service_rates):
        self.service_rates = service_rates
        self.states = [state for state in itertools.product(range(units + 1), repeat=len(service_rates)) if sum(state) <= units]
        self.choices = [(state, j) for state in self.states if sum(state) < units for j in range(len(service_rates))]

    def evaluate(self, policy, reward):
        """The long-run rate of the reward(class, rate) summed over the classes, and each state's value beside the empty pool's."""
        place = {state: i for i, state in enumerate(self.states)}
        rows = []
        for state in self.states:
            row = [0.0] * (len(place) + 1)
            for j, service_rate in enumerate(self.service_rates):
                if (state, j) in policy:
                    row[-1] += reward(j, policy[state, j])
                for step, rate in ((1, policy.get((state, j), 0)), (-1, state[j] * service_rate)):
                    if rate:
                        row[place[state]] += rate
                        row[place[moved(state, j, step)]] -= rate
            rows.append([1.0] + row[1:])
        gain, *values = solve(rows)
        return gain, dict(zip(self.states, [0.0] + values))

    def optimal(self, reward, best_rate):
        """Policy iteration. best_rate(class, cost) is the rate of sales that earns most if each sale has that cost."""
        policy = {(state, j): best_rate(j, 0) for state, j in self.choices}
        for _ in range(100):
            _, values = self.evaluate(policy, reward)
            before, policy = policy, {(state, j): best_rate(j, values[state] - values[moved(state, j, 1)]) for state, j in self.choices}
            if all(abs(policy[choice] - before[choice]) < 1e-9 for choice in self.choices):
                return policy
        raise ArithmeticError("policy iteration did not settle")


def moved(state, j, step):
    return state[:j] + (state[j] + step,) + state[j + 1:]


def admission_profit(units, rates, means, limit=None, fees=(10, 5)):
    """The optimal profit of two classes, or that if the second is admitted while fewer units than the limit are busy."""
    pool = Pool(units, [1 / mean for mean in means])

    def reward(j, rate):
        return rate * fees[j] * means[j]

    if limit is None:
        policy = pool.optimal(reward, lambda j, cost: rates[j] if fees[j] * means[j] >= cost - 1e-12 else 0)
    else:
        policy = {(state, j): rates[j] if j == 0 or sum(state) < limit else 0 for state, j in pool.choices}
    return pool.evaluate(policy, reward)[0]


def alike_admission_profit(units, rates, controlled, fees=(10, 5)):
    """With stays of mean 1 for both classes the pool is a birth-death chain, and some limit for the second class is optimal."""
    def with_limit(limit):
        weight, total, earned = 1.0, 1.0, 0.0
        for busy in range(units):
            second = rates[1] if busy < limit else 0
            earned += weight * (rates[0] * fees[0] + second * fees[1])
            weight *= (rates[0] + second) / (busy + 1)
            total += weight
        return earned / total

    return max(with_limit(limit) for limit in (range(units + 1) if controlled else [units]))


def fluid_limit(units, high_load, low_load, shares, fee_ratio=2):
    if high_load + low_load <= units + 1e-9:
        return units
    if high_load < units:
        return units if shares else units - 1
    return min(units - 1, max(0, math.floor(units - (high_load - units) * (fee_ratio - 1) + 1e-9)))


def constructed_ratios(units, mean, market, sensitivity, weights):
    """One class with linear demand: the objective, profit, sales and availability at the constructed price over the optimum's."""
    def parts(rate):
        return rate * (market - rate) / sensitivity, rate, 1

    def weighted(rate):
        return sum(weight * part for weight, part in zip(weights, parts(rate)))

    pool = Pool(units, [1 / mean])
    policy = pool.optimal(
        lambda _, rate: weighted(rate),
        lambda _, cost: min(market, max(0, (market + sensitivity * (weights[1] - cost) / weights[0]) / 2)))
    rates, times = [policy[(busy,), 0] for busy in range(units)], [1.0]
    for busy, rate in enumerate(rates):
        times.append(times[-1] * rate * mean / (busy + 1))
    static = sum(time * rate for time, rate in zip(times, rates)) / sum(times[:-1])

    def ratio(value):
        optimal = sum(time * value(rate) for time, rate in zip(times, rates)) / sum(times)
        return value(static) * (1 - erlang(units, static * mean)) / optimal if optimal > 0 else None

    names = ("profit_ratio", "sales_ratio", "availability_ratio")
    return {"objective_ratio": ratio(weighted)} | {name: ratio(lambda rate: parts(rate)[i]) for i, name in enumerate(names)}


def fleet_availability(vehicles, limits, load):
    """The bottleneck's availability, as a ratio of normalising constants by Buzen's convolution."""
    constants = [math.exp(k * math.log(load) - math.lgamma(k + 1)) for k in range(vehicles + 1)]
    for limit in limits:
        for k in range(1, vehicles + 1):
            constants[k] += limit * constants[k - 1]
    return constants[-2] / constants[-1]


def fleet_bounds(stations, load, target, steps):
    """Benjaafar et al., Proposition 1 and Corollary 1."""
    lost, odds = load * (1 - target), target / (1 - target)
    lower = load * target + (stations - 1) * odds
    upper = lower + odds + 1

    def eta(s, t):
        return 0 if s == 0 else (stations - 1 + lost + (lower - t) * load * eta(s - 1, t + 1)) / (upper + stations + lost) ** 2

    def zeta(s, t):
        d = lower + stations - t - 1 + lost
        return 1 / load if s == 0 else (stations - 1 + lost + load * (t + 1) / d + (upper - t) * load * zeta(s - 1, t + 1)) / (d * (d - 1))

    return {"lower": lower + load * odds * eta(steps, 0), "upper": lower + 1 + load * odds * zeta(steps, 1)}


def normal_sales(mean, sd, capacity):
    """E[min(D, capacity)] for a normal D that may be negative."""
    law = NormalDist(mean, sd)
    return mean - sd * sd * law.pdf(capacity) + (capacity - mean) * (1 - law.cdf(capacity))
