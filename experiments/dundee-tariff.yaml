# See docs/guides/dundee-chargers.md. The drivers an hour are fitted; what they would pay is assumed.
# Data: Dundee City Council. Contains public sector information licensed under the Open Government Licence v3.0.
name: Is a time-of-day tariff worth it at the Lochee hub?
model: pool
time_unit: hour
units: 4
classes:
  - name: drivers
    demand:
      type: valuation
      market: 1
      distribution: {type: uniform, min: 3, max: 7}
      times: {rates: [1.55, 1.57, 3.36, 5.29, 4.87, 3.23], step: 4}  # June and July
    duration: {type: exponential, mean: 0.4155}
policies: [best-static, best-schedule, optimal-dynamic]
