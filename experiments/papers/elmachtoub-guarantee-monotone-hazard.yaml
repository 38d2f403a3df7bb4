# Elmachtoub and Shi, "The Power of Static Pricing for Reusable Resources", Table 1 and its curves.
# The guarantee is the `lower` of profit_ratio: 98.01% at two units, the least of the three columns of Table 3 up to 47, and then
# 1 - B(C, C - 1). Rotable calculates the first two columns, which decide up to 15 units, and quotes the third.
name: Elmachtoub and Shi, the guarantee for a monotone hazard rate
model: pool
units: 2
classes:
  - name: all
    demand: {type: exponential, market: 18, sensitivity: 1}
    duration: {type: exponential, mean: 20}
policies: [constructed-static]
sweep:
  units: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 19, 25, 30, 40, 47, 60, 80, 100]
expect:
  - {point: {units: 2}, metric: profit_ratio, column: lower, value: 0.9801, within: 1.0e-9}  # printed
  - {point: {units: 3}, metric: profit_ratio, column: lower, value: 0.9562, within: 1.0e-9}  # printed
  - {point: {units: 4}, metric: profit_ratio, column: lower, value: 0.9453, within: 1.0e-9}  # printed
  - {point: {units: 5}, metric: profit_ratio, column: lower, value: 0.9377, within: 1.0e-9}  # printed
  - {point: {units: 6}, metric: profit_ratio, column: lower, value: 0.9302, within: 1.0e-9}  # printed
  - {point: {units: 7}, metric: profit_ratio, column: lower, value: 0.9212, within: 1.0e-9}  # printed
  - {point: {units: 8}, metric: profit_ratio, column: lower, value: 0.9153, within: 1.0e-9}  # printed
  - {point: {units: 9}, metric: profit_ratio, column: lower, value: 0.9114, within: 1.0e-9}  # printed
  - {point: {units: 10}, metric: profit_ratio, column: lower, value: 0.9089, within: 1.0e-9}  # printed
  - {point: {units: 11}, metric: profit_ratio, column: lower, value: 0.9073, within: 1.0e-9}  # printed
  - {point: {units: 12}, metric: profit_ratio, column: lower, value: 0.9063, within: 1.0e-9}  # printed
  - {point: {units: 13}, metric: profit_ratio, column: lower, value: 0.9057, within: 1.0e-9}  # printed
  - {point: {units: 14}, metric: profit_ratio, column: lower, value: 0.9055, within: 1.0e-9}  # printed
  - {point: {units: 15}, metric: profit_ratio, column: lower, value: 0.9054, within: 1.0e-9}  # printed
  - {point: {units: 19}, metric: profit_ratio, column: lower, value: 0.9041, within: 1.0e-9}  # printed
  - {point: {units: 100}, metric: profit_ratio, column: lower, value: 0.929972, within: 1.0e-6}  # separate
