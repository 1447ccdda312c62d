title: Every metric
base: {elements: 8, pilots: 8, method: paper, decomposer: admm, rounding-bits: 2}
axes:
  rf-chains: [3, 9]
  aod-deg: [0, 3]
methods:
  - {name: random, start: random}
  - {name: target, start: target, bits: 3, trial-share: 0.5}
metrics: [worst-aeb-deg, floor-aeb-deg, aeb-deg, rmse-deg, decomposition-error, error-floor, absolute-error, error-bound,
  lagrangian-rose, error-rose, runtime-ms]
trials: 4
