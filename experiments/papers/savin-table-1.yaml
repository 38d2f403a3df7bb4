# Savin, Cohen, Gans and Katalan, "Capacity Management in Rental Businesses with Two Customer Bases", Table 1.
# Complete sharing and the two fluid thresholds against the optimal policy. A cell of the table is the mean and the largest
# shortfall, 1 - profit_ratio, over one block of points, in which the high class's load goes from none to all.
# The printed cells do not follow from the stated design. The expected values, at the worst point of each cell, come from a
# separate implementation.
name: Savin et al., Table 1, fluid thresholds and complete sharing
model: pool
units: 10
classes:
  - {name: high, rate: 5, fee: 10, duration: {type: exponential, mean: 1}}
  - {name: low, rate: 5, fee: 5, duration: {type: exponential, mean: 1}}
policies:
  - complete-sharing
  - {type: fluid-threshold, name: reserve, boundary: reserve}
  - {type: fluid-threshold, name: share, boundary: share}
sweep:
  points:
    # A load of 0.5 times the fleet, and a ratio of service rates of 0.1.
    - {classes.high.rate: 0.01, classes.low.rate: 0.499, classes.low.duration.mean: 10}
    - {classes.high.rate: 1, classes.low.rate: 0.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 2, classes.low.rate: 0.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 3, classes.low.rate: 0.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 4, classes.low.rate: 0.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 4.9, classes.low.rate: 0.01, classes.low.duration.mean: 10}
    # A load of 0.5 times the fleet, and a ratio of service rates of 1.
    - {classes.high.rate: 0.01, classes.low.rate: 4.99, classes.low.duration.mean: 1}
    - {classes.high.rate: 1, classes.low.rate: 4, classes.low.duration.mean: 1}
    - {classes.high.rate: 2, classes.low.rate: 3, classes.low.duration.mean: 1}
    - {classes.high.rate: 3, classes.low.rate: 2, classes.low.duration.mean: 1}
    - {classes.high.rate: 4, classes.low.rate: 1, classes.low.duration.mean: 1}
    - {classes.high.rate: 4.99, classes.low.rate: 0.01, classes.low.duration.mean: 1}
    # A load of 0.5 times the fleet, and a ratio of service rates of 10.
    - {classes.high.rate: 0.01, classes.low.rate: 49.9, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 1, classes.low.rate: 40, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 2, classes.low.rate: 30, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 3, classes.low.rate: 20, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 4, classes.low.rate: 10, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 4.999, classes.low.rate: 0.01, classes.low.duration.mean: 0.1}
    # A load of 0.8 times the fleet, and a ratio of service rates of 0.1.
    - {classes.high.rate: 0.01, classes.low.rate: 0.799, classes.low.duration.mean: 10}
    - {classes.high.rate: 1, classes.low.rate: 0.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 2, classes.low.rate: 0.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 3, classes.low.rate: 0.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 4, classes.low.rate: 0.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 5, classes.low.rate: 0.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 6, classes.low.rate: 0.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 7, classes.low.rate: 0.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 7.9, classes.low.rate: 0.01, classes.low.duration.mean: 10}
    # A load of 0.8 times the fleet, and a ratio of service rates of 1.
    - {classes.high.rate: 0.01, classes.low.rate: 7.99, classes.low.duration.mean: 1}
    - {classes.high.rate: 1, classes.low.rate: 7, classes.low.duration.mean: 1}
    - {classes.high.rate: 2, classes.low.rate: 6, classes.low.duration.mean: 1}
    - {classes.high.rate: 3, classes.low.rate: 5, classes.low.duration.mean: 1}
    - {classes.high.rate: 4, classes.low.rate: 4, classes.low.duration.mean: 1}
    - {classes.high.rate: 5, classes.low.rate: 3, classes.low.duration.mean: 1}
    - {classes.high.rate: 6, classes.low.rate: 2, classes.low.duration.mean: 1}
    - {classes.high.rate: 7, classes.low.rate: 1, classes.low.duration.mean: 1}
    - {classes.high.rate: 7.99, classes.low.rate: 0.01, classes.low.duration.mean: 1}
    # A load of 0.8 times the fleet, and a ratio of service rates of 10.
    - {classes.high.rate: 0.01, classes.low.rate: 79.9, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 1, classes.low.rate: 70, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 2, classes.low.rate: 60, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 3, classes.low.rate: 50, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 4, classes.low.rate: 40, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 5, classes.low.rate: 30, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 6, classes.low.rate: 20, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 7, classes.low.rate: 10, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 7.999, classes.low.rate: 0.01, classes.low.duration.mean: 0.1}
    # A load of 1 times the fleet, and a ratio of service rates of 0.1.
    - {classes.high.rate: 0.01, classes.low.rate: 0.999, classes.low.duration.mean: 10}
    - {classes.high.rate: 1, classes.low.rate: 0.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 2, classes.low.rate: 0.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 3, classes.low.rate: 0.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 4, classes.low.rate: 0.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 5, classes.low.rate: 0.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 6, classes.low.rate: 0.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 7, classes.low.rate: 0.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 8, classes.low.rate: 0.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 9, classes.low.rate: 0.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 9.9, classes.low.rate: 0.01, classes.low.duration.mean: 10}
    # A load of 1 times the fleet, and a ratio of service rates of 1.
    - {classes.high.rate: 0.01, classes.low.rate: 9.99, classes.low.duration.mean: 1}
    - {classes.high.rate: 1, classes.low.rate: 9, classes.low.duration.mean: 1}
    - {classes.high.rate: 2, classes.low.rate: 8, classes.low.duration.mean: 1}
    - {classes.high.rate: 3, classes.low.rate: 7, classes.low.duration.mean: 1}
    - {classes.high.rate: 4, classes.low.rate: 6, classes.low.duration.mean: 1}
    - {classes.high.rate: 5, classes.low.rate: 5, classes.low.duration.mean: 1}
    - {classes.high.rate: 6, classes.low.rate: 4, classes.low.duration.mean: 1}
    - {classes.high.rate: 7, classes.low.rate: 3, classes.low.duration.mean: 1}
    - {classes.high.rate: 8, classes.low.rate: 2, classes.low.duration.mean: 1}
    - {classes.high.rate: 9, classes.low.rate: 1, classes.low.duration.mean: 1}
    - {classes.high.rate: 9.99, classes.low.rate: 0.01, classes.low.duration.mean: 1}
    # A load of 1 times the fleet, and a ratio of service rates of 10.
    - {classes.high.rate: 0.01, classes.low.rate: 99.9, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 1, classes.low.rate: 90, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 2, classes.low.rate: 80, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 3, classes.low.rate: 70, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 4, classes.low.rate: 60, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 5, classes.low.rate: 50, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 6, classes.low.rate: 40, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 7, classes.low.rate: 30, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 8, classes.low.rate: 20, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 9, classes.low.rate: 10, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 9.999, classes.low.rate: 0.01, classes.low.duration.mean: 0.1}
    # A load of 1.5 times the fleet, and a ratio of service rates of 0.1.
    - {classes.high.rate: 0.01, classes.low.rate: 1.499, classes.low.duration.mean: 10}
    - {classes.high.rate: 1, classes.low.rate: 1.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 2, classes.low.rate: 1.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 3, classes.low.rate: 1.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 4, classes.low.rate: 1.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 5, classes.low.rate: 1, classes.low.duration.mean: 10}
    - {classes.high.rate: 6, classes.low.rate: 0.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 7, classes.low.rate: 0.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 8, classes.low.rate: 0.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 9, classes.low.rate: 0.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 10, classes.low.rate: 0.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 11, classes.low.rate: 0.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 12, classes.low.rate: 0.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 13, classes.low.rate: 0.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 14, classes.low.rate: 0.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 14.9, classes.low.rate: 0.01, classes.low.duration.mean: 10}
    # A load of 1.5 times the fleet, and a ratio of service rates of 1.
    - {classes.high.rate: 0.01, classes.low.rate: 14.99, classes.low.duration.mean: 1}
    - {classes.high.rate: 1, classes.low.rate: 14, classes.low.duration.mean: 1}
    - {classes.high.rate: 2, classes.low.rate: 13, classes.low.duration.mean: 1}
    - {classes.high.rate: 3, classes.low.rate: 12, classes.low.duration.mean: 1}
    - {classes.high.rate: 4, classes.low.rate: 11, classes.low.duration.mean: 1}
    - {classes.high.rate: 5, classes.low.rate: 10, classes.low.duration.mean: 1}
    - {classes.high.rate: 6, classes.low.rate: 9, classes.low.duration.mean: 1}
    - {classes.high.rate: 7, classes.low.rate: 8, classes.low.duration.mean: 1}
    - {classes.high.rate: 8, classes.low.rate: 7, classes.low.duration.mean: 1}
    - {classes.high.rate: 9, classes.low.rate: 6, classes.low.duration.mean: 1}
    - {classes.high.rate: 10, classes.low.rate: 5, classes.low.duration.mean: 1}
    - {classes.high.rate: 11, classes.low.rate: 4, classes.low.duration.mean: 1}
    - {classes.high.rate: 12, classes.low.rate: 3, classes.low.duration.mean: 1}
    - {classes.high.rate: 13, classes.low.rate: 2, classes.low.duration.mean: 1}
    - {classes.high.rate: 14, classes.low.rate: 1, classes.low.duration.mean: 1}
    - {classes.high.rate: 14.99, classes.low.rate: 0.01, classes.low.duration.mean: 1}
    # A load of 1.5 times the fleet, and a ratio of service rates of 10.
    - {classes.high.rate: 0.01, classes.low.rate: 149.9, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 1, classes.low.rate: 140, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 2, classes.low.rate: 130, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 3, classes.low.rate: 120, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 4, classes.low.rate: 110, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 5, classes.low.rate: 100, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 6, classes.low.rate: 90, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 7, classes.low.rate: 80, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 8, classes.low.rate: 70, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 9, classes.low.rate: 60, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 10, classes.low.rate: 50, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 11, classes.low.rate: 40, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 12, classes.low.rate: 30, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 13, classes.low.rate: 20, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 14, classes.low.rate: 10, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 14.999, classes.low.rate: 0.01, classes.low.duration.mean: 0.1}
    # A load of 2 times the fleet, and a ratio of service rates of 0.1.
    - {classes.high.rate: 0.01, classes.low.rate: 1.999, classes.low.duration.mean: 10}
    - {classes.high.rate: 1, classes.low.rate: 1.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 2, classes.low.rate: 1.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 3, classes.low.rate: 1.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 4, classes.low.rate: 1.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 5, classes.low.rate: 1.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 6, classes.low.rate: 1.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 7, classes.low.rate: 1.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 8, classes.low.rate: 1.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 9, classes.low.rate: 1.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 10, classes.low.rate: 1, classes.low.duration.mean: 10}
    - {classes.high.rate: 11, classes.low.rate: 0.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 12, classes.low.rate: 0.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 13, classes.low.rate: 0.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 14, classes.low.rate: 0.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 15, classes.low.rate: 0.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 16, classes.low.rate: 0.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 17, classes.low.rate: 0.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 18, classes.low.rate: 0.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 19, classes.low.rate: 0.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 19.9, classes.low.rate: 0.01, classes.low.duration.mean: 10}
    # A load of 2 times the fleet, and a ratio of service rates of 1.
    - {classes.high.rate: 0.01, classes.low.rate: 19.99, classes.low.duration.mean: 1}
    - {classes.high.rate: 1, classes.low.rate: 19, classes.low.duration.mean: 1}
    - {classes.high.rate: 2, classes.low.rate: 18, classes.low.duration.mean: 1}
    - {classes.high.rate: 3, classes.low.rate: 17, classes.low.duration.mean: 1}
    - {classes.high.rate: 4, classes.low.rate: 16, classes.low.duration.mean: 1}
    - {classes.high.rate: 5, classes.low.rate: 15, classes.low.duration.mean: 1}
    - {classes.high.rate: 6, classes.low.rate: 14, classes.low.duration.mean: 1}
    - {classes.high.rate: 7, classes.low.rate: 13, classes.low.duration.mean: 1}
    - {classes.high.rate: 8, classes.low.rate: 12, classes.low.duration.mean: 1}
    - {classes.high.rate: 9, classes.low.rate: 11, classes.low.duration.mean: 1}
    - {classes.high.rate: 10, classes.low.rate: 10, classes.low.duration.mean: 1}
    - {classes.high.rate: 11, classes.low.rate: 9, classes.low.duration.mean: 1}
    - {classes.high.rate: 12, classes.low.rate: 8, classes.low.duration.mean: 1}
    - {classes.high.rate: 13, classes.low.rate: 7, classes.low.duration.mean: 1}
    - {classes.high.rate: 14, classes.low.rate: 6, classes.low.duration.mean: 1}
    - {classes.high.rate: 15, classes.low.rate: 5, classes.low.duration.mean: 1}
    - {classes.high.rate: 16, classes.low.rate: 4, classes.low.duration.mean: 1}
    - {classes.high.rate: 17, classes.low.rate: 3, classes.low.duration.mean: 1}
    - {classes.high.rate: 18, classes.low.rate: 2, classes.low.duration.mean: 1}
    - {classes.high.rate: 19, classes.low.rate: 1, classes.low.duration.mean: 1}
    - {classes.high.rate: 19.99, classes.low.rate: 0.01, classes.low.duration.mean: 1}
    # A load of 2 times the fleet, and a ratio of service rates of 10.
    - {classes.high.rate: 0.01, classes.low.rate: 199.9, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 1, classes.low.rate: 190, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 2, classes.low.rate: 180, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 3, classes.low.rate: 170, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 4, classes.low.rate: 160, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 5, classes.low.rate: 150, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 6, classes.low.rate: 140, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 7, classes.low.rate: 130, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 8, classes.low.rate: 120, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 9, classes.low.rate: 110, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 10, classes.low.rate: 100, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 11, classes.low.rate: 90, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 12, classes.low.rate: 80, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 13, classes.low.rate: 70, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 14, classes.low.rate: 60, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 15, classes.low.rate: 50, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 16, classes.low.rate: 40, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 17, classes.low.rate: 30, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 18, classes.low.rate: 20, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 19, classes.low.rate: 10, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 19.999, classes.low.rate: 0.01, classes.low.duration.mean: 0.1}
    # A load of 2.5 times the fleet, and a ratio of service rates of 0.1.
    - {classes.high.rate: 0.01, classes.low.rate: 2.499, classes.low.duration.mean: 10}
    - {classes.high.rate: 1, classes.low.rate: 2.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 2, classes.low.rate: 2.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 3, classes.low.rate: 2.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 4, classes.low.rate: 2.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 5, classes.low.rate: 2, classes.low.duration.mean: 10}
    - {classes.high.rate: 6, classes.low.rate: 1.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 7, classes.low.rate: 1.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 8, classes.low.rate: 1.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 9, classes.low.rate: 1.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 10, classes.low.rate: 1.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 11, classes.low.rate: 1.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 12, classes.low.rate: 1.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 13, classes.low.rate: 1.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 14, classes.low.rate: 1.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 15, classes.low.rate: 1, classes.low.duration.mean: 10}
    - {classes.high.rate: 16, classes.low.rate: 0.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 17, classes.low.rate: 0.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 18, classes.low.rate: 0.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 19, classes.low.rate: 0.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 20, classes.low.rate: 0.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 21, classes.low.rate: 0.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 22, classes.low.rate: 0.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 23, classes.low.rate: 0.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 24, classes.low.rate: 0.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 24.9, classes.low.rate: 0.01, classes.low.duration.mean: 10}
    # A load of 2.5 times the fleet, and a ratio of service rates of 1.
    - {classes.high.rate: 0.01, classes.low.rate: 24.99, classes.low.duration.mean: 1}
    - {classes.high.rate: 1, classes.low.rate: 24, classes.low.duration.mean: 1}
    - {classes.high.rate: 2, classes.low.rate: 23, classes.low.duration.mean: 1}
    - {classes.high.rate: 3, classes.low.rate: 22, classes.low.duration.mean: 1}
    - {classes.high.rate: 4, classes.low.rate: 21, classes.low.duration.mean: 1}
    - {classes.high.rate: 5, classes.low.rate: 20, classes.low.duration.mean: 1}
    - {classes.high.rate: 6, classes.low.rate: 19, classes.low.duration.mean: 1}
    - {classes.high.rate: 7, classes.low.rate: 18, classes.low.duration.mean: 1}
    - {classes.high.rate: 8, classes.low.rate: 17, classes.low.duration.mean: 1}
    - {classes.high.rate: 9, classes.low.rate: 16, classes.low.duration.mean: 1}
    - {classes.high.rate: 10, classes.low.rate: 15, classes.low.duration.mean: 1}
    - {classes.high.rate: 11, classes.low.rate: 14, classes.low.duration.mean: 1}
    - {classes.high.rate: 12, classes.low.rate: 13, classes.low.duration.mean: 1}
    - {classes.high.rate: 13, classes.low.rate: 12, classes.low.duration.mean: 1}
    - {classes.high.rate: 14, classes.low.rate: 11, classes.low.duration.mean: 1}
    - {classes.high.rate: 15, classes.low.rate: 10, classes.low.duration.mean: 1}
    - {classes.high.rate: 16, classes.low.rate: 9, classes.low.duration.mean: 1}
    - {classes.high.rate: 17, classes.low.rate: 8, classes.low.duration.mean: 1}
    - {classes.high.rate: 18, classes.low.rate: 7, classes.low.duration.mean: 1}
    - {classes.high.rate: 19, classes.low.rate: 6, classes.low.duration.mean: 1}
    - {classes.high.rate: 20, classes.low.rate: 5, classes.low.duration.mean: 1}
    - {classes.high.rate: 21, classes.low.rate: 4, classes.low.duration.mean: 1}
    - {classes.high.rate: 22, classes.low.rate: 3, classes.low.duration.mean: 1}
    - {classes.high.rate: 23, classes.low.rate: 2, classes.low.duration.mean: 1}
    - {classes.high.rate: 24, classes.low.rate: 1, classes.low.duration.mean: 1}
    - {classes.high.rate: 24.99, classes.low.rate: 0.01, classes.low.duration.mean: 1}
    # A load of 2.5 times the fleet, and a ratio of service rates of 10.
    - {classes.high.rate: 0.01, classes.low.rate: 249.9, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 1, classes.low.rate: 240, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 2, classes.low.rate: 230, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 3, classes.low.rate: 220, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 4, classes.low.rate: 210, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 5, classes.low.rate: 200, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 6, classes.low.rate: 190, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 7, classes.low.rate: 180, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 8, classes.low.rate: 170, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 9, classes.low.rate: 160, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 10, classes.low.rate: 150, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 11, classes.low.rate: 140, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 12, classes.low.rate: 130, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 13, classes.low.rate: 120, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 14, classes.low.rate: 110, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 15, classes.low.rate: 100, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 16, classes.low.rate: 90, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 17, classes.low.rate: 80, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 18, classes.low.rate: 70, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 19, classes.low.rate: 60, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 20, classes.low.rate: 50, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 21, classes.low.rate: 40, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 22, classes.low.rate: 30, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 23, classes.low.rate: 20, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 24, classes.low.rate: 10, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 24.999, classes.low.rate: 0.01, classes.low.duration.mean: 0.1}
    # A load of 3 times the fleet, and a ratio of service rates of 0.1.
    - {classes.high.rate: 0.01, classes.low.rate: 2.999, classes.low.duration.mean: 10}
    - {classes.high.rate: 1, classes.low.rate: 2.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 2, classes.low.rate: 2.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 3, classes.low.rate: 2.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 4, classes.low.rate: 2.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 5, classes.low.rate: 2.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 6, classes.low.rate: 2.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 7, classes.low.rate: 2.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 8, classes.low.rate: 2.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 9, classes.low.rate: 2.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 10, classes.low.rate: 2, classes.low.duration.mean: 10}
    - {classes.high.rate: 11, classes.low.rate: 1.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 12, classes.low.rate: 1.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 13, classes.low.rate: 1.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 14, classes.low.rate: 1.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 15, classes.low.rate: 1.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 16, classes.low.rate: 1.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 17, classes.low.rate: 1.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 18, classes.low.rate: 1.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 19, classes.low.rate: 1.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 20, classes.low.rate: 1, classes.low.duration.mean: 10}
    - {classes.high.rate: 21, classes.low.rate: 0.9, classes.low.duration.mean: 10}
    - {classes.high.rate: 22, classes.low.rate: 0.8, classes.low.duration.mean: 10}
    - {classes.high.rate: 23, classes.low.rate: 0.7, classes.low.duration.mean: 10}
    - {classes.high.rate: 24, classes.low.rate: 0.6, classes.low.duration.mean: 10}
    - {classes.high.rate: 25, classes.low.rate: 0.5, classes.low.duration.mean: 10}
    - {classes.high.rate: 26, classes.low.rate: 0.4, classes.low.duration.mean: 10}
    - {classes.high.rate: 27, classes.low.rate: 0.3, classes.low.duration.mean: 10}
    - {classes.high.rate: 28, classes.low.rate: 0.2, classes.low.duration.mean: 10}
    - {classes.high.rate: 29, classes.low.rate: 0.1, classes.low.duration.mean: 10}
    - {classes.high.rate: 29.9, classes.low.rate: 0.01, classes.low.duration.mean: 10}
    # A load of 3 times the fleet, and a ratio of service rates of 1.
    - {classes.high.rate: 0.01, classes.low.rate: 29.99, classes.low.duration.mean: 1}
    - {classes.high.rate: 1, classes.low.rate: 29, classes.low.duration.mean: 1}
    - {classes.high.rate: 2, classes.low.rate: 28, classes.low.duration.mean: 1}
    - {classes.high.rate: 3, classes.low.rate: 27, classes.low.duration.mean: 1}
    - {classes.high.rate: 4, classes.low.rate: 26, classes.low.duration.mean: 1}
    - {classes.high.rate: 5, classes.low.rate: 25, classes.low.duration.mean: 1}
    - {classes.high.rate: 6, classes.low.rate: 24, classes.low.duration.mean: 1}
    - {classes.high.rate: 7, classes.low.rate: 23, classes.low.duration.mean: 1}
    - {classes.high.rate: 8, classes.low.rate: 22, classes.low.duration.mean: 1}
    - {classes.high.rate: 9, classes.low.rate: 21, classes.low.duration.mean: 1}
    - {classes.high.rate: 10, classes.low.rate: 20, classes.low.duration.mean: 1}
    - {classes.high.rate: 11, classes.low.rate: 19, classes.low.duration.mean: 1}
    - {classes.high.rate: 12, classes.low.rate: 18, classes.low.duration.mean: 1}
    - {classes.high.rate: 13, classes.low.rate: 17, classes.low.duration.mean: 1}
    - {classes.high.rate: 14, classes.low.rate: 16, classes.low.duration.mean: 1}
    - {classes.high.rate: 15, classes.low.rate: 15, classes.low.duration.mean: 1}
    - {classes.high.rate: 16, classes.low.rate: 14, classes.low.duration.mean: 1}
    - {classes.high.rate: 17, classes.low.rate: 13, classes.low.duration.mean: 1}
    - {classes.high.rate: 18, classes.low.rate: 12, classes.low.duration.mean: 1}
    - {classes.high.rate: 19, classes.low.rate: 11, classes.low.duration.mean: 1}
    - {classes.high.rate: 20, classes.low.rate: 10, classes.low.duration.mean: 1}
    - {classes.high.rate: 21, classes.low.rate: 9, classes.low.duration.mean: 1}
    - {classes.high.rate: 22, classes.low.rate: 8, classes.low.duration.mean: 1}
    - {classes.high.rate: 23, classes.low.rate: 7, classes.low.duration.mean: 1}
    - {classes.high.rate: 24, classes.low.rate: 6, classes.low.duration.mean: 1}
    - {classes.high.rate: 25, classes.low.rate: 5, classes.low.duration.mean: 1}
    - {classes.high.rate: 26, classes.low.rate: 4, classes.low.duration.mean: 1}
    - {classes.high.rate: 27, classes.low.rate: 3, classes.low.duration.mean: 1}
    - {classes.high.rate: 28, classes.low.rate: 2, classes.low.duration.mean: 1}
    - {classes.high.rate: 29, classes.low.rate: 1, classes.low.duration.mean: 1}
    - {classes.high.rate: 29.99, classes.low.rate: 0.01, classes.low.duration.mean: 1}
    # A load of 3 times the fleet, and a ratio of service rates of 10.
    - {classes.high.rate: 0.01, classes.low.rate: 299.9, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 1, classes.low.rate: 290, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 2, classes.low.rate: 280, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 3, classes.low.rate: 270, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 4, classes.low.rate: 260, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 5, classes.low.rate: 250, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 6, classes.low.rate: 240, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 7, classes.low.rate: 230, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 8, classes.low.rate: 220, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 9, classes.low.rate: 210, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 10, classes.low.rate: 200, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 11, classes.low.rate: 190, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 12, classes.low.rate: 180, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 13, classes.low.rate: 170, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 14, classes.low.rate: 160, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 15, classes.low.rate: 150, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 16, classes.low.rate: 140, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 17, classes.low.rate: 130, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 18, classes.low.rate: 120, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 19, classes.low.rate: 110, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 20, classes.low.rate: 100, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 21, classes.low.rate: 90, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 22, classes.low.rate: 80, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 23, classes.low.rate: 70, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 24, classes.low.rate: 60, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 25, classes.low.rate: 50, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 26, classes.low.rate: 40, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 27, classes.low.rate: 30, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 28, classes.low.rate: 20, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 29, classes.low.rate: 10, classes.low.duration.mean: 0.1}
    - {classes.high.rate: 29.999, classes.low.rate: 0.01, classes.low.duration.mean: 0.1}
expect:
  - {point: {classes.high.rate: 4.9, classes.low.rate: 0.01, classes.low.duration.mean: 10},
     policy: complete-sharing, metric: profit_ratio, value: 1.000000, within: 1.0e-6}
  - {point: {classes.high.rate: 1, classes.low.rate: 4, classes.low.duration.mean: 1},
     policy: complete-sharing, metric: profit_ratio, value: 1.000000, within: 1.0e-6}
  - {point: {classes.high.rate: 4, classes.low.rate: 10, classes.low.duration.mean: 0.1},
     policy: complete-sharing, metric: profit_ratio, value: 0.995507, within: 1.0e-6}
  - {point: {classes.high.rate: 6, classes.low.rate: 0.2, classes.low.duration.mean: 10},
     policy: complete-sharing, metric: profit_ratio, value: 0.999959, within: 1.0e-6}
  - {point: {classes.high.rate: 5, classes.low.rate: 3, classes.low.duration.mean: 1},
     policy: complete-sharing, metric: profit_ratio, value: 0.994097, within: 1.0e-6}
  - {point: {classes.high.rate: 5, classes.low.rate: 30, classes.low.duration.mean: 0.1},
     policy: complete-sharing, metric: profit_ratio, value: 0.966781, within: 1.0e-6}
  - {point: {classes.high.rate: 8, classes.low.rate: 0.2, classes.low.duration.mean: 10},
     policy: complete-sharing, metric: profit_ratio, value: 0.995884, within: 1.0e-6}
  - {point: {classes.high.rate: 6, classes.low.rate: 4, classes.low.duration.mean: 1},
     policy: complete-sharing, metric: profit_ratio, value: 0.981184, within: 1.0e-6}
  - {point: {classes.high.rate: 6, classes.low.rate: 40, classes.low.duration.mean: 0.1},
     policy: complete-sharing, metric: profit_ratio, value: 0.941844, within: 1.0e-6}
  - {point: {classes.high.rate: 10, classes.low.rate: 0.5, classes.low.duration.mean: 10},
     policy: complete-sharing, metric: profit_ratio, value: 0.938449, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 1.499, classes.low.duration.mean: 10},
     policy: reserve, metric: profit_ratio, value: 0.909874, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 0.6, classes.low.duration.mean: 10},
     policy: share, metric: profit_ratio, value: 0.943539, within: 1.0e-6}
  - {point: {classes.high.rate: 8, classes.low.rate: 7, classes.low.duration.mean: 1},
     policy: complete-sharing, metric: profit_ratio, value: 0.928208, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 14.99, classes.low.duration.mean: 1},
     policy: reserve, metric: profit_ratio, value: 0.909745, within: 1.0e-6}
  - {point: {classes.high.rate: 8, classes.low.rate: 7, classes.low.duration.mean: 1},
     policy: share, metric: profit_ratio, value: 0.928208, within: 1.0e-6}
  - {point: {classes.high.rate: 7, classes.low.rate: 80, classes.low.duration.mean: 0.1},
     policy: complete-sharing, metric: profit_ratio, value: 0.884625, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 149.9, classes.low.duration.mean: 0.1},
     policy: reserve, metric: profit_ratio, value: 0.909733, within: 1.0e-6}
  - {point: {classes.high.rate: 7, classes.low.rate: 80, classes.low.duration.mean: 0.1},
     policy: share, metric: profit_ratio, value: 0.884625, within: 1.0e-6}
  - {point: {classes.high.rate: 11, classes.low.rate: 0.9, classes.low.duration.mean: 10},
     policy: complete-sharing, metric: profit_ratio, value: 0.879301, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 1.999, classes.low.duration.mean: 10},
     policy: reserve, metric: profit_ratio, value: 0.905261, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 1.1, classes.low.duration.mean: 10},
     policy: share, metric: profit_ratio, value: 0.893021, within: 1.0e-6}
  - {point: {classes.high.rate: 10, classes.low.rate: 10, classes.low.duration.mean: 1},
     policy: complete-sharing, metric: profit_ratio, value: 0.874680, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 19.99, classes.low.duration.mean: 1},
     policy: reserve, metric: profit_ratio, value: 0.905066, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 11, classes.low.duration.mean: 1},
     policy: share, metric: profit_ratio, value: 0.876230, within: 1.0e-6}
  - {point: {classes.high.rate: 8, classes.low.rate: 120, classes.low.duration.mean: 0.1},
     policy: complete-sharing, metric: profit_ratio, value: 0.839561, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 199.9, classes.low.duration.mean: 0.1},
     policy: reserve, metric: profit_ratio, value: 0.905032, within: 1.0e-6}
  - {point: {classes.high.rate: 8, classes.low.rate: 120, classes.low.duration.mean: 0.1},
     policy: share, metric: profit_ratio, value: 0.839561, within: 1.0e-6}
  - {point: {classes.high.rate: 12, classes.low.rate: 1.3, classes.low.duration.mean: 10},
     policy: complete-sharing, metric: profit_ratio, value: 0.834021, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 2.499, classes.low.duration.mean: 10},
     policy: reserve, metric: profit_ratio, value: 0.903507, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 1.6, classes.low.duration.mean: 10},
     policy: share, metric: profit_ratio, value: 0.855605, within: 1.0e-6}
  - {point: {classes.high.rate: 11, classes.low.rate: 14, classes.low.duration.mean: 1},
     policy: complete-sharing, metric: profit_ratio, value: 0.831563, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 24.99, classes.low.duration.mean: 1},
     policy: reserve, metric: profit_ratio, value: 0.903266, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 16, classes.low.duration.mean: 1},
     policy: share, metric: profit_ratio, value: 0.838353, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 160, classes.low.duration.mean: 0.1},
     policy: complete-sharing, metric: profit_ratio, value: 0.804144, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 249.9, classes.low.duration.mean: 0.1},
     policy: reserve, metric: profit_ratio, value: 0.903220, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 160, classes.low.duration.mean: 0.1},
     policy: share, metric: profit_ratio, value: 0.804144, within: 1.0e-6}
  - {point: {classes.high.rate: 12, classes.low.rate: 1.8, classes.low.duration.mean: 10},
     policy: complete-sharing, metric: profit_ratio, value: 0.798857, within: 1.0e-6}
  - {point: {classes.high.rate: 11, classes.low.rate: 1.9, classes.low.duration.mean: 10},
     policy: reserve, metric: profit_ratio, value: 0.898611, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 2.1, classes.low.duration.mean: 10},
     policy: share, metric: profit_ratio, value: 0.828050, within: 1.0e-6}
  - {point: {classes.high.rate: 12, classes.low.rate: 18, classes.low.duration.mean: 1},
     policy: complete-sharing, metric: profit_ratio, value: 0.797959, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 29.99, classes.low.duration.mean: 1},
     policy: reserve, metric: profit_ratio, value: 0.902422, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 21, classes.low.duration.mean: 1},
     policy: share, metric: profit_ratio, value: 0.810752, within: 1.0e-6}
  - {point: {classes.high.rate: 10, classes.low.rate: 200, classes.low.duration.mean: 0.1},
     policy: complete-sharing, metric: profit_ratio, value: 0.775683, within: 1.0e-6}
  - {point: {classes.high.rate: 0.01, classes.low.rate: 299.9, classes.low.duration.mean: 0.1},
     policy: reserve, metric: profit_ratio, value: 0.902368, within: 1.0e-6}
  - {point: {classes.high.rate: 9, classes.low.rate: 210, classes.low.duration.mean: 0.1},
     policy: share, metric: profit_ratio, value: 0.777564, within: 1.0e-6}
