format: 1
name: A stored inventory
model: inventory
periods: 4
lead_time: 1
fixed_cost: 10
holding_cost: 1
backlog_cost: 9
demand: {type: poisson, mean: 3}
policies: [optimal-ordering, {type: base-stock, level: 8}]
