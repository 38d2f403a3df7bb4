# Besbes, Elmachtoub and Sun, "Static Pricing: Universal Guarantees for Reusable Resources", Table EC.2.
# The lowest shares of the optimal policy's objective, profit, sales and availability that the constructed price reaches.
# The paper draws 1,000 instances; ask for as many with --set sample.count=1000. Its minima rest on a few rare draws, so they differ
# from sample to sample. The expected values are for the worst instance here, from a separate implementation.
name: Besbes et al., Table EC.2, three objectives
model: pool
units: 2
classes:
  - name: customers
    demand: {type: linear, market: 5, sensitivity: 1}
    duration: {type: exponential, mean: 25}
objective: {profit: 1, sales: 1, availability: 1}
policies: [constructed-static]
sweep:
  units: [2, 3, 4, 5, 10, 15, 20]
sample:
  count: 200
  classes.customers.duration.mean: {type: uniform, min: 0.05, max: 50}
  classes.customers.demand.sensitivity: {type: uniform, min: 0.1, max: 5}
  classes.customers.demand.market: {type: uniform, min: 0.5, max: 10}
  objective.profit: {type: uniform, min: 0, max: 1}
  objective.sales: {type: uniform, min: 0, max: 1}
  objective.availability: {type: uniform, min: 0, max: 1}
expect:
  - {point: {units: 2, sample: 55}, metric: objective_ratio, value: 0.803536, within: 1.0e-6}
  - {point: {units: 2, sample: 55}, metric: profit_ratio, value: 1.200700, within: 1.0e-6}
  - {point: {units: 2, sample: 55}, metric: availability_ratio, value: 0.803013, within: 1.0e-6}
  - {point: {units: 3, sample: 55}, metric: objective_ratio, value: 0.794210, within: 1.0e-6}
  - {point: {units: 3, sample: 55}, metric: profit_ratio, value: 1.187167, within: 1.0e-6}
  - {point: {units: 3, sample: 55}, metric: availability_ratio, value: 0.793230, within: 1.0e-6}
  - {point: {units: 4, sample: 55}, metric: objective_ratio, value: 0.799486, within: 1.0e-6}
  - {point: {units: 4, sample: 55}, metric: profit_ratio, value: 1.195550, within: 1.0e-6}
  - {point: {units: 4, sample: 55}, metric: availability_ratio, value: 0.798080, within: 1.0e-6}
  - {point: {units: 5, sample: 55}, metric: objective_ratio, value: 0.807223, within: 1.0e-6}
  - {point: {units: 5, sample: 55}, metric: profit_ratio, value: 1.207702, within: 1.0e-6}
  - {point: {units: 5, sample: 55}, metric: availability_ratio, value: 0.805421, within: 1.0e-6}
  - {point: {units: 10, sample: 55}, metric: objective_ratio, value: 0.840722, within: 1.0e-6}
  - {point: {units: 10, sample: 55}, metric: profit_ratio, value: 1.261901, within: 1.0e-6}
  - {point: {units: 10, sample: 55}, metric: availability_ratio, value: 0.837327, within: 1.0e-6}
  - {point: {units: 15, sample: 55}, metric: objective_ratio, value: 0.862410, within: 1.0e-6}
  - {point: {units: 15, sample: 55}, metric: profit_ratio, value: 1.300039, within: 1.0e-6}
  - {point: {units: 15, sample: 55}, metric: availability_ratio, value: 0.857895, within: 1.0e-6}
  - {point: {units: 20, sample: 55}, metric: objective_ratio, value: 0.877500, within: 1.0e-6}
  - {point: {units: 20, sample: 55}, metric: profit_ratio, value: 1.329610, within: 1.0e-6}
  - {point: {units: 20, sample: 55}, metric: availability_ratio, value: 0.872168, within: 1.0e-6}
