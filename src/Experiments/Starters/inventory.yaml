# When should one item be ordered, and how much? Run with: rotable run FILE
name: When to order, and how much
model: inventory
time_unit: week

periods: 12            # ordering decisions; or 'steady', for the long run
lead_time: 2           # periods from an order to its delivery
initial_stock: 15
# on_order: [0, 10]    # deliveries due in periods 1, 2, ...
# order_capacity: 25   # the largest order

# Each cost is a number, or a list with one entry for each period.
fixed_cost: 100        # for placing an order
holding_cost: 1        # for a unit in stock at the end of a period
backlog_cost: 9        # for a unit owed at the end of a period
unit_cost: 0           # for a unit ordered
# discount_factor: 0.99
# salvage_value: 0.5   # for a unit left at the end
# In place of backlog_cost, with best-reorder-point and best-base-stock as policies:
#   lost_sale_cost: 9        # for a unit of demand that is lost
#   target_fill_rate: 0.95   # the share of demand to meet from stock

demand: {type: poisson, mean: 6}
# Or known, or a distribution for each period, with periods + lead_time entries:
#   demand: [4, 4, 6, 9, 12, 9, 6, 4, 4, 4, 6, 9, 12, {type: poisson, mean: 9}]
# Or ordered 0, 1 and 2 periods ahead at these mean rates, with orders in hand for periods 1 and 2:
#   demand: {type: advance-orders, rates: [4, 1, 1], booked: [2, 1]}
# Or with a forecast that follows the last period's demand:
#   demand: {type: autoregressive, mean: 6, sd: 2, correlation: 0.7, last: 8}
# Or switching between a quiet and a busy state:
#   demand: {type: markov, states: [{type: poisson, mean: 3}, {type: poisson, mean: 12}], transitions: [[0.9, 0.1], [0.3, 0.7]]}

policies:
  - optimal-ordering       # by dynamic programming
  - randomized-balancing   # at most 3 times the optimal cost, without a state space
  - tuned-balancing        # the same, with parameters found by simulation
  - {type: reorder-point, name: today, reorder_at: 20, order_up_to: 40}
  # - {type: base-stock, level: 24}
  # - best-reorder-point   # the best pair of levels for all periods
  # - best-base-stock

run: {seed: 1, precision: 0.005}
