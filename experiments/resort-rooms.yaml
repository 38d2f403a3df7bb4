# Written by rotable fit; the name, the rooms, the policies and the run were changed. See docs/guides/resort-rooms.md.
# Data: Antonio, de Almeida and Nunes, "Hotel booking demand datasets" (2019), doi:10.1016/j.dib.2018.11.126, CC BY 4.0.
#
# Fitted to resort-hotel-bookings.csv.
# Columns    Given: class 'market_segment'. Recognised: start
#            'arrival_date_year+arrival_date_month+arrival_date_day_of_month', duration
#            'stays_in_weekend_nights+stays_in_week_nights' in days, lead 'lead_time' in days, fee 'adr' per day,
#            cancelled 'is_canceled'.
# Used       13,423 of 18,567 rows.
# Skipped    4,930 rows not meeting the conditions (is_canceled=0).
# Skipped    214 rows of zero length (first at line 85).
# Period     2016-01-01 to 2016-12-31: 366 days.
# Rate       36.675 per day, lasting 4.0212 days on average.
# Steady?    No. Arrivals are not steady: the rate varies with the day of the week (up to 1.15 times the mean) and with
#            the time of year (up to 1.22 times the mean). The model's rate follows the time of year, in 12 pieces.
# Poisson?   No. Arrivals are not Poisson: counts vary 5.2 times as much as a Poisson stream's with that pattern.
#            Customers come in groups or on busy days, so the model will turn away too few; replay the log to see.
# Use        13,423 uses took place. They fill 53,976 unit-days, 147.5 units on average and 187 at the peak, and earn
#            4,811,373.43.
# Class      Online TA: 14.12 per day, 3.777 days, booked 60.4 days ahead, fee 103.8. Leads and durations go together
#            (correlation 0.51): a joint table.
# Class      Offline TA/TO: 8.221 per day, 6.132 days, booked 116 days ahead, fee 72.96. Leads and durations go together
#            (correlation 0.46): a joint table.
# Class      Direct: 6.937 per day, 3.141 days, booked 38.9 days ahead, fee 117.5. Leads and durations go together
#            (correlation 0.56): a joint table.
# Class      Groups: 4.932 per day, 3.612 days, booked 180 days ahead, fee 67.17. Leads and durations go together
#            (correlation 0.31): a joint table.
# Class      Corporate: 2.23 per day, 1.645 days, booked 13.8 days ahead, fee 47.29. Leads and durations go together
#            (correlation 0.28): a joint table.
# Class      Complementary: 0.2322 per day, 1.953 days, booked 18.6 days ahead, fee 4.506. Durations: the log's own
#            distribution, in 6 values; the best family, lognormal, is at a Kolmogorov-Smirnov distance of 0.094.
# Fees       Each is the mean that was paid. The log cannot show how demand would answer another price, so no demand
#            curve is fitted.
# Units      187, the observed peak. Give the true number with --units.
# Demand     A log shows only the customers who were served. The model's rate is theirs, and too low if any were turned
#            away; with the true --units it is corrected.
# Warning    1 extreme duration, over 20 times the median of 3 days, is kept and makes up 0.128% of the time in use. The
#            longest is 69 days (line 6164).
# Warning    The season also changes the mean duration (2.58 to 5.74 days) and the mean fee (45.7 to 177). The model
#            keeps one of each for a class, so it may understate what too few units cost in the high season; replay the
#            log to see.
name: Whom should the resort accept with 140 rooms?
model: pool
time_unit: day
units: 140
policies:
  - complete-sharing
  - class-selection
  - type: trunk-reservation
    name: keep-rooms-back
    limits: {Complementary: 90, Corporate: 130, Groups: 120, Offline TA/TO: 120}
run: {replications: 6, warmup: 930, horizon: 1098}
# To run the log's own customers in place of random ones, name it: rotable run FILE --set replay.file=LOG
replay:
  start: arrival_date_year+arrival_date_month+arrival_date_day_of_month
  duration: stays_in_weekend_nights+stays_in_week_nights
  class: market_segment
  lead: lead_time
  fee: adr
  cancelled: is_canceled
  duration_unit: day
  lead_unit: day
  fee_per: day
  where: [is_canceled=0]
# A rate is its mean, 'times', by a profile of 12 pieces that repeats from 2016-01-01. It is the pattern of the starts,
# which the leads delay and smooth.
classes:
  - name: Complementary
    fee: 4.506024  # per day of use
    rate:
      times: 0.2322404
      step: 30.5
      rates: &all [0.6693, 1.015, 1.226, 1.191, 1.155, 0.8703, 0.8666, 0.9627, 0.9666, 1.228, 0.9457, 0.9046]
    # the log's own distribution, in 6 values; the best family, lognormal, is at a Kolmogorov-Smirnov distance of 0.094
    duration:
      type: discrete
      values: [1, 2, 3, 4, 5, 7]
      weights: [23, 52, 6, 1, 2, 1]
    # the log's own distribution, in 34 values; the best family, lognormal, is at a Kolmogorov-Smirnov distance of 0.093
    lead:
      type: discrete
      values: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 14, 17, 19, 21, 22, 25, 27, 29, 31, 32, 37, 41, 43, 45, 47, 58, 65,
               70, 80, 99, 101, 172]
      weights: [10, 10, 4, 7, 3, 6, 5, 1, 2, 3, 4, 2, 2, 1, 1, 1, 1, 1, 1, 2, 2, 1, 2, 1, 1, 2, 1, 1, 1, 1, 1, 1, 2, 1]
  - name: Corporate
    fee: 47.29183  # per day of use
    rate:
      times: 2.229508
      step: 30.5
      rates: [1.166, 1.635, 1.405, 1.62, 1.166, 0.5931, 0.3288, 0.1013, 0.6577, 1.041, 1.375, 0.9113]
    requests:  # the mean lead and duration of each part of the log's stays
      - {lead: 0.4074, duration: 1, weight: 189}
      - {lead: 0.4098, duration: 2, weight: 61}
      - {lead: 0.0625, duration: 3, weight: 16}
      - {lead: 0, duration: 4, weight: 10}
      - {lead: 1, duration: 5, weight: 1}
      - {lead: 1, duration: 8, weight: 1}
      - {lead: 3.216, duration: 1, weight: 153}
      - {lead: 4.029, duration: 2, weight: 35}
      - {lead: 3.833, duration: 3, weight: 12}
      - {lead: 4, duration: 4, weight: 12}
      - {lead: 3.4, duration: 5, weight: 5}
      - {lead: 2, duration: 7, weight: 1}
      - {lead: 3, duration: 12, weight: 1}
      - {lead: 7.19, duration: 1, weight: 100}
      - {lead: 7.024, duration: 2, weight: 42}
      - {lead: 7.625, duration: 3, weight: 8}
      - {lead: 7.154, duration: 4, weight: 13}
      - {lead: 23.7, duration: 1, weight: 63}
      - {lead: 20.1, duration: 2, weight: 29}
      - {lead: 20.89, duration: 3, weight: 9}
      - {lead: 15.6, duration: 4, weight: 10}
      - {lead: 18, duration: 5, weight: 1}
      - {lead: 13, duration: 7, weight: 1}
      - {lead: 12, duration: 12, weight: 1}
      - {lead: 61.5, duration: 1, weight: 12}
      - {lead: 66.8, duration: 2, weight: 10}
      - {lead: 51.8, duration: 3, weight: 5}
      - {lead: 343, duration: 4, weight: 15}
  - name: Direct
    fee: 117.5042  # per day of use
    rate:
      times: 6.937158
      step: 30.5
      rates: [1.034, 1.266, 1.154, 1.131, 0.8033, 0.7541, 0.9764, 1.229, 0.861, 1.071, 0.7936, 0.9263]
    requests:  # the mean lead and duration of each part of the log's stays
      - {lead: 0, duration: 1, weight: 546}
      - {lead: 0, duration: 2, weight: 128}
      - {lead: 0, duration: 3, weight: 43}
      - {lead: 0, duration: 4, weight: 21}
      - {lead: 0, duration: 5.444444, weight: 9}
      - {lead: 0, duration: 7, weight: 4}
      - {lead: 0, duration: 8, weight: 1}
      - {lead: 4.455, duration: 1, weight: 378}
      - {lead: 5.514, duration: 2, weight: 208}
      - {lead: 6.36, duration: 3, weight: 86}
      - {lead: 9.075, duration: 4, weight: 53}
      - {lead: 8.305, duration: 5.322034, weight: 59}
      - {lead: 9.824, duration: 7, weight: 17}
      - {lead: 7.923, duration: 10.38462, weight: 13}
      - {lead: 28.34, duration: 1, weight: 71}
      - {lead: 36.31, duration: 2, weight: 101}
      - {lead: 38.74, duration: 3, weight: 69}
      - {lead: 36.36, duration: 4, weight: 58}
      - {lead: 38.88, duration: 5.375, weight: 64}
      - {lead: 37.08, duration: 7, weight: 49}
      - {lead: 45.11, duration: 9.678571, weight: 28}
      - {lead: 97.57, duration: 1, weight: 7}
      - {lead: 90.47, duration: 2, weight: 19}
      - {lead: 87.77, duration: 3, weight: 35}
      - {lead: 89.04, duration: 4, weight: 25}
      - {lead: 90.66, duration: 5.4375, weight: 64}
      - {lead: 104.5, duration: 7, weight: 39}
      - {lead: 99.68, duration: 11.69811, weight: 53}
      - {lead: 179, duration: 1, weight: 1}
      - {lead: 155.1, duration: 2, weight: 7}
      - {lead: 153.2, duration: 3, weight: 10}
      - {lead: 160.2, duration: 4, weight: 17}
      - {lead: 159.1, duration: 5.58, weight: 50}
      - {lead: 152.7, duration: 7, weight: 54}
      - {lead: 162, duration: 10.46875, weight: 32}
      - {lead: 232, duration: 1, weight: 5}
      - {lead: 217.9, duration: 2, weight: 7}
      - {lead: 229.1, duration: 3, weight: 11}
      - {lead: 248.1, duration: 4, weight: 11}
      - {lead: 226.4, duration: 5.451613, weight: 31}
      - {lead: 229, duration: 7, weight: 29}
      - {lead: 255.5, duration: 11.84615, weight: 26}
  - name: Groups
    fee: 67.17349  # per day of use
    rate:
      times: 4.931694
      step: 30.5
      rates: [0.09484, 0.6752, 1.301, 1.993, 2.039, 0.1705, 0.04065, 0, 1.301, 3.003, 0.3929, 0.9899]
    requests:  # the mean lead and duration of each part of the log's stays
      - {lead: 18.74, duration: 1, weight: 130}
      - {lead: 24.08, duration: 2, weight: 109}
      - {lead: 28.34, duration: 3, weight: 127}
      - {lead: 14.38, duration: 4, weight: 48}
      - {lead: 17.61, duration: 5, weight: 18}
      - {lead: 32.45, duration: 6.567164, weight: 67}
      - {lead: 41.57, duration: 8.285714, weight: 7}
      - {lead: 126.3, duration: 1, weight: 18}
      - {lead: 107.7, duration: 2, weight: 98}
      - {lead: 127.4, duration: 3, weight: 111}
      - {lead: 145.5, duration: 4, weight: 83}
      - {lead: 149.8, duration: 5, weight: 22}
      - {lead: 116.9, duration: 6.75, weight: 16}
      - {lead: 113.7, duration: 9.173913, weight: 23}
      - {lead: 193.4, duration: 2, weight: 232}
      - {lead: 195.3, duration: 3, weight: 18}
      - {lead: 207.9, duration: 4, weight: 8}
      - {lead: 223, duration: 5, weight: 2}
      - {lead: 214.3, duration: 6.391304, weight: 23}
      - {lead: 218.4, duration: 9, weight: 9}
      - {lead: 292, duration: 1, weight: 8}
      - {lead: 239.8, duration: 2, weight: 35}
      - {lead: 254.2, duration: 3, weight: 86}
      - {lead: 226.4, duration: 4, weight: 24}
      - {lead: 233.1, duration: 5, weight: 19}
      - {lead: 270.2, duration: 6.980769, weight: 52}
      - {lead: 249.9, duration: 10.31579, weight: 19}
      - {lead: 337.5, duration: 2, weight: 2}
      - {lead: 337, duration: 3, weight: 29}
      - {lead: 348.7, duration: 4, weight: 76}
      - {lead: 358, duration: 5, weight: 52}
      - {lead: 343.2, duration: 6.714286, weight: 70}
      - {lead: 354.5, duration: 9.75, weight: 8}
      - {lead: 390, duration: 1, weight: 1}
      - {lead: 451.9, duration: 2, weight: 21}
      - {lead: 383.8, duration: 3, weight: 59}
      - {lead: 387.6, duration: 4, weight: 34}
      - {lead: 385.5, duration: 5, weight: 11}
      - {lead: 512.8, duration: 7, weight: 28}
      - {lead: 462, duration: 9, weight: 2}
  - name: Offline TA/TO
    fee: 72.95847  # per day of use
    rate:
      times: 8.221311
      step: 30.5
      rates: [0.5836, 1.032, 1.337, 1.145, 1.171, 1.451, 1.143, 0.9256, 1.11, 0.7883, 0.8065, 0.5059]
    requests:  # the mean lead and duration of each part of the log's stays
      - {lead: 7.353, duration: 1.336471, weight: 425}
      - {lead: 15, duration: 3.439252, weight: 214}
      - {lead: 14.54, duration: 5.280488, weight: 82}
      - {lead: 20.07, duration: 7, weight: 128}
      - {lead: 17.69, duration: 8.307692, weight: 13}
      - {lead: 18.11, duration: 11.16667, weight: 18}
      - {lead: 20.54, duration: 14.875, weight: 24}
      - {lead: 61.53, duration: 1.27551, weight: 98}
      - {lead: 62.01, duration: 3.650685, weight: 146}
      - {lead: 60.62, duration: 5.263158, weight: 76}
      - {lead: 74.55, duration: 7, weight: 217}
      - {lead: 74.95, duration: 8.545455, weight: 22}
      - {lead: 78.74, duration: 10.45161, weight: 31}
      - {lead: 79.05, duration: 15.53846, weight: 39}
      - {lead: 134.8, duration: 1.162791, weight: 43}
      - {lead: 140.1, duration: 3.443299, weight: 97}
      - {lead: 133.9, duration: 5.384615, weight: 26}
      - {lead: 137.8, duration: 7, weight: 200}
      - {lead: 135.8, duration: 8.740741, weight: 27}
      - {lead: 135.9, duration: 10.5, weight: 40}
      - {lead: 136.2, duration: 16.21875, weight: 32}
      - {lead: 173.1, duration: 1, weight: 11}
      - {lead: 181.8, duration: 3.589744, weight: 78}
      - {lead: 176.5, duration: 5.69697, weight: 33}
      - {lead: 178.3, duration: 7, weight: 122}
      - {lead: 172.2, duration: 8.302326, weight: 43}
      - {lead: 174.2, duration: 10.44898, weight: 49}
      - {lead: 173.7, duration: 14.56, weight: 50}
      - {lead: 228.3, duration: 1.076923, weight: 13}
      - {lead: 218, duration: 3.541667, weight: 24}
      - {lead: 215.4, duration: 5.56, weight: 25}
      - {lead: 219.8, duration: 7, weight: 143}
      - {lead: 217.2, duration: 8.607143, weight: 28}
      - {lead: 219, duration: 10.32653, weight: 49}
      - {lead: 220.4, duration: 14.63636, weight: 66}
      - {lead: 289.2, duration: 1.2, weight: 5}
      - {lead: 378.8, duration: 3.947368, weight: 19}
      - {lead: 271.3, duration: 5.181818, weight: 11}
      - {lead: 290.3, duration: 7, weight: 110}
      - {lead: 298.3, duration: 8.545455, weight: 11}
      - {lead: 318.3, duration: 10.44444, weight: 63}
      - {lead: 317.9, duration: 14.05172, weight: 58}
  - name: Online TA
    fee: 103.7743  # per day of use
    rate:
      times: 14.12295
      step: 30.5
      rates: [0.6586, 0.8909, 1.152, 0.9001, 1.015, 0.8864, 1.029, 1.339, 0.8781, 0.9777, 1.216, 1.058]
    requests:  # the mean lead and duration of each part of the log's stays
      - {lead: 2.159, duration: 1, weight: 828}
      - {lead: 3.283, duration: 2, weight: 378}
      - {lead: 3.847, duration: 3, weight: 202}
      - {lead: 4.217, duration: 4, weight: 92}
      - {lead: 4.082, duration: 5, weight: 49}
      - {lead: 3.882, duration: 6, weight: 17}
      - {lead: 3.737, duration: 7, weight: 19}
      - {lead: 4.353, duration: 10.47059, weight: 17}
      - {lead: 19.23, duration: 1, weight: 202}
      - {lead: 21.77, duration: 2, weight: 283}
      - {lead: 22.24, duration: 3, weight: 276}
      - {lead: 22.2, duration: 4, weight: 217}
      - {lead: 23.47, duration: 5, weight: 101}
      - {lead: 22.9, duration: 6, weight: 60}
      - {lead: 24.18, duration: 7, weight: 96}
      - {lead: 26.03, duration: 10.66667, weight: 39}
      - {lead: 56.72, duration: 1, weight: 86}
      - {lead: 55.59, duration: 2, weight: 156}
      - {lead: 57.75, duration: 3, weight: 167}
      - {lead: 58.48, duration: 4, weight: 143}
      - {lead: 60.04, duration: 5, weight: 109}
      - {lead: 58.59, duration: 6, weight: 63}
      - {lead: 63.85, duration: 7, weight: 111}
      - {lead: 66.43, duration: 10.30612, weight: 49}
      - {lead: 109.2, duration: 1, weight: 27}
      - {lead: 109.1, duration: 2, weight: 56}
      - {lead: 112.8, duration: 3, weight: 81}
      - {lead: 109.2, duration: 4, weight: 100}
      - {lead: 109.5, duration: 5, weight: 76}
      - {lead: 114.1, duration: 6, weight: 69}
      - {lead: 111.2, duration: 7, weight: 121}
      - {lead: 114.9, duration: 9.779221, weight: 77}
      - {lead: 165.5, duration: 1, weight: 13}
      - {lead: 160.6, duration: 2, weight: 36}
      - {lead: 161.5, duration: 3, weight: 46}
      - {lead: 168.5, duration: 4, weight: 53}
      - {lead: 168.5, duration: 5, weight: 54}
      - {lead: 168.6, duration: 6, weight: 37}
      - {lead: 166.1, duration: 7, weight: 134}
      - {lead: 168.7, duration: 10.75294, weight: 85}
      - {lead: 264.2, duration: 1, weight: 12}
      - {lead: 241.5, duration: 2, weight: 11}
      - {lead: 251.4, duration: 3, weight: 29}
      - {lead: 246.5, duration: 4, weight: 42}
      - {lead: 262.6, duration: 5, weight: 40}
      - {lead: 242.8, duration: 6, weight: 30}
      - {lead: 234.1, duration: 7, weight: 97}
      - {lead: 234.5, duration: 11, weight: 83}
