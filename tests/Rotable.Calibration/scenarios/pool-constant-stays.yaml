# In heavy overload with equal stays, the units empty and fill in waves that fade slowly.
model: pool
units: 20
classes: [{rate: 100, fee: 1, duration: 1}]
policies: [complete-sharing]
