# Benjaafar, Wu, Liu and Gunnarsson, "Dimensioning On-Demand Vehicle Sharing Systems", online appendices.
# Table 2: the smallest fleet of one station, Berezner's bounds and the two approximations.
# The table rounds the lower bound and the approximations up, and the upper bound down. So each of those rows expects
# the middle of the numbers that round to the printed one.
name: Benjaafar et al., Table 2
model: network
stations: 1
rate: 1000
trip: {type: exponential, mean: 1}
size: {availability: 0.99}
sweep:
  size.availability: [0.99, 0.999]
  rate: [1000, 10000, 100000, 1000000, 10000000]
expect:
  - {point: {size.availability: 0.99, rate: 1000}, metric: min_vehicles, value: 1029}  # printed
  - {point: {size.availability: 0.99, rate: 1000}, metric: berezner_lower, value: 990.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 1000}, metric: berezner_upper, value: 1089.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 1000}, metric: approximate_vehicles, value: 998.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 1000}, metric: corrected_vehicles, value: 1010.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 10000}, metric: min_vehicles, value: 9970}  # printed
  - {point: {size.availability: 0.99, rate: 10000}, metric: berezner_lower, value: 9900.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 10000}, metric: berezner_upper, value: 9999.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 10000}, metric: approximate_vehicles, value: 9949.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 10000}, metric: corrected_vehicles, value: 9953.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 100000}, metric: min_vehicles, value: 99092}  # printed
  - {point: {size.availability: 0.99, rate: 100000}, metric: berezner_lower, value: 99069.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 100000}, metric: berezner_upper, value: 99099.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 100000}, metric: approximate_vehicles, value: 99089.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 100000}, metric: corrected_vehicles, value: 99090.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 1000000}, metric: min_vehicles, value: 990099}  # printed
  - {point: {size.availability: 0.99, rate: 1000000}, metric: berezner_lower, value: 990096.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 1000000}, metric: berezner_upper, value: 990099.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 1000000}, metric: approximate_vehicles, value: 990098.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 1000000}, metric: corrected_vehicles, value: 990098.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 10000000}, metric: min_vehicles, value: 9900099}  # printed
  - {point: {size.availability: 0.99, rate: 10000000}, metric: berezner_lower, value: 9900098.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 10000000}, metric: berezner_upper, value: 9900099.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 10000000}, metric: approximate_vehicles, value: 9900098.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.99, rate: 10000000}, metric: corrected_vehicles, value: 9900098.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 1000}, metric: min_vehicles, value: 1072}  # printed
  - {point: {size.availability: 0.999, rate: 1000}, metric: berezner_lower, value: 999.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 1000}, metric: berezner_upper, value: 1998.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 1000}, metric: approximate_vehicles, value: 999.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 1000}, metric: corrected_vehicles, value: 1033.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 10000}, metric: min_vehicles, value: 10170}  # printed
  - {point: {size.availability: 0.999, rate: 10000}, metric: berezner_lower, value: 9990.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 10000}, metric: berezner_upper, value: 10989.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 10000}, metric: approximate_vehicles, value: 9999.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 10000}, metric: corrected_vehicles, value: 10029.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 100000}, metric: min_vehicles, value: 100293}  # printed
  - {point: {size.availability: 0.999, rate: 100000}, metric: berezner_lower, value: 99900.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 100000}, metric: berezner_upper, value: 100899.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 100000}, metric: approximate_vehicles, value: 99990.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 100000}, metric: corrected_vehicles, value: 100009.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 1000000}, metric: min_vehicles, value: 999697}  # printed
  - {point: {size.availability: 0.999, rate: 1000000}, metric: berezner_lower, value: 999000.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 1000000}, metric: berezner_upper, value: 999999.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 1000000}, metric: approximate_vehicles, value: 999499.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 1000000}, metric: corrected_vehicles, value: 999506.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 10000000}, metric: min_vehicles, value: 9990925}  # printed
  - {point: {size.availability: 0.999, rate: 10000000}, metric: berezner_lower, value: 9990699.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 10000000}, metric: berezner_upper, value: 9990999.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 10000000}, metric: approximate_vehicles, value: 9990908.5, within: 0.500001}  # printed
  - {point: {size.availability: 0.999, rate: 10000000}, metric: corrected_vehicles, value: 9990909.5, within: 0.500001}  # printed
