# A small hotel. Couples are moved up when the standard rooms are gone, and a family takes two of those or a suite.
name: Whom to move up to a suite?
model: pool
time_unit: day
resources: {standard: 10, suite: 3}
classes:
  - {name: couple, rate: 4.5, fee: 90, duration: {type: exponential, mean: 2}, needs: [{standard: 1}, {suite: 1}]}
  - {name: family, rate: 0.8, fee: 160, duration: {type: exponential, mean: 2}, needs: [{standard: 2}, {suite: 1}]}
  - {name: luxury, rate: 1, fee: 300, duration: {type: exponential, mean: 2}, needs: {suite: 1}}
policies: [optimal-admission, best-trunk-reservation, complete-sharing]
