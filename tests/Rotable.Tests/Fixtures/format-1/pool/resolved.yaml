# Written by Rotable 1.0.0: the experiment as 'rotable run' read it.
format: 1
name: A stored pool
model: pool
time_unit: day
units: 4
classes:
  - {name: contract, rate: 1.5, fee: 9, penalty: 1, duration: {type: exponential, mean: 1}}
  -
    name: walk-in
    demand: {type: linear, market: 6, sensitivity: 1}
    cost: 0.5
    duration: {type: exponential, mean: 2}
policies: [optimal-dynamic, {type: fixed-price, name: today, prices: [4]}]
run: {seed: 3, replications: 16, horizon: 500}
sweep: {units: [3, 4]}
expect: [{policy: optimal-dynamic, metric: profit_ratio, value: 1, within: 1e-9}]
