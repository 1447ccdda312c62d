array: ula:8
sector: -30..30
rf-chains: 1
switched: true
shifter: leads
power-dbm: 5
effort: 0.1
