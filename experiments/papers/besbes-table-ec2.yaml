# Besbes, Elmachtoub and Sun, "Static Pricing: Universal Guarantees for Reusable Resources", Table EC.2.
# The lowest shares of the optimal policy's objective, profit, sales and availability that the constructed price reaches.
# The paper draws 1,000 instances, and this file 200. The expected values are a separate calculation's on those 200.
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
  - {point: {units: 2, sample: min}, metric: objective_ratio, value: 0.803536, within: 1.0e-6}  # unexplained: printed 0.8108
  - {point: {units: 2, sample: min}, metric: profit_ratio, value: 0.8470, within: 0.005}  # printed
  - {point: {units: 2, sample: min}, metric: sales_ratio, value: 0.803013, within: 1.0e-6}  # unexplained: printed 0.8103
  - {point: {units: 2, sample: min}, metric: availability_ratio, value: 0.803013, within: 1.0e-6}  # unexplained: printed 0.8103
  - {point: {units: 3, sample: min}, metric: objective_ratio, value: 0.79421, within: 1.0e-6}  # unexplained: printed 0.8032
  - {point: {units: 3, sample: min}, metric: profit_ratio, value: 0.8385, within: 0.005}  # printed
  - {point: {units: 3, sample: min}, metric: sales_ratio, value: 0.79323, within: 1.0e-6}  # unexplained: printed 0.8023
  - {point: {units: 3, sample: min}, metric: availability_ratio, value: 0.79323, within: 1.0e-6}  # unexplained: printed 0.8023
  - {point: {units: 4, sample: min}, metric: objective_ratio, value: 0.799486, within: 1.0e-6}  # unexplained: printed 0.8095
  - {point: {units: 4, sample: min}, metric: profit_ratio, value: 0.8445, within: 0.005}  # printed
  - {point: {units: 4, sample: min}, metric: sales_ratio, value: 0.79808, within: 1.0e-6}  # unexplained: printed 0.8082
  - {point: {units: 4, sample: min}, metric: availability_ratio, value: 0.79808, within: 1.0e-6}  # unexplained: printed 0.8082
  - {point: {units: 5, sample: min}, metric: objective_ratio, value: 0.807223, within: 1.0e-6}  # unexplained: printed 0.8180
  - {point: {units: 5, sample: min}, metric: profit_ratio, value: 0.8527, within: 0.005}  # printed
  - {point: {units: 5, sample: min}, metric: sales_ratio, value: 0.805421, within: 1.0e-6}  # unexplained: printed 0.8163
  - {point: {units: 5, sample: min}, metric: availability_ratio, value: 0.805421, within: 1.0e-6}  # unexplained: printed 0.8163
  - {point: {units: 10, sample: min}, metric: objective_ratio, value: 0.840722, within: 1.0e-6}  # unexplained: printed 0.8537
  - {point: {units: 10, sample: min}, metric: profit_ratio, value: 0.8867, within: 0.005}  # printed
  - {point: {units: 10, sample: min}, metric: sales_ratio, value: 0.837327, within: 1.0e-6}  # unexplained: printed 0.8502
  - {point: {units: 10, sample: min}, metric: availability_ratio, value: 0.837327, within: 1.0e-6}  # unexplained: printed 0.8502
  - {point: {units: 15, sample: min}, metric: objective_ratio, value: 0.86241, within: 1.0e-6}  # unexplained: printed 0.8768
  - {point: {units: 15, sample: min}, metric: profit_ratio, value: 0.9079, within: 0.005}  # printed
  - {point: {units: 15, sample: min}, metric: sales_ratio, value: 0.857895, within: 1.0e-6}  # unexplained: printed 0.8717
  - {point: {units: 15, sample: min}, metric: availability_ratio, value: 0.857895, within: 1.0e-6}  # unexplained: printed 0.8717
  - {point: {units: 20, sample: min}, metric: objective_ratio, value: 0.8775, within: 1.0e-6}  # unexplained: printed 0.8930
  - {point: {units: 20, sample: min}, metric: profit_ratio, value: 0.9222, within: 0.005}  # printed
  - {point: {units: 20, sample: min}, metric: sales_ratio, value: 0.872168, within: 1.0e-6}  # unexplained: printed 0.8867
  - {point: {units: 20, sample: min}, metric: availability_ratio, value: 0.872168, within: 1.0e-6}  # unexplained: printed 0.8867
