# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Table A.1.
# The thesis does not give its starting conditions. With no stock, and 9 units booked for each of periods 1 and 2, most rows match.
# A value that is not the printed one comes from scripts/lot-sizing-check, which shares no code with Rotable.
# The policy 'printed' is balancing with the printed parameters (1 for a *).
name: 'Shi, Table A.1: no lead time, 12 periods'
model: inventory
periods: 12
lead_time: 0
fixed_cost: 0
holding_cost: 1
backlog_cost: 9
demand: {type: advance-orders, rates: [4, 1, 4], booked: [9, 9]}
policies:
  - optimal-ordering
  - randomized-balancing
  - {type: randomized-balancing, name: printed, beta: 1, gamma: 1, eta: 1, end_rule: on}
run: {replications: 1000}
sweep:
  points:
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 4], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 2], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 1], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [3, 1, 2], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [2, 1, 3], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [1, 1, 4], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 5, backlog_cost: 9, demand.rates: [4, 1, 1], policies.printed.beta: 0.2, policies.printed.gamma: 2, policies.printed.eta: 9}
    - {fixed_cost: 5, backlog_cost: 9, demand.rates: [1, 1, 4], policies.printed.beta: 0.2, policies.printed.gamma: 2, policies.printed.eta: 9}
    - {fixed_cost: 5, backlog_cost: 1, demand.rates: [4, 1, 1], policies.printed.beta: 0.4, policies.printed.gamma: 1, policies.printed.eta: 1}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [5, 1, 0], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [4, 1, 1], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [3, 1, 2], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [2, 1, 3], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [1, 1, 4], policies.printed.beta: 0.8, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [0, 1, 5], policies.printed.beta: 0.8, policies.printed.gamma: 1, policies.printed.eta: 9}
expect:
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 4]}, value: 46.1713, within: 0.001} # misprint: printed 46.85
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 2]}, value: 46.1713, within: 0.001} # misprint: printed 46.39
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 46.1713, within: 0.001} # misprint: printed 46.20
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [3, 1, 2]}, value: 40.1545, within: 0.001} # misprint: printed 41.02
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [2, 1, 3]}, value: 33.0169, within: 0.001} # misprint: printed 32.88
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 24.4366, within: 0.001} # misprint: printed 24.74
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 102.66, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 81.4694, within: 0.001} # misprint: printed 86.47
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 1, demand.rates: [4, 1, 1]}, value: 67.5927, within: 0.001} # unexplained: printed 71.35
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [5, 1, 0]}, value: 427.81, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 424.81, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [3, 1, 2]}, value: 421.76, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [2, 1, 3]}, value: 418.63, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 415.49, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [0, 1, 5]}, value: 412.29, within: 0.01} # printed
