# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Table 5: the real-valued fleet of one station at a load of 1000, and its approximations. The values are the printed ones.
name: Benjaafar et al., Table 5
model: network
stations: 1
rate: 1000
trip: {type: exponential, mean: 1}
size: {availability: 0.99}
sweep:
  size.availability: [0.99, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.01]
expect:
  - {point: {size.availability: 0.99}, metric: harel_upper, value: 1080.69, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: real_vehicles, value: 1028.85, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_radical, value: 1024.84, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_rational, value: 1080.00, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: harel_lower, value: 1016.44, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: approximate_vehicles, value: 999.00, within: 0.005}  # printed
  - {point: {size.availability: 0.99}, metric: corrected_vehicles, value: 1010.40, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_upper, value: 908.91, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: real_vehicles, value: 908.32, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_radical, value: 908.55, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_rational, value: 908.91, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: harel_lower, value: 908.24, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: approximate_vehicles, value: 908.18, within: 0.005}  # printed
  - {point: {size.availability: 0.9}, metric: corrected_vehicles, value: 908.60, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_upper, value: 803.98, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: real_vehicles, value: 803.91, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_radical, value: 803.94, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_rational, value: 803.98, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: harel_lower, value: 803.90, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: approximate_vehicles, value: 803.90, within: 0.005}  # printed
  - {point: {size.availability: 0.8}, metric: corrected_vehicles, value: 804.00, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_upper, value: 702.33, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: real_vehicles, value: 702.31, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_radical, value: 702.32, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_rational, value: 702.33, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: harel_lower, value: 702.31, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: approximate_vehicles, value: 702.31, within: 0.005}  # printed
  - {point: {size.availability: 0.7}, metric: corrected_vehicles, value: 702.35, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_upper, value: 601.50, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: real_vehicles, value: 601.49, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_radical, value: 601.49, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_rational, value: 601.50, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: harel_lower, value: 601.49, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: approximate_vehicles, value: 601.49, within: 0.005}  # printed
  - {point: {size.availability: 0.6}, metric: corrected_vehicles, value: 601.51, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_upper, value: 501.00, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: real_vehicles, value: 501.00, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_radical, value: 501.00, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_rational, value: 501.00, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: harel_lower, value: 501.00, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: approximate_vehicles, value: 501.00, within: 0.005}  # printed
  - {point: {size.availability: 0.5}, metric: corrected_vehicles, value: 501.01, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_upper, value: 400.67, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: real_vehicles, value: 400.66, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_radical, value: 400.67, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_rational, value: 400.67, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: harel_lower, value: 400.66, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: approximate_vehicles, value: 400.66, within: 0.005}  # printed
  - {point: {size.availability: 0.4}, metric: corrected_vehicles, value: 400.67, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_upper, value: 300.43, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: real_vehicles, value: 300.43, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_radical, value: 300.43, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_rational, value: 300.43, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: harel_lower, value: 300.43, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: approximate_vehicles, value: 300.43, within: 0.005}  # printed
  - {point: {size.availability: 0.3}, metric: corrected_vehicles, value: 300.43, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_upper, value: 200.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: real_vehicles, value: 200.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_radical, value: 200.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_rational, value: 200.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: harel_lower, value: 200.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: approximate_vehicles, value: 200.25, within: 0.005}  # printed
  - {point: {size.availability: 0.2}, metric: corrected_vehicles, value: 200.25, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_upper, value: 100.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: real_vehicles, value: 100.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_radical, value: 100.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_rational, value: 100.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: harel_lower, value: 100.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: approximate_vehicles, value: 100.11, within: 0.005}  # printed
  - {point: {size.availability: 0.1}, metric: corrected_vehicles, value: 100.11, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_upper, value: 10.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: real_vehicles, value: 10.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_radical, value: 10.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_rational, value: 10.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: harel_lower, value: 10.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: approximate_vehicles, value: 10.01, within: 0.005}  # printed
  - {point: {size.availability: 0.01}, metric: corrected_vehicles, value: 10.01, within: 0.005}  # printed
