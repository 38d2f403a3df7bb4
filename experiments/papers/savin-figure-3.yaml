# Savin, Cohen, Gans and Katalan, "Capacity Management in Rental Businesses with Two Customer Bases", Figure 3.
# The two fluid thresholds against the optimal policy, as a load of twice the fleet shifts from the low class to the high one.
# The paper's text gives no points of the curves; the expected values come from a separate implementation.
name: Savin et al., Figure 3, the two fluid thresholds
model: pool
units: 10
classes:
  - {name: high, rate: 10, fee: 10, duration: {type: exponential, mean: 1}}
  - {name: low, rate: 1, fee: 5, duration: {type: exponential, mean: 10}}
policies:
  - {type: fluid-threshold, name: reserve, boundary: reserve}
  - {type: fluid-threshold, name: share, boundary: share}
sweep:
  points:
    - {classes.high.rate: 0.01, classes.low.rate: 1.999}
    - {classes.high.rate: 1, classes.low.rate: 1.9}
    - {classes.high.rate: 2, classes.low.rate: 1.8}
    - {classes.high.rate: 3, classes.low.rate: 1.7}
    - {classes.high.rate: 4, classes.low.rate: 1.6}
    - {classes.high.rate: 5, classes.low.rate: 1.5}
    - {classes.high.rate: 6, classes.low.rate: 1.4}
    - {classes.high.rate: 7, classes.low.rate: 1.3}
    - {classes.high.rate: 8, classes.low.rate: 1.2}
    - {classes.high.rate: 9, classes.low.rate: 1.1}
    - {classes.high.rate: 10, classes.low.rate: 1}
    - {classes.high.rate: 11, classes.low.rate: 0.9}
    - {classes.high.rate: 12, classes.low.rate: 0.8}
    - {classes.high.rate: 13, classes.low.rate: 0.7}
    - {classes.high.rate: 14, classes.low.rate: 0.6}
    - {classes.high.rate: 15, classes.low.rate: 0.5}
    - {classes.high.rate: 16, classes.low.rate: 0.4}
    - {classes.high.rate: 17, classes.low.rate: 0.3}
    - {classes.high.rate: 18, classes.low.rate: 0.2}
    - {classes.high.rate: 19, classes.low.rate: 0.1}
    - {classes.high.rate: 19.9, classes.low.rate: 0.01}
expect:
  - {point: {classes.high.rate: 0.01}, policy: reserve, metric: profit_ratio, value: 0.905261, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 0.01}, policy: share, metric: profit_ratio, value: 1, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 2}, policy: reserve, metric: profit_ratio, value: 0.990183, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 2}, policy: share, metric: profit_ratio, value: 0.99627, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 5}, policy: reserve, metric: profit_ratio, value: 0.992327, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 5}, policy: share, metric: profit_ratio, value: 0.950614, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 9}, policy: reserve, metric: profit_ratio, value: 0.952609, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 9}, policy: share, metric: profit_ratio, value: 0.893021, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 10}, policy: reserve, metric: profit_ratio, value: 0.941757, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 10}, policy: share, metric: profit_ratio, value: 0.941757, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 15}, policy: reserve, metric: profit_ratio, value: 0.998967, within: 1.0e-6}  # separate
  - {point: {classes.high.rate: 15}, policy: share, metric: profit_ratio, value: 0.998967, within: 1.0e-6}  # separate
