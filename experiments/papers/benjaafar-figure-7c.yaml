# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Figure 7(c): the most profitable availability as stations are added, each with a demand of 10.
# The figure prints no numbers: these come from a direct search on equation 32 by a separate program.
name: Benjaafar et al., Figure 7(c)
model: network
stations: 5
rate: 10
trip: {type: exponential, mean: 1}
size: {fee: 0.6, unit_cost: 0.2}
sweep:
  points:
    - {stations: 1, rate: 10}
    - {stations: 2, rate: 20}
    - {stations: 3, rate: 30}
    - {stations: 4, rate: 40}
    - {stations: 5, rate: 50}
    - {stations: 7, rate: 70}
    - {stations: 10, rate: 100}
    - {stations: 15, rate: 150}
    - {stations: 20, rate: 200}
    - {stations: 30, rate: 300}
    - {stations: 50, rate: 500}
    - {stations: 100, rate: 1000}
expect:
  - {point: {stations: 2}, metric: best_availability, value: 0.847587, within: 1e-6}  # separate
  - {point: {stations: 10}, metric: best_availability, value: 0.78819, within: 1e-6}  # separate
  - {point: {stations: 100}, metric: best_availability, value: 0.777529, within: 1e-6}  # separate
