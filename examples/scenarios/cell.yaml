# A whole cell in azimuth and elevation: an 8 x 8 panel on one chain, whose 3-bit shifters switch from pilot to pilot.
array: upa:8x8
element: 3gpp
sector: -60..60
elevation-deg: -30..10
rf-chains: 1
switched: true
bits: 3
convention: physical
shifter: leads # A rising code advances the signal. If it delays it on your device, write lags.
pilots: 64 # One chain of ideal shifters keeps the limit on the peak by itself.
