# Blocking is 1.7e-10.
model: pool
units: 3
classes: [{rate: 0.001, fee: 1, duration: {type: exponential, mean: 1}}]
policies: [complete-sharing]
run: {metric: blocking, precision: 0.1}
