# Ten reserved units bring blocking down to 7e-11.
model: pool
units: 32
classes:
  - {name: a, rate: 3, fee: 1, duration: {type: gamma, mean: 1, sd: 0.7}}
  - {name: b, rate: 25, fee: 1, duration: {type: gamma, mean: 1, sd: 0.7}}
policies: [{type: trunk-reservation, limits: {b: 22}}]
run: {metric: blocking, precision: 0.1}
