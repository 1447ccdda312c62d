# Step 2 and one bound. The robust method's time includes its Step 1 and its floor.
title: Run time against RF chains, 20 elements
base:
  method: paper
  array: ula:20
  sector: -5..5
  pilots: 20
  power-dbm: 10
  snr-db: 10
  bits: inf
axes:
  rf-chains: 2..20
methods:
  - {name: "Algorithm 1, random start", decomposer: admm, start: random, trial-share: 0.2}
  - {name: "Algorithm 1, target start", decomposer: admm, start: target, trial-share: 0.2}
  - {name: search, decomposer: search, trial-share: 0.2}
  - {name: Alt-Babai, decomposer: babai-lyu, trial-share: 0.2}
  - {name: Alt-CDM, decomposer: cdm, trial-share: 0.2}
  - {name: Spa-OMP, decomposer: omp, trial-share: 0.2}
  - {name: "ManiOpt, random", decomposer: manifold, bits: inf, trial-share: 0.2}
  - {name: "ManiOpt from Alt-Babai", decomposer: manifold, bits: inf, start: babai-lyu, start-bits: $bits, trial-share: 0.2}
  - {name: "ManiOpt from Alg. 1, random", decomposer: manifold, bits: inf, start: admm-random, start-bits: $bits, trial-share: 0.2}
  - {name: "ManiOpt from Alg. 1, target", decomposer: manifold, bits: inf, start: admm, start-bits: $bits, trial-share: 0.2}
  - {name: fully digital, digital: true, bits: inf, rf-chains: 1, trial-share: 0.2}
  - {name: robust, method: robust, trial-share: 0.01}
metrics: [runtime-ms]
trials: 500
