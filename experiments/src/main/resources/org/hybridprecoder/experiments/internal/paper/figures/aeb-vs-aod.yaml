# Scenario II. The captions have 8 chains where the paper's Table IV has 4.
title: Bound by true angle, designed for -5..5 deg (8 unquantised chains, or digital)
base:
  method: paper
  array: ula:20
  sector: -5..5
  pilots: 20
  power-dbm: 10
  snr-db: 10
  rf-chains: 8
  bits: inf
axes:
  aod-deg: -80..80:5
methods:
  - {name: "Algorithm 1, random start", decomposer: admm, start: random}
  - {name: "Algorithm 1, target start", decomposer: admm, start: target}
  - {name: search, decomposer: search}
  - {name: Alt-Babai, decomposer: babai-lyu}
  - {name: Alt-CDM, decomposer: cdm}
  - {name: Spa-OMP, decomposer: omp}
  - {name: "ManiOpt, random", decomposer: manifold, bits: inf}
  - {name: "ManiOpt from Alt-Babai", decomposer: manifold, bits: inf, start: babai-lyu, start-bits: $bits}
  - {name: "ManiOpt from Alg. 1, random", decomposer: manifold, bits: inf, start: admm-random, start-bits: $bits}
  - {name: "ManiOpt from Alg. 1, target", decomposer: manifold, bits: inf, start: admm, start-bits: $bits}
  - {name: fully digital, digital: true, bits: inf, rf-chains: 1}
  - {name: robust, method: robust, trial-share: 0.01}
metrics: [aeb-deg]
trials: 500
