# Partners invest before demand is known, and share the revenue. Which contract earns most?
name: How should two partners share the revenue?
model: venture

# complementary: a sale needs a unit from every partner, so capacity is the smallest investment.
# pooled: any partner's unit will do, so capacity is the sum.
resources: complementary

price: 1200                                  # the revenue from one sale
demand: {type: normal, mean: 800, sd: 100}   # any distribution

# A capacity K costs quadratic K^2 / 2 + linear K + fixed.
# Or write {type: power, coefficient: 0.2, exponent: 1.5} for coefficient K^exponent.
partners:
  - name: hospital
    cost: {quadratic: 1, linear: 100}
  - name: clinic
    cost: {quadratic: 0.5, linear: 100}

policies:
  - merger                 # one owner: the most that can be earned
  - marginal-cost-shares   # shares by marginal cost; each partner then chooses its own investment
  - total-cost-shares      # build to mean demand, and share by what each paid
  - equal-shares
  - {type: fixed-shares, name: offer, shares: {hospital: 0.6, clinic: rest}}
  - {type: bargaining, shares: [0.6, 0.4]}   # the investments are agreed, not chosen alone

run: {seed: 1, precision: 0.005}
