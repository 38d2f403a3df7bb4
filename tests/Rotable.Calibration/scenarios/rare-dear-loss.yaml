# Blocking is 7.8e-8, and takes 0.8% off the profit. Hardly any plain run sees it.
model: pool
units: 155
classes: [{rate: 100, fee: 1, penalty: 100000, duration: {type: exponential, mean: 1}}]
policies: [complete-sharing]
run: {replications: 32}
