# Two towns that exchange one rider in 10,000.
model: network
vehicles: 3
stations: [{name: north, rate: 4}, {name: south, rate: 4}]
routing: [[0.9999, 0.0001], [0.0001, 0.9999]]
trip: {type: exponential, mean: 1}
run: {replications: 12}
