# An intensive care unit that must all but never turn an emergency away. Planned operations are put off while few beds are free.
name: How seldom is an emergency turned away?
model: pool
time_unit: day
units: 32
classes:
  - name: emergency
    rate: {rates: [2.5, 3.5], lengths: [5, 2]}
    duration: {type: lognormal, mean: 2, sd: 2}
  - name: planned
    rate: {rates: [4, 0], lengths: [5, 2]}
    duration: {type: gamma, mean: 2, sd: 1}
policies:
  - complete-sharing
  - {type: trunk-reservation, limits: {planned: 20}}
run: {metric: blocking, precision: 0.1}
