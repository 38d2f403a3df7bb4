# Elmachtoub and Shi, "The Power of Static Pricing for Reusable Resources", Table 1 and its curves.
# The guarantee 1 - B(C, C) is the `lower` of profit_ratio. It is least, 60%, at two units.
# The expected values come from that formula.
name: Elmachtoub and Shi, the guarantee for durations of any law
model: pool
units: 2
classes:
  - name: all
    demand: {type: valuation, market: 50, distribution: {type: lognormal, mean: 10, sd: 10}}
    duration: {type: lognormal, mean: 10, sd: 15}
policies: [constructed-static]
sweep:
  units: [2, 3, 4, 5, 7, 10, 15, 19, 25, 30, 40, 47, 60, 80, 100]
expect:
  - {point: {units: 2}, metric: profit_ratio, column: lower, value: 0.6, within: 1.0e-6}  # printed
  - {point: {units: 3}, metric: profit_ratio, column: lower, value: 0.653846, within: 1.0e-6}  # separate
  - {point: {units: 4}, metric: profit_ratio, column: lower, value: 0.68932, within: 1.0e-6}  # separate
  - {point: {units: 10}, metric: profit_ratio, column: lower, value: 0.785418, within: 1.0e-6}  # separate
  - {point: {units: 47}, metric: profit_ratio, column: lower, value: 0.892167, within: 1.0e-6}  # separate
  - {point: {units: 100}, metric: profit_ratio, column: lower, value: 0.9243, within: 1.0e-6}  # separate
