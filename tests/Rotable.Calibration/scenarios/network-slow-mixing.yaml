# Two towns that exchange one rider in a hundred, so the fleet wanders slowly between them.
model: network
vehicles: 16
stations: [{name: north, rate: 5}, {name: south, rate: 5}]
routing: [[0.99, 0.01], [0.012, 0.988]]
trip: {type: exponential, mean: 1}
