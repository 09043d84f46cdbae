bench_sources = files('../support/reference.c', 'bench.c', 'plain.c', 'waves.c')

executable(
  'bench',
  bench_sources,
  include_directories: test_include,
  dependencies: [wavetheory_dep, libm],
)

# The same on the library's own objects, so that --isa can hold it to a narrower kernel.
executable(
  'bench_isa',
  bench_sources,
  c_args: '-DBENCH_ISA',
  include_directories: test_include,
  dependencies: internal_dep,
)
