# A 60 GHz radio: one chain, and 32 elements whose 2-bit shifters switch from pilot to pilot.
array: upa:4x8
element: cosine
sector: -45..45
rf-chains: 1
switched: true
bits: 2
convention: physical
shifter: leads # A rising code advances the signal. If it delays it on your device, write lags.
pilots: 32
power-limit: peak
phase-error-deg: 5
gain-error-db: 0.5
