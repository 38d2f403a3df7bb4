# Elmachtoub and Shi, "The Power of Static Pricing for Reusable Resources", Table 5.
# The instances on which one price does worst. The first row's service rate tends to 0; here it is 1e-4.
name: Elmachtoub and Shi, Table 5, the hardest instances
model: pool
units: 3
classes:
  - name: all
    demand: {type: reciprocal, market: 10, floor: 3, scale: 1}
    duration: {type: exponential, mean: 1}
policies: [optimal-dynamic, constructed-static, best-static]
sweep:
  points:
    - {units: 3, classes.all.duration.mean: 10000, classes.all.demand: {type: reciprocal, market: 10, floor: 3, scale: 1}}
    - {units: 3, classes.all.duration.mean: 100, classes.all.demand: {type: reciprocal, market: 96, floor: 30.5, scale: 1}}
    - {units: 20, classes.all.duration.mean: 20, classes.all.demand: {type: exponential, market: 18, sensitivity: 1}}
    - {units: 20, classes.all.duration.mean: 7.142857143, classes.all.demand: {type: exponential, market: 25, sensitivity: 1}}
    - {units: 2, classes.all.duration.mean: 1.369863014, classes.all.demand: {type: exponential, market: 10, sensitivity: 1}}
    - {units: 2, classes.all.duration.mean: 1, classes.all.demand: {type: linear, market: 5.7, sensitivity: 1}}
    - {units: 2, classes.all.duration.mean: 0.1886792453, classes.all.demand: {type: linear, market: 31, sensitivity: 3.333333333}}
expect:
  - {point: {classes.all.duration.mean: 10000}, policy: constructed-static, metric: profit_ratio, value: 0.7894, within: 0.0001}  # printed
  - {point: {classes.all.duration.mean: 100}, policy: best-static, metric: profit_ratio, value: 0.7895, within: 0.0001}  # printed
  - {point: {classes.all.duration.mean: 20}, policy: constructed-static, metric: profit_ratio, value: 0.9738, within: 0.0001}  # printed
  - {point: {classes.all.duration.mean: 7.142857143}, policy: best-static, metric: profit_ratio, value: 0.9756, within: 0.0001}  # printed
  - {point: {classes.all.duration.mean: 1.369863014}, policy: constructed-static, metric: profit_ratio, value: 0.9906, within: 0.0001}  # printed
  - {point: {classes.all.duration.mean: 1.369863014}, policy: best-static, metric: profit_ratio, value: 0.9907, within: 0.0001}  # printed
  - {point: {classes.all.duration.mean: 1}, policy: constructed-static, metric: profit_ratio, value: 0.9954, within: 0.0001}  # printed
  - {point: {classes.all.duration.mean: 0.1886792453}, policy: best-static, metric: profit_ratio, value: 0.9954, within: 0.0001}  # printed
