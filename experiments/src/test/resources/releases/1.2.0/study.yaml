title: The keys and metrics of echoes, bands and the near field
base: {array: 'ula:16', sector: -3..3, pilots: 6, shifter: lags, frequency-ghz: 28, range-m: 0.2..0.4, delay-spread-ns: 50, snr-db: 30}
axes:
  channel: [cdl-d, 'rician:20']
methods: [steered]
metrics: [predicted-rmse-deg, predicted-rmse-m, worst-peb-m]
trials: 2
