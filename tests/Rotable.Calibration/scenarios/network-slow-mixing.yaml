# Two towns that exchange one rider in thirty, so the fleet wanders slowly between them.
model: network
vehicles: 12
stations: [{name: north, rate: 4}, {name: south, rate: 4}]
routing: [[0.97, 0.03], [0.035, 0.965]]
trip: {type: exponential, mean: 1}
