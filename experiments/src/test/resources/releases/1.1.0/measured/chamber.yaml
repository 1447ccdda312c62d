base: {array: 'measured:responses.csv', method: paper, start: random, pilots: 4}
axes:
  rf-chains: [2, 3]
metrics: [worst-aeb-deg]
trials: 2
