model: pool
units: 10
wait_target: 1
classes:
  - {name: all, rate: 9.8, duration: {type: exponential, mean: 1}, patience: forever}
policies: [complete-sharing]
