# Scenario I, by resolution.
title: Decomposition error against RF chains
target: random
base:
  array: ula:16
  pilots: 20
  power-dbm: 10
axes:
  rf-chains: 1..16
  bits: [1..5, inf]
methods:
  - {name: "Algorithm 1, random start", decomposer: admm, start: random}
  - {name: "Algorithm 1, target start", decomposer: admm, start: target}
  - {name: search, decomposer: search}
metrics: [decomposition-error]
trials: 500
