# Erlang's formula gives 1.1e-4.
model: pool
units: 20
classes: [{rate: 7.75, fee: 1, duration: {type: exponential, mean: 1}}]
policies: [complete-sharing]
run: {engine: vector}
