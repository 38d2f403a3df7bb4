# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Table A.1.
# The thesis does not give its starting conditions; here stock and order book start empty. Each expectation is the printed optimum,
# unless a comment gives that: it is then the value computed here. 'printed' is balancing with the printed parameters (1 for a *).
name: 'Shi, Table A.1: no lead time, 12 periods'
model: inventory
periods: 12
lead_time: 0
fixed_cost: 0
holding_cost: 1
backlog_cost: 9
demand: {type: advance-orders, rates: [4, 1, 4]}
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
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 4]}, value: 46.17, within: 0.01} # 46.85
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 2]}, value: 46.17, within: 0.01} # 46.39
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 46.17, within: 0.01} # 46.20
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [3, 1, 2]}, value: 40.15, within: 0.01} # 41.02
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [2, 1, 3]}, value: 33.02, within: 0.01} # 32.88
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 24.44, within: 0.01} # 24.74
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 101.96, within: 0.01} # 102.66
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 78.78, within: 0.01} # 86.47
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 1, demand.rates: [4, 1, 1]}, value: 65.00, within: 0.01} # 71.35
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [5, 1, 0]}, value: 418.81, within: 0.01} # 427.81
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 415.81, within: 0.01} # 424.81
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [3, 1, 2]}, value: 409.03, within: 0.01} # 421.76
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [2, 1, 3]}, value: 396.89, within: 0.01} # 418.63
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 379.77, within: 0.01} # 415.49
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [0, 1, 5]}, value: 353.91, within: 0.01} # 412.29
