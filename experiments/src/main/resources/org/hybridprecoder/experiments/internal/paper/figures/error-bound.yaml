# The paper does not give the number of chains for this figure.
title: Error upper bound after rounding the phases
target: random
base:
  array: ula:16
  pilots: 20
  power-dbm: 10
  rf-chains: 8
  bits: inf
axes:
  rounding-bits: 1..16
methods:
  - {name: "Algorithm 1, random start", decomposer: admm, start: random}
  - {name: "Algorithm 1, target start", decomposer: admm, start: target}
metrics: [error-bound, absolute-error]
trials: 500
