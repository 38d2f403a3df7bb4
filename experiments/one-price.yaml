# Twenty units, each lent for 20 days on average. How much is lost by never changing the price?
# The instance is from Elmachtoub and Shi, "The Power of Static Pricing for Reusable Resources", Table 5.
name: Is one price enough?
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
  - constructed-static
  - fluid-static
  - {type: fixed-price, name: today, prices: [2.5]}
expect:
  - {policy: constructed-static, metric: profit_ratio, value: 0.9738, within: 0.00005}
