# Besbes, Elmachtoub and Sun, "Static Pricing: Universal Guarantees for Reusable Resources", Table EC.1, exponential demand.
# The lowest share of the optimal profit that one price earns, over random instances.
# The paper draws 1,000; ask for as many with --set sample.count=1000. The expected values are the printed ones;
# the minimum of a smaller sample lies a little above them.
name: Besbes et al., Table EC.1, exponential demand
model: pool
units: 2
classes:
  - name: customers
    demand: {type: exponential, market: 5, sensitivity: 1}
    duration: {type: exponential, mean: 25}
policies: [constructed-static, best-static]
sweep:
  units: [2, 3, 4, 5, 10, 20, 30, 40, 50]
sample:
  count: 200
  classes.customers.duration.mean: {type: uniform, min: 0.05, max: 50}
  classes.customers.demand.sensitivity: {type: uniform, min: 0.1, max: 5}
  classes.customers.demand.market: {type: uniform, min: 0.5, max: 10}
expect:
  - {point: {units: 2, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9906, within: 0.001}  # printed
  - {point: {units: 2, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9907, within: 0.001}  # printed
  - {point: {units: 3, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9857, within: 0.001}  # printed
  - {point: {units: 3, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9860, within: 0.001}  # printed
  - {point: {units: 4, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9826, within: 0.001}  # printed
  - {point: {units: 4, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9831, within: 0.001}  # printed
  - {point: {units: 5, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9805, within: 0.001}  # printed
  - {point: {units: 5, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9811, within: 0.001}  # printed
  - {point: {units: 10, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9758, within: 0.001}  # printed
  - {point: {units: 10, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9770, within: 0.001}  # printed
  - {point: {units: 20, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9738, within: 0.001}  # printed
  - {point: {units: 20, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9756, within: 0.001}  # printed
  - {point: {units: 30, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9739, within: 0.001}  # printed
  - {point: {units: 30, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9757, within: 0.001}  # printed
  - {point: {units: 40, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9748, within: 0.001}  # printed
  - {point: {units: 40, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9762, within: 0.001}  # printed
  - {point: {units: 50, sample: min}, policy: constructed-static, metric: profit_ratio, value: 0.9760, within: 0.001}  # printed
  - {point: {units: 50, sample: min}, policy: best-static, metric: profit_ratio, value: 0.9769, within: 0.001}  # printed
