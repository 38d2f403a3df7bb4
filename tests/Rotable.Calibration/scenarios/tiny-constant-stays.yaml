# Blocking is 1.2e-10.
model: pool
units: 1000
classes: [{rate: 820, fee: 1, duration: 1}]
policies: [complete-sharing]
run: {metric: blocking, precision: 0.1}
