# Blocking is about 1e-10, nearly all of it late in the peak.
model: pool
units: 100
classes: [{rate: {rates: [20, 55, 30], lengths: [8, 3, 13]}, fee: 1, duration: {type: exponential, mean: 1}}]
policies: [complete-sharing]
run: {metric: blocking, precision: 0.1}
