# Scenario I, by number of chains.
title: Decomposition error against resolution
target: random
base:
  array: ula:16
  pilots: 20
  power-dbm: 10
axes:
  bits: 1..16
  rf-chains: [1, 2, 4..16:3]
methods:
  - {name: "Algorithm 1, random start", decomposer: admm, start: random}
  - {name: "Algorithm 1, target start", decomposer: admm, start: target}
  - {name: search, decomposer: search}
metrics: [decomposition-error]
trials: 500
