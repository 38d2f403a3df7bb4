# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Figure 7(a): the most profitable availability as a fixed demand is spread over more stations.
# The figure prints no numbers: these come from a direct search on equation 32 by a separate program.
name: Benjaafar et al., Figure 7(a)
model: network
stations: 5
rate: 10
trip: {type: exponential, mean: 1}
size: {fee: 0.6, unit_cost: 0.2}
sweep:
  stations: {from: 1, to: 25, count: 25}
expect:
  - {point: {stations: 2}, metric: best_availability, value: 0.782133, within: 1e-6}  # separate
  - {point: {stations: 5}, metric: best_availability, value: 0.549265, within: 1e-6}  # separate
  - {point: {stations: 10}, metric: best_availability, value: 0.322676, within: 1e-6}  # separate
  - {point: {stations: 20}, metric: best_availability, value: 0.017195, within: 1e-6}  # separate
  - {point: {stations: 21}, metric: best_availability, value: 0, within: 1e-6}  # separate
