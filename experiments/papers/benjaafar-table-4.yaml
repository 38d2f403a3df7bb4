# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Table 4: the real-valued fleet of one station at a load of 100, and its approximations. The values are the printed ones.
name: Benjaafar et al., Table 4
model: network
stations: 1
rate: 100
trip: {type: exponential, mean: 1}
size: {availability: 0.99}
sweep:
  size.availability: [0.99, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.01]
expect:
  - {point: {size.availability: 0.99}, metric: harel_upper, value: 160.19, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: real_vehicles, value: 116.88, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_radical, value: 111.21, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_rational, value: 148.50, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_lower, value: 108.00, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: approximate_vehicles, value: 99.98, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: corrected_vehicles, value: 114.64, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_upper, value: 98.24, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: real_vehicles, value: 96.25, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_radical, value: 96.35, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_rational, value: 98.18, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_lower, value: 95.47, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: approximate_vehicles, value: 94.50, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: corrected_vehicles, value: 96.55, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_upper, value: 83.82, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: real_vehicles, value: 83.42, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_radical, value: 83.52, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_rational, value: 83.81, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_lower, value: 83.29, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: approximate_vehicles, value: 83.20, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: corrected_vehicles, value: 83.81, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_upper, value: 72.26, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: real_vehicles, value: 72.14, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_radical, value: 72.18, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_rational, value: 72.26, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_lower, value: 72.11, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: approximate_vehicles, value: 72.10, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: corrected_vehicles, value: 72.36, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_upper, value: 61.46, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: real_vehicles, value: 61.42, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_radical, value: 61.44, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_rational, value: 61.46, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_lower, value: 61.41, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: approximate_vehicles, value: 61.41, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: corrected_vehicles, value: 61.54, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_upper, value: 50.98, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: real_vehicles, value: 50.96, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_radical, value: 50.97, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_rational, value: 50.98, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_lower, value: 50.96, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: approximate_vehicles, value: 50.96, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: corrected_vehicles, value: 51.03, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_upper, value: 40.66, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: real_vehicles, value: 40.65, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_radical, value: 40.65, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_rational, value: 40.66, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_lower, value: 40.65, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: approximate_vehicles, value: 40.65, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: corrected_vehicles, value: 40.69, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_upper, value: 30.42, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: real_vehicles, value: 30.42, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_radical, value: 30.42, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_rational, value: 30.42, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_lower, value: 30.42, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: approximate_vehicles, value: 30.42, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: corrected_vehicles, value: 30.44, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_upper, value: 20.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: real_vehicles, value: 20.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_radical, value: 20.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_rational, value: 20.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_lower, value: 20.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: approximate_vehicles, value: 20.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: corrected_vehicles, value: 20.26, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_upper, value: 10.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: real_vehicles, value: 10.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_radical, value: 10.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_rational, value: 10.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_lower, value: 10.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: approximate_vehicles, value: 10.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: corrected_vehicles, value: 10.12, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_upper, value: 1.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: real_vehicles, value: 1.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_radical, value: 1.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_rational, value: 1.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_lower, value: 1.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: approximate_vehicles, value: 1.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: corrected_vehicles, value: 1.01, within: 0.005}  # printed
