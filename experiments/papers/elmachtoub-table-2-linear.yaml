# Elmachtoub and Shi, "The Power of Static Pricing for Reusable Resources", Table 2, linear demand.
# What the fluid prices earn beside the best static prices (static_ratio), at worst and on average over random instances.
# The paper draws 1,000; ask for as many with --set sample.count=1000, which writes about 4 GB of results.
# It draws a from [0.1, 5] and b from [0.5, 10], for a market of b / a and a sensitivity of 1 / a. Those two are not independent,
# so here a class draws one of 55 curves that cover that rectangle evenly. Its service rate is uniform on [0.02, 20], in 16 bands.
# The instances with 5, 10 and 15 classes shut the others out by a cost that no price covers.
name: Elmachtoub and Shi, Table 2, linear demand
model: pool
units: 5
classes:
  - &class {demand: {type: linear, market: 1, sensitivity: 1}, cost: 0, duration: {type: exponential, mean: 1}}
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
  - *class
policies:
  - fluid-static
  - {type: fluid-static, name: best-budget, budget: best}
sweep:
  points:
    - {classes.6.cost: 1.0e+6, classes.7.cost: 1.0e+6, classes.8.cost: 1.0e+6, classes.9.cost: 1.0e+6, classes.10.cost: 1.0e+6,
       classes.11.cost: 1.0e+6, classes.12.cost: 1.0e+6, classes.13.cost: 1.0e+6, classes.14.cost: 1.0e+6, classes.15.cost: 1.0e+6,
       classes.16.cost: 1.0e+6, classes.17.cost: 1.0e+6, classes.18.cost: 1.0e+6, classes.19.cost: 1.0e+6, classes.20.cost: 1.0e+6}
    - {classes.11.cost: 1.0e+6, classes.12.cost: 1.0e+6, classes.13.cost: 1.0e+6, classes.14.cost: 1.0e+6, classes.15.cost: 1.0e+6,
       classes.16.cost: 1.0e+6, classes.17.cost: 1.0e+6, classes.18.cost: 1.0e+6, classes.19.cost: 1.0e+6, classes.20.cost: 1.0e+6}
    - {classes.16.cost: 1.0e+6, classes.17.cost: 1.0e+6, classes.18.cost: 1.0e+6, classes.19.cost: 1.0e+6, classes.20.cost: 1.0e+6}
    - {classes.20.cost: 0}
  units: [5, 10, 15, 20]
sample:
  count: 20
  classes.1.demand: &curves [
    {type: linear, market: 36.3, sensitivity: 6.92}, {type: linear, market: 6.95, sensitivity: 4.28},
    {type: linear, market: 23.2, sensitivity: 3.1}, {type: linear, market: 9.39, sensitivity: 2.43},
    {type: linear, market: 19.4, sensitivity: 2}, {type: linear, market: 10.4, sensitivity: 1.69},
    {type: linear, market: 3.66, sensitivity: 1.47}, {type: linear, market: 10.9, sensitivity: 1.3},
    {type: linear, market: 5.52, sensitivity: 1.17}, {type: linear, market: 1.17, sensitivity: 1.06},
    {type: linear, market: 6.74, sensitivity: 0.966}, {type: linear, market: 2.98, sensitivity: 0.889},
    {type: linear, market: 7.6, sensitivity: 0.824}, {type: linear, market: 4.3, sensitivity: 0.768},
    {type: linear, market: 1.41, sensitivity: 0.718}, {type: linear, market: 5.29, sensitivity: 0.675},
    {type: linear, market: 2.68, sensitivity: 0.637}, {type: linear, market: 0.353, sensitivity: 0.603},
    {type: linear, market: 3.69, sensitivity: 0.572}, {type: linear, market: 1.54, sensitivity: 0.544},
    {type: linear, market: 4.52, sensitivity: 0.519}, {type: linear, market: 2.52, sensitivity: 0.496},
    {type: linear, market: 0.689, sensitivity: 0.475}, {type: linear, market: 3.34, sensitivity: 0.456},
    {type: linear, market: 1.62, sensitivity: 0.438}, {type: linear, market: 4.03, sensitivity: 0.422},
    {type: linear, market: 2.41, sensitivity: 0.406}, {type: linear, market: 0.907, sensitivity: 0.392},
    {type: linear, market: 3.1, sensitivity: 0.379}, {type: linear, market: 1.67, sensitivity: 0.367},
    {type: linear, market: 0.331, sensitivity: 0.355}, {type: linear, market: 2.34, sensitivity: 0.344},
    {type: linear, market: 1.06, sensitivity: 0.334}, {type: linear, market: 2.93, sensitivity: 0.324},
    {type: linear, market: 1.71, sensitivity: 0.315}, {type: linear, market: 0.55, sensitivity: 0.306},
    {type: linear, market: 2.29, sensitivity: 0.298}, {type: linear, market: 1.17, sensitivity: 0.291},
    {type: linear, market: 2.81, sensitivity: 0.283}, {type: linear, market: 1.74, sensitivity: 0.276},
    {type: linear, market: 0.717, sensitivity: 0.27}, {type: linear, market: 2.25, sensitivity: 0.263},
    {type: linear, market: 1.26, sensitivity: 0.257}, {type: linear, market: 0.321, sensitivity: 0.252},
    {type: linear, market: 1.76, sensitivity: 0.246}, {type: linear, market: 0.848, sensitivity: 0.241},
    {type: linear, market: 2.21, sensitivity: 0.236}, {type: linear, market: 1.33, sensitivity: 0.231},
    {type: linear, market: 0.484, sensitivity: 0.226}, {type: linear, market: 1.78, sensitivity: 0.222},
    {type: linear, market: 0.954, sensitivity: 0.217}, {type: linear, market: 0.162, sensitivity: 0.213},
    {type: linear, market: 1.39, sensitivity: 0.209}, {type: linear, market: 0.617, sensitivity: 0.205},
    {type: linear, market: 1.79, sensitivity: 0.202}]
  classes.1.duration.mean: &stays
    type: discrete
    values: [40, 26, 16.9, 10.9, 7.11, 4.62, 3, 1.95, 1.26, 0.821, 0.533, 0.346, 0.225, 0.146, 0.0948, 0.0616]
    weights: [0.0108, 0.0166, 0.0256, 0.0394, 0.0607, 0.0935, 0.144, 0.222, 0.341, 0.526, 0.81, 1.25, 1.92, 2.96, 4.55, 7.01]
  classes.2.demand: *curves
  classes.2.duration.mean: *stays
  classes.3.demand: *curves
  classes.3.duration.mean: *stays
  classes.4.demand: *curves
  classes.4.duration.mean: *stays
  classes.5.demand: *curves
  classes.5.duration.mean: *stays
  classes.6.demand: *curves
  classes.6.duration.mean: *stays
  classes.7.demand: *curves
  classes.7.duration.mean: *stays
  classes.8.demand: *curves
  classes.8.duration.mean: *stays
  classes.9.demand: *curves
  classes.9.duration.mean: *stays
  classes.10.demand: *curves
  classes.10.duration.mean: *stays
  classes.11.demand: *curves
  classes.11.duration.mean: *stays
  classes.12.demand: *curves
  classes.12.duration.mean: *stays
  classes.13.demand: *curves
  classes.13.duration.mean: *stays
  classes.14.demand: *curves
  classes.14.duration.mean: *stays
  classes.15.demand: *curves
  classes.15.duration.mean: *stays
  classes.16.demand: *curves
  classes.16.duration.mean: *stays
  classes.17.demand: *curves
  classes.17.duration.mean: *stays
  classes.18.demand: *curves
  classes.18.duration.mean: *stays
  classes.19.demand: *curves
  classes.19.duration.mean: *stays
  classes.20.demand: *curves
  classes.20.duration.mean: *stays
expect:
  # The printed mean of 99.99%.
  - {point: {sample: mean}, policy: best-budget, metric: static_ratio, value: 0.9999, within: 0.0002}
  # The first instance, from a separate implementation.
  - {point: {classes.6.cost: 1.0e+6, units: 5, sample: 1},
     policy: fluid-static, metric: static_ratio, value: 0.979777, within: 1.0e-6}
  - {point: {classes.6.cost: 1.0e+6, units: 10, sample: 1},
     policy: fluid-static, metric: static_ratio, value: 0.999999, within: 1.0e-6}
  - {point: {classes.6.cost: 0, classes.11.cost: 1.0e+6, units: 5, sample: 1},
     policy: fluid-static, metric: static_ratio, value: 0.919561, within: 1.0e-6}
  - {point: {classes.6.cost: 0, classes.11.cost: 1.0e+6, units: 10, sample: 1},
     policy: fluid-static, metric: static_ratio, value: 0.999751, within: 1.0e-6}
  - {point: {classes.11.cost: 0, classes.16.cost: 1.0e+6, units: 5, sample: 1},
     policy: fluid-static, metric: static_ratio, value: 0.927145, within: 1.0e-6}
  - {point: {classes.11.cost: 0, classes.16.cost: 1.0e+6, units: 10, sample: 1},
     policy: fluid-static, metric: static_ratio, value: 0.973771, within: 1.0e-6}
  - {point: {classes.16.cost: 0, units: 5, sample: 1},
     policy: fluid-static, metric: static_ratio, value: 0.947085, within: 1.0e-6}
  - {point: {classes.16.cost: 0, units: 10, sample: 1},
     policy: fluid-static, metric: static_ratio, value: 0.899649, within: 1.0e-6}
