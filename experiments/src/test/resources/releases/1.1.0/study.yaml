title: The keys and metrics of other hardware
base: {array: 'upa:2x4', sector: 5..25, pilots: 6, rf-chains: 2, wiring: subarray, switched: true, states: states.csv,
  power-limit: element, phase-error-deg: 2, gain-error-db: 0.25, snr-db: 20}
axes:
  receiver: [coherent, power]
  elevation-deg: [0, [-10..10]]
methods: [steered]
metrics: [predicted-rmse-deg, predicted-mean-rmse-deg, worst-aeb-deg, floor-aeb-deg]
trials: 2
