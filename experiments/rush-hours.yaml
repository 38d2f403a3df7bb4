name: How many units does a rush hour need?
model: pool
time_unit: hour
units: 10
size: {served: 0.95}
classes:
  - name: all
    rate: {rates: [40, 0.5], lengths: [2, 22]}
    duration: {type: exponential, mean: 0.5}
# From a separate implementation.
expect:
  - {policy: complete-sharing, metric: blocking, value: 0.4048054799, within: 1e-9}
  - {policy: complete-sharing, metric: min_units, value: 23, within: 0}
