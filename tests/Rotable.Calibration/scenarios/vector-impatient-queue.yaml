model: pool
units: 10
wait_target: 0.1
waiting_room: 6
classes:
  - {rate: 11, fee: 1, duration: {type: exponential, mean: 1}, patience: {type: exponential, mean: 2}}
run: {engine: vector, horizon: 5000}
