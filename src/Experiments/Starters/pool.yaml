# A pool: identical units that are lent and come back. Run it with: rotable run FILE
name: What should a charging bay cost?
model: pool
time_unit: hour
units: 8
classes:
  - name: drivers
    # Buyers an hour at each price: market * exp(-sensitivity * price).
    # Other types: linear, logistic, valuation, reciprocal.
    demand: {type: exponential, market: 30, sensitivity: 0.2}
    cost: 1.5                                 # of each service
    duration: {type: exponential, mean: 1.25} # or a number, lognormal, gamma, weibull, empirical, ...
  # A class can instead come at a given rate and pay a fee for its time:
  # - {name: taxis, rate: 2, fee: 6, penalty: 4, duration: {type: exponential, mean: 0.5}}
policies:
  - optimal-dynamic                           # the best price for each number of busy units
  - best-static                               # the best single price
  - {type: fixed-price, name: today, prices: [6]}
# size: {unit_cost: 2}                        # also find the most profitable number of units
# sweep: {units: [4, 8, 16]}                  # or repeat the experiment for several values
run: {seed: 1, precision: 0.005}
