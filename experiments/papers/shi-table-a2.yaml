# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Table A.2.
# The thesis does not give its starting conditions; here stock and order book start empty.
# A value that is not the printed one comes from scripts/lot-sizing-check, which shares no code with Rotable.
# The policy 'printed' is balancing with the printed parameters (1 for a *).
name: 'Shi, Table A.2: lead time 2, 12 periods'
model: inventory
periods: 12
lead_time: 2
fixed_cost: 0
holding_cost: 1
backlog_cost: 9
demand: {type: advance-orders, rates: [4, 1, 4]}
policies:
  - optimal-ordering
  - randomized-balancing
  - {type: randomized-balancing, name: printed, beta: 1, gamma: 1, eta: 1, end_rule: on}
  - tuned-balancing
run: {replications: 1000}
sweep:
  points:
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 4], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 2], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 1], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [3, 1, 2], policies.printed.beta: 1, policies.printed.gamma: 2, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [2, 1, 3], policies.printed.beta: 1, policies.printed.gamma: 1.5, policies.printed.eta: 1}
    - {fixed_cost: 0, backlog_cost: 9, demand.rates: [1, 1, 4], policies.printed.beta: 1, policies.printed.gamma: 1.5, policies.printed.eta: 1}
    - {fixed_cost: 5, backlog_cost: 9, demand.rates: [4, 1, 1], policies.printed.beta: 0.2, policies.printed.gamma: 2, policies.printed.eta: 9}
    - {fixed_cost: 5, backlog_cost: 9, demand.rates: [1, 1, 4], policies.printed.beta: 0.2, policies.printed.gamma: 2, policies.printed.eta: 9}
    - {fixed_cost: 5, backlog_cost: 1, demand.rates: [4, 1, 1], policies.printed.beta: 0.4, policies.printed.gamma: 1, policies.printed.eta: 1}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [5, 1, 0], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [4, 1, 1], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [3, 1, 2], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [2, 1, 3], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [1, 1, 4], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [0, 1, 5], policies.printed.beta: 0.9, policies.printed.gamma: 1, policies.printed.eta: 9}
expect:
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 4]}, value: 93.81, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 2]}, value: 88.27, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 85.48, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [3, 1, 2]}, value: 80.04, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [2, 1, 3]}, value: 73.98, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 66.9575, within: 0.001} # misprint: printed 70.96
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 137.0037, within: 0.001} # unexplained: printed 137.66
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 121.2629, within: 0.001} # unexplained: printed 121.47
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 1, demand.rates: [4, 1, 1]}, value: 78.18, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [5, 1, 0]}, value: 434.30, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 431.87, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [3, 1, 2]}, value: 429.41, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [2, 1, 3]}, value: 426.86, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 424.25, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [0, 1, 5]}, value: 421.56, within: 0.01} # printed
