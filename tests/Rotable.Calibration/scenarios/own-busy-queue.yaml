model: delay-queue
rate: 0.9
policies: [first-come]
run: {precision: 0.05}
