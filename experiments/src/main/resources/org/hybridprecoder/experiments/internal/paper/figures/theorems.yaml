# Not a figure of the paper: how often the sequences of its two theorems rise.
title: Share of runs in which a sequence rose, 8 chains
target: random
base:
  array: ula:16
  pilots: 20
  power-dbm: 10
  rf-chains: 8
axes:
  bits: [1..5, 8, 16]
methods:
  - {name: "Algorithm 1, random start", decomposer: admm, start: random}
  - {name: "Algorithm 1, target start", decomposer: admm, start: target}
metrics: [lagrangian-rose, error-rose]
trials: 500
