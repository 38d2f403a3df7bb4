model: delay-queue
rate: 16
servers: 20
policies: [first-come]
run: {precision: 0.05}
