# Written by rotable fit; see docs/guides/bank-calls.md. For a staffing plan by hour, add --set size.per=60.
# Data: the "Anonymous Bank" call centre, published for research by Guedj and Mandelbaum, Technion.
#
# Fitted to bank-calls.tsv.
# Columns    Given: start 'date+vru_exit', duration 'ser_time' in seconds, wait 'q_time' in seconds.
# Columns    'date+vru_exit' is taken as the arrival, since 'ser_start' comes after it by the wait. If it is not, give
#            --start-is use.
# Columns    The numbers in 'date' are taken as dates with the year first: '990201' is 1999-02-01. For another order,
#            give --date-order.
# Used       16,232 of 33,344 rows.
# Skipped    278 rows not meeting the conditions (outcome!=PHANTOM).
# Skipped    15,753 rows starting outside the period.
# Skipped    1,081 rows of zero length (first at line 51).
# Period     1999-02-01 to 1999-02-14: 13.7 days.
# Rows       Of 16,232 requests, 1,868 (11.5%) were not served. They count as demand, with lengths like those of the
#            others.
# Rate       0.82229 per minute, lasting 2.7897 minutes on average.
# Steady?    No. Arrivals are not steady: the rate varies with the hour of the week (up to 3.34 times the mean). The
#            model's rate follows the hour of the week, in 168 pieces.
# Poisson?   No. Arrivals are not Poisson: counts vary 7.37 times as much as a Poisson stream's with that pattern.
#            Customers come in groups or on busy days.
# Busy days  The model draws a factor for each hour's demand: with a standard deviation of 16.5% of its mean.
# Use        14,364 uses took place and 1,868 did not. They fill 40,059.4 unit-minutes. Within the period, 2.029 units
#            were in use on average and 11 at the peak.
# Class      all: 0.8223 per minute, 2.789 minutes. Durations: the log's own distribution, in 40 values; the best
#            family, gamma, is at a Kolmogorov-Smirnov distance of 0.054.
# Waits      Of 16,232 requests, 8,834 waited, and 1,868 of those gave up. The mean wait of all was 37.1 seconds, and
#            56.3% were served within 20 seconds.
# Patience   Lognormal, within 0.067 of the Kaplan-Meier curve. Half would leave within 4.93 minutes. The log shows it
#            for waits up to 7.68 minutes, which 20 customers reached. By then 64.3% would have left; the patience of
#            the other 35.7%, and so the mean, is extrapolated.
# Fees       The log shows none, so the results count customers served. Give each class a 'fee' to count profit.
# Units      11, the observed peak. Give the true number with --units.
# Demand     The log has the requests that were lost, so the model's rate is that of all requests.
# Backtest   A model fitted until 1999-02-12 was tested on the 2,186 requests since: with 11 units the model misses the
#            wait target for 1.7% (by chance 0.3% to 4.3%), and the replay 0.5%; with 6 units the model misses the wait
#            target for 32.4% (by chance 22.6% to 43.8%), and the replay 18.3%.
# Backtest   The earlier part is too short to show the days of the week, which the model written follows, so it is not
#            judged by this.
# Backtest   Over the whole log, with 11 units the model misses the wait target for 2.1% (by chance 0.6% to 4.2%), and
#            the replay 1.3%; with 7 units the model misses the wait target for 20% (by chance 15% to 25.6%), and the
#            replay 17.5%.
# Backtest   Model and replay agree within a factor of 1.5, on customers such as the log has.
# Warning    6.24% of the rows wanted could not be used, so the rates are too low by about as much.
# Warning    7 extreme durations, over 20 times the median of 1.7 minutes, are kept and make up 0.718% of the time in
#            use. The longest is 62.3 minutes (line 14405). --max-duration cuts uses to a length.
# Warning    8,834 of the 8,834 requests that waited or left did so while fewer than 11 units were in use. Units were
#            then off duty, busy with other work or held for others. A unit of the model is always ready to serve, so
#            the same number may give shorter waits than the log has.
name: bank-calls
model: pool
time_unit: minute
units: 11  # the observed peak; put the number that you have
policies: [complete-sharing]
wait_target: 0.333333333333  # 20 seconds: the wait that counts as good service
# asks for the fewest units that serve this share within that wait; with 'per: piece', for the units in each piece of
# the profile
size: {service_level: 0.8}
variation: {every: 60, factor: {type: gamma, mean: 1, sd: 0.165}}  # busy and quiet hours
run: {precision: 0.01}
# To run the log's own customers in place of random ones, name it: rotable run FILE --set replay.file=LOG
replay:
  caution: >-
    8,834 of the 8,834 requests that waited or left did so while fewer than 11 units were in use. Units were then off
    duty, busy with other work or held for others. A unit of the model is always ready to serve, so the same number may
    give shorter waits than the log has.
  start: date+vru_exit
  duration: ser_time
  wait: q_time
  duration_unit: second
  wait_unit: second
  start_is: arrival
  until: "1999-02-15"
  where: ["outcome!=PHANTOM"]
  unserved: [outcome=HANG, "q_time!=0"]
# A rate is its mean, 'times', by a profile of 168 pieces that repeats from Monday 00:00.
classes:
  - name: all
    rate:
      times: 0.8222856
      step: 60
      rates: [0, 0, 0, 0, 0, 0, 0.06198, 0.8589, 2.101, 2.173, 2.318, 2.018,
              1.842, 1.832, 2.194, 1.811, 1.573, 1.252, 2.008, 1.387, 1.366, 0.9624, 0.8485, 0.8692,
              0, 0, 0, 0, 0, 0, 0, 0.8382, 1.894, 1.863, 2.421, 2.297,
              1.976, 2.07, 2.577, 2.546, 3.332, 2.494, 2.194, 1.459, 1.469, 1.325, 0.9934, 0.921,
              0, 0, 0, 0, 0, 0, 0.0207, 0.9313, 2.339, 2.204, 2.608, 2.401,
              1.852, 2.711, 2.421, 2.442, 1.78, 1.563, 2.039, 1.997, 1.418, 1.438, 1.18, 1.024,
              0.01035, 0, 0, 0, 0, 0, 0, 0.8071, 1.78, 2.225, 2.67, 2.37,
              1.935, 2.008, 2.535, 2.421, 3.415, 2.256, 1.676, 1.149, 1.169, 0.7554, 0.921, 0.9106,
              0, 0, 0, 0, 0, 0, 0.01035, 0.5277, 1.583, 1.656, 1.625, 1.635,
              1.573, 1.076, 0.01035, 0, 0, 0, 0, 0, 0, 0, 0, 0,
              0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
              0, 0, 0, 0, 0, 0, 0, 0.9313, 0.8796, 0.7244, 0.5691, 0.6933,
              0.03104, 0, 0, 0, 0, 0, 0.01035, 0.683, 2.101, 2.452, 2.535, 2.132,
              1.832, 1.656, 1.914, 1.956, 2.742, 2.049, 1.19, 0.9417, 0.9624, 3.063, 1.997, 0.7347]
    # the log's own distribution, in 40 values; the best family, gamma, is at a Kolmogorov-Smirnov distance of 0.054
    duration:
      type: discrete
      values: [0.05729469, 0.2007996, 0.4313147, 0.5941911, 0.7171623, 0.826287, 0.9315199, 1.047715, 1.159555,
               1.265189, 1.380962, 1.5096, 1.642934, 1.771716, 1.910074, 2.05225, 2.208116, 2.376573, 2.548527, 2.74272,
               2.948101, 3.173909, 3.416059, 3.68985, 3.973469, 4.276618, 4.613971, 5.0238, 5.507876, 5.995975,
               6.552481, 7.173421, 7.861333, 8.682051, 9.618646, 10.90643, 12.58151, 14.67544, 17.99983, 27.51591]
      weights: [690, 667, 644, 614, 538, 518, 579, 547, 464, 485, 478, 500, 467, 439, 407, 400, 421, 392, 362, 364, 351,
                336, 329, 312, 294, 273, 272, 257, 237, 236, 215, 190, 200, 169, 160, 153, 128, 114, 96, 66]
    patience: {type: lognormal, mean: 30.87771, sd: 184.3002}  # lognormal, within 0.067 of the Kaplan-Meier curve
