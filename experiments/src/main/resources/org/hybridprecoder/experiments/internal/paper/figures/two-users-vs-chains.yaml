# Designed for the first user, the second, or both. With one chain the trials count as failed.
title: Bound of two users against RF chains (20 elements, unquantised)
base:
  method: paper
  array: ula:20
  pilots: 20
  power-dbm: 10
  snr-db: 10
  bits: inf
axes:
  rf-chains: 1..20
  sector: [-5..5, 55..65, [-5..5, 55..65]]
  aod-deg: [0, 60]
methods:
  - {name: "Algorithm 1, random start", decomposer: admm, start: random}
  - {name: "Algorithm 1, target start", decomposer: admm, start: target}
  - {name: search, decomposer: search}
  - {name: robust, method: robust, trial-share: 0.01}
metrics: [aeb-deg]
trials: 500
