# A made-up town on a slope: riders go downhill more than up. How many bikes does it need, and is a van worth its cost?
name: Bikes in a town on a slope
model: network
time_unit: hour
vehicles: 70
fee: 4                       # for an hour's ride

stations:
  - {name: harbour, rate: 10}
  - {name: market, rate: 14}
  - {name: railway, rate: 12}
  - {name: campus, rate: 9}
  - {name: hilltop, rate: 5}

routing:
  - [0.10, 0.40, 0.30, 0.15, 0.05]
  - [0.35, 0.10, 0.30, 0.20, 0.05]
  - [0.25, 0.40, 0.05, 0.20, 0.10]
  - [0.20, 0.35, 0.30, 0.05, 0.10]
  - [0.20, 0.25, 0.25, 0.25, 0.05]

trip: {type: lognormal, mean: 0.35, sd: 0.25}

policies:
  - no-rebalancing
  - {type: periodic-rebalancing, name: van, period: 3, cost_per_move: 1.5}

size: {availability: 0.9}
