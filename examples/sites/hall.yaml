# A hall of 30 m by 20 m, with a panel in each corner. Phones report the power of each beam.
#   precoder site examples/sites/hall.yaml --out hall
frequency-ghz: 28 # A scenario's keys hold for all stations, and a station may override them.
array: upa:8x8
rf-chains: 1
switched: true
bits: 3
pilots: 16
receiver: power
shifter: leads # A rising code advances the signal. If it delays it on your device, write lags.
noise-dbm: -85 # In each pilot.
area: {x: 1..29, y: 1..19, z: 1.5}
stations:
  - {name: sw, at: [0, 0, 4], bearing-deg: 35, downtilt-deg: 15}
  - {name: se, at: [30, 0, 4], bearing-deg: 145, downtilt-deg: 15}
  - {name: ne, at: [30, 20, 4], bearing-deg: -145, downtilt-deg: 15}
  - {name: nw, at: [0, 20, 4], bearing-deg: -35, downtilt-deg: 15}
