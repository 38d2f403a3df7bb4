# A busy week tends to follow a busy week, and the last one was busy. What is it worth to order by the forecast?
name: Demand whose forecast moves
model: inventory
time_unit: week
periods: 26
lead_time: 1
initial_stock: 10
on_order: [25]
fixed_cost: 0
holding_cost: 1
backlog_cost: 9
demand: {type: autoregressive, mean: 20, sd: 6, correlation: 0.8, last: 28}
policies: [optimal-ordering, tuned-balancing, randomized-balancing, best-base-stock]
