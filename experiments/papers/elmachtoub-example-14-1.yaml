# Elmachtoub and Shi, "The Power of Static Pricing for Reusable Resources", Example 14.1.
# Two classes with linear demand and service rates a million apart bring static prices close to their guarantee of 15/19.
# The paper prints an optimum of 0.96436, and so ratios of 0.7899. The optimum expected here comes from a separate implementation.
name: Elmachtoub and Shi, Example 14.1
model: pool
units: 3
classes:
  - name: slow
    demand: {type: linear, market: 3600, sensitivity: 20}
    duration: {type: exponential, mean: 1000}
  - name: quick
    demand: {type: linear, market: 0.22, sensitivity: 0.02}
    duration: {type: exponential, mean: 0.001}
policies: [optimal-dynamic, constructed-static, best-static]
expect:
  - {policy: optimal-dynamic, metric: profit, value: 0.964554, within: 1.0e-6}  # misprint: printed 0.96436
  - {policy: constructed-static, metric: profit, value: 0.76183, within: 1.0e-5}  # printed
  - {policy: best-static, metric: profit, value: 0.76189, within: 1.0e-5}  # printed
  - {policy: constructed-static, metric: profit_ratio, value: 0.7899, within: 0.0001}  # printed
  - {policy: best-static, metric: profit_ratio, value: 0.7899, within: 0.0001}  # printed
