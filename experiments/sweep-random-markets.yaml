# A sample: the same 200 random markets for each pool size. See docs/guides/sweeps.md.
name: How much can one fixed price lose?
model: pool
units: 2
classes:
  - name: driver
    demand: {type: linear, market: 6, sensitivity: 1}
    duration: {type: exponential, mean: 1}
policies: [optimal-dynamic, best-static, fluid-static]
run: {precision: 0.02}
sweep:
  units: [2, 10]
sample:
  count: 200
  classes.driver.demand.market: {type: uniform, min: 1, max: 20}
  classes.driver.duration.mean: {type: lognormal, mean: 2, sd: 2}
expect:
  # The best static price earns at least 15/19 of the optimum (Besbes, Elmachtoub and Sun), so its ratio lies from 0.789 to 1.
  - {policy: best-static, metric: profit_ratio, point: {units: 2, sample: min}, value: 0.895, within: 0.105}
