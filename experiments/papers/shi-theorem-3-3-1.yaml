# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Theorem 3.3.1.
# Blocking by lead as the pool grows with C = load + sqrt(load). Its bound tends to Phi(-1) without a lead, and to 0 with one.
name: Shi, Theorem 3.3.1, blocking by lead
model: pool
units: 6
classes:
  - {name: all, rate: 4, fee: 1, lead: {type: discrete, values: [0, 1]}, duration: 1}
policies: [class-selection]
sweep:
  points:
    - {units: 6, classes.all.rate: 4}
    - {units: 20, classes.all.rate: 16}
    - {units: 110, classes.all.rate: 100}
    - {units: 10100, classes.all.rate: 10000}
expect:
  - {metric: halfin_whitt_blocking, value: 0.158655, within: 1.0e-6}  # separate
  - {point: {units: 6}, metric: request_virtual_blocking, subject: lead 0 stay 1, value: 0.311454, within: 1.0e-6}  # separate
  - {point: {units: 6}, metric: request_virtual_blocking, subject: lead 1 stay 1, value: 0.016564, within: 1.0e-6}  # separate
  - {point: {units: 20}, metric: request_virtual_blocking, subject: lead 0 stay 1, value: 0.243604, within: 1.0e-6}  # separate
  - {point: {units: 20}, metric: request_virtual_blocking, subject: lead 1 stay 1, value: 0.000253, within: 1.0e-6}  # separate
  - {point: {units: 110}, metric: request_virtual_blocking, subject: lead 0 stay 1, value: 0.193982, within: 1.0e-6}  # separate
  - {point: {units: 110}, metric: request_virtual_blocking, subject: lead 1 stay 1, value: 0, within: 1.0e-6}  # separate
