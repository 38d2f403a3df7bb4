# A vehicle-sharing network. Save this as bikes.yaml, then: rotable run bikes.yaml
name: Three bike stations
model: network
time_unit: hour

vehicles: 40

# Riders come at these rates, and leave if they find no vehicle. A station may also have `docks: 20`.
# For like stations, write `stations: 10` and a total `rate: 200`, and leave out `routing`.
stations:
  - {name: harbour, rate: 12}
  - {name: market, rate: 10}
  - {name: hilltop, rate: 6}

# Where each station's riders go. A row sums to 1. This may also be the path of a CSV file.
routing:
  - [0.2, 0.6, 0.2]
  - [0.7, 0.1, 0.2]
  - [0.5, 0.4, 0.1]

# How long a trip takes: one law, or a matrix with a law for each pair.
trip: {type: lognormal, mean: 0.4, sd: 0.3}

policies:
  - no-rebalancing
  - {type: periodic-rebalancing, period: 4, cost_per_move: 2}

# The smallest fleet with which 90% of riders find a vehicle at every station.
# For the most profitable fleet: {fee: 6, unit_cost: 0.5}
size: {availability: 0.9}
