# A shop orders one item once a week, all year round. A customer who finds the shelf empty buys elsewhere.
# Which rule should it follow?
name: A shelf whose customers do not wait
model: inventory
time_unit: week
periods: steady
lead_time: 2
fixed_cost: 20
holding_cost: 1
lost_sale_cost: 9
demand: {type: poisson, mean: 5}
policies:
  - optimal-ordering
  - best-reorder-point
  - best-base-stock
  - {type: reorder-point, name: today, reorder_at: 20, order_up_to: 40}
