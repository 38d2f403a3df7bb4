# A surgery centre needs the hospital's theatres and the clinic's surgeons: whoever provides less sets the capacity.
name: How should a hospital and a clinic share the revenue?
model: venture
resources: complementary
price: 1200
demand: {type: normal, mean: 800, sd: 200}
partners:
  - {name: hospital, cost: {quadratic: 1, linear: 100}}
  - {name: clinic, cost: {quadratic: 0.5, linear: 100}}
policies:
  - merger
  - marginal-cost-shares
  - equal-shares
  - bargaining
  - total-cost-shares
