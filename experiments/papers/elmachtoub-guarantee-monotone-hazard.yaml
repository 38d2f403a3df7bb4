# Elmachtoub and Shi, "The Power of Static Pricing for Reusable Resources", Table 1 and its curves.
# The guarantee is the `lower` of profit_ratio: the printed 98.01% at two units, and the printed 90.41% until 1 - B(C, C - 1) passes it.
# The paper's Table 3 has a higher value for each size up to 47, from a numerical search; Rotable states only their minimum.
name: Elmachtoub and Shi, the guarantee for a monotone hazard rate
model: pool
units: 2
classes:
  - name: all
    demand: {type: exponential, market: 18, sensitivity: 1}
    duration: {type: exponential, mean: 20}
policies: [constructed-static]
sweep:
  units: [2, 3, 4, 5, 7, 10, 15, 19, 25, 30, 40, 47, 60, 80, 100]
expect:
  - {point: {units: 2}, metric: profit_ratio, column: lower, value: 0.9801, within: 1.0e-9}
  - {point: {units: 3}, metric: profit_ratio, column: lower, value: 0.9041, within: 1.0e-9}
  - {point: {units: 19}, metric: profit_ratio, column: lower, value: 0.9041, within: 1.0e-9}
  - {point: {units: 100}, metric: profit_ratio, column: lower, value: 0.929972, within: 1.0e-6}
