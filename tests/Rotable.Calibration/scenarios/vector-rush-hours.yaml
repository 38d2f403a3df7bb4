model: pool
units: 10
classes:
  - {rate: {rates: [30, 4], lengths: [2, 4]}, fee: 1, duration: {type: exponential, mean: 0.5}}
run: {engine: vector}
