# Savin, Cohen, Gans and Katalan, "Capacity Management in Rental Businesses with Two Customer Bases", Figures 1 and 2.
# The optimal switching curve, which the report draws, and the best threshold, which loses the printed 0.15%.
# The other expected values come from a separate implementation.
name: Savin et al., Figures 1 and 2, the switching curve and the best threshold
model: pool
units: 10
classes:
  - {name: high, rate: 25, fee: 10, duration: {type: exponential, mean: 0.2}}
  - {name: low, rate: 10, fee: 5, duration: {type: exponential, mean: 1}}
policies: [optimal-admission, best-trunk-reservation]
expect:
  - {policy: best-trunk-reservation, metric: profit_ratio, value: 0.9985, within: 0.00005}  # printed
  - {policy: best-trunk-reservation, metric: threshold, subject: low, value: 9}  # separate
  - {policy: optimal-admission, metric: profit, value: 60.629289, within: 1.0e-6}  # separate
  - {policy: optimal-admission, metric: rejection, subject: high, value: 0}  # printed
