# Blocking is about 3e-10.
model: pool
units: 20
classes: [{demand: {type: exponential, market: 9, sensitivity: 1}, duration: {type: exponential, mean: 1}}]
policies: [optimal-dynamic]
run: {metric: blocking, precision: 0.1}
