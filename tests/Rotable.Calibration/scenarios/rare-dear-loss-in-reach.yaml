# Blocking is 1.5e-5: about half of the replications see a loss.
model: pool
units: 20
classes: [{rate: 6.65, fee: 1, penalty: 2000, duration: {type: exponential, mean: 1}}]
policies: [complete-sharing]
run: {precision: 0.02}
