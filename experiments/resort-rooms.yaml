# Written by rotable fit; the name, the rooms and the policies were changed, and the size removed.
# See docs/guides/resort-rooms.md.
# Data: Antonio, de Almeida and Nunes, "Hotel booking demand datasets" (2019), doi:10.1016/j.dib.2018.11.126, CC BY 4.0.
#
# Fitted to resort-hotel-bookings.csv.
# Columns    Given: class 'market_segment'. Recognised: start
#            'arrival_date_year+arrival_date_month+arrival_date_day_of_month', duration
#            'stays_in_weekend_nights+stays_in_week_nights' in days, lead 'lead_time' in days, fee 'adr' per day,
#            cancelled 'is_canceled', cancelled_on 'reservation_status_date'.
# Used       13,423 of 18,567 rows.
# Skipped    4,930 rows not meeting the conditions (is_canceled=0).
# Skipped    214 rows of zero length (first at line 85).
# Period     2016-01-01 to 2016-12-31: 366 days.
# Rate       36.675 per day, lasting 4.0212 days on average.
# Steady?    No. Arrivals are not steady: the rate varies with the day of the week (up to 1.15 times the mean) and with
#            the time of year (up to 1.29 times the mean). The model's rate follows the time of year, in 26 pieces, and
#            the day of the week.
# Poisson?   No. Arrivals are not Poisson: counts vary 5.32 times as much as a Poisson stream's with that pattern.
#            Customers come in groups or on busy days.
# Groups     Customers ask together more often than by chance, so the model has them in batches. A customer's own batch
#            has 4 on average.
# Seasons    The durations and fees follow the time of year, so each class with enough uses has its own for up to 26
#            seasons of 14 days.
# Use        13,423 uses took place. They fill 53,976 unit-days and earn 4,811,373.43. Within the period, 146.7 units
#            were in use on average and 187 at the peak.
# Class      Online TA: 14.12 per day, 3.777 days, booked 60.4 days ahead, fee 103.8, in batches of 1.15 on average.
#            Leads and durations go together (correlation 0.51): a joint table.
# Class      Offline TA/TO: 8.221 per day, 6.132 days, booked 116 days ahead, fee 72.96, in batches of 1.29 on average.
#            Leads and durations go together (correlation 0.46): a joint table.
# Class      Direct: 6.937 per day, 3.141 days, booked 38.9 days ahead, fee 117.5. Leads and durations go together
#            (correlation 0.56): a joint table.
# Class      Groups: 4.932 per day, 3.612 days, booked 180 days ahead, fee 67.17, in batches of 6.56 on average. Leads
#            and durations go together (correlation 0.31): a joint table.
# Class      Corporate: 2.23 per day, 1.645 days, booked 13.8 days ahead, fee 47.29, in batches of 1.23 on average.
#            Leads and durations go together (correlation 0.28): a joint table.
# Class      Complementary: 0.2322 per day, 1.953 days, booked 18.6 days ahead, fee 4.506, in batches of 1.16 on
#            average. Durations: the log's own distribution, in 6 values; the best family, lognormal, is at a
#            Kolmogorov-Smirnov distance of 0.094.
# Fees       A class's is the mean that was paid, and a season has their spread. The log cannot show how demand would
#            answer another price, so no demand curve is fitted.
# Units      187, the observed peak. Give the true number with --units.
# Demand     A log shows only the customers who were served. The model's rate is theirs, and too low if any were turned
#            away; with the true --units it is corrected.
# Backtest   A model fitted until 2016-10-02 was tested on the 3,444 requests since: with 187 units the model loses 3.9%
#            (by chance 0% to 27.1%), and the replay 0%; with 164 units the model loses 8.2%, or 4.6% without those whom
#            a log would lack (by chance 0.8% to 11.2%), and the replay 4.8%.
# Backtest   The earlier part is too short to show the whole year, which the model written follows, so it is not judged
#            by this.
# Backtest   Over the whole log, with 187 units the model loses 5.3% (by chance 2.3% to 9.4%), and the replay 0%; with
#            172 units the model loses 9.3%, or 4.2% without those whom a log would lack (by chance 3% to 5.7%), and the
#            replay 4.8%.
# Backtest   Model and replay agree within a factor of 1.5, on customers such as the log has.
# Warning    1 extreme duration, over 20 times the median of 3 days, is kept and makes up 0.128% of the time in use. The
#            longest is 69 days (line 6164). --max-duration cuts uses to a length.
# Warning    The log never has more than 187 uses at once, where the model would turn away 5.3%. Either the pool was
#            full and those turned away are not logged, or demand is steadier than random. So the model asks for more
#            units than a replay of the log does.
name: Whom should the resort accept with 140 rooms?
model: pool
time_unit: day
start_date: 2016-01-01  # time 0, by which a replay of another year is lined up
units: 140
policies:
  - complete-sharing
  - class-selection
  - type: trunk-reservation
    name: keep-rooms-back
    limits: {Complementary: 90, Corporate: 130, Groups: 120, Offline TA/TO: 120}
run: {precision: 0.01, horizon: 1092}
# To run the log's own customers in place of random ones, name it: rotable run FILE --set replay.file=LOG
replay:
  caution: >-
    The log never has more than 187 uses at once, where the model would turn away 5.3%. Either the pool was full and
    those turned away are not logged, or demand is steadier than random. So the model asks for more units than a replay
    of the log does.
  start: arrival_date_year+arrival_date_month+arrival_date_day_of_month
  duration: stays_in_weekend_nights+stays_in_week_nights
  class: market_segment
  lead: lead_time
  fee: adr
  cancelled: is_canceled
  cancelled_on: reservation_status_date
  duration_unit: day
  lead_unit: day
  fee_per: day
  where: [is_canceled=0]
# A rate is its mean, 'times', by a profile of 364 pieces that repeats from 2016-01-01. Each line of it is the level of
# 14 days, times a factor for the day of the week.
classes:
  - name: Complementary
    fee: 4.506024  # per day of use
    rate:
      times: 0.2324964
      step: 1
      rates: &all [0.727, 0.871, 0.628, 0.885, 0.716, 0.685, 0.887, 0.727, 0.871, 0.628, 0.885, 0.716, 0.685, 0.887,
                   0.642, 0.769, 0.554, 0.781, 0.632, 0.605, 0.784, 0.642, 0.769, 0.554, 0.781, 0.632, 0.605, 0.784,
                   0.847, 1.01, 0.732, 1.03, 0.834, 0.799, 1.03, 0.847, 1.01, 0.732, 1.03, 0.834, 0.799, 1.03,
                   0.944, 1.13, 0.816, 1.15, 0.93, 0.89, 1.15, 0.944, 1.13, 0.816, 1.15, 0.93, 0.89, 1.15,
                   1.04, 1.25, 0.898, 1.27, 1.02, 0.98, 1.27, 1.04, 1.25, 0.898, 1.27, 1.02, 0.98, 1.27,
                   1.26, 1.51, 1.09, 1.54, 1.24, 1.19, 1.54, 1.26, 1.51, 1.09, 1.54, 1.24, 1.19, 1.54,
                   1.11, 1.33, 0.958, 1.35, 1.09, 1.05, 1.35, 1.11, 1.33, 0.958, 1.35, 1.09, 1.05, 1.35,
                   1.06, 1.27, 0.914, 1.29, 1.04, 0.997, 1.29, 1.06, 1.27, 0.914, 1.29, 1.04, 0.997, 1.29,
                   1.23, 1.47, 1.06, 1.49, 1.21, 1.16, 1.5, 1.23, 1.47, 1.06, 1.49, 1.21, 1.16, 1.5,
                   1.19, 1.43, 1.03, 1.45, 1.18, 1.13, 1.46, 1.19, 1.43, 1.03, 1.45, 1.18, 1.13, 1.46,
                   0.966, 1.16, 0.835, 1.18, 0.952, 0.911, 1.18, 0.966, 1.16, 0.835, 1.18, 0.952, 0.911, 1.18,
                   0.774, 0.927, 0.668, 0.942, 0.762, 0.729, 0.945, 0.774, 0.927, 0.668, 0.942, 0.762, 0.729, 0.945,
                   0.834, 0.999, 0.721, 1.02, 0.822, 0.786, 1.02, 0.834, 0.999, 0.721, 1.02, 0.822, 0.786, 1.02,
                   0.706, 0.846, 0.61, 0.859, 0.695, 0.665, 0.862, 0.706, 0.846, 0.61, 0.859, 0.695, 0.665, 0.862,
                   0.869, 1.04, 0.751, 1.06, 0.856, 0.819, 1.06, 0.869, 1.04, 0.751, 1.06, 0.856, 0.819, 1.06,
                   0.915, 1.1, 0.79, 1.11, 0.901, 0.862, 1.12, 0.915, 1.1, 0.79, 1.11, 0.901, 0.862, 1.12,
                   0.896, 1.07, 0.774, 1.09, 0.883, 0.845, 1.09, 0.896, 1.07, 0.774, 1.09, 0.883, 0.845, 1.09,
                   0.832, 0.997, 0.719, 1.01, 0.82, 0.785, 1.02, 0.832, 0.997, 0.719, 1.01, 0.82, 0.785, 1.02,
                   1.02, 1.23, 0.884, 1.25, 1.01, 0.964, 1.25, 1.02, 1.23, 0.884, 1.25, 1.01, 0.964, 1.25,
                   0.957, 1.15, 0.827, 1.17, 0.943, 0.902, 1.17, 0.957, 1.15, 0.827, 1.17, 0.943, 0.902, 1.17,
                   1.18, 1.42, 1.02, 1.44, 1.17, 1.12, 1.45, 1.18, 1.42, 1.02, 1.44, 1.17, 1.12, 1.45,
                   1.11, 1.33, 0.96, 1.35, 1.09, 1.05, 1.36, 1.11, 1.33, 0.96, 1.35, 1.09, 1.05, 1.36,
                   0.993, 1.19, 0.858, 1.21, 0.979, 0.937, 1.21, 0.993, 1.19, 0.858, 1.21, 0.979, 0.937, 1.21,
                   0.783, 0.938, 0.676, 0.953, 0.771, 0.738, 0.956, 0.783, 0.938, 0.676, 0.953, 0.771, 0.738, 0.956,
                   0.819, 0.982, 0.708, 0.998, 0.807, 0.773, 1, 0.819, 0.982, 0.708, 0.998, 0.807, 0.773, 1,
                   0.79, 0.947, 0.683, 0.962, 0.778, 0.745, 0.965, 0.79, 0.947, 0.683, 0.962, 0.778, 0.745, 0.965]
    batch: {type: discrete, values: [1, 2], weights: [61, 12]}  # customers who ask together
    # the log's own distribution, in 6 values; the best family, lognormal, is at a Kolmogorov-Smirnov distance of 0.094
    duration:
      type: discrete
      values: [1, 2, 3, 4, 5, 7]
      weights: [23, 52, 6, 1, 2, 1]
    # the log's own distribution, in 34 values; the best family, gamma, is at a Kolmogorov-Smirnov distance of 0.11
    lead:
      type: discrete
      values: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 14, 17, 19, 21, 22, 25, 27, 29, 31, 32, 37, 41, 43, 45, 47, 58, 65,
               70, 80, 99, 101, 172]
      weights: [10, 10, 4, 7, 3, 6, 5, 1, 2, 3, 4, 2, 2, 1, 1, 1, 1, 1, 1, 2, 2, 1, 2, 1, 1, 2, 1, 1, 1, 1, 1, 1, 2, 1]
    seasons: [{length: 364}]  # makes the rate go by when uses start, not by when they are booked
  - name: Corporate
    fee: 47.29183  # per day of use
    rate:
      times: 2.239416
      step: 1
      rates: [0.3, 0.081, 0.206, 1.51, 1.93, 1.77, 0.933, 0.3, 0.081, 0.206, 1.51, 1.93, 1.77, 0.933,
              0.467, 0.126, 0.322, 2.36, 3.01, 2.76, 1.45, 0.467, 0.126, 0.322, 2.36, 3.01, 2.76, 1.45,
              0.497, 0.134, 0.342, 2.51, 3.2, 2.93, 1.55, 0.497, 0.134, 0.342, 2.51, 3.2, 2.93, 1.55,
              0.527, 0.142, 0.363, 2.66, 3.4, 3.11, 1.64, 0.527, 0.142, 0.363, 2.66, 3.4, 3.11, 1.64,
              0.338, 0.0914, 0.233, 1.7, 2.18, 1.99, 1.05, 0.338, 0.0914, 0.233, 1.7, 2.18, 1.99, 1.05,
              0.487, 0.132, 0.336, 2.46, 3.14, 2.87, 1.52, 0.487, 0.132, 0.336, 2.46, 3.14, 2.87, 1.52,
              0.438, 0.118, 0.301, 2.21, 2.82, 2.58, 1.36, 0.438, 0.118, 0.301, 2.21, 2.82, 2.58, 1.36,
              0.587, 0.159, 0.404, 2.96, 3.78, 3.46, 1.83, 0.587, 0.159, 0.404, 2.96, 3.78, 3.46, 1.83,
              0.457, 0.124, 0.315, 2.31, 2.95, 2.7, 1.42, 0.457, 0.124, 0.315, 2.31, 2.95, 2.7, 1.42,
              0.398, 0.107, 0.274, 2.01, 2.56, 2.34, 1.24, 0.398, 0.107, 0.274, 2.01, 2.56, 2.34, 1.24,
              0.298, 0.0806, 0.205, 1.5, 1.92, 1.76, 0.929, 0.298, 0.0806, 0.205, 1.5, 1.92, 1.76, 0.929,
              0.129, 0.0349, 0.089, 0.652, 0.833, 0.762, 0.402, 0.129, 0.0349, 0.089, 0.652, 0.833, 0.762, 0.402,
              0.199, 0.0537, 0.137, 1, 1.28, 1.17, 0.619, 0.199, 0.0537, 0.137, 1, 1.28, 1.17, 0.619,
              0.0994, 0.0269, 0.0685, 0.501, 0.641, 0.586, 0.31, 0.0994, 0.0269, 0.0685, 0.501, 0.641, 0.586, 0.31,
              0.119, 0.0322, 0.0822, 0.602, 0.769, 0.703, 0.371, 0.119, 0.0322, 0.0822, 0.602, 0.769, 0.703, 0.371,
              0.00994, 0.00269, 0.00685, 0.0501, 0.0641, 0.0586, 0.031, 0.00994, 0.00269, 0.00685, 0.0501, 0.0641, 0.0586, 0.031,
              0.0497, 0.0134, 0.0342, 0.251, 0.32, 0.293, 0.155, 0.0497, 0.0134, 0.0342, 0.251, 0.32, 0.293, 0.155,
              0.0199, 0.00537, 0.0137, 0.1, 0.128, 0.117, 0.0619, 0.0199, 0.00537, 0.0137, 0.1, 0.128, 0.117, 0.0619,
              0.318, 0.086, 0.219, 1.6, 2.05, 1.88, 0.99, 0.318, 0.086, 0.219, 1.6, 2.05, 1.88, 0.99,
              0.129, 0.0349, 0.089, 0.652, 0.833, 0.762, 0.402, 0.129, 0.0349, 0.089, 0.652, 0.833, 0.762, 0.402,
              0.428, 0.116, 0.294, 2.16, 2.76, 2.52, 1.33, 0.428, 0.116, 0.294, 2.16, 2.76, 2.52, 1.33,
              0.368, 0.0994, 0.253, 1.85, 2.37, 2.17, 1.15, 0.368, 0.0994, 0.253, 1.85, 2.37, 2.17, 1.15,
              0.348, 0.0941, 0.24, 1.75, 2.24, 2.05, 1.08, 0.348, 0.0941, 0.24, 1.75, 2.24, 2.05, 1.08,
              0.467, 0.126, 0.322, 2.36, 3.01, 2.76, 1.45, 0.467, 0.126, 0.322, 2.36, 3.01, 2.76, 1.45,
              0.378, 0.102, 0.26, 1.9, 2.44, 2.23, 1.18, 0.378, 0.102, 0.26, 1.9, 2.44, 2.23, 1.18,
              0.249, 0.0672, 0.171, 1.25, 1.6, 1.47, 0.774, 0.249, 0.0672, 0.171, 1.25, 1.6, 1.47, 0.774]
    # customers who ask together
    batch: {type: discrete, values: [1, 3, 4, 5, 6, 8, 13, 15], weights: [615, 32, 12, 3, 1, 1, 1, 1]}
    requests:  # the durations in each band of leads
      - {weight: 173, lead: 0, duration: {type: discrete, values: [1, 2, 3, 4], weights: [112, 36, 15, 10]}}
      - {weight: 223, lead: {type: uniform, min: 0.371, max: 3.14}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8, 12], weights: [168, 38, 7, 3, 4, 1, 1, 1]}}
      - {weight: 166, lead: {type: uniform, min: 3.75, max: 6.51}, duration: {type: discrete, values: [1, 2, 3, 4, 5], weights: [102, 40, 9, 13, 2]}}
      - {weight: 98, lead: {type: uniform, min: 6.03, max: 9.85}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [60, 24, 5, 9]}}
      - {weight: 87, lead: {type: uniform, min: 7.07, max: 29.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 12], weights: [42, 27, 6, 9, 1, 1, 1]}}
      - {weight: 51, lead: {type: uniform, min: 15.9, max: 72.4}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [30, 12, 8, 1]}}
      - {weight: 3, lead: {type: uniform, min: 80.2, max: 120}, duration: 1}
      - {weight: 15, lead: 343, duration: 4}
    seasons:  # by when a use starts; what a season leaves out is as above
      - length: 28  # from 1 January: 78 uses
        fee: {type: discrete, values: [26.16, 30.38, 33.55, 36.15, 43.29], weights: [27, 37, 9, 34, 22]}
        requests:
          - {weight: 45, fee_factor: 1.07, lead: {type: uniform, min: 0, max: 2.44}, duration: {type: discrete, values: [1, 2, 3, 4, 5], weights: [35, 3, 3, 3, 1]}}
          - {weight: 22, fee_factor: 0.874, lead: {type: uniform, min: 3.82, max: 7.91}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [9, 6, 2, 5]}}
          - {weight: 11, fee_factor: 1.07, lead: {type: uniform, min: 0, max: 25.6}, duration: {type: discrete, values: [1, 3], weights: [9, 2]}}
      - length: 28  # from 29 January: 103 uses
        fee: {type: discrete, values: [28.09, 30.55, 34.22, 39.55, 46.69], weights: [40, 33, 42, 33, 31]}
        requests:
          - {weight: 47, fee_factor: 0.982, lead: {type: uniform, min: 0, max: 0.426}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [31, 10, 4, 2]}}
          - {weight: 25, fee_factor: 1.12, lead: {type: uniform, min: 1.53, max: 4.47}, duration: {type: discrete, values: [1, 2, 3, 4, 5], weights: [15, 2, 2, 5, 1]}}
          - {weight: 23, fee_factor: 0.934, lead: {type: uniform, min: 4.07, max: 9.15}, duration: {type: discrete, values: [1, 2, 3], weights: [17, 2, 4]}}
          - {weight: 8, fee_factor: 0.903, lead: {type: uniform, min: 0, max: 38.8}, duration: {type: discrete, values: [1, 2, 4], weights: [1, 2, 5]}}
      - length: 28  # from 26 February: 83 uses
        fee: {type: discrete, values: [28.87, 30.34, 34.93, 39.19, 47.66], weights: [40, 8, 35, 29, 22]}
        requests:
          - {weight: 49, fee_factor: 1.02, lead: {type: uniform, min: 0, max: 1.18}, duration: {type: discrete, values: [1, 2, 3, 4, 8], weights: [28, 14, 4, 2, 1]}}
          - {weight: 25, fee_factor: 0.957, lead: {type: uniform, min: 2.08, max: 9.92}, duration: {type: discrete, values: [1, 2, 3], weights: [14, 10, 1]}}
          - {weight: 9, fee_factor: 0.989, lead: {type: uniform, min: 1, max: 36.3}, duration: {type: discrete, values: [1, 2, 4], weights: [7, 1, 1]}}
      - length: 28  # from 25 March: 103 uses
        fee: {type: discrete, values: [32.2, 40.24, 41.33, 47.08, 63.27], weights: [39, 31, 17, 33, 27]}
        requests:
          - {weight: 50, fee_factor: 1.04, lead: {type: uniform, min: 0, max: 1.28}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [37, 9, 3, 1]}}
          - {weight: 30, fee_factor: 1.02, lead: {type: uniform, min: 2.7, max: 9.1}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [14, 13, 2, 1]}}
          - {weight: 18, fee_factor: 1.01, lead: {type: uniform, min: 13.9, max: 41.7}, duration: {type: discrete, values: [1, 2, 4], weights: [16, 1, 1]}}
          - {weight: 5, fee_factor: 0.419, lead: {type: uniform, min: 9.08, max: 77.7}, duration: {type: discrete, values: [1, 3], weights: [4, 1]}}
      - length: 28  # from 22 April: 86 uses
        fee: {type: discrete, values: [34.33, 42.65, 46.49, 63.31, 96.19], weights: [40, 49, 16, 38, 31]}
        requests:
          - {weight: 53, fee_factor: 0.985, lead: {type: uniform, min: 0, max: 4.26}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7], weights: [26, 12, 4, 6, 4, 1]}}
          - {weight: 20, fee_factor: 1.02, lead: {type: uniform, min: 5.22, max: 14.7}, duration: {type: discrete, values: [1, 2, 3, 4, 7], weights: [13, 4, 1, 1, 1]}}
          - {weight: 13, fee_factor: 1.05, lead: {type: uniform, min: 9.91, max: 49.8}, duration: {type: discrete, values: [1, 2, 3], weights: [3, 7, 3]}}
      - length: 28  # from 20 May: 43 uses
        fee: {type: discrete, values: [46.09, 57, 58, 65.42, 106.3], weights: [11, 18, 13, 12, 16]}
        duration: {type: discrete, values: [1, 2, 3, 4], weights: [27, 9, 3, 4]}
        lead: {type: discrete, values: [0.8, 4.166667, 6.3, 12.6, 22.5, 36], weights: [15, 6, 10, 5, 4, 3]}
      - length: 28  # from 17 June: 30 uses
        fee: {type: discrete, values: [58.56, 65.16, 82.92], weights: [9, 19, 13]}
        duration: {type: discrete, values: [1, 2, 3], weights: [20, 9, 1]}
        lead: {type: discrete, values: [1, 4.714286, 6.428571, 12.66667, 31.5, 43.5], weights: [9, 7, 7, 3, 2, 2]}
      - length: 28  # from 15 July: 13 uses
        fee: 118.7
        duration: {type: discrete, values: [1, 2], weights: [9, 4]}
        lead: {type: discrete, values: [1.25, 4, 9, 30, 50, 65], weights: [4, 4, 2, 1, 1, 1]}
      - length: 28  # from 12 August: 7 uses
        fee: 122.1
      - length: 28  # from 9 September: 45 uses
        fee: {type: discrete, values: [56.63, 64.61, 75, 92, 98.42], weights: [19, 23, 6, 40, 12]}
        duration: {type: discrete, values: [1, 2, 3, 4], weights: [21, 8, 1, 15]}
        lead: {type: discrete, values: [2.076923, 13.13333, 107, 343], weights: [13, 15, 2, 15]}
      - length: 28  # from 7 October: 80 uses
        fee: {type: discrete, values: [36.22, 42.11, 47.17, 53.74, 63.91], weights: [27, 20, 23, 24, 23]}
        requests:
          - {weight: 40, fee_factor: 1.02, lead: {type: uniform, min: 0, max: 5}, duration: {type: discrete, values: [1, 2, 4], weights: [33, 6, 1]}}
          - {weight: 28, fee_factor: 0.954, lead: {type: uniform, min: 3.59, max: 16.3}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [13, 9, 5, 1]}}
          - {weight: 12, fee_factor: 1.06, lead: {type: uniform, min: 19.6, max: 47.1}, duration: {type: discrete, values: [1, 2, 3], weights: [8, 2, 2]}}
      - length: 28  # from 4 November: 82 uses
        fee: {type: discrete, values: [28.84, 30.15, 33.41, 35.88, 46.01], weights: [23, 32, 20, 24, 33]}
        requests:
          - {weight: 46, fee_factor: 1.03, lead: {type: uniform, min: 0, max: 3.48}, duration: {type: discrete, values: [1, 2, 3], weights: [39, 6, 1]}}
          - {weight: 29, fee_factor: 0.895, lead: {type: uniform, min: 0, max: 22}, duration: {type: discrete, values: [1, 2, 4, 5, 12], weights: [14, 9, 4, 1, 1]}}
          - {weight: 7, fee_factor: 1.41, lead: 76, duration: {type: discrete, values: [1, 2], weights: [1, 6]}}
      - length: 28  # from 2 December: 63 uses
        fee: {type: discrete, values: [20.57, 28.23, 31.63, 35.7, 54.82], weights: [21, 28, 13, 13, 19]}
        requests:
          - {weight: 45, fee_factor: 1.06, lead: {type: uniform, min: 0, max: 3.38}, duration: {type: discrete, values: [1, 2, 3, 12], weights: [35, 8, 1, 1]}}
          - {weight: 18, fee_factor: 0.852, lead: {type: uniform, min: 0, max: 25}, duration: {type: discrete, values: [1, 2, 4], weights: [12, 4, 2]}}
  - name: Direct
    fee: 117.5042  # per day of use
    rate:
      times: 6.929015
      step: 1
      rates: [1.08, 1.35, 0.753, 1.07, 0.966, 0.98, 0.885, 1.08, 1.35, 0.753, 1.07, 0.966, 0.98, 0.885,
              1.25, 1.55, 0.866, 1.23, 1.11, 1.13, 1.02, 1.25, 1.55, 0.866, 1.23, 1.11, 1.13, 1.02,
              1.43, 1.78, 0.997, 1.42, 1.28, 1.3, 1.17, 1.43, 1.78, 0.997, 1.42, 1.28, 1.3, 1.17,
              1.48, 1.84, 1.03, 1.46, 1.32, 1.34, 1.21, 1.48, 1.84, 1.03, 1.46, 1.32, 1.34, 1.21,
              1.14, 1.41, 0.79, 1.12, 1.01, 1.03, 0.928, 1.14, 1.41, 0.79, 1.12, 1.01, 1.03, 0.928,
              1.28, 1.59, 0.889, 1.26, 1.14, 1.16, 1.05, 1.28, 1.59, 0.889, 1.26, 1.14, 1.16, 1.05,
              1.21, 1.51, 0.843, 1.2, 1.08, 1.1, 0.991, 1.21, 1.51, 0.843, 1.2, 1.08, 1.1, 0.991,
              0.96, 1.19, 0.667, 0.948, 0.856, 0.869, 0.784, 0.96, 1.19, 0.667, 0.948, 0.856, 0.869, 0.784,
              1.31, 1.63, 0.912, 1.3, 1.17, 1.19, 1.07, 1.31, 1.63, 0.912, 1.3, 1.17, 1.19, 1.07,
              1.01, 1.26, 0.705, 1, 0.905, 0.919, 0.829, 1.01, 1.26, 0.705, 1, 0.905, 0.919, 0.829,
              0.739, 0.92, 0.514, 0.73, 0.659, 0.669, 0.604, 0.739, 0.92, 0.514, 0.73, 0.659, 0.669, 0.604,
              0.838, 1.04, 0.583, 0.828, 0.748, 0.759, 0.685, 0.838, 1.04, 0.583, 0.828, 0.748, 0.759, 0.685,
              0.717, 0.892, 0.498, 0.708, 0.64, 0.649, 0.586, 0.717, 0.892, 0.498, 0.708, 0.64, 0.649, 0.586,
              0.838, 1.04, 0.583, 0.828, 0.748, 0.759, 0.685, 0.838, 1.04, 0.583, 0.828, 0.748, 0.759, 0.685,
              1.18, 1.47, 0.82, 1.17, 1.05, 1.07, 0.964, 1.18, 1.47, 0.82, 1.17, 1.05, 1.07, 0.964,
              1.29, 1.61, 0.897, 1.28, 1.15, 1.17, 1.05, 1.29, 1.61, 0.897, 1.28, 1.15, 1.17, 1.05,
              1.25, 1.55, 0.866, 1.23, 1.11, 1.13, 1.02, 1.25, 1.55, 0.866, 1.23, 1.11, 1.13, 1.02,
              1.38, 1.72, 0.958, 1.36, 1.23, 1.25, 1.13, 1.38, 1.72, 0.958, 1.36, 1.23, 1.25, 1.13,
              0.794, 0.988, 0.552, 0.785, 0.709, 0.719, 0.649, 0.794, 0.988, 0.552, 0.785, 0.709, 0.719, 0.649,
              0.838, 1.04, 0.583, 0.828, 0.748, 0.759, 0.685, 0.838, 1.04, 0.583, 0.828, 0.748, 0.759, 0.685,
              0.849, 1.06, 0.59, 0.839, 0.758, 0.769, 0.694, 0.849, 1.06, 0.59, 0.839, 0.758, 0.769, 0.694,
              1.48, 1.84, 1.03, 1.46, 1.32, 1.34, 1.21, 1.48, 1.84, 1.03, 1.46, 1.32, 1.34, 1.21,
              0.905, 1.13, 0.629, 0.894, 0.807, 0.819, 0.739, 0.905, 1.13, 0.629, 0.894, 0.807, 0.819, 0.739,
              0.794, 0.988, 0.552, 0.785, 0.709, 0.719, 0.649, 0.794, 0.988, 0.552, 0.785, 0.709, 0.719, 0.649,
              0.651, 0.81, 0.452, 0.643, 0.581, 0.589, 0.532, 0.651, 0.81, 0.452, 0.643, 0.581, 0.589, 0.532,
              1.13, 1.4, 0.782, 1.11, 1, 1.02, 0.919, 1.13, 1.4, 0.782, 1.11, 1, 1.02, 0.919]
    requests:  # the durations in each band of leads
      - {weight: 752, lead: 0, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8], weights: [546, 128, 43, 21, 5, 4, 4, 1]}}
      - {weight: 501, lead: {type: uniform, min: 0, max: 4.79}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 17], weights: [274, 129, 51, 15, 18, 4, 3, 2, 2, 1, 1, 1]}}
      - {weight: 458, lead: {type: uniform, min: 3.91, max: 24.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15], weights: [148, 108, 56, 58, 31, 21, 27, 2, 1, 5, 1]}}
      - {weight: 295, lead: {type: uniform, min: 24.7, max: 62.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 16], weights: [27, 72, 48, 38, 31, 18, 36, 12, 2, 6, 1, 1, 2, 1]}}
      - {weight: 197, lead: {type: uniform, min: 61.8, max: 113}, duration: {type: discrete, values: [1.8, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15.875], weights: [20, 32, 22, 32, 25, 22, 6, 13, 12, 5, 8]}}
      - {weight: 138, lead: {type: uniform, min: 118, max: 157}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 13, 14, 69], weights: [3, 7, 8, 10, 20, 14, 52, 6, 6, 5, 2, 4, 1]}}
      - {weight: 114, lead: {type: uniform, min: 158, max: 204}, duration: {type: discrete, values: [2.588235, 4, 5, 6, 7, 8, 9.5, 11.33333, 16], weights: [17, 10, 12, 23, 28, 5, 8, 6, 5]}}
      - {weight: 84, lead: {type: uniform, min: 151, max: 352}, duration: {type: discrete, values: [1.5, 3, 4, 5, 6, 7, 8, 9, 10, 11.75, 21.33333], weights: [10, 5, 11, 10, 9, 20, 4, 4, 4, 4, 3]}}
    seasons:  # by when a use starts; what a season leaves out is as above
      - length: 14  # from 1 January: 115 uses
        fee: {type: discrete, values: [44.1, 66.96, 78.8, 95.01, 167], weights: [47, 45, 54, 46, 47]}
        requests:
          - {weight: 58, fee_factor: 0.538, lead: 0, duration: {type: discrete, values: [1, 2, 3, 4, 7, 8], weights: [39, 10, 3, 4, 1, 1]}}
          - {weight: 34, fee_factor: 0.873, lead: {type: uniform, min: 0, max: 30.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 11], weights: [11, 13, 5, 2, 1, 1, 1]}}
          - {weight: 14, fee_factor: 2.05, lead: {type: uniform, min: 52.5, max: 73.9}, duration: {type: discrete, values: [2, 3], weights: [8, 6]}}
          - {weight: 9, fee_factor: 1.89, lead: {type: uniform, min: 28.6, max: 210}, duration: {type: discrete, values: [1, 2, 3], weights: [1, 2, 6]}}
      - length: 14  # from 15 January: 113 uses
        fee: {type: discrete, values: [29.37, 42.85, 50.28, 59.2, 71.77], weights: [45, 31, 55, 32, 45]}
        requests:
          - {weight: 55, fee_factor: 0.836, lead: 0, duration: {type: discrete, values: [1, 2, 3, 4], weights: [42, 8, 3, 2]}}
          - {weight: 40, fee_factor: 1.05, lead: {type: uniform, min: 0, max: 5.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 8], weights: [25, 10, 1, 2, 1, 1]}}
          - {weight: 12, fee_factor: 1.1, lead: {type: uniform, min: 0.617, max: 38.5}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7], weights: [3, 1, 1, 3, 1, 3]}}
          - {weight: 6, fee_factor: 1.24, lead: {type: uniform, min: 40.4, max: 43}, duration: {type: discrete, values: [2, 3], weights: [1, 5]}}
      - length: 14  # from 29 January: 130 uses
        fee: {type: discrete, values: [30.76, 44.93, 53.89, 62.29, 93.38], weights: [45, 61, 52, 58, 47]}
        requests:
          - {weight: 59, fee_factor: 0.878, lead: 0, duration: {type: discrete, values: [1, 2, 3, 4, 5], weights: [42, 9, 6, 1, 1]}}
          - {weight: 36, fee_factor: 1.05, lead: {type: uniform, min: 0.313, max: 3.02}, duration: {type: discrete, values: [1, 2, 3, 5], weights: [14, 16, 5, 1]}}
          - {weight: 19, fee_factor: 1.26, lead: {type: uniform, min: 0, max: 18.3}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 10], weights: [6, 5, 2, 4, 1, 1]}}
          - {weight: 12, fee_factor: 0.798, lead: {type: uniform, min: 19.1, max: 26.2}, duration: {type: discrete, values: [2, 3, 4, 5, 6], weights: [5, 4, 1, 1, 1]}}
          - {weight: 4, fee_factor: 1.04, lead: {type: uniform, min: 26.5, max: 118}, duration: {type: discrete, values: [3, 4, 6], weights: [1, 1, 2]}}
      - length: 14  # from 12 February: 134 uses
        fee: {type: discrete, values: [36.52, 48.51, 56.52, 64, 96.37], weights: [51, 57, 41, 64, 52]}
        requests:
          - {weight: 68, fee_factor: 0.925, lead: 0, duration: {type: discrete, values: [1, 2, 3, 4, 5], weights: [47, 11, 5, 4, 1]}}
          - {weight: 33, fee_factor: 1, lead: {type: uniform, min: 0, max: 5.21}, duration: {type: discrete, values: [1, 2, 4, 5], weights: [18, 12, 2, 1]}}
          - {weight: 23, fee_factor: 1.1, lead: {type: uniform, min: 5.05, max: 24}, duration: {type: discrete, values: [1, 2, 3, 4, 7], weights: [10, 8, 1, 1, 3]}}
          - {weight: 9, fee_factor: 0.95, lead: {type: uniform, min: 5.86, max: 93.5}, duration: {type: discrete, values: [1, 2, 3, 4, 7], weights: [3, 3, 1, 1, 1]}}
          - {weight: 1, fee_factor: 1.12, lead: 709, duration: 28}
      - length: 14  # from 26 February: 103 uses
        fee: {type: discrete, values: [38.54, 46.52, 55.48, 64.35, 85.05], weights: [50, 32, 47, 42, 40]}
        requests:
          - {weight: 43, fee_factor: 0.903, lead: 0, duration: {type: discrete, values: [1, 2, 3, 4, 6], weights: [32, 7, 2, 1, 1]}}
          - {weight: 37, fee_factor: 0.921, lead: {type: uniform, min: 0, max: 4.86}, duration: {type: discrete, values: [1, 2, 3, 4, 8], weights: [18, 16, 1, 1, 1]}}
          - {weight: 17, fee_factor: 1.15, lead: {type: uniform, min: 1.71, max: 23.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [5, 6, 1, 1, 1, 1, 2]}}
          - {weight: 6, fee_factor: 1.11, lead: {type: uniform, min: 21, max: 53}, duration: {type: discrete, values: [2, 5, 7, 14], weights: [2, 2, 1, 1]}}
      - length: 14  # from 11 March: 116 uses
        fee: {type: discrete, values: [37.92, 54.04, 64.56, 76.87, 103.3], weights: [54, 54, 44, 61, 53]}
        requests:
          - {weight: 56, fee_factor: 0.794, lead: {type: uniform, min: 0, max: 0.321}, duration: {type: discrete, values: [1, 2, 3, 4, 7], weights: [41, 7, 5, 2, 1]}}
          - {weight: 38, fee_factor: 1.03, lead: {type: uniform, min: 0, max: 18.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [16, 11, 6, 1, 1, 1, 2]}}
          - {weight: 15, fee_factor: 1.21, lead: {type: uniform, min: 23.1, max: 55.1}, duration: {type: discrete, values: [2, 3, 4, 5], weights: [2, 5, 4, 4]}}
          - {weight: 7, fee_factor: 1.08, lead: {type: uniform, min: 2.02, max: 222}, duration: {type: discrete, values: [3, 4, 5, 7, 11], weights: [1, 2, 1, 2, 1]}}
      - length: 14  # from 25 March: 110 uses
        fee: {type: discrete, values: [49.4, 59.82, 75.79, 92.05, 122.4], weights: [56, 88, 67, 68, 66]}
        requests:
          - {weight: 53, fee_factor: 0.92, lead: {type: uniform, min: 0, max: 1.66}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6], weights: [30, 14, 6, 1, 1, 1]}}
          - {weight: 30, fee_factor: 1.26, lead: {type: uniform, min: 6.08, max: 41.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7], weights: [5, 12, 2, 4, 4, 3]}}
          - {weight: 17, fee_factor: 0.928, lead: {type: uniform, min: 38.4, max: 75.3}, duration: {type: discrete, values: [2, 3, 4, 6, 7, 8, 9, 28], weights: [2, 6, 4, 1, 1, 1, 1, 1]}}
          - {weight: 10, fee_factor: 0.856, lead: {type: uniform, min: 49.5, max: 199}, duration: {type: discrete, values: [5, 6, 7, 9], weights: [2, 4, 2, 2]}}
      - length: 14  # from 8 April: 87 uses
        fee: {type: discrete, values: [51.75, 63.87, 73.81, 89.29, 129.5], weights: [51, 49, 43, 55, 49]}
        requests:
          - {weight: 54, fee_factor: 1.03, lead: {type: uniform, min: 0, max: 3.52}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 12], weights: [33, 13, 3, 3, 1, 1]}}
          - {weight: 25, fee_factor: 0.978, lead: {type: uniform, min: 0, max: 86.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 12], weights: [2, 9, 3, 4, 1, 2, 1, 1, 1, 1]}}
          - {weight: 8, fee_factor: 0.986, lead: {type: uniform, min: 124, max: 253}, duration: {type: discrete, values: [1, 3, 8, 10], weights: [1, 2, 3, 2]}}
      - length: 14  # from 22 April: 119 uses
        fee: {type: discrete, values: [57.45, 77.69, 88.99, 100.7, 131], weights: [68, 73, 55, 63, 65]}
        requests:
          - {weight: 59, fee_factor: 0.986, lead: {type: uniform, min: 0, max: 2.95}, duration: {type: discrete, values: [1, 2, 3, 6, 7], weights: [42, 9, 6, 1, 1]}}
          - {weight: 31, fee_factor: 1.21, lead: {type: uniform, min: 4.21, max: 43.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8], weights: [5, 13, 4, 3, 1, 3, 2]}}
          - {weight: 17, fee_factor: 0.803, lead: {type: uniform, min: 43.3, max: 83.6}, duration: {type: discrete, values: [2, 4, 5, 6, 7, 8], weights: [3, 1, 9, 1, 2, 1]}}
          - {weight: 12, fee_factor: 0.952, lead: {type: uniform, min: 54.8, max: 168}, duration: {type: discrete, values: [2, 3, 4, 5, 7, 8, 9], weights: [3, 3, 1, 2, 1, 1, 1]}}
      - length: 14  # from 6 May: 92 uses
        fee: {type: discrete, values: [55.61, 74.1, 86.94, 99.09, 126.9], weights: [52, 55, 61, 45, 57]}
        requests:
          - {weight: 52, fee_factor: 0.944, lead: {type: uniform, min: 0, max: 9.19}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 10], weights: [35, 12, 2, 1, 1, 1]}}
          - {weight: 25, fee_factor: 1.26, lead: {type: uniform, min: 20.9, max: 68.5}, duration: {type: discrete, values: [1, 3, 4, 6, 7], weights: [12, 5, 3, 2, 3]}}
          - {weight: 15, fee_factor: 0.878, lead: {type: uniform, min: 61.7, max: 128}, duration: {type: discrete, values: [3, 5, 6, 7, 8, 9, 13], weights: [1, 1, 2, 4, 1, 5, 1]}}
      - length: 14  # from 20 May: 67 uses
        fee: {type: discrete, values: [64.99, 85.23, 94.73, 107.8, 142.3], weights: [60, 67, 62, 49, 60]}
        requests:
          - {weight: 48, fee_factor: 1.09, lead: {type: uniform, min: 0, max: 58.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 14], weights: [15, 12, 8, 2, 2, 3, 2, 4]}}
          - {weight: 19, fee_factor: 0.876, lead: {type: uniform, min: 80.6, max: 248}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 11, 14], weights: [1, 2, 1, 1, 2, 3, 4, 1, 1, 3]}}
      - length: 14  # from 3 June: 76 uses
        fee: {type: discrete, values: [79.11, 102.8, 111.4, 129.2, 170.1], weights: [70, 43, 90, 68, 71]}
        requests:
          - {weight: 41, fee_factor: 1.18, lead: {type: uniform, min: 0, max: 37.2}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7, 8], weights: [21, 6, 1, 5, 5, 2, 1]}}
          - {weight: 19, fee_factor: 0.988, lead: {type: uniform, min: 101, max: 156}, duration: {type: discrete, values: [2, 4, 5, 6, 7, 11, 14], weights: [4, 1, 1, 2, 9, 1, 1]}}
          - {weight: 16, fee_factor: 0.842, lead: {type: uniform, min: 130, max: 251}, duration: {type: discrete, values: [6, 7, 9, 17], weights: [7, 7, 1, 1]}}
      - length: 14  # from 17 June: 65 uses
        fee: {type: discrete, values: [70.05, 103.6, 125.1, 147.6, 179.8], weights: [45, 50, 47, 48, 48]}
        requests:
          - {weight: 48, fee_factor: 1.15, lead: {type: uniform, min: 0, max: 59.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10], weights: [17, 12, 5, 6, 3, 1, 3, 1]}}
          - {weight: 17, fee_factor: 0.815, lead: {type: uniform, min: 132, max: 295}, duration: {type: discrete, values: [4, 5, 6, 7, 10], weights: [2, 1, 8, 5, 1]}}
      - length: 14  # from 1 July: 76 uses
        fee: {type: discrete, values: [85.8, 122.6, 138.8, 166.2, 223], weights: [113, 50, 74, 79, 85]}
        requests:
          - {weight: 43, fee_factor: 1.15, lead: {type: uniform, min: 0, max: 19.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 9, 15], weights: [19, 5, 7, 4, 3, 3, 1, 1]}}
          - {weight: 20, fee_factor: 1, lead: {type: uniform, min: 69.1, max: 179}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 9, 11, 69], weights: [3, 1, 1, 2, 1, 4, 1, 4, 2, 1]}}
          - {weight: 13, fee_factor: 0.782, lead: {type: uniform, min: 120, max: 300}, duration: {type: discrete, values: [4, 5, 7, 8, 11], weights: [3, 1, 6, 2, 1]}}
      - length: 14  # from 15 July: 107 uses
        fee: {type: discrete, values: [144.7, 168.7, 182.7, 212.3, 253.5], weights: [122, 76, 119, 111, 103]}
        requests:
          - {weight: 48, fee_factor: 1.05, lead: {type: uniform, min: 0, max: 19.5}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 8], weights: [20, 8, 4, 3, 8, 3, 2]}}
          - {weight: 25, fee_factor: 1.1, lead: {type: uniform, min: 47.7, max: 123}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 8, 9, 10, 14], weights: [3, 3, 2, 2, 9, 1, 1, 3, 1]}}
          - {weight: 18, fee_factor: 0.951, lead: {type: uniform, min: 122, max: 166}, duration: {type: discrete, values: [5, 6, 7, 8, 14], weights: [4, 3, 9, 1, 1]}}
          - {weight: 16, fee_factor: 0.83, lead: {type: uniform, min: 150, max: 263}, duration: {type: discrete, values: [5, 6, 7, 10, 14], weights: [6, 3, 5, 1, 1]}}
      - length: 14  # from 29 July: 117 uses
        fee: {type: discrete, values: [163.6, 193.9, 206.8, 219.3, 263.7], weights: [122, 126, 117, 98, 121]}
        requests:
          - {weight: 53, fee_factor: 1.12, lead: {type: uniform, min: 0, max: 17.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 13], weights: [28, 6, 5, 3, 3, 1, 6, 1]}}
          - {weight: 26, fee_factor: 1.01, lead: {type: uniform, min: 64.6, max: 144}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 10, 11, 13], weights: [1, 2, 4, 5, 7, 3, 2, 2]}}
          - {weight: 22, fee_factor: 0.982, lead: {type: uniform, min: 131, max: 196}, duration: {type: discrete, values: [1, 2, 5, 6, 7, 9, 10, 12], weights: [1, 1, 4, 4, 6, 2, 2, 2]}}
          - {weight: 16, fee_factor: 0.835, lead: {type: uniform, min: 164, max: 304}, duration: {type: discrete, values: [1, 4, 5, 6, 7, 8, 9, 11, 14], weights: [1, 4, 2, 2, 3, 1, 1, 1, 1]}}
      - length: 14  # from 12 August: 113 uses
        fee: {type: discrete, values: [179, 200.6, 225.5, 238.3, 271.2], weights: [97, 111, 115, 94, 108]}
        requests:
          - {weight: 49, fee_factor: 1.04, lead: {type: uniform, min: 0, max: 20.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [18, 8, 5, 6, 1, 4, 7]}}
          - {weight: 28, fee_factor: 1.03, lead: {type: uniform, min: 41.7, max: 94.8}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 8, 9, 16], weights: [7, 2, 6, 3, 6, 2, 1, 1]}}
          - {weight: 18, fee_factor: 1.05, lead: {type: uniform, min: 88.5, max: 146}, duration: {type: discrete, values: [2, 3, 4, 6, 7, 8, 9, 14], weights: [1, 3, 1, 4, 3, 1, 4, 1]}}
          - {weight: 18, fee_factor: 0.824, lead: {type: uniform, min: 123, max: 223}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 8, 13], weights: [2, 8, 2, 1, 3, 1, 1]}}
      - length: 14  # from 26 August: 125 uses
        fee: {type: discrete, values: [130.3, 152.5, 161, 179, 216.8], weights: [126, 113, 67, 97, 100]}
        requests:
          - {weight: 49, fee_factor: 1.04, lead: {type: uniform, min: 0, max: 4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6], weights: [25, 9, 1, 7, 6, 1]}}
          - {weight: 36, fee_factor: 1.21, lead: {type: uniform, min: 0, max: 58.6}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 11], weights: [1, 7, 8, 5, 6, 3, 5, 1]}}
          - {weight: 16, fee_factor: 1.08, lead: {type: uniform, min: 88.1, max: 208}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 9, 10], weights: [1, 4, 2, 2, 1, 2, 1, 2, 1]}}
          - {weight: 13, fee_factor: 0.751, lead: {type: uniform, min: 187, max: 241}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 21], weights: [2, 1, 2, 2, 3, 2, 1]}}
          - {weight: 11, fee_factor: 0.674, lead: {type: uniform, min: 209, max: 295}, duration: {type: discrete, values: [1, 3, 5, 7, 8, 15], weights: [1, 1, 1, 6, 1, 1]}}
      - length: 14  # from 9 September: 72 uses
        fee: {type: discrete, values: [71.69, 104.6, 126.2, 147, 175.7], weights: [55, 51, 57, 54, 52]}
        requests:
          - {weight: 54, fee_factor: 1.1, lead: {type: uniform, min: 0, max: 31.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 10, 14], weights: [19, 10, 10, 4, 8, 1, 1, 1]}}
          - {weight: 18, fee_factor: 0.869, lead: {type: uniform, min: 35.8, max: 291}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8, 9, 15, 21], weights: [1, 1, 4, 2, 2, 4, 1, 1, 1, 1]}}
      - length: 14  # from 23 September: 76 uses
        fee: {type: discrete, values: [46.71, 86.3, 110.7, 127.8, 160.5], weights: [42, 55, 45, 51, 44]}
        requests:
          - {weight: 46, fee_factor: 1.11, lead: {type: uniform, min: 0, max: 5.22}, duration: {type: discrete, values: [1, 2, 3, 4, 6], weights: [29, 9, 5, 2, 1]}}
          - {weight: 22, fee_factor: 0.921, lead: {type: uniform, min: 6.49, max: 74.6}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10, 11], weights: [3, 4, 1, 4, 2, 2, 1, 4, 1]}}
          - {weight: 8, fee_factor: 1.01, lead: {type: uniform, min: 104, max: 201}, duration: {type: discrete, values: [4, 7, 14], weights: [4, 3, 1]}}
      - length: 14  # from 7 October: 77 uses
        fee: {type: discrete, values: [28.86, 65.73, 77.78, 84.2, 133], weights: [30, 33, 35, 19, 28]}
        requests:
          - {weight: 46, fee_factor: 1.14, lead: {type: uniform, min: 0, max: 7.87}, duration: {type: discrete, values: [1, 2, 3, 5], weights: [32, 10, 3, 1]}}
          - {weight: 25, fee_factor: 0.815, lead: {type: uniform, min: 0, max: 68}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7], weights: [16, 2, 2, 1, 2, 2]}}
          - {weight: 6, fee_factor: 1.03, lead: {type: uniform, min: 228, max: 240}, duration: {type: discrete, values: [1, 2, 9, 10], weights: [2, 2, 1, 1]}}
      - length: 14  # from 21 October: 134 uses
        fee: {type: discrete, values: [41.49, 56.13, 67.97, 83.14, 116.9], weights: [82, 91, 72, 93, 83]}
        requests:
          - {weight: 53, fee_factor: 0.936, lead: {type: uniform, min: 0, max: 2.26}, duration: {type: discrete, values: [1, 2, 3, 4, 5], weights: [35, 11, 3, 1, 3]}}
          - {weight: 39, fee_factor: 0.888, lead: {type: uniform, min: 4.36, max: 20.2}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10], weights: [13, 13, 6, 3, 1, 1, 1, 1]}}
          - {weight: 21, fee_factor: 1.03, lead: {type: uniform, min: 25, max: 81.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8], weights: [1, 1, 3, 4, 4, 2, 3, 3]}}
          - {weight: 13, fee_factor: 1.12, lead: {type: uniform, min: 65.9, max: 150}, duration: {type: discrete, values: [2, 3, 5, 7, 10], weights: [1, 2, 4, 4, 2]}}
          - {weight: 8, fee_factor: 1.07, lead: {type: uniform, min: 164, max: 215}, duration: {type: discrete, values: [3, 6, 7, 11], weights: [2, 2, 1, 3]}}
      - length: 14  # from 4 November: 82 uses
        fee: {type: discrete, values: [33.25, 45.97, 60.69, 77.43, 107.3], weights: [52, 50, 52, 50, 56]}
        requests:
          - {weight: 49, fee_factor: 0.997, lead: {type: uniform, min: 0, max: 3.22}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 17], weights: [31, 6, 5, 2, 1, 1, 1, 1, 1]}}
          - {weight: 24, fee_factor: 1.07, lead: {type: uniform, min: 12.9, max: 43.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10], weights: [3, 5, 1, 5, 1, 3, 5, 1]}}
          - {weight: 9, fee_factor: 0.842, lead: {type: uniform, min: 0, max: 204}, duration: {type: discrete, values: [2, 3, 4, 5, 7, 10], weights: [1, 1, 1, 4, 1, 1]}}
      - length: 14  # from 18 November: 72 uses
        fee: {type: discrete, values: [38.46, 50.57, 60.72, 72.03, 97.12], weights: [27, 27, 31, 24, 28]}
        requests:
          - {weight: 59, fee_factor: 1.04, lead: {type: uniform, min: 0, max: 4.78}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [39, 12, 3, 1, 2, 1, 1]}}
          - {weight: 13, fee_factor: 0.904, lead: {type: uniform, min: 17.1, max: 95.5}, duration: {type: discrete, values: [1, 2, 4, 6, 7], weights: [1, 8, 2, 1, 1]}}
      - length: 14  # from 2 December: 59 uses
        fee: {type: discrete, values: [38.85, 52.65, 60.99, 75.93, 96.87], weights: [29, 25, 23, 32, 25]}
        requests:
          - {weight: 49, fee_factor: 1.03, lead: {type: uniform, min: 0, max: 10.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 8, 9], weights: [28, 10, 5, 3, 1, 1, 1]}}
          - {weight: 10, fee_factor: 0.914, lead: {type: uniform, min: 0, max: 200}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7], weights: [2, 3, 2, 1, 1, 1]}}
      - length: 14  # from 16 December: 102 uses
        fee: {type: discrete, values: [34.4, 56.67, 78.69, 99.68, 130.4], weights: [63, 61, 69, 54, 64]}
        requests:
          - {weight: 49, fee_factor: 0.735, lead: {type: uniform, min: 0, max: 3.8}, duration: {type: discrete, values: [1, 2, 3], weights: [39, 8, 2]}}
          - {weight: 28, fee_factor: 1.12, lead: {type: uniform, min: 0, max: 80.8}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 8, 9, 10], weights: [8, 3, 3, 4, 4, 4, 1, 1]}}
          - {weight: 15, fee_factor: 1.14, lead: {type: uniform, min: 82.5, max: 165}, duration: {type: discrete, values: [2, 4, 5, 7, 10, 11], weights: [3, 2, 5, 1, 3, 1]}}
          - {weight: 10, fee_factor: 0.83, lead: {type: uniform, min: 134, max: 305}, duration: {type: discrete, values: [3, 5, 6, 7], weights: [3, 1, 3, 3]}}
  - name: Groups
    fee: 67.17349  # per day of use
    rate:
      times: 4.940912
      step: 1
      rates: [0.524, 0.793, 0.525, 0.923, 0.464, 0.789, 1.7, 0.524, 0.793, 0.525, 0.923, 0.464, 0.789, 1.7,
              0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
              0.39, 0.589, 0.39, 0.686, 0.345, 0.587, 1.26, 0.39, 0.589, 0.39, 0.686, 0.345, 0.587, 1.26,
              0.223, 0.337, 0.223, 0.392, 0.197, 0.335, 0.722, 0.223, 0.337, 0.223, 0.392, 0.197, 0.335, 0.722,
              0.9, 1.36, 0.901, 1.58, 0.797, 1.35, 2.92, 0.9, 1.36, 0.901, 1.58, 0.797, 1.35, 2.92,
              0.381, 0.575, 0.381, 0.67, 0.337, 0.573, 1.23, 0.381, 0.575, 0.381, 0.67, 0.337, 0.573, 1.23,
              1.62, 2.44, 1.62, 2.84, 1.43, 2.43, 5.23, 1.62, 2.44, 1.62, 2.84, 1.43, 2.43, 5.23,
              1.21, 1.82, 1.21, 2.12, 1.07, 1.82, 3.91, 1.21, 1.82, 1.21, 2.12, 1.07, 1.82, 3.91,
              1.1, 1.66, 1.1, 1.93, 0.97, 1.65, 3.55, 1.1, 1.66, 1.1, 1.93, 0.97, 1.65, 3.55,
              1.7, 2.57, 1.7, 2.99, 1.5, 2.56, 5.5, 1.7, 2.57, 1.7, 2.99, 1.5, 2.56, 5.5,
              0.845, 1.28, 0.846, 1.49, 0.748, 1.27, 2.74, 0.845, 1.28, 0.846, 1.49, 0.748, 1.27, 2.74,
              0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
              0.241, 0.365, 0.242, 0.425, 0.214, 0.363, 0.782, 0.241, 0.365, 0.242, 0.425, 0.214, 0.363, 0.782,
              0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
              0.0557, 0.0842, 0.0557, 0.098, 0.0493, 0.0838, 0.18, 0.0557, 0.0842, 0.0557, 0.098, 0.0493, 0.0838, 0.18,
              0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
              0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
              0.065, 0.0982, 0.065, 0.114, 0.0576, 0.0978, 0.21, 0.065, 0.0982, 0.065, 0.114, 0.0576, 0.0978, 0.21,
              1.14, 1.73, 1.14, 2.01, 1.01, 1.72, 3.7, 1.14, 1.73, 1.14, 2.01, 1.01, 1.72, 3.7,
              1.5, 2.27, 1.51, 2.65, 1.33, 2.26, 4.87, 1.5, 2.27, 1.51, 2.65, 1.33, 2.26, 4.87,
              2.96, 4.48, 2.96, 5.21, 2.62, 4.46, 9.59, 2.96, 4.48, 2.96, 5.21, 2.62, 4.46, 9.59,
              0.473, 0.716, 0.474, 0.833, 0.419, 0.712, 1.53, 0.473, 0.716, 0.474, 0.833, 0.419, 0.712, 1.53,
              0.186, 0.281, 0.186, 0.327, 0.164, 0.279, 0.601, 0.186, 0.281, 0.186, 0.327, 0.164, 0.279, 0.601,
              0.241, 0.365, 0.242, 0.425, 0.214, 0.363, 0.782, 0.241, 0.365, 0.242, 0.425, 0.214, 0.363, 0.782,
              0.947, 1.43, 0.948, 1.67, 0.839, 1.42, 3.07, 0.947, 1.43, 0.948, 1.67, 0.839, 1.42, 3.07,
              0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    # customers who ask together
    batch: {type: discrete, values: [1, 2, 3, 5, 8, 10, 13, 15, 19, 24, 28, 32, 41], weights: [125, 28, 20, 22, 10, 12, 16, 7, 12, 7, 5, 6, 5]}
    requests:  # the durations in each band of leads
      - {weight: 409, lead: {type: uniform, min: 0, max: 32.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9], weights: [103, 94, 97, 42, 14, 27, 30, 2]}}
      - {weight: 314, lead: {type: uniform, min: 40.6, max: 133}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], weights: [44, 101, 81, 34, 12, 4, 18, 15, 1, 1, 2, 1]}}
      - {weight: 224, lead: {type: uniform, min: 147, max: 186}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 10], weights: [1, 79, 61, 57, 14, 2, 2, 1, 7]}}
      - {weight: 222, lead: {type: uniform, min: 183, max: 223}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11], weights: [165, 17, 6, 2, 14, 9, 3, 4, 1, 1]}}
      - {weight: 190, lead: {type: uniform, min: 213, max: 264}, duration: {type: discrete, values: [2, 3, 4, 5, 7, 9, 10, 17], weights: [35, 67, 24, 19, 28, 1, 15, 1]}}
      - {weight: 166, lead: {type: uniform, min: 291, max: 357}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 10], weights: [8, 2, 47, 38, 11, 4, 52, 1, 3]}}
      - {weight: 124, lead: {type: uniform, min: 343, max: 375}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 8, 9, 10, 14], weights: [1, 38, 41, 17, 21, 1, 2, 2, 1]}}
      - {weight: 156, lead: {type: uniform, min: 318, max: 519}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8, 10], weights: [1, 21, 59, 34, 11, 28, 1, 1]}}
    seasons:  # by when a use starts; what a season leaves out is as above
      - length: 14  # from 1 January: 63 uses
        fee: {type: discrete, values: [39.78, 81.01, 177.7, 256.1, 291.5], weights: [17, 55, 39, 38, 20]}
        requests:
          - {weight: 46, fee_factor: 1.15, lead: {type: uniform, min: 0, max: 58.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5], weights: [1, 31, 2, 11, 1]}}
          - {weight: 17, fee_factor: 0.642, lead: 196, duration: 3}
      - length: 14  # from 15 January: 0 uses
      - length: 14  # from 29 January: 42 uses
        fee: {type: discrete, values: [40.31, 55.82, 72.8, 84.5], weights: [26, 11, 55, 8]}
        duration: {type: discrete, values: [2, 3], weights: [26, 16]}
        lead: {type: discrete, values: [7, 72, 82, 103], weights: [3, 16, 13, 10]}
      - length: 14  # from 12 February: 24 uses
        fee: {type: discrete, values: [27.5, 70, 94.5], weights: [8, 34, 6]}
        duration: 2
        lead: {type: discrete, values: [1, 112], weights: [1, 23]}
      - length: 14  # from 26 February: 97 uses
        fee: {type: discrete, values: [31.7, 59.81, 69.78, 71.1, 81.55], weights: [84, 70, 14, 136, 80]}
        requests:
          - {weight: 45, fee_factor: 0.923, lead: {type: uniform, min: 4.71, max: 45.2}, duration: {type: discrete, values: [2, 3, 5, 6, 7, 8], weights: [4, 7, 6, 24, 1, 3]}}
          - {weight: 30, fee_factor: 1.16, lead: {type: uniform, min: 44.5, max: 97.5}, duration: {type: discrete, values: [3, 4, 5, 6, 8], weights: [21, 6, 1, 1, 1]}}
          - {weight: 22, fee_factor: 1.02, lead: 123, duration: 2}
      - length: 14  # from 11 March: 41 uses
        fee: {type: discrete, values: [29.08, 84, 109.2], weights: [13, 75, 12]}
        duration: {type: discrete, values: [1, 3, 6], weights: [13, 27, 1]}
        lead: {type: discrete, values: [4, 6, 51, 162], weights: [1, 1, 12, 27]}
      - length: 14  # from 25 March: 174 uses
        fee: {type: discrete, values: [46.7, 61.15, 64.68, 71.93, 86.47], weights: [120, 6, 249, 101, 78]}
        requests:
          - {weight: 44, fee_factor: 0.936, lead: {type: uniform, min: 2.53, max: 120}, duration: {type: discrete, values: [2, 3, 4, 6], weights: [10, 32, 1, 1]}}
          - {weight: 90, fee_factor: 1.02, lead: 169, duration: {type: discrete, values: [3, 4, 5, 6, 7], weights: [33, 41, 14, 1, 1]}}
          - {weight: 40, fee_factor: 1.01, lead: 171, duration: {type: discrete, values: [2, 4], weights: [39, 1]}}
      - length: 14  # from 8 April: 130 uses
        fee: {type: discrete, values: [32.99, 48.34, 61.33, 75.72, 85.19], weights: [104, 103, 72, 130, 77]}
        requests:
          - {weight: 42, fee_factor: 0.973, lead: {type: uniform, min: 0, max: 60.3}, duration: {type: discrete, values: [1, 2, 7, 9], weights: [10, 13, 18, 1]}}
          - {weight: 38, fee_factor: 1, lead: {type: uniform, min: 124, max: 217}, duration: {type: discrete, values: [2, 4, 7], weights: [28, 7, 3]}}
          - {weight: 30, fee_factor: 1.16, lead: 185, duration: 2}
          - {weight: 20, fee_factor: 0.966, lead: {type: uniform, min: 182, max: 317}, duration: {type: discrete, values: [7, 17], weights: [19, 1]}}
      - length: 14  # from 22 April: 118 uses
        fee: {type: discrete, values: [31.24, 51.38, 62.92, 76.29, 92.82], weights: [81, 68, 83, 65, 75]}
        requests:
          - {weight: 45, fee_factor: 0.915, lead: {type: uniform, min: 0, max: 91.7}, duration: {type: discrete, values: [2, 3, 5, 7, 8, 9, 10, 11, 12], weights: [5, 24, 1, 8, 2, 1, 1, 2, 1]}}
          - {weight: 7, fee_factor: 0.814, lead: {type: uniform, min: 78.4, max: 226}, duration: {type: discrete, values: [2, 5, 7, 8], weights: [4, 1, 1, 1]}}
          - {weight: 40, fee_factor: 1.14, lead: 197, duration: 2}
          - {weight: 26, fee_factor: 1.23, lead: 199, duration: 2}
      - length: 14  # from 6 May: 183 uses
        fee: {type: discrete, values: [33.93, 61.94, 66.83, 71.78, 82.63], weights: [100, 96, 95, 89, 102]}
        requests:
          - {weight: 59, fee_factor: 1.05, lead: {type: uniform, min: 0, max: 75.4}, duration: {type: discrete, values: [1, 2, 5, 7, 9], weights: [22, 19, 1, 16, 1]}}
          - {weight: 29, fee_factor: 1.19, lead: 211, duration: 2}
          - {weight: 30, fee_factor: 1.19, lead: 213, duration: 2}
          - {weight: 47, fee_factor: 0.773, lead: 236, duration: {type: discrete, values: [3, 4], weights: [46, 1]}}
          - {weight: 18, fee_factor: 1.04, lead: {type: uniform, min: 364, max: 547}, duration: 2}
      - length: 14  # from 20 May: 91 uses
        fee: {type: discrete, values: [47.91, 60.86, 65.22, 66.9, 79.28], weights: [74, 59, 115, 58, 75]}
        requests:
          - {weight: 24, fee_factor: 1.02, lead: {type: uniform, min: 222, max: 224}, duration: {type: discrete, values: [5, 6, 7, 8, 9, 10], weights: [2, 14, 3, 3, 1, 1]}}
          - {weight: 66, fee_factor: 0.988, lead: 225, duration: {type: discrete, values: [2, 3, 4, 5], weights: [19, 15, 22, 10]}}
          - {weight: 1, fee_factor: 0.934, lead: 226, duration: 2}
      - length: 14  # from 3 June: 0 uses
      - length: 14  # from 17 June: 26 uses
        fee: {type: discrete, values: [38, 92], weights: [12, 69]}
        duration: {type: discrete, values: [3, 6], weights: [25, 1]}
        lead: {type: discrete, values: [247, 253, 322], weights: [1, 5, 20]}
      - length: 14  # from 1 July: 0 uses
      - length: 14  # from 15 July: 6 uses
        fee: 150.5
      - length: 14  # from 29 July: 0 uses
      - length: 14  # from 12 August: 0 uses
      - length: 14  # from 26 August: 7 uses
        fee: 68.42
      - length: 14  # from 9 September: 123 uses
        fee: {type: discrete, values: [58.62, 65.19, 69.93, 73.9, 87.38], weights: [97, 120, 70, 135, 61]}
        requests:
          - {weight: 38, fee_factor: 1.05, lead: {type: uniform, min: 0, max: 281}, duration: {type: discrete, values: [1, 2, 3, 4, 7], weights: [18, 1, 1, 1, 17]}}
          - {weight: 21, fee_factor: 0.959, lead: {type: uniform, min: 324, max: 337}, duration: {type: discrete, values: [4, 5, 6, 7], weights: [12, 4, 3, 2]}}
          - {weight: 63, fee_factor: 0.985, lead: 336, duration: {type: discrete, values: [2, 3, 4, 5, 10], weights: [1, 28, 26, 7, 1]}}
          - {weight: 1, fee_factor: 0.86, lead: 339, duration: 2}
      - length: 14  # from 23 September: 162 uses
        fee: {type: discrete, values: [39.81, 55.95, 62.26, 73.64, 82.52], weights: [192, 88, 205, 194, 153]}
        requests:
          - {weight: 48, fee_factor: 0.981, lead: {type: uniform, min: 0, max: 152}, duration: {type: discrete, values: [4, 5, 6, 7, 10], weights: [20, 17, 3, 1, 7]}}
          - {weight: 41, fee_factor: 1.08, lead: {type: uniform, min: 208, max: 350}, duration: {type: discrete, values: [2, 6, 10], weights: [14, 12, 15]}}
          - {weight: 50, fee_factor: 0.787, lead: {type: uniform, min: 361, max: 412}, duration: {type: discrete, values: [2, 3, 4, 7], weights: [2, 44, 2, 2]}}
          - {weight: 23, fee_factor: 1.11, lead: 542, duration: {type: discrete, values: [7, 10], weights: [22, 1]}}
      - length: 14  # from 7 October: 319 uses
        fee: {type: discrete, values: [42.06, 56.11, 60.04, 68.71, 85.93], weights: [321, 196, 363, 288, 273]}
        requests:
          - {weight: 97, fee_factor: 0.934, lead: {type: uniform, min: 0, max: 147}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 11], weights: [35, 27, 7, 19, 1, 1, 1, 2, 3, 1]}}
          - {weight: 60, fee_factor: 0.978, lead: {type: uniform, min: 233, max: 390}, duration: {type: discrete, values: [7, 8, 9], weights: [58, 1, 1]}}
          - {weight: 97, fee_factor: 1.12, lead: {type: uniform, min: 362, max: 366}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 8, 9, 10, 14], weights: [1, 38, 41, 5, 6, 1, 2, 2, 1]}}
          - {weight: 3, fee_factor: 0.783, lead: 383, duration: {type: discrete, values: [2, 8], weights: [2, 1]}}
          - {weight: 62, fee_factor: 0.89, lead: 386, duration: {type: discrete, values: [3, 4, 5, 7], weights: [15, 32, 11, 4]}}
      - length: 14  # from 21 October: 51 uses
        fee: {type: discrete, values: [38.27, 62.71, 76.2, 89.25, 111.1], weights: [26, 23, 42, 14, 25]}
        requests:
          - {weight: 31, fee_factor: 1.02, lead: {type: uniform, min: 0, max: 84.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6], weights: [14, 3, 3, 4, 6, 1]}}
          - {weight: 20, fee_factor: 0.965, lead: {type: uniform, min: 48.8, max: 362}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [9, 1, 2, 8]}}
      - length: 14  # from 4 November: 20 uses
        fee: {type: discrete, values: [34, 45.78], weights: [32, 27]}
        duration: {type: discrete, values: [1, 4], weights: [7, 13]}
        lead: {type: discrete, values: [0, 5, 10, 29, 115], weights: [1, 1, 3, 6, 9]}
      - length: 14  # from 18 November: 26 uses
        fee: {type: discrete, values: [39.94, 51.43], weights: [31, 41]}
        duration: {type: discrete, values: [2, 3, 8], weights: [11, 14, 1]}
        lead: {type: discrete, values: [4, 15, 21, 67, 183], weights: [1, 1, 10, 13, 1]}
      - length: 14  # from 2 December: 102 uses
        fee: {type: discrete, values: [46.3, 66.75, 73.2, 74.72, 82.29], weights: [49, 39, 78, 19, 57]}
        requests:
          - {weight: 45, fee_factor: 1.15, lead: {type: uniform, min: 3.54, max: 18.4}, duration: {type: discrete, values: [1, 2, 3], weights: [11, 1, 33]}}
          - {weight: 32, fee_factor: 0.998, lead: {type: uniform, min: 0, max: 97.2}, duration: {type: discrete, values: [2, 3], weights: [15, 17]}}
          - {weight: 8, fee_factor: 0.526, lead: 82, duration: 4}
          - {weight: 17, fee_factor: 0.928, lead: {type: uniform, min: 123, max: 134}, duration: 1}
      - length: 14  # from 16 December: 0 uses
  - name: Offline TA/TO
    fee: 72.95847  # per day of use
    rate:
      times: 8.237758
      step: 1
      rates: [0.562, 0.708, 0.665, 0.698, 0.507, 0.411, 0.731, 0.562, 0.708, 0.665, 0.698, 0.507, 0.411, 0.731,
              0.517, 0.652, 0.613, 0.643, 0.467, 0.378, 0.674, 0.517, 0.652, 0.613, 0.643, 0.467, 0.378, 0.674,
              0.764, 0.963, 0.906, 0.95, 0.689, 0.559, 0.995, 0.764, 0.963, 0.906, 0.95, 0.689, 0.559, 0.995,
              0.892, 1.12, 1.06, 1.11, 0.804, 0.652, 1.16, 0.892, 1.12, 1.06, 1.11, 0.804, 0.652, 1.16,
              1.16, 1.46, 1.38, 1.45, 1.05, 0.85, 1.51, 1.16, 1.46, 1.38, 1.45, 1.05, 0.85, 1.51,
              1.74, 2.19, 2.06, 2.16, 1.57, 1.27, 2.26, 1.74, 2.19, 2.06, 2.16, 1.57, 1.27, 2.26,
              0.541, 0.682, 0.641, 0.673, 0.488, 0.396, 0.705, 0.541, 0.682, 0.641, 0.673, 0.488, 0.396, 0.705,
              1.18, 1.48, 1.4, 1.47, 1.06, 0.862, 1.53, 1.18, 1.48, 1.4, 1.47, 1.06, 0.862, 1.53,
              1.23, 1.54, 1.45, 1.52, 1.11, 0.897, 1.6, 1.23, 1.54, 1.45, 1.52, 1.11, 0.897, 1.6,
              1.16, 1.46, 1.38, 1.45, 1.05, 0.85, 1.51, 1.16, 1.46, 1.38, 1.45, 1.05, 0.85, 1.51,
              1.07, 1.35, 1.27, 1.34, 0.969, 0.786, 1.4, 1.07, 1.35, 1.27, 1.34, 0.969, 0.786, 1.4,
              1.26, 1.58, 1.49, 1.56, 1.13, 0.92, 1.64, 1.26, 1.58, 1.49, 1.56, 1.13, 0.92, 1.64,
              1.31, 1.66, 1.56, 1.63, 1.18, 0.961, 1.71, 1.31, 1.66, 1.56, 1.63, 1.18, 0.961, 1.71,
              1.13, 1.42, 1.34, 1.41, 1.02, 0.827, 1.47, 1.13, 1.42, 1.34, 1.41, 1.02, 0.827, 1.47,
              0.924, 1.16, 1.09, 1.15, 0.833, 0.675, 1.2, 0.924, 1.16, 1.09, 1.15, 0.833, 0.675, 1.2,
              0.804, 1.01, 0.953, 1, 0.725, 0.588, 1.05, 0.804, 1.01, 0.953, 1, 0.725, 0.588, 1.05,
              0.804, 1.01, 0.953, 1, 0.725, 0.588, 1.05, 0.804, 1.01, 0.953, 1, 0.725, 0.588, 1.05,
              1.15, 1.44, 1.36, 1.43, 1.03, 0.838, 1.49, 1.15, 1.44, 1.36, 1.43, 1.03, 0.838, 1.49,
              1.12, 1.41, 1.33, 1.4, 1.01, 0.821, 1.46, 1.12, 1.41, 1.33, 1.4, 1.01, 0.821, 1.46,
              0.812, 1.02, 0.962, 1.01, 0.733, 0.594, 1.06, 0.812, 1.02, 0.962, 1.01, 0.733, 0.594, 1.06,
              0.47, 0.592, 0.557, 0.584, 0.424, 0.344, 0.612, 0.47, 0.592, 0.557, 0.584, 0.424, 0.344, 0.612,
              0.947, 1.19, 1.12, 1.18, 0.855, 0.693, 1.23, 0.947, 1.19, 1.12, 1.18, 0.855, 0.693, 1.23,
              0.963, 1.21, 1.14, 1.2, 0.869, 0.704, 1.25, 0.963, 1.21, 1.14, 1.2, 0.869, 0.704, 1.25,
              0.541, 0.682, 0.641, 0.673, 0.488, 0.396, 0.705, 0.541, 0.682, 0.641, 0.673, 0.488, 0.396, 0.705,
              0.446, 0.562, 0.528, 0.554, 0.402, 0.326, 0.581, 0.446, 0.562, 0.528, 0.554, 0.402, 0.326, 0.581,
              0.374, 0.471, 0.443, 0.465, 0.338, 0.274, 0.487, 0.374, 0.471, 0.443, 0.465, 0.338, 0.274, 0.487]
    # customers who ask together
    batch: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 10, 14, 16, 17, 21, 26, 28], weights: [1975, 226, 68, 24, 15, 4, 5, 2, 1, 1, 1, 1, 1, 1, 1]}
    requests:  # the durations in each band of leads
      - {weight: 712, lead: {type: uniform, min: 0, max: 15}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9.357143, 14.83333], weights: [268, 117, 93, 69, 43, 22, 68, 14, 18]}}
      - {weight: 538, lead: {type: uniform, min: 22, max: 65.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8.642857, 10.77778, 15.08696], weights: [61, 48, 64, 88, 58, 14, 150, 14, 18, 23]}}
      - {weight: 411, lead: {type: uniform, min: 70.7, max: 125}, duration: {type: discrete, values: [1.162791, 3.660714, 5, 6, 7, 8, 9, 10.41935, 13.94118, 25.66667], weights: [43, 56, 23, 9, 189, 10, 13, 31, 34, 3]}}
      - {weight: 337, lead: {type: uniform, min: 127, max: 163}, duration: {type: discrete, values: [1.172414, 3, 4, 5.533333, 7, 8.666667, 10.24, 13.73684, 25.83333], weights: [29, 49, 38, 15, 138, 18, 25, 19, 6]}}
      - {weight: 303, lead: {type: uniform, min: 161, max: 185}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 28], weights: [11, 3, 37, 9, 19, 92, 30, 12, 30, 11, 4, 1, 42, 2]}}
      - {weight: 266, lead: {type: uniform, min: 185, max: 220}, duration: {type: discrete, values: [2.909091, 4, 5.666667, 7, 8.631579, 10, 11.125, 14, 22.4], weights: [33, 21, 21, 104, 19, 21, 8, 34, 5]}}
      - {weight: 246, lead: {type: uniform, min: 217, max: 263}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 17], weights: [14, 10, 2, 7, 5, 109, 5, 9, 31, 9, 2, 42, 1]}}
      - {weight: 196, lead: {type: uniform, min: 258, max: 401}, duration: {type: discrete, values: [1, 2, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14], weights: [1, 1, 17, 7, 1, 70, 4, 3, 30, 7, 6, 1, 48]}}
    seasons:  # by when a use starts; what a season leaves out is as above
      - length: 14  # from 1 January: 81 uses
        fee: {type: discrete, values: [23.3, 26.98, 35.33, 44.91, 94.57], weights: [68, 66, 87, 70, 61]}
        requests:
          - {weight: 45, fee_factor: 0.932, lead: {type: uniform, min: 0, max: 11.6}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 8, 10, 14], weights: [25, 4, 3, 4, 4, 1, 1, 1, 2]}}
          - {weight: 24, fee_factor: 1.11, lead: {type: uniform, min: 31.9, max: 69.7}, duration: {type: discrete, values: [2, 3, 4, 5, 7, 10, 14], weights: [7, 4, 6, 1, 4, 1, 1]}}
          - {weight: 12, fee_factor: 0.971, lead: {type: uniform, min: 0, max: 283}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 14, 28, 35], weights: [1, 2, 1, 1, 1, 3, 1, 1, 1]}}
      - length: 14  # from 15 January: 65 uses
        fee: {type: discrete, values: [24.54, 28.09, 30.1, 33.96, 56.76], weights: [62, 32, 75, 43, 56]}
        requests:
          - {weight: 52, fee_factor: 0.964, lead: {type: uniform, min: 0, max: 8.19}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 10, 12], weights: [26, 9, 1, 5, 3, 1, 3, 2, 1, 1]}}
          - {weight: 13, fee_factor: 1.05, lead: {type: uniform, min: 0, max: 139}, duration: {type: discrete, values: [1, 2, 3, 5, 7, 10, 14, 28, 42], weights: [2, 4, 1, 1, 1, 1, 1, 1, 1]}}
      - length: 14  # from 29 January: 96 uses
        fee: {type: discrete, values: [24.9, 29.17, 41.31, 58.11, 75.78], weights: [81, 91, 82, 83, 86]}
        requests:
          - {weight: 55, fee_factor: 0.924, lead: {type: uniform, min: 0, max: 8.44}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 13, 14, 21], weights: [25, 9, 7, 3, 3, 2, 3, 1, 1, 1]}}
          - {weight: 29, fee_factor: 1.05, lead: {type: uniform, min: 6.36, max: 50.2}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 10, 14, 28], weights: [1, 4, 6, 4, 2, 1, 4, 3, 1, 2, 1]}}
          - {weight: 12, fee_factor: 1.06, lead: {type: uniform, min: 16.6, max: 196}, duration: {type: discrete, values: [2, 4, 5, 7, 8, 21], weights: [1, 6, 1, 2, 1, 1]}}
      - length: 14  # from 12 February: 112 uses
        fee: {type: discrete, values: [24.68, 30.34, 39.71, 55.43, 69.39], weights: [105, 102, 107, 87, 118]}
        requests:
          - {weight: 50, fee_factor: 0.911, lead: {type: uniform, min: 0, max: 6.64}, duration: {type: discrete, values: [1, 2, 3, 4, 7, 8, 11, 14], weights: [18, 16, 3, 7, 3, 1, 1, 1]}}
          - {weight: 33, fee_factor: 0.953, lead: {type: uniform, min: 5.59, max: 33}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10, 14], weights: [3, 4, 10, 1, 6, 1, 5, 1, 2]}}
          - {weight: 19, fee_factor: 1.11, lead: {type: uniform, min: 15.3, max: 85.1}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 9, 10, 18, 21], weights: [1, 3, 1, 2, 8, 1, 1, 1, 1]}}
          - {weight: 10, fee_factor: 1.05, lead: {type: uniform, min: 93.1, max: 182}, duration: {type: discrete, values: [2, 5, 7, 10, 14], weights: [2, 1, 3, 2, 2]}}
      - length: 14  # from 26 February: 146 uses
        fee: {type: discrete, values: [23.05, 30.01, 35.01, 46.2, 68.5], weights: [130, 119, 136, 129, 125]}
        requests:
          - {weight: 54, fee_factor: 0.971, lead: {type: uniform, min: 0, max: 5.37}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [17, 17, 8, 5, 1, 2, 4]}}
          - {weight: 38, fee_factor: 1.15, lead: {type: uniform, min: 5.58, max: 25.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 11, 14], weights: [10, 3, 13, 4, 2, 1, 3, 1, 1]}}
          - {weight: 26, fee_factor: 1.1, lead: {type: uniform, min: 29.7, max: 56.5}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8, 9, 14, 28], weights: [3, 5, 2, 3, 2, 5, 1, 2, 2, 1]}}
          - {weight: 18, fee_factor: 0.807, lead: {type: uniform, min: 58.1, max: 117}, duration: {type: discrete, values: [1, 2, 4, 5, 7, 9, 10], weights: [2, 1, 2, 1, 8, 1, 3]}}
          - {weight: 10, fee_factor: 0.898, lead: {type: uniform, min: 58.9, max: 221}, duration: {type: discrete, values: [4, 5, 7, 14, 28], weights: [1, 3, 3, 2, 1]}}
      - length: 14  # from 11 March: 218 uses
        fee: {type: discrete, values: [22.09, 32.96, 43.09, 55.57, 75.16], weights: [157, 179, 147, 162, 165]}
        requests:
          - {weight: 78, fee_factor: 0.932, lead: {type: uniform, min: 0, max: 11.8}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10, 12], weights: [29, 13, 13, 4, 8, 2, 7, 1, 1]}}
          - {weight: 54, fee_factor: 0.959, lead: {type: uniform, min: 14.3, max: 43.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8, 14], weights: [1, 11, 11, 12, 5, 11, 1, 2]}}
          - {weight: 41, fee_factor: 0.913, lead: {type: uniform, min: 34.3, max: 77.3}, duration: {type: discrete, values: [1, 3, 4, 5, 7, 9, 10], weights: [21, 3, 3, 5, 5, 2, 2]}}
          - {weight: 36, fee_factor: 1.31, lead: {type: uniform, min: 125, max: 143}, duration: {type: discrete, values: [3, 4, 5, 7], weights: [27, 5, 1, 3]}}
          - {weight: 9, fee_factor: 0.986, lead: {type: uniform, min: 134, max: 188}, duration: {type: discrete, values: [3, 4, 7, 8, 9, 10, 13], weights: [1, 1, 3, 1, 1, 1, 1]}}
      - length: 14  # from 25 March: 68 uses
        fee: {type: discrete, values: [35.86, 44.2, 55.89, 69.09, 85.95], weights: [43, 87, 67, 84, 45]}
        requests:
          - {weight: 47, fee_factor: 0.983, lead: {type: uniform, min: 0, max: 58.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 12], weights: [10, 5, 2, 8, 4, 2, 14, 1, 1]}}
          - {weight: 21, fee_factor: 1.03, lead: {type: uniform, min: 90.4, max: 204}, duration: {type: discrete, values: [1, 4, 5, 7, 8], weights: [2, 5, 2, 11, 1]}}
      - length: 14  # from 8 April: 148 uses
        fee: {type: discrete, values: [39.89, 48.92, 55.66, 65.62, 78.33], weights: [186, 181, 161, 170, 187]}
        requests:
          - {weight: 48, fee_factor: 1, lead: {type: uniform, min: 0, max: 35}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 13, 14], weights: [12, 3, 10, 6, 3, 12, 1, 1]}}
          - {weight: 36, fee_factor: 0.824, lead: {type: uniform, min: 39.6, max: 80.1}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 10], weights: [1, 2, 3, 7, 3, 14, 5, 1]}}
          - {weight: 25, fee_factor: 1.19, lead: {type: uniform, min: 78.9, max: 94.1}, duration: {type: discrete, values: [1, 5, 6, 7, 9, 10, 12, 14, 21], weights: [6, 2, 1, 9, 1, 2, 1, 2, 1]}}
          - {weight: 16, fee_factor: 1.11, lead: {type: uniform, min: 87.9, max: 179}, duration: {type: discrete, values: [1, 3, 4, 6, 7, 8], weights: [1, 4, 1, 2, 6, 2]}}
          - {weight: 23, fee_factor: 0.975, lead: {type: uniform, min: 164, max: 183}, duration: {type: discrete, values: [7, 8], weights: [2, 21]}}
      - length: 14  # from 22 April: 154 uses
        fee: {type: discrete, values: [39.13, 46.67, 54.2, 62.93, 80.74], weights: [187, 159, 178, 198, 177]}
        requests:
          - {weight: 47, fee_factor: 0.969, lead: {type: uniform, min: 0, max: 72.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 14], weights: [8, 5, 3, 8, 3, 1, 13, 1, 1, 3, 1]}}
          - {weight: 30, fee_factor: 0.875, lead: {type: uniform, min: 89.7, max: 108}, duration: {type: discrete, values: [3, 5, 6, 7, 8, 10, 11, 14], weights: [2, 4, 1, 17, 1, 1, 1, 3]}}
          - {weight: 33, fee_factor: 0.998, lead: {type: uniform, min: 84.8, max: 157}, duration: {type: discrete, values: [1, 3, 4, 5, 7, 9, 14], weights: [1, 4, 1, 1, 21, 1, 4]}}
          - {weight: 31, fee_factor: 1.43, lead: {type: uniform, min: 187, max: 194}, duration: {type: discrete, values: [3, 7, 14], weights: [28, 2, 1]}}
          - {weight: 13, fee_factor: 0.865, lead: {type: uniform, min: 186, max: 285}, duration: {type: discrete, values: [2, 4, 6, 7, 8, 10, 12], weights: [1, 1, 1, 6, 1, 2, 1]}}
      - length: 14  # from 6 May: 146 uses
        fee: {type: discrete, values: [38.41, 46.59, 55.48, 68.08, 87.65], weights: [188, 167, 172, 183, 165]}
        requests:
          - {weight: 50, fee_factor: 0.972, lead: {type: uniform, min: 0, max: 66.9}, duration: {type: discrete, values: [1, 2, 3, 4, 7], weights: [13, 13, 6, 7, 11]}}
          - {weight: 26, fee_factor: 1.18, lead: {type: uniform, min: 77.5, max: 119}, duration: {type: discrete, values: [1, 3, 4, 5, 7, 8, 9, 10, 11, 14], weights: [4, 1, 1, 1, 10, 2, 1, 1, 4, 1]}}
          - {weight: 30, fee_factor: 0.976, lead: {type: uniform, min: 110, max: 131}, duration: {type: discrete, values: [1, 7, 8, 9, 10, 11, 14], weights: [2, 19, 1, 1, 1, 2, 4]}}
          - {weight: 22, fee_factor: 0.991, lead: {type: uniform, min: 148, max: 225}, duration: {type: discrete, values: [1, 6, 7, 10, 11], weights: [3, 4, 10, 3, 2]}}
          - {weight: 18, fee_factor: 0.856, lead: {type: uniform, min: 197, max: 317}, duration: {type: discrete, values: [7, 8, 10], weights: [11, 1, 6]}}
      - length: 14  # from 20 May: 135 uses
        fee: {type: discrete, values: [51.83, 60.82, 69.03, 78.98, 101.4], weights: [195, 169, 158, 164, 175]}
        requests:
          - {weight: 37, fee_factor: 1, lead: {type: uniform, min: 12.6, max: 131}, duration: {type: discrete, values: [1, 3, 4, 5, 7, 10, 14], weights: [13, 2, 2, 1, 14, 2, 3]}}
          - {weight: 28, fee_factor: 0.962, lead: {type: uniform, min: 113, max: 129}, duration: {type: discrete, values: [1, 2, 4, 5, 7, 9, 11, 13, 14], weights: [3, 2, 3, 1, 10, 2, 3, 1, 3]}}
          - {weight: 28, fee_factor: 1.01, lead: {type: uniform, min: 129, max: 145}, duration: {type: discrete, values: [1, 3, 6, 7, 9, 10, 11], weights: [4, 3, 1, 16, 2, 1, 1]}}
          - {weight: 22, fee_factor: 1.03, lead: {type: uniform, min: 163, max: 228}, duration: {type: discrete, values: [1, 3, 5, 7, 8, 9, 10, 14], weights: [6, 1, 2, 2, 3, 1, 6, 1]}}
          - {weight: 20, fee_factor: 1.01, lead: {type: uniform, min: 205, max: 315}, duration: {type: discrete, values: [5, 6, 7, 10, 11, 14], weights: [1, 2, 11, 4, 1, 1]}}
      - length: 14  # from 3 June: 158 uses
        fee: {type: discrete, values: [53.34, 62.61, 73.36, 84.67, 103.1], weights: [264, 299, 250, 215, 275]}
        requests:
          - {weight: 41, fee_factor: 1.01, lead: {type: uniform, min: 56.8, max: 138}, duration: {type: discrete, values: [1, 2, 4, 5, 7, 9, 10, 11, 14], weights: [4, 2, 1, 1, 21, 2, 3, 2, 5]}}
          - {weight: 35, fee_factor: 1.08, lead: {type: uniform, min: 126, max: 153}, duration: {type: discrete, values: [1, 4, 5, 6, 7, 9, 10, 11, 12, 14, 15], weights: [2, 1, 3, 1, 17, 2, 2, 2, 1, 3, 1]}}
          - {weight: 32, fee_factor: 0.965, lead: {type: uniform, min: 151, max: 175}, duration: {type: discrete, values: [4, 6, 7, 9, 14], weights: [2, 1, 20, 1, 8]}}
          - {weight: 27, fee_factor: 0.993, lead: {type: uniform, min: 196, max: 253}, duration: {type: discrete, values: [3, 6, 7, 9, 10, 11, 14], weights: [2, 1, 12, 1, 2, 4, 5]}}
          - {weight: 23, fee_factor: 0.94, lead: {type: uniform, min: 234, max: 348}, duration: {type: discrete, values: [5, 6, 7, 9, 10, 11, 14], weights: [1, 1, 9, 1, 6, 1, 4]}}
      - length: 14  # from 17 June: 165 uses
        fee: {type: discrete, values: [58.48, 66.75, 75.82, 82.46, 98.87], weights: [284, 269, 326, 252, 292]}
        requests:
          - {weight: 42, fee_factor: 1.05, lead: {type: uniform, min: 0, max: 163}, duration: {type: discrete, values: [1, 2, 6, 7, 9, 10, 14], weights: [11, 7, 1, 9, 4, 3, 7]}}
          - {weight: 39, fee_factor: 0.877, lead: {type: uniform, min: 155, max: 166}, duration: {type: discrete, values: [4, 5, 6, 7, 10, 11, 14], weights: [2, 1, 1, 23, 2, 1, 9]}}
          - {weight: 30, fee_factor: 1.06, lead: {type: uniform, min: 162, max: 179}, duration: {type: gamma, mean: 10.4, sd: 3.700729}}
          - {weight: 29, fee_factor: 1.04, lead: {type: uniform, min: 183, max: 238}, duration: {type: discrete, values: [6, 7, 9, 10, 11, 12, 14], weights: [1, 13, 6, 1, 2, 1, 5]}}
          - {weight: 25, fee_factor: 1, lead: {type: uniform, min: 229, max: 314}, duration: {type: discrete, values: [4, 7, 9, 10, 11, 12, 14], weights: [1, 9, 1, 4, 1, 1, 8]}}
      - length: 14  # from 1 July: 142 uses
        fee: {type: discrete, values: [62.35, 84.28, 98.76, 114.3, 135.2], weights: [252, 240, 264, 257, 261]}
        requests:
          - {weight: 32, fee_factor: 1.02, lead: {type: uniform, min: 51.6, max: 204}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14], weights: [2, 2, 1, 4, 1, 2, 8, 1, 5, 3, 2, 1]}}
          - {weight: 33, fee_factor: 0.985, lead: {type: uniform, min: 165, max: 174}, duration: {type: lognormal, mean: 10.36364, sd: 2.780793}}
          - {weight: 29, fee_factor: 1.06, lead: {type: uniform, min: 174, max: 185}, duration: {type: discrete, values: [5, 7, 8, 9, 10, 11, 12, 14], weights: [2, 8, 2, 2, 4, 5, 1, 5]}}
          - {weight: 26, fee_factor: 1.01, lead: {type: uniform, min: 187, max: 254}, duration: {type: discrete, values: [4, 6, 7, 8, 9, 10, 12, 14], weights: [1, 1, 12, 3, 2, 1, 1, 5]}}
          - {weight: 22, fee_factor: 0.904, lead: {type: uniform, min: 235, max: 362}, duration: {type: discrete, values: [7, 9, 10, 11, 14], weights: [12, 1, 2, 1, 6]}}
      - length: 14  # from 15 July: 116 uses
        fee: {type: discrete, values: [97.58, 111.7, 120.3, 132.6, 164], weights: [147, 155, 151, 149, 156]}
        requests:
          - {weight: 34, fee_factor: 1.12, lead: {type: uniform, min: 9.86, max: 198}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], weights: [3, 2, 5, 4, 3, 3, 10, 2, 1, 1]}}
          - {weight: 32, fee_factor: 0.957, lead: {type: uniform, min: 148, max: 162}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 10, 11, 14], weights: [4, 8, 1, 2, 11, 3, 2, 1]}}
          - {weight: 27, fee_factor: 0.967, lead: {type: uniform, min: 162, max: 181}, duration: {type: discrete, values: [4, 6, 7, 9, 10, 14], weights: [2, 5, 15, 1, 3, 1]}}
          - {weight: 23, fee_factor: 0.971, lead: {type: uniform, min: 137, max: 344}, duration: {type: discrete, values: [4, 7, 8, 10, 14], weights: [2, 14, 1, 4, 2]}}
      - length: 14  # from 29 July: 101 uses
        fee: {type: discrete, values: [109, 129.3, 143.2, 154.7, 191.3], weights: [159, 147, 186, 96, 157]}
        requests:
          - {weight: 27, fee_factor: 1.24, lead: {type: uniform, min: 49.4, max: 204}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 9, 14], weights: [1, 1, 5, 2, 5, 10, 2, 1]}}
          - {weight: 30, fee_factor: 1.02, lead: {type: uniform, min: 162, max: 185}, duration: {type: discrete, values: [4, 5, 6, 7, 8, 9, 10, 14], weights: [8, 2, 5, 10, 2, 1, 1, 1]}}
          - {weight: 23, fee_factor: 0.791, lead: {type: uniform, min: 186, max: 200}, duration: {type: discrete, values: [4, 6, 7, 10, 14, 16], weights: [6, 1, 11, 1, 3, 1]}}
          - {weight: 21, fee_factor: 0.967, lead: {type: uniform, min: 171, max: 292}, duration: {type: discrete, values: [5, 7, 9, 10, 14, 16, 21], weights: [1, 6, 3, 6, 3, 1, 1]}}
      - length: 14  # from 12 August: 101 uses
        fee: {type: discrete, values: [74.9, 98.57, 119.9, 145.3, 182.8], weights: [150, 168, 150, 167, 139]}
        requests:
          - {weight: 31, fee_factor: 1.24, lead: {type: uniform, min: 3.77, max: 220}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8, 9, 10, 13, 14], weights: [1, 1, 3, 1, 3, 14, 3, 1, 2, 1, 1]}}
          - {weight: 27, fee_factor: 0.995, lead: {type: uniform, min: 183, max: 207}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 8, 9, 14], weights: [1, 1, 3, 1, 4, 10, 1, 1, 5]}}
          - {weight: 23, fee_factor: 0.884, lead: {type: uniform, min: 204, max: 219}, duration: {type: discrete, values: [4, 5, 7, 8, 9, 11, 14], weights: [1, 2, 10, 1, 1, 1, 7]}}
          - {weight: 20, fee_factor: 0.84, lead: {type: uniform, min: 207, max: 355}, duration: {type: discrete, values: [3, 4, 5, 7, 10, 14, 17], weights: [1, 1, 7, 6, 1, 3, 1]}}
      - length: 14  # from 26 August: 144 uses
        fee: {type: discrete, values: [59.26, 70.61, 79.94, 92.21, 115.2], weights: [230, 282, 218, 283, 254]}
        requests:
          - {weight: 37, fee_factor: 1.17, lead: {type: uniform, min: 28.1, max: 266}, duration: {type: discrete, values: [1, 4, 5, 6, 7, 9, 10, 14, 17], weights: [6, 8, 2, 2, 13, 2, 2, 1, 1]}}
          - {weight: 32, fee_factor: 0.951, lead: {type: uniform, min: 215, max: 230}, duration: {type: discrete, values: [4, 7, 8, 9, 10, 11, 14], weights: [3, 11, 1, 1, 2, 1, 13]}}
          - {weight: 26, fee_factor: 0.949, lead: {type: uniform, min: 224, max: 244}, duration: {type: discrete, values: [5, 7, 9, 10, 14], weights: [1, 13, 2, 5, 5]}}
          - {weight: 26, fee_factor: 1.08, lead: {type: uniform, min: 250, max: 338}, duration: {type: discrete, values: [5, 7, 9, 10, 11, 14], weights: [1, 13, 1, 3, 1, 7]}}
          - {weight: 23, fee_factor: 0.887, lead: {type: uniform, min: 323, max: 424}, duration: {type: discrete, values: [7, 8, 10, 11, 12, 14], weights: [4, 1, 6, 2, 4, 6]}}
      - length: 14  # from 9 September: 141 uses
        fee: {type: discrete, values: [44.97, 59.02, 69.93, 79.68, 100.3], weights: [178, 216, 189, 241, 169]}
        requests:
          - {weight: 36, fee_factor: 1.13, lead: {type: uniform, min: 45.5, max: 242}, duration: {type: discrete, values: [1, 3, 4, 7, 9, 10, 14], weights: [8, 2, 12, 11, 1, 1, 1]}}
          - {weight: 27, fee_factor: 1.08, lead: {type: uniform, min: 213, max: 243}, duration: {type: discrete, values: [1, 3, 4, 7, 10, 14], weights: [5, 7, 1, 10, 1, 3]}}
          - {weight: 30, fee_factor: 0.966, lead: {type: uniform, min: 226, max: 271}, duration: {type: discrete, values: [1, 7, 10, 11, 14], weights: [3, 11, 3, 3, 10]}}
          - {weight: 27, fee_factor: 0.939, lead: {type: uniform, min: 287, max: 380}, duration: {type: discrete, values: [7, 10, 11, 13, 14], weights: [12, 4, 2, 1, 8]}}
          - {weight: 21, fee_factor: 0.932, lead: {type: uniform, min: 385, max: 412}, duration: {type: discrete, values: [4, 7, 10, 14], weights: [16, 1, 3, 1]}}
      - length: 14  # from 23 September: 102 uses
        fee: {type: discrete, values: [40.17, 50.48, 65.06, 76.46, 103.5], weights: [112, 124, 133, 102, 127]}
        requests:
          - {weight: 37, fee_factor: 1.04, lead: {type: uniform, min: 0, max: 123}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 10], weights: [6, 1, 11, 9, 1, 2, 5, 1, 1]}}
          - {weight: 26, fee_factor: 0.944, lead: {type: uniform, min: 137, max: 201}, duration: {type: discrete, values: [1, 3, 4, 7, 9, 11, 14], weights: [10, 1, 7, 5, 1, 1, 1]}}
          - {weight: 22, fee_factor: 1.06, lead: {type: uniform, min: 195, max: 262}, duration: {type: discrete, values: [1, 4, 5, 6, 7, 9, 14], weights: [2, 1, 1, 2, 13, 1, 2]}}
          - {weight: 17, fee_factor: 0.958, lead: {type: uniform, min: 290, max: 360}, duration: {type: discrete, values: [7, 8, 10, 12, 14], weights: [3, 1, 5, 1, 7]}}
      - length: 14  # from 7 October: 59 uses
        fee: {type: discrete, values: [39.73, 46.78, 53.37, 68.66, 91.67], weights: [44, 57, 50, 55, 60]}
        requests:
          - {weight: 38, fee_factor: 1.03, lead: {type: uniform, min: 0, max: 138}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7, 8, 14], weights: [11, 3, 5, 12, 1, 3, 1, 2]}}
          - {weight: 21, fee_factor: 0.966, lead: {type: uniform, min: 162, max: 258}, duration: {type: discrete, values: [1, 3, 4, 7, 8, 14], weights: [4, 1, 6, 6, 1, 3]}}
      - length: 14  # from 21 October: 119 uses
        fee: {type: discrete, values: [31.67, 40.76, 50.88, 59.03, 78.3], weights: [114, 115, 109, 121, 115]}
        requests:
          - {weight: 44, fee_factor: 0.87, lead: {type: uniform, min: 0, max: 34.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [13, 5, 3, 6, 4, 3, 10]}}
          - {weight: 38, fee_factor: 0.927, lead: {type: uniform, min: 32.2, max: 56.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 14], weights: [7, 1, 3, 10, 11, 5, 1]}}
          - {weight: 24, fee_factor: 1.05, lead: {type: uniform, min: 47.5, max: 143}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 10, 14], weights: [2, 5, 1, 1, 12, 1, 2]}}
          - {weight: 13, fee_factor: 1.29, lead: {type: uniform, min: 195, max: 276}, duration: {type: discrete, values: [5, 7], weights: [1, 12]}}
      - length: 14  # from 4 November: 121 uses
        fee: {type: discrete, values: [28.17, 35.01, 46.35, 58.42, 67.97], weights: [123, 135, 147, 105, 151]}
        requests:
          - {weight: 47, fee_factor: 1, lead: {type: uniform, min: 1.36, max: 24}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 8, 11, 14], weights: [12, 6, 5, 3, 1, 16, 1, 1, 2]}}
          - {weight: 32, fee_factor: 1.05, lead: {type: uniform, min: 21.6, max: 47.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 14], weights: [1, 1, 6, 5, 1, 1, 11, 1, 1, 1, 1, 2]}}
          - {weight: 25, fee_factor: 0.836, lead: {type: uniform, min: 47.2, max: 55.2}, duration: {type: discrete, values: [1, 3, 4, 5, 7], weights: [1, 6, 3, 9, 6]}}
          - {weight: 17, fee_factor: 1.08, lead: {type: uniform, min: 0, max: 218}, duration: {type: discrete, values: [3, 5, 7, 9, 14, 21], weights: [6, 1, 7, 1, 1, 1]}}
      - length: 14  # from 18 November: 68 uses
        fee: {type: discrete, values: [29.11, 39.34, 48.4, 59.83, 78.19], weights: [81, 82, 76, 87, 84]}
        requests:
          - {weight: 45, fee_factor: 1.09, lead: {type: uniform, min: 0, max: 31.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10, 13, 14], weights: [11, 6, 5, 2, 1, 2, 11, 1, 1, 5]}}
          - {weight: 23, fee_factor: 0.882, lead: {type: uniform, min: 0, max: 149}, duration: {type: discrete, values: [4, 5, 6, 7, 14, 35], weights: [4, 3, 1, 13, 1, 1]}}
      - length: 14  # from 2 December: 56 uses
        fee: {type: discrete, values: [31.09, 41.7, 56.25, 62.82, 80.89], weights: [47, 45, 41, 63, 27]}
        requests:
          - {weight: 39, fee_factor: 1.04, lead: {type: uniform, min: 0, max: 32.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 14], weights: [13, 5, 5, 5, 1, 1, 8, 1]}}
          - {weight: 17, fee_factor: 0.934, lead: {type: uniform, min: 14.6, max: 151}, duration: {type: discrete, values: [2, 3, 4, 6, 7, 10], weights: [1, 5, 4, 1, 5, 1]}}
      - length: 14  # from 16 December: 47 uses
        fee: {type: discrete, values: [40.37, 56.13, 73.07, 80.88, 100], weights: [68, 57, 77, 65, 57]}
        duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 14, 28], weights: [6, 3, 1, 2, 1, 1, 23, 1, 4, 1, 3, 1]}
        lead: {type: discrete, values: [14.76923, 60.4, 67.71429, 92.875, 133.6667, 299.6667], weights: [13, 10, 7, 8, 6, 3]}
  - name: Online TA
    fee: 103.7743  # per day of use
    rate:
      times: 14.13719
      step: 1
      rates: [0.766, 0.865, 0.596, 0.799, 0.645, 0.558, 0.685, 0.766, 0.865, 0.596, 0.799, 0.645, 0.558, 0.685,
              0.667, 0.754, 0.519, 0.696, 0.562, 0.486, 0.597, 0.667, 0.754, 0.519, 0.696, 0.562, 0.486, 0.597,
              0.788, 0.891, 0.613, 0.822, 0.664, 0.574, 0.705, 0.788, 0.891, 0.613, 0.822, 0.664, 0.574, 0.705,
              1.02, 1.15, 0.794, 1.06, 0.859, 0.743, 0.912, 1.02, 1.15, 0.794, 1.06, 0.859, 0.743, 0.912,
              1, 1.13, 0.781, 1.05, 0.845, 0.731, 0.897, 1, 1.13, 0.781, 1.05, 0.845, 0.731, 0.897,
              1.44, 1.63, 1.12, 1.5, 1.21, 1.05, 1.29, 1.44, 1.63, 1.12, 1.5, 1.21, 1.05, 1.29,
              1.15, 1.3, 0.897, 1.2, 0.97, 0.839, 1.03, 1.15, 1.3, 0.897, 1.2, 0.97, 0.839, 1.03,
              0.821, 0.928, 0.639, 0.857, 0.692, 0.598, 0.735, 0.821, 0.928, 0.639, 0.857, 0.692, 0.598, 0.735,
              1.26, 1.42, 0.978, 1.31, 1.06, 0.915, 1.12, 1.26, 1.42, 0.978, 1.31, 1.06, 0.915, 1.12,
              1.03, 1.16, 0.802, 1.08, 0.868, 0.751, 0.922, 1.03, 1.16, 0.802, 1.08, 0.868, 0.751, 0.922,
              1.11, 1.26, 0.867, 1.16, 0.938, 0.811, 0.996, 1.11, 1.26, 0.867, 1.16, 0.938, 0.811, 0.996,
              0.954, 1.08, 0.742, 0.995, 0.803, 0.695, 0.853, 0.954, 1.08, 0.742, 0.995, 0.803, 0.695, 0.853,
              0.987, 1.12, 0.768, 1.03, 0.831, 0.719, 0.883, 0.987, 1.12, 0.768, 1.03, 0.831, 0.719, 0.883,
              0.855, 0.966, 0.665, 0.891, 0.719, 0.622, 0.764, 0.855, 0.966, 0.665, 0.891, 0.719, 0.622, 0.764,
              1.28, 1.45, 0.995, 1.33, 1.08, 0.931, 1.14, 1.28, 1.45, 0.995, 1.33, 1.08, 0.931, 1.14,
              1.54, 1.74, 1.2, 1.6, 1.29, 1.12, 1.38, 1.54, 1.74, 1.2, 1.6, 1.29, 1.12, 1.38,
              1.49, 1.68, 1.16, 1.55, 1.25, 1.08, 1.33, 1.49, 1.68, 1.16, 1.55, 1.25, 1.08, 1.33,
              0.965, 1.09, 0.751, 1.01, 0.812, 0.703, 0.863, 0.965, 1.09, 0.751, 1.01, 0.812, 0.703, 0.863,
              1.04, 1.18, 0.811, 1.09, 0.877, 0.759, 0.932, 1.04, 1.18, 0.811, 1.09, 0.877, 0.759, 0.932,
              0.926, 1.05, 0.721, 0.966, 0.78, 0.674, 0.828, 0.926, 1.05, 0.721, 0.966, 0.78, 0.674, 0.828,
              0.794, 0.897, 0.618, 0.828, 0.668, 0.578, 0.71, 0.794, 0.897, 0.618, 0.828, 0.668, 0.578, 0.71,
              1.44, 1.63, 1.12, 1.51, 1.22, 1.05, 1.29, 1.44, 1.63, 1.12, 1.51, 1.22, 1.05, 1.29,
              1.53, 1.73, 1.19, 1.6, 1.29, 1.12, 1.37, 1.53, 1.73, 1.19, 1.6, 1.29, 1.12, 1.37,
              1.15, 1.3, 0.897, 1.2, 0.97, 0.839, 1.03, 1.15, 1.3, 0.897, 1.2, 0.97, 0.839, 1.03,
              0.965, 1.09, 0.751, 1.01, 0.812, 0.703, 0.863, 0.965, 1.09, 0.751, 1.01, 0.812, 0.703, 0.863,
              1.39, 1.57, 1.08, 1.45, 1.17, 1.01, 1.24, 1.39, 1.57, 1.08, 1.45, 1.17, 1.01, 1.24]
    # customers who ask together
    batch: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9], weights: [4078, 231, 114, 37, 15, 4, 2, 1, 2]}
    requests:  # the durations in each band of leads
      - {weight: 1258, lead: {type: uniform, min: 0, max: 3.31}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 28], weights: [712, 285, 136, 58, 33, 11, 15, 3, 1, 3, 1]}}
      - {weight: 1050, lead: {type: uniform, min: 4.19, max: 21.2}, duration: {type: discrete, values: [1, 2, 3, 4, 5.346535, 7, 10.43478], weights: [256, 255, 219, 151, 101, 45, 23]}}
      - {weight: 840, lead: {type: uniform, min: 21.9, max: 47.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10.67647], weights: [97, 186, 175, 148, 77, 49, 74, 34]}}
      - {weight: 612, lead: {type: uniform, min: 48.1, max: 83.8}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 14, 28], weights: [51, 91, 115, 95, 83, 45, 92, 16, 7, 9, 2, 5, 1]}}
      - {weight: 472, lead: {type: uniform, min: 84.5, max: 126}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14], weights: [24, 45, 61, 79, 63, 48, 95, 13, 18, 10, 6, 7, 3]}}
      - {weight: 373, lead: {type: uniform, min: 126, max: 166}, duration: {type: discrete, values: [1.791667, 3, 4, 5, 6, 7, 8.482759, 10, 13.9375], weights: [48, 51, 45, 39, 40, 91, 29, 14, 16]}}
      - {weight: 318, lead: {type: uniform, min: 163, max: 215}, duration: {type: discrete, values: [2.282051, 4, 5, 6, 7, 8, 9, 10, 11.35714, 14.8125], weights: [39, 41, 34, 27, 101, 15, 8, 23, 14, 16]}}
      - {weight: 246, lead: {type: uniform, min: 203, max: 309}, duration: {type: discrete, values: [1.444444, 3, 4, 5, 6, 7, 8.52381, 10.18182, 12.5, 14.94118], weights: [18, 25, 30, 34, 21, 65, 21, 11, 4, 17]}}
    seasons:  # by when a use starts; what a season leaves out is as above
      - length: 14  # from 1 January: 162 uses
        fee: {type: discrete, values: [35.88, 45.93, 55.13, 69.13, 116.5], weights: [102, 72, 127, 78, 90]}
        requests:
          - {weight: 63, fee_factor: 0.797, lead: {type: uniform, min: 0, max: 1.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [38, 10, 8, 3, 2, 1, 1]}}
          - {weight: 47, fee_factor: 0.97, lead: {type: uniform, min: 2.6, max: 13.6}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10], weights: [15, 12, 7, 4, 5, 1, 2, 1]}}
          - {weight: 31, fee_factor: 1.13, lead: {type: uniform, min: 2.96, max: 61.7}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7, 8, 9, 10], weights: [7, 1, 7, 3, 2, 4, 2, 1, 4]}}
          - {weight: 11, fee_factor: 1.05, lead: {type: uniform, min: 76.3, max: 140}, duration: {type: discrete, values: [1, 2, 3, 4, 7, 8], weights: [3, 2, 1, 1, 3, 1]}}
          - {weight: 10, fee_factor: 1.21, lead: {type: uniform, min: 128, max: 199}, duration: {type: discrete, values: [2, 3, 4, 5], weights: [3, 4, 2, 1]}}
      - length: 14  # from 15 January: 121 uses
        fee: {type: discrete, values: [37.29, 42.38, 48.56, 53.5, 71.42], weights: [43, 58, 52, 51, 48]}
        requests:
          - {weight: 58, fee_factor: 0.994, lead: {type: uniform, min: 0, max: 1.28}, duration: {type: discrete, values: [1, 2, 3, 4, 8], weights: [34, 18, 4, 1, 1]}}
          - {weight: 41, fee_factor: 0.995, lead: {type: uniform, min: 0, max: 18.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7], weights: [23, 8, 3, 3, 2, 2]}}
          - {weight: 15, fee_factor: 1.16, lead: {type: uniform, min: 8.4, max: 91.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6], weights: [1, 6, 4, 1, 2, 1]}}
          - {weight: 7, fee_factor: 0.778, lead: {type: uniform, min: 102, max: 181}, duration: {type: discrete, values: [1, 4, 5, 7], weights: [2, 2, 1, 2]}}
      - length: 14  # from 29 January: 143 uses
        fee: {type: discrete, values: [37.65, 45.48, 50.57, 59.72, 79.87], weights: [87, 78, 84, 97, 83]}
        requests:
          - {weight: 50, fee_factor: 0.982, lead: {type: uniform, min: 0, max: 1.96}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [26, 9, 8, 1, 4, 1, 1]}}
          - {weight: 44, fee_factor: 1.08, lead: {type: uniform, min: 1.57, max: 16.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8], weights: [15, 15, 5, 3, 3, 1, 1, 1]}}
          - {weight: 27, fee_factor: 0.961, lead: {type: uniform, min: 17, max: 30.3}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7, 10, 14, 17], weights: [4, 3, 4, 7, 2, 3, 1, 2, 1]}}
          - {weight: 13, fee_factor: 1.07, lead: {type: uniform, min: 34.3, max: 94}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7], weights: [2, 3, 1, 4, 1, 2]}}
          - {weight: 9, fee_factor: 0.844, lead: {type: uniform, min: 83.9, max: 188}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7], weights: [1, 3, 1, 2, 1, 1]}}
      - length: 14  # from 12 February: 185 uses
        fee: {type: discrete, values: [38.87, 45.38, 52.81, 63.14, 83.97], weights: [106, 104, 129, 86, 106]}
        requests:
          - {weight: 71, fee_factor: 0.941, lead: {type: uniform, min: 0, max: 1.72}, duration: {type: discrete, values: [1, 2, 3, 5, 7, 28], weights: [49, 14, 4, 1, 2, 1]}}
          - {weight: 54, fee_factor: 1.02, lead: {type: uniform, min: 3.54, max: 12.6}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7, 8, 14], weights: [17, 9, 14, 9, 1, 2, 1, 1]}}
          - {weight: 30, fee_factor: 1.09, lead: {type: uniform, min: 13.7, max: 32.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 14], weights: [3, 8, 6, 4, 3, 1, 4, 1]}}
          - {weight: 23, fee_factor: 1.03, lead: {type: uniform, min: 10.8, max: 83.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 8, 14], weights: [7, 2, 2, 4, 5, 1, 1, 1]}}
          - {weight: 7, fee_factor: 0.799, lead: {type: uniform, min: 113, max: 257}, duration: {type: discrete, values: [2, 3, 6, 7, 8], weights: [1, 1, 3, 1, 1]}}
      - length: 14  # from 26 February: 182 uses
        fee: {type: discrete, values: [41.22, 48.23, 53.87, 61.32, 82.02], weights: [109, 107, 97, 99, 107]}
        requests:
          - {weight: 69, fee_factor: 1.01, lead: {type: uniform, min: 0, max: 2.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6], weights: [42, 14, 9, 2, 1, 1]}}
          - {weight: 46, fee_factor: 0.97, lead: {type: uniform, min: 3.29, max: 17.3}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7, 12], weights: [9, 19, 10, 3, 1, 3, 1]}}
          - {weight: 34, fee_factor: 1.07, lead: {type: uniform, min: 16.7, max: 29.8}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 13], weights: [4, 6, 13, 4, 1, 1, 3, 1, 1]}}
          - {weight: 23, fee_factor: 1.01, lead: {type: uniform, min: 28.4, max: 55.2}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8], weights: [3, 1, 5, 1, 5, 3, 4, 1]}}
          - {weight: 10, fee_factor: 0.85, lead: {type: uniform, min: 26, max: 213}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7], weights: [2, 1, 2, 1, 1, 3]}}
      - length: 14  # from 11 March: 261 uses
        fee: {type: discrete, values: [41.34, 54.38, 62.62, 76.24, 102.1], weights: [172, 186, 159, 162, 177]}
        requests:
          - {weight: 97, fee_factor: 1.1, lead: {type: uniform, min: 0, max: 5.88}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [47, 13, 21, 8, 6, 1, 1]}}
          - {weight: 69, fee_factor: 0.949, lead: {type: uniform, min: 7.12, max: 30.2}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 9], weights: [16, 11, 12, 20, 7, 2, 1]}}
          - {weight: 46, fee_factor: 1.09, lead: {type: uniform, min: 30.4, max: 60.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9], weights: [5, 7, 5, 15, 5, 4, 4, 1]}}
          - {weight: 30, fee_factor: 1.04, lead: {type: uniform, min: 49.8, max: 113}, duration: {type: discrete, values: [1, 2, 3, 4, 6, 7, 8, 9, 10], weights: [2, 3, 9, 2, 1, 4, 7, 1, 1]}}
          - {weight: 19, fee_factor: 0.696, lead: {type: uniform, min: 88.6, max: 242}, duration: {type: discrete, values: [1, 2, 3, 6, 7, 8, 9], weights: [1, 2, 4, 2, 7, 2, 1]}}
      - length: 14  # from 25 March: 209 uses
        fee: {type: discrete, values: [46.23, 58.5, 69.03, 79.75, 103.4], weights: [138, 116, 170, 117, 130]}
        requests:
          - {weight: 80, fee_factor: 0.995, lead: {type: uniform, min: 0, max: 3.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8], weights: [38, 21, 12, 3, 3, 1, 2]}}
          - {weight: 57, fee_factor: 1.14, lead: {type: uniform, min: 4.54, max: 26.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7], weights: [11, 14, 12, 10, 9, 1]}}
          - {weight: 35, fee_factor: 1.08, lead: {type: uniform, min: 24, max: 67.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 11], weights: [4, 6, 4, 2, 6, 3, 6, 3, 1]}}
          - {weight: 23, fee_factor: 0.868, lead: {type: uniform, min: 67.5, max: 95.6}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 10], weights: [1, 1, 6, 4, 5, 5, 1]}}
          - {weight: 14, fee_factor: 0.711, lead: {type: uniform, min: 92.8, max: 256}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 8], weights: [1, 2, 2, 4, 1, 3, 1]}}
      - length: 14  # from 8 April: 149 uses
        fee: {type: discrete, values: [50.46, 57.71, 68.77, 80.42, 100.3], weights: [95, 109, 114, 108, 106]}
        requests:
          - {weight: 55, fee_factor: 1, lead: {type: uniform, min: 0, max: 9.49}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 8, 9, 10], weights: [30, 6, 7, 6, 2, 1, 1, 1, 1]}}
          - {weight: 37, fee_factor: 1.08, lead: {type: uniform, min: 12.4, max: 44.5}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], weights: [7, 6, 7, 4, 5, 3, 2, 1, 1, 1]}}
          - {weight: 25, fee_factor: 0.923, lead: {type: uniform, min: 40, max: 81.2}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8], weights: [4, 6, 3, 2, 5, 1, 3, 1]}}
          - {weight: 20, fee_factor: 0.98, lead: {type: uniform, min: 72.7, max: 115}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 12], weights: [5, 1, 4, 1, 3, 5, 1]}}
          - {weight: 12, fee_factor: 0.961, lead: {type: uniform, min: 131, max: 229}, duration: {type: discrete, values: [3, 4, 6, 7, 10], weights: [4, 1, 1, 4, 2]}}
      - length: 14  # from 22 April: 228 uses
        fee: {type: discrete, values: [55.17, 66.66, 74.48, 86.41, 117.2], weights: [123, 160, 158, 160, 155]}
        requests:
          - {weight: 85, fee_factor: 1.12, lead: {type: uniform, min: 0, max: 7.46}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 8], weights: [37, 25, 11, 7, 2, 2, 1]}}
          - {weight: 58, fee_factor: 1.17, lead: {type: uniform, min: 13.8, max: 46.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9], weights: [5, 18, 22, 7, 1, 2, 2, 1]}}
          - {weight: 36, fee_factor: 1, lead: {type: uniform, min: 52.9, max: 106}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 14], weights: [3, 3, 7, 7, 3, 4, 4, 1, 2, 1, 1]}}
          - {weight: 28, fee_factor: 0.805, lead: {type: uniform, min: 92, max: 141}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], weights: [1, 5, 5, 2, 3, 1, 7, 2, 1, 1]}}
          - {weight: 21, fee_factor: 0.722, lead: {type: uniform, min: 145, max: 214}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 9], weights: [2, 5, 8, 3, 1, 1, 1]}}
      - length: 14  # from 6 May: 187 uses
        fee: {type: discrete, values: [51.93, 63.82, 71.8, 82.2, 111.3], weights: [177, 161, 144, 164, 160]}
        requests:
          - {weight: 68, fee_factor: 1.34, lead: {type: uniform, min: 0, max: 16.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 11], weights: [23, 16, 17, 6, 4, 1, 1]}}
          - {weight: 44, fee_factor: 1.12, lead: {type: uniform, min: 19.9, max: 78.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9], weights: [5, 10, 7, 5, 5, 6, 4, 1, 1]}}
          - {weight: 31, fee_factor: 0.904, lead: {type: uniform, min: 79.1, max: 128}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 9, 10, 12], weights: [3, 5, 2, 8, 4, 4, 3, 1, 1]}}
          - {weight: 25, fee_factor: 0.771, lead: {type: uniform, min: 118, max: 172}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 9, 10], weights: [2, 1, 5, 1, 1, 6, 1, 6, 2]}}
          - {weight: 19, fee_factor: 0.83, lead: {type: uniform, min: 172, max: 234}, duration: {type: discrete, values: [2, 7, 8, 10, 11], weights: [1, 9, 2, 2, 5]}}
      - length: 14  # from 20 May: 202 uses
        fee: {type: discrete, values: [55.28, 70.32, 81.34, 97.17, 130.2], weights: [166, 193, 188, 153, 177]}
        requests:
          - {weight: 69, fee_factor: 1.18, lead: {type: uniform, min: 0, max: 24.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9], weights: [22, 19, 15, 6, 2, 1, 2, 2]}}
          - {weight: 45, fee_factor: 1.13, lead: {type: uniform, min: 41.8, max: 89.5}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10, 14], weights: [10, 7, 6, 7, 4, 3, 5, 2, 1]}}
          - {weight: 37, fee_factor: 0.907, lead: {type: uniform, min: 91.7, max: 138}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 14], weights: [1, 3, 5, 6, 8, 3, 4, 2, 2, 1, 2]}}
          - {weight: 26, fee_factor: 0.895, lead: {type: uniform, min: 128, max: 167}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 9, 10], weights: [1, 2, 5, 2, 3, 10, 1, 2]}}
          - {weight: 25, fee_factor: 0.879, lead: {type: uniform, min: 161, max: 256}, duration: {type: discrete, values: [2, 4, 5, 6, 7, 8, 10, 14], weights: [4, 2, 2, 1, 10, 3, 1, 2]}}
      - length: 14  # from 3 June: 173 uses
        fee: {type: discrete, values: [77.65, 100.2, 111.6, 129.8, 163.5], weights: [145, 157, 149, 146, 140]}
        requests:
          - {weight: 61, fee_factor: 1.13, lead: {type: uniform, min: 0, max: 25.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [14, 16, 10, 11, 7, 1, 2]}}
          - {weight: 39, fee_factor: 1.17, lead: {type: uniform, min: 31.1, max: 98.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 10], weights: [1, 14, 3, 4, 11, 2, 2, 1, 1]}}
          - {weight: 31, fee_factor: 1.01, lead: {type: uniform, min: 99.8, max: 143}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 9, 10, 11], weights: [5, 7, 5, 2, 2, 6, 1, 2, 1]}}
          - {weight: 23, fee_factor: 0.858, lead: {type: uniform, min: 141, max: 181}, duration: {type: discrete, values: [2, 4, 5, 6, 7, 8, 14], weights: [6, 1, 1, 3, 10, 1, 1]}}
          - {weight: 19, fee_factor: 0.738, lead: {type: uniform, min: 187, max: 291}, duration: {type: discrete, values: [1, 3, 4, 7, 12, 14], weights: [1, 3, 4, 8, 1, 2]}}
      - length: 14  # from 17 June: 179 uses
        fee: {type: discrete, values: [75.75, 91.83, 103.5, 114.4, 154.6], weights: [158, 196, 175, 159, 174]}
        requests:
          - {weight: 66, fee_factor: 1.27, lead: {type: uniform, min: 0, max: 21.8}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [28, 17, 8, 5, 4, 2, 2]}}
          - {weight: 39, fee_factor: 1.29, lead: {type: uniform, min: 25.1, max: 159}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 14], weights: [1, 10, 8, 4, 2, 6, 3, 1, 1, 2, 1]}}
          - {weight: 29, fee_factor: 0.822, lead: {type: uniform, min: 155, max: 199}, duration: {type: discrete, values: [2, 3, 5, 6, 7, 8, 9, 10, 14], weights: [3, 3, 5, 2, 7, 4, 1, 1, 3]}}
          - {weight: 25, fee_factor: 0.833, lead: {type: uniform, min: 211, max: 243}, duration: {type: discrete, values: [4, 6, 7, 8, 9, 10, 14], weights: [5, 2, 7, 1, 3, 3, 4]}}
          - {weight: 20, fee_factor: 0.82, lead: {type: uniform, min: 242, max: 319}, duration: {type: discrete, values: [1, 4, 5, 7, 8, 9, 13, 14], weights: [1, 2, 9, 1, 3, 1, 1, 2]}}
      - length: 14  # from 1 July: 155 uses
        fee: {type: discrete, values: [108, 129.9, 142.5, 165.4, 206.6], weights: [153, 117, 136, 165, 138]}
        requests:
          - {weight: 58, fee_factor: 1.17, lead: {type: uniform, min: 0, max: 13.2}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9], weights: [22, 10, 13, 3, 2, 3, 4, 1]}}
          - {weight: 39, fee_factor: 1.18, lead: {type: uniform, min: 0, max: 121}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], weights: [3, 4, 8, 6, 1, 3, 7, 3, 1, 3]}}
          - {weight: 23, fee_factor: 0.962, lead: {type: uniform, min: 132, max: 192}, duration: {type: discrete, values: [1, 2, 4, 5, 6, 7, 8, 10, 11], weights: [5, 1, 1, 5, 2, 3, 2, 2, 2]}}
          - {weight: 20, fee_factor: 0.78, lead: {type: uniform, min: 174, max: 269}, duration: {type: discrete, values: [1, 3, 5, 6, 7, 10, 11, 14], weights: [1, 1, 3, 1, 10, 1, 1, 2]}}
          - {weight: 15, fee_factor: 0.708, lead: {type: uniform, min: 281, max: 323}, duration: {type: discrete, values: [1, 4, 5, 6, 7, 9, 12, 14], weights: [3, 4, 1, 1, 3, 1, 1, 1]}}
      - length: 14  # from 15 July: 232 uses
        fee: {type: discrete, values: [132.8, 155.2, 174.4, 194.8, 236.9], weights: [174, 269, 198, 226, 214]}
        requests:
          - {weight: 83, fee_factor: 1.05, lead: {type: uniform, min: 0, max: 18.6}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10], weights: [20, 13, 18, 11, 11, 4, 5, 1]}}
          - {weight: 55, fee_factor: 1.09, lead: {type: uniform, min: 23.5, max: 85.8}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9], weights: [2, 12, 10, 12, 5, 5, 7, 1, 1]}}
          - {weight: 39, fee_factor: 1.07, lead: {type: uniform, min: 89.7, max: 137}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9], weights: [3, 2, 7, 7, 7, 3, 9, 1]}}
          - {weight: 31, fee_factor: 0.916, lead: {type: uniform, min: 133, max: 183}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 9, 12, 14, 15], weights: [1, 4, 2, 2, 5, 9, 1, 1, 2, 3, 1]}}
          - {weight: 24, fee_factor: 0.846, lead: {type: uniform, min: 158, max: 306}, duration: {type: discrete, values: [2, 4, 5, 6, 7, 10, 11, 13, 14], weights: [2, 3, 2, 1, 7, 4, 2, 1, 2]}}
      - length: 14  # from 29 July: 279 uses
        fee: {type: discrete, values: [155.2, 181.6, 195.7, 210.9, 248.5], weights: [248, 210, 252, 251, 248]}
        requests:
          - {weight: 98, fee_factor: 1.17, lead: {type: uniform, min: 0, max: 21.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10], weights: [25, 29, 20, 12, 6, 3, 2, 1]}}
          - {weight: 69, fee_factor: 1.09, lead: {type: uniform, min: 26.5, max: 74.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 13], weights: [10, 10, 15, 15, 8, 3, 6, 1, 1]}}
          - {weight: 47, fee_factor: 1.06, lead: {type: uniform, min: 83, max: 136}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 11, 14], weights: [1, 4, 6, 8, 4, 8, 10, 3, 2, 1]}}
          - {weight: 35, fee_factor: 0.873, lead: {type: uniform, min: 134, max: 202}, duration: {type: discrete, values: [2, 3, 5, 6, 7, 8, 9, 10, 13], weights: [2, 7, 7, 4, 7, 3, 2, 2, 1]}}
          - {weight: 30, fee_factor: 0.757, lead: {type: uniform, min: 166, max: 288}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14], weights: [1, 1, 1, 3, 8, 6, 1, 2, 1, 3, 3]}}
      - length: 14  # from 12 August: 270 uses
        fee: {type: discrete, values: [151.2, 184.2, 206.5, 230.2, 279.1], weights: [236, 263, 194, 265, 224]}
        requests:
          - {weight: 97, fee_factor: 1.09, lead: {type: uniform, min: 0, max: 17.6}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10], weights: [34, 22, 14, 8, 7, 6, 5, 1]}}
          - {weight: 64, fee_factor: 1.11, lead: {type: uniform, min: 23.9, max: 78.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8], weights: [2, 17, 9, 10, 4, 11, 9, 2]}}
          - {weight: 47, fee_factor: 0.989, lead: {type: uniform, min: 78.3, max: 118}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 8, 9, 11, 12], weights: [9, 4, 11, 6, 10, 3, 2, 1, 1]}}
          - {weight: 36, fee_factor: 0.964, lead: {type: uniform, min: 113, max: 185}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13], weights: [6, 4, 6, 1, 4, 6, 3, 1, 2, 2, 1]}}
          - {weight: 26, fee_factor: 0.757, lead: {type: uniform, min: 175, max: 313}, duration: {type: discrete, values: [1, 3, 4, 6, 7, 10, 14], weights: [1, 8, 3, 2, 3, 7, 2]}}
      - length: 14  # from 26 August: 175 uses
        fee: {type: discrete, values: [118.4, 141.1, 155.2, 170.6, 215.3], weights: [196, 159, 141, 157, 159]}
        requests:
          - {weight: 64, fee_factor: 1.17, lead: {type: uniform, min: 0, max: 20.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [15, 19, 11, 11, 1, 4, 3]}}
          - {weight: 42, fee_factor: 1.31, lead: {type: uniform, min: 16.5, max: 113}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [3, 3, 8, 13, 2, 5, 8]}}
          - {weight: 28, fee_factor: 0.98, lead: {type: uniform, min: 123, max: 187}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 9, 10], weights: [1, 3, 3, 5, 9, 4, 2, 1]}}
          - {weight: 23, fee_factor: 0.786, lead: {type: uniform, min: 191, max: 237}, duration: {type: discrete, values: [2, 3, 4, 5, 7, 9, 10, 14], weights: [1, 1, 4, 2, 9, 3, 2, 1]}}
          - {weight: 18, fee_factor: 0.632, lead: {type: uniform, min: 212, max: 334}, duration: {type: discrete, values: [5, 6, 7, 8, 9, 10, 11, 14], weights: [2, 1, 10, 1, 1, 1, 1, 1]}}
      - length: 14  # from 9 September: 189 uses
        fee: {type: discrete, values: [76.23, 103, 123.8, 143.7, 171.4], weights: [138, 147, 161, 126, 147]}
        requests:
          - {weight: 69, fee_factor: 1.23, lead: {type: uniform, min: 0, max: 24.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7], weights: [18, 27, 11, 9, 2, 2]}}
          - {weight: 46, fee_factor: 1.06, lead: {type: uniform, min: 18, max: 101}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6], weights: [2, 14, 20, 3, 6, 1]}}
          - {weight: 28, fee_factor: 0.984, lead: {type: uniform, min: 125, max: 175}, duration: {type: discrete, values: [3, 4, 5, 6, 7, 8], weights: [8, 3, 3, 5, 8, 1]}}
          - {weight: 25, fee_factor: 0.897, lead: {type: uniform, min: 166, max: 251}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 9, 12], weights: [2, 3, 4, 4, 2, 8, 1, 1]}}
          - {weight: 21, fee_factor: 0.784, lead: {type: uniform, min: 227, max: 289}, duration: {type: discrete, values: [1, 2, 4, 5, 6, 8, 9, 28], weights: [1, 1, 3, 6, 6, 1, 2, 1]}}
      - length: 14  # from 23 September: 168 uses
        fee: {type: discrete, values: [71.76, 89.94, 101, 111.9, 156.1], weights: [124, 145, 128, 139, 130]}
        requests:
          - {weight: 61, fee_factor: 1.21, lead: {type: uniform, min: 0, max: 15.8}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 8], weights: [23, 21, 6, 7, 2, 1, 1]}}
          - {weight: 41, fee_factor: 1.1, lead: {type: uniform, min: 22.4, max: 95}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9], weights: [4, 3, 9, 10, 5, 2, 7, 1]}}
          - {weight: 23, fee_factor: 0.957, lead: {type: uniform, min: 124, max: 165}, duration: {type: discrete, values: [2, 4, 5, 6, 7, 10], weights: [3, 6, 3, 2, 7, 2]}}
          - {weight: 25, fee_factor: 0.821, lead: {type: uniform, min: 155, max: 192}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 14], weights: [1, 3, 1, 1, 7, 11, 1]}}
          - {weight: 18, fee_factor: 0.834, lead: {type: uniform, min: 212, max: 280}, duration: {type: discrete, values: [2, 3, 4, 7, 10], weights: [2, 6, 4, 2, 4]}}
      - length: 14  # from 7 October: 144 uses
        fee: {type: discrete, values: [46.83, 64.25, 79.73, 95.48, 124.2], weights: [89, 99, 88, 93, 97]}
        requests:
          - {weight: 54, fee_factor: 0.928, lead: {type: uniform, min: 0, max: 6.37}, duration: {type: discrete, values: [1, 2, 3, 4], weights: [34, 15, 2, 3]}}
          - {weight: 41, fee_factor: 1.08, lead: {type: uniform, min: 6.69, max: 39.6}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8], weights: [12, 13, 7, 5, 1, 1, 1, 1]}}
          - {weight: 23, fee_factor: 0.972, lead: {type: uniform, min: 39.1, max: 120}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9], weights: [3, 3, 4, 4, 2, 1, 4, 2]}}
          - {weight: 15, fee_factor: 0.979, lead: {type: uniform, min: 139, max: 178}, duration: {type: discrete, values: [4, 7, 10, 14], weights: [1, 11, 1, 2]}}
          - {weight: 11, fee_factor: 1.05, lead: {type: uniform, min: 161, max: 290}, duration: {type: discrete, values: [1, 3, 4, 7, 9, 14], weights: [1, 4, 1, 3, 1, 1]}}
      - length: 14  # from 21 October: 262 uses
        fee: {type: discrete, values: [39.43, 49.56, 58.85, 72.16, 102.4], weights: [225, 227, 219, 251, 231]}
        requests:
          - {weight: 92, fee_factor: 1.17, lead: {type: uniform, min: 0, max: 16.5}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 15], weights: [31, 20, 16, 11, 5, 6, 1, 1, 1]}}
          - {weight: 66, fee_factor: 0.98, lead: {type: uniform, min: 26.6, max: 49.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 12, 14, 21], weights: [6, 11, 10, 9, 14, 3, 9, 1, 1, 1, 1]}}
          - {weight: 46, fee_factor: 0.955, lead: {type: uniform, min: 55.6, max: 96.7}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 13, 14], weights: [1, 4, 1, 14, 5, 2, 15, 1, 1, 2]}}
          - {weight: 34, fee_factor: 0.915, lead: {type: uniform, min: 102, max: 155}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14], weights: [1, 1, 6, 3, 5, 11, 3, 1, 1, 1, 1]}}
          - {weight: 24, fee_factor: 0.95, lead: {type: uniform, min: 125, max: 295}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [1, 1, 4, 3, 6, 2, 7]}}
      - length: 14  # from 4 November: 278 uses
        fee: {type: discrete, values: [34.05, 41.18, 48.48, 60.61, 80.8], weights: [141, 282, 207, 230, 199]}
        requests:
          - {weight: 96, fee_factor: 1.27, lead: {type: uniform, min: 0, max: 14.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7], weights: [42, 21, 13, 11, 2, 7]}}
          - {weight: 64, fee_factor: 0.94, lead: {type: uniform, min: 25.7, max: 42.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 16], weights: [1, 11, 14, 16, 3, 5, 13, 1]}}
          - {weight: 52, fee_factor: 0.941, lead: {type: uniform, min: 40.5, max: 64.4}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 13, 14], weights: [2, 4, 17, 9, 7, 5, 6, 1, 1]}}
          - {weight: 42, fee_factor: 0.928, lead: {type: uniform, min: 65.9, max: 107}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10, 28], weights: [5, 3, 3, 14, 3, 2, 10, 1, 1]}}
          - {weight: 24, fee_factor: 0.864, lead: {type: uniform, min: 81.2, max: 235}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 14], weights: [4, 2, 7, 5, 2, 3, 1]}}
      - length: 14  # from 18 November: 209 uses
        fee: {type: discrete, values: [33.42, 42.73, 49.2, 57.21, 79.88], weights: [147, 109, 134, 135, 132]}
        requests:
          - {weight: 78, fee_factor: 1.02, lead: {type: uniform, min: 0, max: 3.46}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 10], weights: [41, 19, 10, 2, 2, 3, 1]}}
          - {weight: 55, fee_factor: 1.1, lead: {type: uniform, min: 4.76, max: 26.9}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [23, 10, 8, 7, 2, 2, 3]}}
          - {weight: 35, fee_factor: 0.888, lead: {type: uniform, min: 26, max: 54.1}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [6, 7, 5, 8, 3, 1, 5]}}
          - {weight: 26, fee_factor: 0.986, lead: {type: uniform, min: 47.7, max: 84}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 10, 14], weights: [2, 2, 6, 2, 5, 1, 5, 2, 1]}}
          - {weight: 15, fee_factor: 0.989, lead: {type: uniform, min: 46, max: 232}, duration: {type: discrete, values: [2, 3, 4, 7, 8, 11, 12, 19], weights: [2, 2, 1, 6, 1, 1, 1, 1]}}
      - length: 14  # from 2 December: 175 uses
        fee: {type: discrete, values: [36.77, 48.07, 57.98, 65.83, 93.51], weights: [89, 102, 94, 106, 92]}
        requests:
          - {weight: 66, fee_factor: 0.979, lead: {type: uniform, min: 0, max: 4.27}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7, 10], weights: [49, 7, 3, 4, 1, 1, 1]}}
          - {weight: 47, fee_factor: 1.01, lead: {type: uniform, min: 5.22, max: 24.8}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7], weights: [16, 17, 7, 4, 1, 1, 1]}}
          - {weight: 30, fee_factor: 1.03, lead: {type: uniform, min: 25.8, max: 54.3}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 7], weights: [6, 10, 6, 3, 3, 2]}}
          - {weight: 21, fee_factor: 1.1, lead: {type: uniform, min: 49.3, max: 103}, duration: {type: discrete, values: [2, 3, 4, 5, 6, 7], weights: [6, 3, 2, 2, 4, 4]}}
          - {weight: 11, fee_factor: 0.889, lead: {type: uniform, min: 99.9, max: 223}, duration: {type: discrete, values: [1, 3, 4, 5, 6, 7, 21, 28], weights: [1, 2, 1, 1, 1, 3, 1, 1]}}
      - length: 14  # from 16 December: 252 uses
        fee: {type: discrete, values: [37.32, 52.13, 62.35, 76.87, 109.1], weights: [224, 188, 216, 200, 204]}
        requests:
          - {weight: 91, fee_factor: 0.95, lead: {type: uniform, min: 0, max: 18}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 14], weights: [36, 23, 9, 10, 6, 3, 2, 1, 1]}}
          - {weight: 57, fee_factor: 0.988, lead: {type: uniform, min: 31.2, max: 75.2}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 8, 9], weights: [7, 10, 15, 9, 8, 4, 2, 1, 1]}}
          - {weight: 43, fee_factor: 1.28, lead: {type: uniform, min: 72.2, max: 102}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 10, 14], weights: [8, 2, 5, 6, 5, 2, 9, 3, 2, 1]}}
          - {weight: 36, fee_factor: 0.891, lead: {type: uniform, min: 102, max: 152}, duration: {type: discrete, values: [1, 2, 3, 4, 5, 6, 7, 9, 11], weights: [1, 2, 3, 6, 9, 4, 9, 1, 1]}}
          - {weight: 25, fee_factor: 0.869, lead: {type: uniform, min: 154, max: 262}, duration: {type: discrete, values: [5, 6, 7, 8, 9, 10, 11, 13, 16], weights: [5, 4, 7, 3, 1, 1, 1, 2, 1]}}
