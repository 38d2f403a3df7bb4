# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Figure 7(b): the most profitable availability of five stations as demand grows.
# The figure prints no numbers: these come from a direct search on equation 32 by a separate program.
name: Benjaafar et al., Figure 7(b)
model: network
stations: 5
rate: 10
trip: {type: exponential, mean: 1}
size: {fee: 0.6, unit_cost: 0.2}
sweep:
  rate: [1, 2, 3, 5, 10, 15, 20, 30, 40, 50, 75, 100]
expect:
  - {point: {rate: 2}, metric: best_availability, value: 0, within: 1e-6}  # separate
  - {point: {rate: 3}, metric: best_availability, value: 0.160329, within: 1e-6}  # separate
  - {point: {rate: 10}, metric: best_availability, value: 0.549265, within: 1e-6}  # separate
  - {point: {rate: 100}, metric: best_availability, value: 0.859752, within: 1e-6}  # separate
