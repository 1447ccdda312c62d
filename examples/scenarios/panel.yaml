# A base-station panel of 8 x 8 elements. Each of its eight chains feeds a tile of 4 rows and 2 columns.
array: upa:8x8
element: 3gpp
sector: -30..30
rf-chains: 8
wiring: tiles:4x2
bits: 4
convention: physical
shifter: leads # A rising code advances the signal. If it delays it on your device, write lags.
power-limit: peak
phase-error-deg: 3
