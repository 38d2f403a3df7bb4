name: Are two prices enough?
model: pool
units: 20
classes:
  - name: walk-in
    demand: {type: exponential, market: 18, sensitivity: 1}
    duration: {type: exponential, mean: 20}
policies:
  - optimal-dynamic
  - best-static
  - {type: surge-pricing, price: 2.5, surge: 1.25, above_share: 0.9}
metrics: [prices-paid]
