# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Figure 4-5.
# The figure's curves are demand_spread_bound (Theorem 4.4.9), for n equal partners whose marginal cost is a part r of the price.
# The thesis quotes one demand spread, 3.86. By its definition the spread depends on n and r.
# The expected values come from the theorem's formula, not from the figure.
name: Shi, Figure 4-5, the price of anarchy under normal demand
model: venture
resources: pooled
price: 1
demand: {type: normal, mean: 400, sd: 100}
partners:
  - {name: firm, count: 2, cost: {linear: 0.05}}
policies: [equal-shares]
sweep:
  partners.firm.count: [2, 3, 4, 5, 6]
  partners.firm.cost.linear: [0.01, 0.025, 0.05, 0.075, 0.1, 0.125, 0.15]
expect:
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.05}, metric: demand_spread, value: 3.86823, within: 1.0e-6}  # unexplained: printed 3.86 for every point
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.15}, metric: demand_spread, value: 1.711069, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.867495, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.823112, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 2, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.731712, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.681302, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.579612, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 4, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.34914, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.01}, metric: demand_spread_bound, value: 0.556725, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.05}, metric: demand_spread_bound, value: 0.419902, within: 1.0e-6}  # separate
  - {point: {partners.firm.count: 6, partners.firm.cost.linear: 0.15}, metric: demand_spread_bound, value: 0.117647, within: 1.0e-6}  # separate
