# One switched chain that follows a user over a wide sector. For precoder codebook, the power is each beam's.
array: ula:32
sector: -60..60
rf-chains: 1
switched: true
bits: 3
shifter: leads
power-dbm: 0
