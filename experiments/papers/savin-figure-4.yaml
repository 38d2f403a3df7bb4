# Savin, Cohen, Gans and Katalan, "Capacity Management in Rental Businesses with Two Customer Bases", Figure 4.
# The best fleet size by the cost of a unit. The paper has the two sizes equal at a cost of 6.5.
name: Savin et al., Figure 4, the best fleet size
model: pool
units: 10
classes:
  - {name: high, rate: 10, fee: 10, duration: {type: exponential, mean: 1}}
  - {name: low, rate: 10, fee: 5, duration: {type: exponential, mean: 1}}
policies: [optimal-admission, complete-sharing]
size: {unit_cost: 5}
sweep:
  size.unit_cost: [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 6.63, 6.64, 6.68, 6.69, 6.72, 6.73, 6.8, 6.81,
    7, 7.14, 7.15, 7.5, 8, 8.5, 9, 9.09, 9.1, 9.5]
expect:
  - {point: {size.unit_cost: 0.5}, policy: optimal-admission, metric: best_units, value: 30}  # separate
  - {point: {size.unit_cost: 0.5}, policy: complete-sharing, metric: best_units, value: 30}  # separate
  - {point: {size.unit_cost: 3}, policy: optimal-admission, metric: best_units, value: 22}  # separate
  - {point: {size.unit_cost: 3}, policy: complete-sharing, metric: best_units, value: 23}  # separate
  - {point: {size.unit_cost: 5}, policy: optimal-admission, metric: best_units, value: 15}  # separate
  - {point: {size.unit_cost: 5}, policy: complete-sharing, metric: best_units, value: 18}  # separate
  - {point: {size.unit_cost: 6.5}, policy: optimal-admission, metric: best_units, value: 9}  # separate
  - {point: {size.unit_cost: 6.5}, policy: complete-sharing, metric: best_units, value: 11}  # unexplained: printed equal sizes
  - {point: {size.unit_cost: 6.63}, policy: optimal-admission, metric: best_units, value: 9}  # separate
  - {point: {size.unit_cost: 6.63}, policy: complete-sharing, metric: best_units, value: 10}  # separate
  - {point: {size.unit_cost: 6.64}, policy: optimal-admission, metric: best_units, value: 9}  # separate
  - {point: {size.unit_cost: 6.64}, policy: complete-sharing, metric: best_units, value: 9}  # separate
  - {point: {size.unit_cost: 6.68}, policy: optimal-admission, metric: best_units, value: 9}  # separate
  - {point: {size.unit_cost: 6.68}, policy: complete-sharing, metric: best_units, value: 9}  # separate
  - {point: {size.unit_cost: 6.69}, policy: optimal-admission, metric: best_units, value: 8}  # separate
  - {point: {size.unit_cost: 6.69}, policy: complete-sharing, metric: best_units, value: 9}  # separate
  - {point: {size.unit_cost: 6.72}, policy: optimal-admission, metric: best_units, value: 8}  # separate
  - {point: {size.unit_cost: 6.72}, policy: complete-sharing, metric: best_units, value: 9}  # separate
  - {point: {size.unit_cost: 6.73}, policy: optimal-admission, metric: best_units, value: 8}  # separate
  - {point: {size.unit_cost: 6.73}, policy: complete-sharing, metric: best_units, value: 8}  # separate
  - {point: {size.unit_cost: 6.8}, policy: optimal-admission, metric: best_units, value: 8}  # separate
  - {point: {size.unit_cost: 6.8}, policy: complete-sharing, metric: best_units, value: 8}  # separate
  - {point: {size.unit_cost: 6.81}, policy: optimal-admission, metric: best_units, value: 8}  # separate
  - {point: {size.unit_cost: 6.81}, policy: complete-sharing, metric: best_units, value: 7}  # separate
  - {point: {size.unit_cost: 7}, policy: optimal-admission, metric: best_units, value: 8}  # separate
  - {point: {size.unit_cost: 7}, policy: complete-sharing, metric: best_units, value: 4}  # separate
  - {policy: optimal-admission, metric: sharing_units, value: 30}  # printed
  - {policy: optimal-admission, metric: first_unit_profit, value: 9.09, within: 0.005}  # printed
  - {policy: optimal-admission, metric: sharing_first_unit_profit, value: 7.14, within: 0.005}  # printed
  - {policy: optimal-admission, metric: last_unit_profit, value: 0.630708, within: 1.0e-6}  # misprint: printed 0.65
  - {policy: optimal-admission, metric: sharing_last_unit_profit, value: 0.650544, within: 1.0e-6}  # misprint: printed 0.63
