# Besbes, Elmachtoub and Sun, "Static Pricing: Universal Guarantees for Reusable Resources", section 3.2.
# Three units, p = 1 / rate, and all weight on availability: as stays grow, the constructed price falls to 15/19 of the optimum.
# Every policy that keeps a unit free is then optimal. A tiny weight on sales picks the paper's, which sells all but the last unit.
# The expected values come from Erlang's formula at that policy's mean rate; 15/19 is 0.789474.
name: Besbes et al., the guarantee of 15/19 is tight
model: pool
units: 3
classes:
  - name: customers
    demand: {type: reciprocal, market: 1, floor: 0, scale: 1}
    duration: {type: exponential, mean: 10}
objective: {sales: 1.0e-3, availability: 1}
policies: [optimal-dynamic, constructed-static]
sweep:
  classes.customers.duration.mean: [10, 100, 1000, 100000]
expect:
  - {policy: optimal-dynamic, metric: availability, value: 1, within: 1.0e-9}  # separate
  - {policy: constructed-static, metric: availability_ratio, column: lower, value: 0.789474, within: 1.0e-6}  # printed
  - {point: {classes.customers.duration.mean: 10}, policy: constructed-static, metric: availability_ratio, value: 0.819232, within: 1.0e-6}  # separate
  - {point: {classes.customers.duration.mean: 10}, policy: constructed-static, metric: sales_ratio, value: 0.819232, within: 1.0e-6}  # separate
  - {point: {classes.customers.duration.mean: 100}, policy: constructed-static, metric: availability_ratio, value: 0.792469, within: 1.0e-6}  # separate
  - {point: {classes.customers.duration.mean: 100}, policy: constructed-static, metric: sales_ratio, value: 0.792469, within: 1.0e-6}  # separate
  - {point: {classes.customers.duration.mean: 1000}, policy: constructed-static, metric: availability_ratio, value: 0.789773, within: 1.0e-6}  # separate
  - {point: {classes.customers.duration.mean: 1000}, policy: constructed-static, metric: sales_ratio, value: 0.789773, within: 1.0e-6}  # separate
  - {point: {classes.customers.duration.mean: 100000}, policy: constructed-static, metric: availability_ratio, value: 0.789477, within: 1.0e-6}  # separate
  - {point: {classes.customers.duration.mean: 100000}, policy: constructed-static, metric: sales_ratio, value: 0.789477, within: 1.0e-6}  # separate
