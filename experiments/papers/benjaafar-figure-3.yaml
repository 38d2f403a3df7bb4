# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Figure 3: the bounds on the smallest fleet as they are refined. A row has the best bounds so far; each step's own are in
# the table bounds_by_refinement. The figure prints no numbers: these are L0 and U0 by hand, and step 5 by a separate program.
name: Benjaafar et al., Figure 3
model: network
stations: 10
rate: 200
trip: {type: exponential, mean: 1}
size: {availability: 0.9, refinements: 0}
sweep:
  size.refinements: {from: 0, to: 30, count: 31}
expect:
  - {metric: min_vehicles, value: 263}  # separate
  - {point: {size.refinements: 0}, metric: min_vehicles, column: lower, value: 261, within: 1e-9}  # separate
  - {point: {size.refinements: 0}, metric: min_vehicles, column: upper, value: 271, within: 1e-9}  # separate
  - {point: {size.refinements: 5}, metric: min_vehicles, column: lower, value: 262.269593, within: 0.0001}  # separate
  - {point: {size.refinements: 5}, metric: min_vehicles, column: upper, value: 264.790633, within: 0.0001}  # separate
