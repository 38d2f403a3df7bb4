# Three rental firms put cars into one fleet. Each pays for its own cars but keeps only a share of what they earn, so all hold back.
name: How should three firms share the revenue of one fleet?
model: venture
resources: pooled
price: 900
demand: {type: gamma, mean: 500, sd: 150}
partners:
  - {name: airport, cost: {quadratic: 0.4, linear: 120, fixed: 5000}}
  - {name: downtown, cost: {quadratic: 0.9, linear: 100, fixed: 2000}}
  - {name: harbour, cost: {type: power, coefficient: 0.002, exponent: 3, linear: 180}}
policies:
  - merger
  - best-shares
  - equal-shares
  - {type: fixed-shares, name: offer, shares: {airport: 0.5, downtown: 0.35, harbour: rest}}
  - bargaining
