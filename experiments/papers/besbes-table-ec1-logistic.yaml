# Besbes, Elmachtoub and Sun, "Static Pricing: Universal Guarantees for Reusable Resources", Table EC.1, logistic demand.
# The lowest share of the optimal profit that one price earns, over random instances.
# The paper draws 1,000; ask for as many with --set sample.count=1000. The expected values are the printed ones;
# the minimum of a smaller sample lies a little above them.
name: Besbes et al., Table EC.1, logistic demand
model: pool
units: 2
classes:
  - name: customers
    demand: {type: logistic, market: 5, sensitivity: 1, midpoint: 10}
    duration: {type: exponential, mean: 25}
policies: [constructed-static, best-static]
sweep:
  units: [2, 3, 4, 5, 10, 20, 30, 40, 50]
sample:
  count: 200
  classes.customers.duration.mean: {type: uniform, min: 0.05, max: 50}
  classes.customers.demand.sensitivity: {type: uniform, min: 0.1, max: 5}
  classes.customers.demand.market: {type: uniform, min: 0.5, max: 10}
  classes.customers.demand.midpoint: {type: uniform, min: 0, max: 20}
expect:
  - {point: {units: 2, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9916, within: 0.001}  # printed
  - {point: {units: 2, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9918, within: 0.001}  # printed
  - {point: {units: 3, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9868, within: 0.001}  # printed
  - {point: {units: 3, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9872, within: 0.001}  # printed
  - {point: {units: 4, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9841, within: 0.001}  # printed
  - {point: {units: 4, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9846, within: 0.001}  # printed
  - {point: {units: 5, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9819, within: 0.001}  # printed
  - {point: {units: 5, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9828, within: 0.001}  # printed
  - {point: {units: 10, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9771, within: 0.001}  # printed
  - {point: {units: 10, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9784, within: 0.001}  # printed
  - {point: {units: 20, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9746, within: 0.001}  # printed
  - {point: {units: 20, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9770, within: 0.001}  # printed
  - {point: {units: 30, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9745, within: 0.001}  # printed
  - {point: {units: 30, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9768, within: 0.001}  # printed
  - {point: {units: 40, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9751, within: 0.001}  # printed
  - {point: {units: 40, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9772, within: 0.001}  # printed
  - {point: {units: 50, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9758, within: 0.001}  # printed
  - {point: {units: 50, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9779, within: 0.001}  # printed
