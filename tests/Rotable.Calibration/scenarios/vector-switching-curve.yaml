model: pool
units: 10
classes:
  - {rate: 25, fee: 10, duration: {type: exponential, mean: 0.2}}
  - {rate: 10, fee: 5, duration: {type: exponential, mean: 1}}
policies: [optimal-admission]
run: {engine: vector}
