name: How many mechanics do 20 machines need?
model: repair-shop
time_unit: hour
machines: 20
mechanics: 3
uptime: {type: weibull, shape: 2, scale: 45}
repair: {type: exponential, mean: 5}
sweep:
  mechanics: [1, 2, 3, 4, 5]
