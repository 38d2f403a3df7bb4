format: 1
name: A stored venture
model: venture
resources: pooled
price: 1200
demand: {type: normal, mean: 800, sd: 100}
partners:
  - {name: hospital, cost: {quadratic: 1, linear: 100}}
  - {name: clinic, cost: {quadratic: 0.5, linear: 100}}
policies: [merger, equal-shares]
