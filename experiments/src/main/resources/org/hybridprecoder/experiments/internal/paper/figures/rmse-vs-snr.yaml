# Not in the paper. Each trial draws 200 noise vectors.
title: Simulated error and bound at 4 deg (4 chains of 2 bits, or fully digital)
base:
  method: paper
  array: ula:20
  sector: -5..5
  pilots: 20
  power-dbm: 10
  snr-db: 10
  rf-chains: 4
  bits: 2
  aod-deg: 4
axes:
  snr-db: -20..30:5
methods:
  - {name: "Algorithm 1, target start", decomposer: admm, start: target}
  - {name: "covariance, fully digital", method: covariance, digital: true}
  - {name: robust, method: robust, trial-share: 0.02}
metrics: [rmse-deg, aeb-deg]
trials: 500
