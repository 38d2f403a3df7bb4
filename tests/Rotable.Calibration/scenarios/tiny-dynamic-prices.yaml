# Blocking is about 1e-9.
model: pool
units: 20
classes: [{demand: {type: exponential, market: 9, sensitivity: 1}, duration: {type: exponential, mean: 1}}]
policies: [optimal-dynamic]
run: {metric: blocking, precision: 0.1}
