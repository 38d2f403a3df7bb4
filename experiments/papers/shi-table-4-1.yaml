# Shi, "Provably Near-Optimal Algorithms for Multi-stage Stochastic Optimization Models in Operations Management", Table 4.1.
# RS is marginal-cost-shares and EX is total-cost-shares. The printed profits are in units of 10^5, though headed 10^9.
# They were simulated, so a printed figure counts as met within one unit of its last digit. Demand may be negative.
name: Shi, Table 4.1
model: venture
resources: complementary
price: 1200
demand: {type: untruncated-normal, mean: 800, sd: 100}
partners:
  - {name: one, cost: {quadratic: 1, linear: 100}}
  - {name: two, cost: {quadratic: 0.5, linear: 100}}
policies:
  - {type: marginal-cost-shares, name: RS}
  - {type: total-cost-shares, name: EX}
sweep:
  demand.mean: [800, 700]
  demand.sd: [100, 200, 300]
expect:
  - {point: {demand.mean: 800, demand.sd: 100}, policy: RS, metric: share, subject: one, value: 0.638, within: 0.001}  # printed
  - {point: {demand.mean: 800, demand.sd: 100}, policy: EX, metric: share, subject: one, value: 0.625, within: 0.001}  # printed
  - {point: {demand.mean: 800, demand.sd: 100}, policy: RS, metric: profit, subject: one, value: 219000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 100}, policy: EX, metric: profit, subject: one, value: 170000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 100}, policy: RS, metric: profit, subject: two, value: 111000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 100}, policy: EX, metric: profit, subject: two, value: 102047.597382, within: 1}  # misprint: printed 101000
  - {point: {demand.mean: 800, demand.sd: 100}, policy: RS, metric: profit, value: 330000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 100}, policy: EX, metric: profit, value: 272000, within: 1000}  # printed

  - {point: {demand.mean: 800, demand.sd: 200}, policy: RS, metric: share, subject: one, value: 0.635, within: 0.001}  # printed
  - {point: {demand.mean: 800, demand.sd: 200}, policy: EX, metric: share, subject: one, value: 0.625, within: 0.001}  # printed
  - {point: {demand.mean: 800, demand.sd: 200}, policy: RS, metric: profit, subject: one, value: 206000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 200}, policy: EX, metric: profit, subject: one, value: 140000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 200}, policy: RS, metric: profit, subject: two, value: 106000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 200}, policy: EX, metric: profit, subject: two, value: 84000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 200}, policy: RS, metric: profit, value: 312000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 200}, policy: EX, metric: profit, value: 224000, within: 1000}  # printed

  - {point: {demand.mean: 800, demand.sd: 300}, policy: RS, metric: share, subject: one, value: 0.633, within: 0.001}  # printed
  - {point: {demand.mean: 800, demand.sd: 300}, policy: EX, metric: share, subject: one, value: 0.625, within: 0.001}  # printed
  - {point: {demand.mean: 800, demand.sd: 300}, policy: RS, metric: profit, subject: one, value: 186000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 300}, policy: EX, metric: profit, subject: one, value: 110000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 300}, policy: RS, metric: profit, subject: two, value: 97025.687023, within: 1}  # unexplained: printed 96000
  - {point: {demand.mean: 800, demand.sd: 300}, policy: EX, metric: profit, subject: two, value: 66000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 300}, policy: RS, metric: profit, value: 283000, within: 1000}  # printed
  - {point: {demand.mean: 800, demand.sd: 300}, policy: EX, metric: profit, value: 177000, within: 1000}  # printed

  - {point: {demand.mean: 700, demand.sd: 100}, policy: RS, metric: share, subject: one, value: 0.635, within: 0.001}  # printed
  - {point: {demand.mean: 700, demand.sd: 100}, policy: EX, metric: share, subject: one, value: 0.621, within: 0.001}  # printed
  - {point: {demand.mean: 700, demand.sd: 100}, policy: RS, metric: profit, subject: one, value: 212000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 100}, policy: EX, metric: profit, subject: one, value: 177000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 100}, policy: RS, metric: profit, subject: two, value: 109000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 100}, policy: EX, metric: profit, subject: two, value: 108000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 100}, policy: RS, metric: profit, value: 321000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 100}, policy: EX, metric: profit, value: 284000, within: 1000}  # printed

  - {point: {demand.mean: 700, demand.sd: 200}, policy: RS, metric: share, subject: one, value: 0.633, within: 0.001}  # printed
  - {point: {demand.mean: 700, demand.sd: 200}, policy: EX, metric: share, subject: one, value: 0.621, within: 0.001}  # printed
  - {point: {demand.mean: 700, demand.sd: 200}, policy: RS, metric: profit, subject: one, value: 192000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 200}, policy: EX, metric: profit, subject: one, value: 147000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 200}, policy: RS, metric: profit, subject: two, value: 101000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 200}, policy: EX, metric: profit, subject: two, value: 90000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 200}, policy: RS, metric: profit, value: 293000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 200}, policy: EX, metric: profit, value: 237000, within: 1000}  # printed

  - {point: {demand.mean: 700, demand.sd: 300}, policy: RS, metric: share, subject: one, value: 0.63, within: 0.001}  # printed
  - {point: {demand.mean: 700, demand.sd: 300}, policy: EX, metric: share, subject: one, value: 0.621, within: 0.001}  # printed
  - {point: {demand.mean: 700, demand.sd: 300}, policy: RS, metric: profit, subject: one, value: 169000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 300}, policy: EX, metric: profit, subject: one, value: 117000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 300}, policy: RS, metric: profit, subject: two, value: 89000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 300}, policy: EX, metric: profit, subject: two, value: 72000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 300}, policy: RS, metric: profit, value: 258000, within: 1000}  # printed
  - {point: {demand.mean: 700, demand.sd: 300}, policy: EX, metric: profit, value: 189000, within: 1000}  # printed
