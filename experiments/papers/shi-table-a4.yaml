# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Table A.4.
# The thesis does not give its starting conditions; here stock and order book start empty. Each expectation is the printed optimum,
# unless a comment gives that: it is then the value computed here. 'printed' is balancing with the printed parameters.
name: 'Shi, Table A.4: with an order capacity'
model: inventory
periods: 10
lead_time: 0
fixed_cost: 10
holding_cost: 1
backlog_cost: 9
unit_cost: 2
order_capacity: 3
demand: {type: advance-orders, rates: [6, 0, 0]}
policies:
  - optimal-ordering
  - {type: randomized-balancing, name: printed, beta: 1, gamma: 1, eta: 1, end_rule: on}
run: {replications: 1000}
sweep:
  points:
    - {fixed_cost: 10, order_capacity: 3, demand.rates: [6, 0, 0], policies.printed.eta: 50}
    - {fixed_cost: 10, order_capacity: 3, demand.rates: [3, 3, 0], policies.printed.eta: 50}
    - {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 6, 0], policies.printed.eta: 50}
    - {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 3, 3], policies.printed.eta: 50}
    - {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 0, 6], policies.printed.eta: 50}
    - {fixed_cost: 10, order_capacity: 6, demand.rates: [6, 0, 0], policies.printed.eta: 10}
    - {fixed_cost: 10, order_capacity: 6, demand.rates: [3, 3, 0], policies.printed.eta: 10}
    - {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 6, 0], policies.printed.eta: 10}
    - {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 3, 3], policies.printed.eta: 10}
    - {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 0, 6], policies.printed.eta: 10}
    - {fixed_cost: 10, order_capacity: 9, demand.rates: [6, 0, 0], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 9, demand.rates: [3, 3, 0], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 6, 0], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 3, 3], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 0, 6], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 12, demand.rates: [6, 0, 0], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 12, demand.rates: [3, 3, 0], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 6, 0], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 3, 3], policies.printed.eta: 1}
    - {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 0, 6], policies.printed.eta: 1}
    - {fixed_cost: 50, order_capacity: 3, demand.rates: [6, 0, 0], policies.printed.eta: 50}
    - {fixed_cost: 50, order_capacity: 3, demand.rates: [3, 3, 0], policies.printed.eta: 50}
    - {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 6, 0], policies.printed.eta: 50}
    - {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 3, 3], policies.printed.eta: 50}
    - {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 0, 6], policies.printed.eta: 50}
    - {fixed_cost: 50, order_capacity: 6, demand.rates: [6, 0, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 6, demand.rates: [3, 3, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 6, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 3, 3], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 0, 6], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 9, demand.rates: [6, 0, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 9, demand.rates: [3, 3, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 6, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 3, 3], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 0, 6], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 12, demand.rates: [6, 0, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 12, demand.rates: [3, 3, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 6, 0], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 3, 3], policies.printed.eta: 10}
    - {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 0, 6], policies.printed.eta: 10}
expect:
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [6, 0, 0]}, value: 1646.31, within: 0.01} # 1027.0
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [3, 3, 0]}, value: 1384.76, within: 0.01} # 840.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 6, 0]}, value: 1149.60, within: 0.01} # 681.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 3, 3]}, value: 941.36, within: 0.01} # 552.2
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 0, 6]}, value: 763.38, within: 0.01} # 446.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [6, 0, 0]}, value: 428.74, within: 0.01} # 275.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [3, 3, 0]}, value: 326.87, within: 0.01} # 207.2
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 6, 0]}, value: 277.70, within: 0.01} # 180.5
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 3, 3]}, value: 254.81, within: 0.01} # 169.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 0, 6]}, value: 237.33, within: 0.01} # 154.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [6, 0, 0]}, value: 255.82, within: 0.01} # 166.4
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [3, 3, 0]}, value: 238.30, within: 0.01} # 154.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 6, 0]}, value: 207.98, within: 0.01} # 132.1
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 3, 3]}, value: 196.33, within: 0.01} # 129.4
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 0, 6]}, value: 174.30, within: 0.01} # 119.8
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [6, 0, 0]}, value: 247.28, within: 0.01} # 162.8
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [3, 3, 0]}, value: 231.23, within: 0.01} # 153.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 6, 0]}, value: 198.84, within: 0.01} # 129.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 3, 3]}, value: 187.95, within: 0.01} # 129.2
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 0, 6]}, value: 163.05, within: 0.01} # 118.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [6, 0, 0]}, value: 2015.31, within: 0.01} # 1279.0
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [3, 3, 0]}, value: 1753.75, within: 0.01} # 1093.0
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 6, 0]}, value: 1518.59, within: 0.01} # 934.5
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 3, 3]}, value: 1310.31, within: 0.01} # 804.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 0, 6]}, value: 1132.19, within: 0.01} # 698.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [6, 0, 0]}, value: 797.33, within: 0.01} # 526.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [3, 3, 0]}, value: 683.36, within: 0.01} # 450.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 6, 0]}, value: 620.49, within: 0.01} # 410.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 3, 3]}, value: 579.62, within: 0.01} # 377.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 0, 6]}, value: 542.07, within: 0.01} # 343.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [6, 0, 0]}, value: 520.52, within: 0.01} # 351.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [3, 3, 0]}, value: 490.41, within: 0.01} # 327.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 6, 0]}, value: 450.07, within: 0.01} # 287.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 3, 3]}, value: 426.77, within: 0.01} # 273.2
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 0, 6]}, value: 397.54, within: 0.01} # 249.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [6, 0, 0]}, value: 451.30, within: 0.01} # 305.8
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [3, 3, 0]}, value: 426.40, within: 0.01} # 286.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 6, 0]}, value: 388.98, within: 0.01} # 250.5
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 3, 3]}, value: 371.29, within: 0.01} # 241.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 0, 6]}, value: 343.62, within: 0.01} # 220.0
