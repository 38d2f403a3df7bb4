# A help desk: members go first, callers hang up, and waiting has a price.
name: How many agents for the help desk?
model: pool
time_unit: minute
units: 12
wait_target: 0.5
size: {service_level: 0.8}
classes:
  - {name: member, rate: 1, duration: {type: exponential, mean: 4}, patience: {type: exponential, mean: 6}, priority: 1}
  - {name: guest, rate: 2, duration: {type: exponential, mean: 4}, patience: {type: exponential, mean: 6}, priority: 2}
policies: [complete-sharing]
