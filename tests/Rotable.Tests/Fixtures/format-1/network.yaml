format: 1
name: A stored network
model: network
vehicles: 10
stations: [{name: a, rate: 4}, {name: b, rate: 1}, {name: c, rate: 3}]
routing: [[0, 0.5, 0.5], [1, 0, 0], [1, 0, 0]]
trip: {type: gamma, mean: 1, sd: 0.5}
size: {availability: 0.3}
run: {replications: 16, horizon: 500}
