# Ten like stations: how many bikes give 90% availability, and how many earn the most?
name: How many bikes?
model: network
time_unit: hour
stations: 10
rate: 200
trip: {type: lognormal, mean: 1, sd: 1.5}
size: {availability: 0.9, fee: 0.6, unit_cost: 0.2}
