model: inventory
periods: 2
fixed_cost: 0
holding_cost: 1
backlog_cost: 4
demand: {type: discrete, values: [0, 1, 2, 100], weights: [1, 1, 1, 3e-4]}
policies: [{type: base-stock, level: 1}]
run: {precision: 0.02}
