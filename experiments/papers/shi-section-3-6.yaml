# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", section 3.6.
# Blocking with four laws of leads and six of stays, when the units equal the load. The thesis takes every rate from 1 to 100;
# these are four of them, and another rate is another line of `points`. Its Uniform(10) is read as uniform on [0, 10].
# Its text gives no values. Leads differ by about a hundredth of a stay, so Erlang's B(C, C) is expected to within 0.01.
name: Shi, section 3.6, blocking with short leads
model: pool
units: 2
classes:
  - {name: all, rate: 2, lead: 0, duration: 1}
policies: [complete-sharing]
run: {replications: 12, horizon: 100}
sweep:
  classes.all.lead:
    - {type: uniform, min: 0, max: 0.01}
    - {type: binomial, trials: 10, probability: 0.5, times: 0.001}
    - {type: poisson, mean: 10, times: 0.001}
    - {type: hypergeometric, population: 100, successes: 40, draws: 50, times: 0.001}
  points:
    - {units: 2, classes.all.rate: 2, classes.all.duration: 1}
    - {units: 10, classes.all.rate: 10, classes.all.duration: 1}
    - {units: 40, classes.all.rate: 40, classes.all.duration: 1}
    - {units: 100, classes.all.rate: 100, classes.all.duration: 1}
    - {units: 2, classes.all.rate: 2, classes.all.duration: &exponential
        {type: exponential, mean: 1}}
    - {units: 10, classes.all.rate: 10, classes.all.duration: *exponential}
    - {units: 40, classes.all.rate: 40, classes.all.duration: *exponential}
    - {units: 100, classes.all.rate: 100, classes.all.duration: *exponential}
    - {units: 1, classes.all.rate: 2, classes.all.duration: &uniform
        {type: uniform, min: 0, max: 1}}
    - {units: 5, classes.all.rate: 10, classes.all.duration: *uniform}
    - {units: 20, classes.all.rate: 40, classes.all.duration: *uniform}
    - {units: 50, classes.all.rate: 100, classes.all.duration: *uniform}
    - {units: 1, classes.all.rate: 2, classes.all.duration: &binomial
        {type: binomial, trials: 10, probability: 0.5, times: 0.1}}
    - {units: 5, classes.all.rate: 10, classes.all.duration: *binomial}
    - {units: 20, classes.all.rate: 40, classes.all.duration: *binomial}
    - {units: 50, classes.all.rate: 100, classes.all.duration: *binomial}
    - {units: 2, classes.all.rate: 2, classes.all.duration: &poisson
        {type: poisson, mean: 10, times: 0.1}}
    - {units: 10, classes.all.rate: 10, classes.all.duration: *poisson}
    - {units: 40, classes.all.rate: 40, classes.all.duration: *poisson}
    - {units: 100, classes.all.rate: 100, classes.all.duration: *poisson}
    - {units: 4, classes.all.rate: 2, classes.all.duration: &hypergeometric
        {type: hypergeometric, population: 100, successes: 40, draws: 50, times: 0.1}}
    - {units: 20, classes.all.rate: 10, classes.all.duration: *hypergeometric}
    - {units: 80, classes.all.rate: 40, classes.all.duration: *hypergeometric}
    - {units: 200, classes.all.rate: 100, classes.all.duration: *hypergeometric}
expect:
  - {point: {units: 1}, metric: blocking, column: estimate, value: 0.5, within: 0.01}  # separate
  - {point: {units: 2}, metric: blocking, column: estimate, value: 0.4, within: 0.01}  # separate
  - {point: {units: 4}, metric: blocking, column: estimate, value: 0.31068, within: 0.01}  # separate
  - {point: {units: 5}, metric: blocking, column: estimate, value: 0.284868, within: 0.01}  # separate
  - {point: {units: 10}, metric: blocking, column: estimate, value: 0.214582, within: 0.01}  # separate
  - {point: {units: 20}, metric: blocking, column: estimate, value: 0.158892, within: 0.01}  # separate
  - {point: {units: 40}, metric: blocking, column: estimate, value: 0.116156, within: 0.01}  # separate
  - {point: {units: 50}, metric: blocking, column: estimate, value: 0.104787, within: 0.01}  # separate
  - {point: {units: 80}, metric: blocking, column: estimate, value: 0.084119, within: 0.01}  # separate
  - {point: {units: 100}, metric: blocking, column: estimate, value: 0.0757, within: 0.01}  # separate
  - {point: {units: 200}, metric: blocking, column: estimate, value: 0.054352, within: 0.01}  # separate
