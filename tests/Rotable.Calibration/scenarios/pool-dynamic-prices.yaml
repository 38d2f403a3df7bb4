model: pool
units: 5
classes: [{demand: {type: linear, market: 8, sensitivity: 1}, duration: {type: exponential, mean: 2}}]
policies: [optimal-dynamic]
