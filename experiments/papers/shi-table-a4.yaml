# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Table A.4.
# Its caption leaves the costs 37% to 71% too low. This is the closest reading found: a discount of 0.9, an empty start, and the final
# position valued at the unit cost, so that stock is sold at 2, and a unit still owed costs 0.9 × 2 more in the last period.
# A value that is not the printed one comes from scripts/lot-sizing-check, which shares no code with Rotable.
# The policy 'printed' is balancing with the printed parameters.
name: 'Shi, Table A.4: with an order capacity'
model: inventory
periods: 10
lead_time: 0
fixed_cost: 10
holding_cost: 1
backlog_cost: [9, 9, 9, 9, 9, 9, 9, 9, 9, 10.8]
unit_cost: 2
discount_factor: 0.9
salvage_value: 2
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
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [6, 0, 0]}, value: 943.5034, within: 0.001} # unexplained: printed 1027.0
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [3, 3, 0]}, value: 773.6344, within: 0.001} # unexplained: printed 840.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 6, 0]}, value: 628.8561, within: 0.001} # unexplained: printed 681.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 3, 3]}, value: 507.2993, within: 0.001} # unexplained: printed 552.2
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 3, demand.rates: [0, 0, 6]}, value: 409.6806, within: 0.001} # unexplained: printed 446.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [6, 0, 0]}, value: 270.1139, within: 0.001} # unexplained: printed 275.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [3, 3, 0]}, value: 206.4367, within: 0.001} # unexplained: printed 207.2
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 6, 0]}, value: 180.2243, within: 0.001} # unexplained: printed 180.5
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 3, 3]}, value: 164.8630, within: 0.001} # unexplained: printed 169.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 6, demand.rates: [0, 0, 6]}, value: 144.1525, within: 0.001} # unexplained: printed 154.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [6, 0, 0]}, value: 171.7243, within: 0.001} # unexplained: printed 166.4
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [3, 3, 0]}, value: 157.9823, within: 0.001} # unexplained: printed 154.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 6, 0]}, value: 131.2998, within: 0.001} # unexplained: printed 132.1
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 3, 3]}, value: 120.4623, within: 0.001} # unexplained: printed 129.4
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 9, demand.rates: [0, 0, 6]}, value: 101.7869, within: 0.001} # unexplained: printed 119.8
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [6, 0, 0]}, value: 166.9894, within: 0.001} # unexplained: printed 162.8
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [3, 3, 0]}, value: 154.7845, within: 0.001} # unexplained: printed 153.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 6, 0]}, value: 121.8079, within: 0.001} # unexplained: printed 129.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 3, 3]}, value: 115.0472, within: 0.001} # unexplained: printed 129.2
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 10, order_capacity: 12, demand.rates: [0, 0, 6]}, value: 96.2176, within: 0.001} # unexplained: printed 118.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [6, 0, 0]}, value: 1194.8888, within: 0.001} # unexplained: printed 1279.0
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [3, 3, 0]}, value: 1025.0189, within: 0.001} # unexplained: printed 1093.0
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 6, 0]}, value: 880.2360, within: 0.001} # unexplained: printed 934.5
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 3, 3]}, value: 758.6548, within: 0.001} # unexplained: printed 804.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 3, demand.rates: [0, 0, 6]}, value: 660.8899, within: 0.001} # unexplained: printed 698.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [6, 0, 0]}, value: 520.0338, within: 0.001} # unexplained: printed 526.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [3, 3, 0]}, value: 448.4468, within: 0.001} # unexplained: printed 450.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 6, 0]}, value: 409.0699, within: 0.001} # unexplained: printed 410.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 3, 3]}, value: 369.6373, within: 0.001} # unexplained: printed 377.7
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 6, demand.rates: [0, 0, 6]}, value: 332.8386, within: 0.001} # unexplained: printed 343.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [6, 0, 0]}, value: 356.7647, within: 0.001} # unexplained: printed 351.9
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [3, 3, 0]}, value: 329.7753, within: 0.001} # unexplained: printed 327.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 6, 0]}, value: 288.4017, within: 0.001} # unexplained: printed 287.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 3, 3]}, value: 268.9951, within: 0.001} # unexplained: printed 273.2
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 9, demand.rates: [0, 0, 6]}, value: 240.5423, within: 0.001} # unexplained: printed 249.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [6, 0, 0]}, value: 310.5458, within: 0.001} # unexplained: printed 305.8
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [3, 3, 0]}, value: 289.7655, within: 0.001} # unexplained: printed 286.6
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 6, 0]}, value: 251.9208, within: 0.001} # unexplained: printed 250.5
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 3, 3]}, value: 237.0750, within: 0.001} # unexplained: printed 241.3
  - {policy: optimal-ordering, metric: cost, point: {fixed_cost: 50, order_capacity: 12, demand.rates: [0, 0, 6]}, value: 210.3804, within: 0.001} # unexplained: printed 220.0
