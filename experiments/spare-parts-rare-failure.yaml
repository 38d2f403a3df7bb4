# The example on which triple balancing fails (Shi, section 2.3.2, with K = 10, lambda = 20 and epsilon = 1).
# One failure will some day need 200 parts, and stock costs nothing to hold, so the optimum is to order them at once, for 10.
# Waiting a period is expected to cost 0.045 * 200 = 9, just below the fixed cost, so triple balancing waits until the failure
# and pays 10 + 200. The ratio grows with the size of the failure. Randomized balancing stays within its guarantee of 3.
name: A rare failure defeats triple balancing
model: inventory
periods: 200
lead_time: 1
fixed_cost: 10
holding_cost: 0
backlog_cost: 1
demand:
  type: markov
  states: [0, 200, 0]   # before, during and after the failure
  transitions:
    - [0.955, 0.045, 0]
    - [0, 0, 1]
    - [0, 0, 1]
policies: [optimal-ordering, randomized-balancing, triple-balancing]
run: {precision: 0.02}
expect:
  - {policy: optimal-ordering, metric: cost, value: 10, within: 1e-6}
  - {policy: triple-balancing, metric: cost, column: estimate, value: 210, within: 0.1}
