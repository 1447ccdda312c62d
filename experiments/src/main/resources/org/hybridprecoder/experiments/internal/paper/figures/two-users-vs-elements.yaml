# Designed for the first user, the second, or both.
title: Bound of two users against elements (4 chains, unquantised)
base:
  method: paper
  array: ula:20
  pilots: 20
  power-dbm: 10
  snr-db: 10
  rf-chains: 4
  bits: inf
axes:
  elements: 4..30:2
  sector: [-5..5, 55..65, [-5..5, 55..65]]
  aod-deg: [0, 60]
methods:
  - {name: "Algorithm 1, random start", decomposer: admm, start: random}
  - {name: "Algorithm 1, target start", decomposer: admm, start: target}
  - {name: search, decomposer: search}
  - {name: robust, method: robust, trial-share: 0.01}
metrics: [aeb-deg]
trials: 500
