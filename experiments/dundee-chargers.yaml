# Written by rotable fit; the name was changed, and a sweep took the place of the size.
# See docs/guides/dundee-chargers.md.
# Data: Dundee City Council. Contains public sector information licensed under the Open Government Licence v3.0.
#
# Fitted to dundee-charging-sessions.csv.
# Columns    Recognised: start 'Start Date+Start Time', end 'End Date+End Time'.
# Used       6,572 of 19,227 rows.
# Skipped    12,618 rows not meeting the conditions (Site=Lochee Charging Hub, Dundee, Model=APT 50kW Raption).
# Skipped    18 rows with no end (first at line 930).
# Skipped    19 rows of zero length (first at line 2009).
# Period     2018-06-06 to 2018-09-06: 93 days.
# Rate       0.049083 per minute, lasting 25.199 minutes on average.
# Steady?    No. Arrivals are not steady: the rate varies with the hour of the week (up to 1.99 times the mean) and with
#            the part of the log's period (up to 1.16 times the mean). The model's rate follows the hour of the week, in
#            168 pieces.
# Poisson?   No. Arrivals are not Poisson: counts vary 0.878 times as much as a Poisson stream's with that pattern. They
#            are more regular, as under a timetable or when a full system goes unlogged.
# Busy days  The model draws a factor for each day's demand: with a standard deviation of 11.6% of its mean.
# Use        6,572 uses took place. They fill 165,608 unit-minutes. Within the period, 1.237 units were in use on
#            average and 6 at the peak.
# Class      all: 0.04908 per minute, 25.2 minutes. Durations: the log's own distribution, in 38 values; the best
#            family, lognormal, is at a Kolmogorov-Smirnov distance of 0.17.
# Fees       The log shows none, so the results count customers served. Give each class a 'fee' to count profit.
# Units      4, as given.
# Demand     A log shows only the customers who were served. All units were busy 5.26% of the time. If customers kept
#            coming then and left, the offered demand was about 0.053296 per minute, of which 7.9% was lost. The model
#            has that rate.
# Backtest   A model fitted until 2018-08-17 was tested on the 1,490 requests since: with 4 units the model loses 5.8%
#            (by chance 3.7% to 8.3%), and the replay 1.2%; with 3 units the model loses 14.1%, or 10% without those
#            whom a log would lack (by chance 7.6% to 12.7%), and the replay 10.9%.
# Backtest   Over the whole log, with 4 units the model loses 8% (by chance 6.9% to 9.3%), and the replay 1.1%; with 3
#            units the model loses 17.6%, or 11.4% without those whom a log would lack (by chance 10.2% to 12.7%), and
#            the replay 10.1%.
# Backtest   Model and replay agree within a factor of 1.5, on customers such as the log has.
# Warning    8 extreme durations, over 20 times the median of 23 minutes, are kept and make up 3.11% of the time in use.
#            The longest is 15.3 hours (line 13757). --max-duration cuts uses to a length.
# Warning    The log has 6 uses at once, more than the 4 units given: some overlap, or there were more units.
name: How many rapid chargers does the Lochee hub need?
model: pool
time_unit: minute
units: 4
policies: [complete-sharing]
variation: {every: 1440, factor: {type: gamma, mean: 1, sd: 0.116}}  # busy and quiet days
run: {precision: 0.01}
sweep: {units: [3, 4, 5, 6]}
# To run the log's own customers in place of random ones, name it: rotable run FILE --set replay.file=LOG
replay:
  start: Start Date+Start Time
  end: End Date+End Time
  date_order: dmy
  time_zone: Europe/London
  where: ["Site=Lochee Charging Hub, Dundee", Model=APT 50kW Raption]
# A rate is its mean, 'times', by a profile of 168 pieces that repeats from Monday 00:00.
classes:
  - name: all
    rate:
      times: 0.05329599
      step: 60
      rates: [0.3603, 0.3843, 0.1681, 0.1201, 0.3363, 0.2162, 0.5764, 0.5044, 0.5524, 1.214, 1.191, 1.34,
              1.406, 1.294, 1.706, 1.554, 1.741, 1.044, 1.492, 1.284, 0.8071, 0.868, 0.6821, 0.7056,
              0.3631, 0.1681, 0.09607, 0.02402, 0.1921, 0.3363, 0.5284, 0.4563, 0.4323, 1.135, 1.407, 1.027,
              1.359, 1.095, 1.826, 2.131, 1.447, 1.832, 0.9188, 0.7196, 0.9342, 0.7494, 0.5044, 0.4323,
              0.3122, 0.3791, 0.1561, 0.04461, 0.4014, 0.3122, 0.4237, 0.5576, 0.6617, 1.198, 1.318, 1.472,
              1.453, 1.788, 2.042, 2.022, 1.403, 1.617, 0.8186, 1.124, 1.169, 0.7108, 0.4547, 0.6468,
              0.2453, 0.223, 0.08921, 0.08921, 0.3122, 0.4014, 0.2676, 0.5576, 0.7815, 0.9776, 1.475, 1.487,
              1.423, 1.46, 1.447, 2.041, 1.368, 1.587, 1.144, 1.122, 1.162, 1.013, 0.7145, 0.4387,
              0.5325, 0.5284, 0.2402, 0.1441, 0.2882, 0.3858, 0.4323, 0.4323, 0.9454, 1.428, 1.371, 1.747,
              1.447, 1.435, 1.793, 1.639, 1.885, 1.651, 1.31, 1.919, 1.445, 1.624, 1.222, 1.137,
              0.7465, 1.495, 0.9433, 0.6269, 0.6059, 0.3843, 0.5284, 0.3603, 0.4379, 0.8229, 0.8887, 1.295,
              1.274, 1.613, 1.491, 1.789, 1.745, 1.639, 1.561, 1.931, 1.779, 1.53, 1.605, 0.9061,
              1.056, 1.427, 1.406, 1.149, 0.8332, 0.728, 0.7662, 0.6195, 0.5284, 0.6005, 0.8921, 1.383,
              1.494, 1.174, 1.64, 1.685, 1.855, 1.447, 1.404, 1.282, 1.284, 0.7806, 0.9139, 0.6975]
    # the log's own distribution, in 38 values; the best family, lognormal, is at a Kolmogorov-Smirnov distance of 0.17
    duration:
      type: discrete
      values: [2.628676, 6.033846, 8.543726, 10, 11.5, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
               29, 30, 31, 32, 33, 34, 35.3972, 37, 38.54667, 40.58647, 42.46957, 44.59494, 47.19048, 52.94643,
               59.57851, 67.88235, 408.9474]
      weights: [272, 325, 263, 131, 352, 169, 169, 187, 191, 187, 193, 181, 182, 219, 191, 208, 197, 184, 170, 168, 150,
                165, 163, 251, 199, 161, 109, 214, 98, 150, 133, 115, 79, 126, 112, 121, 68, 19]
