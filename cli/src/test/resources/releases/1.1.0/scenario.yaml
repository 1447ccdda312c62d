array: ula:6
element: cosine
sector: [10..30, -35..-25]
rf-chains: 2
wiring: wiring.csv
switched: true
states: states.csv
power-limit: element
phase-error-deg: 2
gain-error-db: 0.25
receiver: power
pilots: 8
snr-db: 20
method: steered
effort: 0.1
seed: 3
