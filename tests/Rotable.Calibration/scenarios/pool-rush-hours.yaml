model: pool
units: 10
classes:
  - {name: dear, rate: {rates: [1, 16], lengths: [3, 1]}, fee: 10, duration: {type: exponential, mean: 1}}
  - {name: cheap, rate: 9, fee: 2, duration: {type: exponential, mean: 1}}
policies: [optimal-admission]
