# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Table 3: the real-valued fleet of one station at a load of 10, and its approximations. The values are the printed ones.
name: Benjaafar et al., Table 3
model: network
stations: 1
rate: 10
trip: {type: exponential, mean: 1}
size: {availability: 0.99}
sweep:
  size.availability: [0.99, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.01]
expect:
  - {point: {size.availability: 0.99}, metric: harel_upper, value: 36.65, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: real_vehicles, value: 17.44, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_radical, value: 13.38, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_rational, value: 18.90, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_lower, value: 12.54, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: approximate_vehicles, value: 10.00, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: corrected_vehicles, value: 21.40, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_upper, value: 14.56, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: real_vehicles, value: 12.53, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_radical, value: 11.69, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_rational, value: 13.50, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_lower, value: 11.16, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: approximate_vehicles, value: 9.82, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: corrected_vehicles, value: 13.51, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_upper, value: 10.93, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: real_vehicles, value: 10.27, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_radical, value: 10.00, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_rational, value: 10.67, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_lower, value: 9.70, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: approximate_vehicles, value: 9.14, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: corrected_vehicles, value: 10.91, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_upper, value: 8.85, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: real_vehicles, value: 8.58, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_radical, value: 8.48, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_rational, value: 8.75, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_lower, value: 8.32, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: approximate_vehicles, value: 8.11, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: corrected_vehicles, value: 9.06, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_upper, value: 7.24, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: real_vehicles, value: 7.12, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_radical, value: 7.08, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_rational, value: 7.20, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_lower, value: 7.00, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: approximate_vehicles, value: 6.92, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: corrected_vehicles, value: 7.47, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_upper, value: 5.85, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: real_vehicles, value: 5.80, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_radical, value: 5.78, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_rational, value: 5.83, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_lower, value: 5.74, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: approximate_vehicles, value: 5.71, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: corrected_vehicles, value: 6.04, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_upper, value: 4.58, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: real_vehicles, value: 4.56, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_radical, value: 4.55, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_rational, value: 4.57, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_lower, value: 4.53, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: approximate_vehicles, value: 4.52, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: corrected_vehicles, value: 4.72, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_upper, value: 3.38, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: real_vehicles, value: 3.37, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_radical, value: 3.37, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_rational, value: 3.38, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_lower, value: 3.36, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: approximate_vehicles, value: 3.36, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: corrected_vehicles, value: 3.47, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_upper, value: 2.22, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: real_vehicles, value: 2.22, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_radical, value: 2.22, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_rational, value: 2.22, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_lower, value: 2.22, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: approximate_vehicles, value: 2.22, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: corrected_vehicles, value: 2.28, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_upper, value: 1.10, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: real_vehicles, value: 1.10, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_radical, value: 1.10, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_rational, value: 1.10, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_lower, value: 1.10, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: approximate_vehicles, value: 1.10, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: corrected_vehicles, value: 1.13, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_upper, value: 0.11, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: real_vehicles, value: 0.11, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_radical, value: 0.11, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_rational, value: 0.11, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_lower, value: 0.11, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: approximate_vehicles, value: 0.11, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: corrected_vehicles, value: 0.11, within: 0.005}  # printed
