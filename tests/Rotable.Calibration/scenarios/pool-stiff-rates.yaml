# Service rates a thousand apart. The slow class is noisy, so the stopping rule decides the number of replications.
model: pool
units: 3
classes:
  - {rate: 0.0015, fee: 1, duration: {type: exponential, mean: 1000}}
  - {rate: 0.1, fee: 2, duration: {type: exponential, mean: 1}}
policies: [complete-sharing]
run: {precision: 0.008}
