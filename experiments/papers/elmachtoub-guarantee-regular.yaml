# Elmachtoub and Shi, "The Power of Static Pricing for Reusable Resources", Table 1 and its curves.
# The guarantee 1 - B(C, C - 1) is the `lower` of profit_ratio. It is least, 15/19, at three units.
# The expected values come from that formula.
name: Elmachtoub and Shi, the guarantee for regular valuations
model: pool
units: 2
classes:
  - name: all
    demand: {type: valuation, market: 50, distribution: {type: lognormal, mean: 10, sd: 10}}
    duration: {type: exponential, mean: 10}
policies: [constructed-static]
sweep:
  units: [2, 3, 4, 5, 7, 10, 15, 19, 25, 30, 40, 47, 60, 80, 100]
expect:
  - {point: {units: 2}, metric: profit_ratio, column: lower, value: 0.8, within: 1.0e-6}  # separate
  - {point: {units: 3}, metric: profit_ratio, column: lower, value: 0.789474, within: 1.0e-6}  # printed
  - {point: {units: 4}, metric: profit_ratio, column: lower, value: 0.793893, within: 1.0e-6}  # separate
  - {point: {units: 10}, metric: profit_ratio, column: lower, value: 0.832037, within: 1.0e-6}  # separate
  - {point: {units: 47}, metric: profit_ratio, column: lower, value: 0.903674, within: 1.0e-6}  # separate
  - {point: {units: 100}, metric: profit_ratio, column: lower, value: 0.929972, within: 1.0e-6}  # separate
