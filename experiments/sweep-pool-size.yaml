# A grid: every pool size with every length of stay. See docs/guides/sweeps.md.
name: What does one fixed price lose as the pool grows?
model: pool
time_unit: hour
units: 5
classes:
  - name: driver
    demand: {type: linear, market: 6, sensitivity: 1}
    duration: {type: exponential, mean: 1}
policies: [optimal-dynamic, best-static, fluid-static]
run: {precision: 0.01}
sweep:
  units: [2, 5, 10]
  classes.driver.duration.mean: {from: 1, to: 4, count: 3, scale: log}
