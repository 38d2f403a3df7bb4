# A depot orders one spare part once a week for half a year. Failures come in quiet and busy spells, and the depot knows
# which it is in. Today it reorders at a fixed level. What would following the spells save?
name: Spare parts in quiet and busy spells
model: inventory
time_unit: week
periods: 26
lead_time: 2
initial_stock: 12
fixed_cost: 60
holding_cost: 1
backlog_cost: 15
demand:
  type: markov
  states:
    - {type: poisson, mean: 2}
    - {type: poisson, mean: 9}
  transitions:
    - [0.9, 0.1]
    - [0.25, 0.75]
policies:
  - optimal-ordering
  - tuned-balancing
  - randomized-balancing
  - {type: reorder-point, name: today, reorder_at: 15, order_up_to: 35}
  - {type: base-stock, name: every week, level: 24}
