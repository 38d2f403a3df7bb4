# The longest 1% of stays make a fifth of the load.
model: pool
units: 5
classes: [{rate: 4, fee: 1, duration: {type: lognormal, mean: 1, sd: 3}}]
policies: [complete-sharing]
