# The classes are blocked 8e-11 and 6e-14 of the time.
model: pool
resources: {x: 30, y: 20}
classes:
  - {name: a, rate: 6, fee: 1, duration: {type: exponential, mean: 1}, needs: {x: 1}}
  - {name: b, rate: 1, fee: 1, duration: 1, needs: {y: 1}}
  - {name: c, rate: 1, fee: 1, duration: {type: exponential, mean: 1}, needs: {x: 1, y: 1}}
policies: [complete-sharing]
run: {metric: blocking, precision: 0.1}
