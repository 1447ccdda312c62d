# Two users of a sparse array. Every key is also an option of `precoder design`.
array: layout.csv
frequency-ghz: 28
element: 3gpp
sector: [-20..-10, 25..32]
rf-chains: 4
bits: 3
convention: physical
