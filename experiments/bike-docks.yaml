# Made-up commuters: out of the suburb in the morning, back in the evening. How many find no bike, and how many no dock?
name: Commuters and full docks
model: network
time_unit: hour
vehicles: 60

# Each rate is a day in six pieces of four hours, from midnight.
stations:
  - {name: suburb, docks: 50, rate: {rates: [0, 6, 4, 1, 1, 0], step: 4}}
  - {name: centre, docks: 25, rate: {rates: [0, 1, 1, 2, 6, 1], step: 4}}
  - {name: park, docks: 15, rate: {rates: [0, 0, 1, 2, 1, 0], step: 4}}

routing:
  - [0.0, 0.8, 0.2]
  - [0.7, 0.0, 0.3]
  - [0.4, 0.4, 0.2]

# A rider who finds the centre full rides on to the park, which is nearer than the suburb.
trip:
  - [null, {type: gamma, mean: 0.4, sd: 0.1}, {type: gamma, mean: 0.3, sd: 0.1}]
  - [{type: gamma, mean: 0.5, sd: 0.1}, null, 0.15]
  - [{type: gamma, mean: 0.3, sd: 0.1}, 0.15, {type: exponential, mean: 1}]

policies:
  - no-rebalancing
  - type: periodic-rebalancing
    name: nightly
    period: 24
    offset: 3
    targets: {suburb: 50, centre: 5, park: 5}
    cost_per_move: 2
