frequency-ghz: 28
array: ula:6
rf-chains: 1
switched: true
pilots: 5
receiver: power
shifter: leads
power-limit: peak
method: steered
noise-dbm: -90
area: {x: 2..8, y: 2..5, z: 1.5}
stations:
  - {name: sw, at: [0, 0, 3], bearing-deg: 35}
  - {name: se, at: [10, 0, 3], bearing-deg: 145}
  - {name: north, at: [5, 9, 3], bearing-deg: -90}
