# The indoor office of 3GPP TR 38.901: 120 m by 50 m, with 12 panels that face down from the ceiling.
frequency-ghz: 28
array: upa:8x8
rf-chains: 1
switched: true
bits: 3
pilots: 16
receiver: power
shifter: leads
power-dbm: 24
noise-dbm: -85
area: {x: 0..120, y: 0..50, z: 1}
stations:
  - {name: s1, at: [10, 15, 3], downtilt-deg: 90}
  - {name: s2, at: [30, 15, 3], downtilt-deg: 90}
  - {name: s3, at: [50, 15, 3], downtilt-deg: 90}
  - {name: s4, at: [70, 15, 3], downtilt-deg: 90}
  - {name: s5, at: [90, 15, 3], downtilt-deg: 90}
  - {name: s6, at: [110, 15, 3], downtilt-deg: 90}
  - {name: n1, at: [10, 35, 3], downtilt-deg: 90}
  - {name: n2, at: [30, 35, 3], downtilt-deg: 90}
  - {name: n3, at: [50, 35, 3], downtilt-deg: 90}
  - {name: n4, at: [70, 35, 3], downtilt-deg: 90}
  - {name: n5, at: [90, 35, 3], downtilt-deg: 90}
  - {name: n6, at: [110, 35, 3], downtilt-deg: 90}
