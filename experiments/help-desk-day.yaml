# A desk that is open from 8 to 20, with two peaks. Times are in minutes.
name: How many agents in each hour?
model: pool
time_unit: minute
units: 14
wait_target: 0.5
size: {service_level: 0.8, per: 60}
classes:
  - name: caller
    rate: {rates: [0, 1.5, 4, 2.5, 3.5, 1, 0], lengths: [480, 60, 120, 180, 120, 240, 240]}
    duration: {type: lognormal, mean: 4, sd: 3}
    patience: {type: exponential, mean: 6}
policies: [complete-sharing]
