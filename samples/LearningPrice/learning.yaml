name: What does it cost to learn a price?
model: pool
time_unit: day
units: 20
classes:
  - name: walk-in
    demand: {type: exponential, market: 18, sensitivity: 1}
    duration: {type: exponential, mean: 20}
policies:
  - optimal-dynamic
  - best-static
  - {type: thompson-pricing, prices: [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5]}
  - {type: fixed-price, name: never-learns, prices: [2]}
run: {warmup: none, horizon: 3000}
