# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Table A.3.
# The thesis does not give its starting conditions. With no stock, and 9 units booked for each of periods 1 and 2, most rows match.
# A value that is not the printed one comes from scripts/lot-sizing-check, which shares no code with Rotable.
# The policy 'printed' is balancing with the printed parameters (1 for a *).
name: 'Shi, Table A.3: no lead time, 15 periods'
model: inventory
periods: 15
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
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [5, 1, 0], policies.printed.beta: 1.1, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [4, 1, 1], policies.printed.beta: 1.1, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [3, 1, 2], policies.printed.beta: 1.1, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [2, 1, 3], policies.printed.beta: 1.1, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [1, 1, 4], policies.printed.beta: 1.0, policies.printed.gamma: 1, policies.printed.eta: 9}
    - {fixed_cost: 100, backlog_cost: 9, demand.rates: [0, 1, 5], policies.printed.beta: 1.0, policies.printed.gamma: 1, policies.printed.eta: 9}
expect:
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 4]}, value: 57.71, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 2]}, value: 57.71, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 57.71, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [3, 1, 2]}, value: 50.19, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [2, 1, 3]}, value: 41.27, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 0, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 30.55, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 128.17, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 101.70, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 5, backlog_cost: 1, demand.rates: [4, 1, 1]}, value: 84.0772, within: 0.001} # misprint: printed 86.07
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [5, 1, 0]}, value: 535.14, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [4, 1, 1]}, value: 531.5124, within: 0.001} # misprint: printed 533.51
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [3, 1, 2]}, value: 527.7675, within: 0.001} # misprint: printed 529.77
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [2, 1, 3]}, value: 523.94, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [1, 1, 4]}, value: 520.03, within: 0.01} # printed
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 100, backlog_cost: 9, demand.rates: [0, 1, 5]}, value: 516.05, within: 0.01} # printed
