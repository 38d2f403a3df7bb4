# The second class comes about once in two replications, and brings a tenth of the profit.
model: pool
units: 8
classes:
  - {rate: 5, fee: 1, duration: {type: exponential, mean: 1}}
  - {rate: 5e-5, fee: 1e4, duration: 1}
policies: [complete-sharing]
run: {precision: 0.05}
