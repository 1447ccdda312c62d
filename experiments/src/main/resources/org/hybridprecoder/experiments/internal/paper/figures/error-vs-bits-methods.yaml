# Scenario I, by method. ManiOpt has unquantised phases; only its start has the axis's bits.
title: Decomposition error against resolution, 8 chains
target: random
base:
  array: ula:16
  pilots: 20
  power-dbm: 10
  rf-chains: 8
axes:
  bits: 1..16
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
metrics: [decomposition-error]
trials: 500
