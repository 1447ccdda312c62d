# An 8-element evaluation kit: two sub-arrays of four elements, each with its own chain, and 7-bit shifters.
array: ula:8
sector: -20..20
rf-chains: 2
wiring: subarray
bits: 7
convention: physical
shifter: leads # A rising code advances the signal. If it delays it on your device, write lags.
switched: true
power-limit: peak
phase-error-deg: 3
gain-error-db: 0.3
