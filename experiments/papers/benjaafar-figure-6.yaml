# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Figure 6: two like stations, with 60% of all trips ending at the first. No fleet lifts the second above two thirds.
# The figure prints no numbers: these are the limits of Proposition 7, and the values at 100 vehicles by a separate program.
name: Benjaafar et al., Figure 6
model: network
vehicles: 100
stations:
  - {name: station-1, rate: 50}
  - {name: station-2, rate: 50}
routing:
  - [0.6, 0.4]
  - [0.6, 0.4]
trip: {type: exponential, mean: 1}
sweep:
  vehicles: {from: 10, to: 200, count: 20}
expect:
  - {metric: availability_limit, subject: station-1, value: 1}  # separate
  - {metric: availability_limit, subject: station-2, value: 0.6666666667, within: 1e-9}  # separate
  - {point: {vehicles: 100}, metric: availability, subject: station-1, value: 0.9868829019, within: 1e-9}  # separate
  - {point: {vehicles: 100}, metric: availability, subject: station-2, value: 0.6579219346, within: 1e-9}  # separate
  - {point: {vehicles: 200}, metric: availability, subject: station-2, value: 0.6666666667, within: 1e-9}  # separate
  - {metric: idle_limit, subject: station-2, value: 2, within: 1e-9}  # separate
  - {metric: throughput_limit, subject: station-2, value: 33.3333333333, within: 1e-9}  # separate
  - {metric: on_trips_limit, subject: station-2, value: 33.3333333333, within: 1e-9}  # separate
