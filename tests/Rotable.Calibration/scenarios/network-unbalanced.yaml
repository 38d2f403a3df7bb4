model: network
vehicles: 12
stations: [{name: a, rate: 4}, {name: b, rate: 1}, {name: c, rate: 3}]
routing: [[0, 0.5, 0.5], [1, 0, 0], [1, 0, 0]]
trip: {type: lognormal, mean: 1, sd: 1.5}
