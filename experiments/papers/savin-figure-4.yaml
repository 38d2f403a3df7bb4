# Savin, Cohen, Gans and Katalan, "Capacity Management in Rental Businesses with Two Customer Bases", Figure 4.
# The best fleet size by the cost of a unit. As printed, the first unit pays up to a cost of 9.09 with control and 7.14 without.
# The other expected values come from a separate implementation; the paper has the two sizes equal at a cost of 6.5.
name: Savin et al., Figure 4, the best fleet size
model: pool
units: 10
classes:
  - {name: high, rate: 10, fee: 10, duration: {type: exponential, mean: 1}}
  - {name: low, rate: 10, fee: 5, duration: {type: exponential, mean: 1}}
policies: [optimal-admission, complete-sharing]
size: {unit_cost: 5}
sweep:
  size.unit_cost: [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.14, 7.15, 7.5, 8, 8.5, 9, 9.09, 9.1, 9.5]
expect:
  - {point: {size.unit_cost: 0.5}, policy: optimal-admission, metric: best_units, value: 30}
  - {point: {size.unit_cost: 0.5}, policy: complete-sharing, metric: best_units, value: 30}
  - {point: {size.unit_cost: 3}, policy: optimal-admission, metric: best_units, value: 22}
  - {point: {size.unit_cost: 3}, policy: complete-sharing, metric: best_units, value: 23}
  - {point: {size.unit_cost: 5}, policy: optimal-admission, metric: best_units, value: 15}
  - {point: {size.unit_cost: 5}, policy: complete-sharing, metric: best_units, value: 18}
  - {point: {size.unit_cost: 6.5}, policy: optimal-admission, metric: best_units, value: 9}
  - {point: {size.unit_cost: 6.5}, policy: complete-sharing, metric: best_units, value: 11}
  - {point: {size.unit_cost: 7}, policy: optimal-admission, metric: best_units, value: 8}
  - {point: {size.unit_cost: 7}, policy: complete-sharing, metric: best_units, value: 4}
  - {point: {size.unit_cost: 7.14}, policy: complete-sharing, metric: best_units, value: 1}
  - {point: {size.unit_cost: 7.15}, policy: complete-sharing, metric: best_units, value: 0}
  - {point: {size.unit_cost: 9.09}, policy: optimal-admission, metric: best_units, value: 1}
  - {point: {size.unit_cost: 9.1}, policy: optimal-admission, metric: best_units, value: 0}
