# About one path in 300 orders.
model: inventory
periods: 10
fixed_cost: 2000
holding_cost: 1
backlog_cost: 0
initial_stock: 48
demand: {type: poisson, mean: 3}
policies: [{type: reorder-point, reorder_at: 5, order_up_to: 60}]
run: {precision: 0.02}
