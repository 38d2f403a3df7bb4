model: venture
resources: pooled
price: 1200
demand: {type: lognormal, mean: 800, sd: 300}
partners: [{cost: {quadratic: 1, linear: 100}}, {cost: {quadratic: 0.5, linear: 100}}]
policies: [equal-shares]
