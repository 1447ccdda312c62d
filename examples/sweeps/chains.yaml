# How many RF chains does a 16-element array need, with 1-bit or 3-bit phase shifters?
title: Worst bound against RF chains
base:
  array: ula:16
  sector: -5..5
axes:
  rf-chains: 3..6
  bits: [1, 3]
methods:
  - {name: paper, method: paper, start: random}
  - {name: robust, method: robust, effort: 0.3, trial-share: 0.1}
metrics: [worst-aeb-deg]
trials: 20
