# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Figure 4-4.
# The figure's curves are demand_spread_bound (Theorem 4.4.9), for n equal partners whose marginal cost is a part r of the price.
# The demand spread is 1, as printed, and the bound is the printed (1 - n r) / (1 - r).
# The expected values come from the theorem's formula, not from the figure.
name: Shi, Figure 4-4, the price of anarchy under uniform demand
model: venture
resources: pooled
price: 1
demand: {type: uniform, min: 0, max: 800}
partners:
  - {name: firm, count: 2, cost: {linear: 0.05}}
policies: [equal-shares]
sweep:
  partners.firm.count: [2, 3, 4, 5, 6]
  partners.firm.cost.linear: [0.01, 0.025, 0.05, 0.075, 0.1, 0.125, 0.15]
expect:
  - {metric: demand_spread, value: 1, within: 1.0e-9}  # printed
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.989899, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.947368, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.823529, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.969697, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.842105, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.470588, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.949495, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.736842, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.117647, within: 1.0e-6}  # separate
