# A reflecting surface of 16 x 16 one-bit cells at 28 GHz. A horn lights it from 11 cm in front, and a little below.
array: upa:16x16
element: cosine
frequency-ghz: 28
feed: 0.11,0,-0.03
feed-gain-dbi: 15
sector: -30..30
rf-chains: 1
switched: true
bits: 1
convention: physical
pilots: 24
power-limit: peak
receiver: power
