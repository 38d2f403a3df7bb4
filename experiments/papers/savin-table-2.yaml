# Savin, Cohen, Gans and Katalan, "Capacity Management in Rental Businesses with Two Customer Bases", Table 2.
# The best fleet size and its profit, with and without control. The table's rows are the cost of a unit over the low fee, 0.5 to 1.3.
# The expected values are the printed ones, but for complete sharing at a cost of 2.5 and a high rate of 3, printed as 13 and 27.02.
name: Savin et al., Table 2, fleet sizes and profits
model: pool
units: 10
classes:
  - {name: high, rate: 5, fee: 10, duration: {type: exponential, mean: 1}}
  - {name: low, rate: 5, fee: 5, duration: {type: exponential, mean: 1}}
policies: [optimal-admission, complete-sharing]
size: {unit_cost: 2.5}
sweep:
  size.unit_cost: [2.5, 3.5, 4.5, 5.5, 6.5]
  points:
    - {classes.high.rate: 1, classes.low.rate: 9}
    - {classes.high.rate: 3, classes.low.rate: 7}
    - {classes.high.rate: 5, classes.low.rate: 5}
    - {classes.high.rate: 7, classes.low.rate: 3}
    - {classes.high.rate: 9, classes.low.rate: 1}
expect:
  - {point: {size.unit_cost: 2.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_units, value: 11}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_net_profit, value: 18.52, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_units, value: 11}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_net_profit, value: 18.52, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_units, value: 12}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_net_profit, value: 27.22, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_units, value: 12}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_net_profit, value: 27.22, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_units, value: 12}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_net_profit, value: 36.40, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_units, value: 13}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_net_profit, value: 36.17, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_units, value: 13}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_net_profit, value: 45.66, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_units, value: 13}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_net_profit, value: 45.33, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_units, value: 14}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_net_profit, value: 54.71, within: 0.01}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_units, value: 14}
  - {point: {size.unit_cost: 2.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_net_profit, value: 54.60, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_units, value: 9}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_net_profit, value: 8.47, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_units, value: 9}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_net_profit, value: 8.47, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_units, value: 9}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_net_profit, value: 16.27, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_units, value: 10}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_net_profit, value: 16.05, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_units, value: 10}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_net_profit, value: 24.98, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_units, value: 11}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_net_profit, value: 24.26, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_units, value: 11}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_net_profit, value: 33.46, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_units, value: 12}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_net_profit, value: 32.82, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_units, value: 12}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_net_profit, value: 41.94, within: 0.01}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_units, value: 12}
  - {point: {size.unit_cost: 3.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_net_profit, value: 41.62, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_units, value: 5}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_net_profit, value: 1.48, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_units, value: 5}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_net_profit, value: 1.48, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_units, value: 6}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_net_profit, value: 8.31, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_units, value: 8}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_net_profit, value: 7.00, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_units, value: 8}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_net_profit, value: 15.59, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_units, value: 9}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_net_profit, value: 14.01, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_units, value: 9}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_net_profit, value: 23.01, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_units, value: 10}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_net_profit, value: 21.76, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_units, value: 11}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_net_profit, value: 30.50, within: 0.01}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_units, value: 11}
  - {point: {size.unit_cost: 4.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_net_profit, value: 29.99, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_units, value: 0}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_net_profit, value: 0, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_units, value: 0}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_net_profit, value: 0, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_units, value: 3}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_net_profit, value: 3.46, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_units, value: 4}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_net_profit, value: 0.97, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_units, value: 6}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_net_profit, value: 8.71, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_units, value: 7}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_net_profit, value: 5.82, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_units, value: 8}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_net_profit, value: 14.50, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_units, value: 9}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_net_profit, value: 12.28, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_units, value: 9}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_net_profit, value: 20.50, within: 0.01}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_units, value: 10}
  - {point: {size.unit_cost: 5.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_net_profit, value: 19.61, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_units, value: 0}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 1}, policy: optimal-admission, metric: best_net_profit, value: 0, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_units, value: 0}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 1}, policy: complete-sharing, metric: best_net_profit, value: 0, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_units, value: 2}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 3}, policy: optimal-admission, metric: best_net_profit, value: 1.12, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_units, value: 0}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 3}, policy: complete-sharing, metric: best_net_profit, value: 0, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_units, value: 4}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 5}, policy: optimal-admission, metric: best_net_profit, value: 4.15, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_units, value: 3}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 5}, policy: complete-sharing, metric: best_net_profit, value: 0.60, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_units, value: 6}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 7}, policy: optimal-admission, metric: best_net_profit, value: 7.90, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_units, value: 6}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 7}, policy: complete-sharing, metric: best_net_profit, value: 4.82, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_units, value: 8}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 9}, policy: optimal-admission, metric: best_net_profit, value: 12.03, within: 0.01}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_units, value: 8}
  - {point: {size.unit_cost: 6.5, classes.high.rate: 9}, policy: complete-sharing, metric: best_net_profit, value: 10.86, within: 0.01}
