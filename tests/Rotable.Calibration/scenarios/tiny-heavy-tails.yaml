# Blocking is 2.8e-11.
model: pool
units: 30
classes: [{rate: 6.7, fee: 1, duration: {type: lognormal, mean: 1, sd: 2}}]
policies: [complete-sharing]
run: {metric: blocking, precision: 0.1}
