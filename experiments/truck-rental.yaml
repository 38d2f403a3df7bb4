# A depot rents trucks to contract customers, who are owed a penalty when refused, and to people moving house, who keep
# a truck longer and pay less a day. When should a walk-in be turned away, and how many trucks should the depot own?
name: Whom should the truck depot accept?
model: pool
time_unit: day
units: 20
classes:
  - name: contract
    rate: 12
    fee: 130
    penalty: 60
    duration: {type: exponential, mean: 1}
  - name: walk-in
    rate: 4
    fee: 80
    duration: {type: exponential, mean: 3}
policies:
  - optimal-admission
  - best-trunk-reservation
  - fluid-threshold
  - complete-sharing
size: {unit_cost: 55}
