name: Should units be held back before a rush?
model: pool
time_unit: hour
units: 10
classes:
  - name: dear
    rate: {rates: [1, 16], lengths: [3, 1]}
    fee: 10
    duration: {type: exponential, mean: 1}
  - name: cheap
    rate: 9
    fee: 2
    duration: {type: exponential, mean: 1}
policies: [optimal-admission, best-trunk-reservation, complete-sharing]
# From a separate implementation.
expect:
  - {policy: optimal-admission, metric: profit, value: 44.56845, within: 0.0005}
