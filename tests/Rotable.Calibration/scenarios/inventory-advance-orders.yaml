model: inventory
periods: 12
lead_time: 2
fixed_cost: 20
holding_cost: 1
backlog_cost: 9
demand: {type: advance-orders, rates: [4, 1, 1]}
policies: [optimal-ordering]
