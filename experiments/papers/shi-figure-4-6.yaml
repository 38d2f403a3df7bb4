# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Figure 4-6.
# The figure's curves are demand_spread_bound (Theorem 4.4.9), for n equal partners whose marginal cost is a part r of the price.
# The thesis quotes one demand spread, 7.35. By its definition the spread is 1 / r here.
# The expected values come from the theorem's formula, not from the figure.
name: Shi, Figure 4-6, the price of anarchy under exponential demand
model: venture
resources: pooled
price: 1
demand: {type: exponential, mean: 400}
partners:
  - {name: firm, count: 2, cost: {linear: 0.05}}
policies: [equal-shares]
sweep:
  partners.firm.count: [2, 3, 4, 5, 6]
  partners.firm.cost.linear: [0.01, 0.025, 0.05, 0.075, 0.1, 0.125, 0.15]
expect:
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.05}, metric: demand_spread, value: 20, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.15}, metric: demand_spread, value: 6.666667, within: 1.0e-6}  # unexplained: printed 7.35 for every point
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.494949, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.473684, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.411765, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.242424, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.210526, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.117647, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.158249, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.122807, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.019608, within: 1.0e-6}  # separate
