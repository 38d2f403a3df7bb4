# Holidaymakers book weeks ahead at a low rate, and would fill the hotel before business guests, who book late, get a room.
name: How many rooms should the hotel hold back?
model: pool
time_unit: day
units: 40
classes:
  - name: business
    rate: 12
    fee: 180
    requests:
      - {lead: 0, duration: 1, weight: 3}
      - {lead: 2, duration: 2, weight: 2}
      - {lead: 5, duration: 3, weight: 1}
  - name: holiday
    rate: 8
    fee: 90
    lead: {type: discrete, values: [7, 14, 28], weights: [1, 2, 1]}
    duration: {type: discrete, values: [2, 4, 7], weights: [2, 2, 1]}
policies:
  - complete-sharing
  - class-selection
  - {type: class-selection, name: with-slack, epsilon: 0.15}
  - best-trunk-reservation
