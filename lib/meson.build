sources = files(
  'core/arena.c',
  'core/check.c',
  'core/components.c',
  'core/cpu.c',
  'core/fourier.c',
  'core/least_squares.c',
  'core/parallel.c',
  'core/sized.c',
  'core/solve.c',
  'core/status.c',
  'core/water.c',
  'formats/decode.c',
  'formats/file.c',
  'formats/linear_sea.c',
  'formats/mesh.c',
  'formats/ndbc.c',
  'formats/ndbc_directions.c',
  'formats/output.c',
  'formats/panel_files.c',
  'formats/records.c',
  'formats/scanner.c',
  'formats/sea_tables.c',
  'formats/spotter.c',
  'formats/stl.c',
  'formats/swan.c',
  'formats/swd.c',
  'formats/table.c',
  'formats/wamit.c',
  'linear/capillary.c',
  'linear/current.c',
  'linear/dispersion.c',
  'linear/layers.c',
  'linear/modes.c',
  'linear/properties.c',
  'linear/shoaling.c',
  'radiation/asymptotic.c',
  'radiation/body.c',
  'radiation/dense.c',
  'radiation/green.c',
  'radiation/hull.c',
  'radiation/hydrostatics.c',
  'radiation/layout.c',
  'radiation/orient.c',
  'radiation/panel.c',
  'radiation/panel_response.c',
  'radiation/ray_response.c',
  'radiation/rays.c',
  'radiation/report.c',
  'radiation/retardation.c',
  'radiation/shapes.c',
  'radiation/smooth.c',
  'radiation/solver.c',
  'radiation/surface_integral.c',
  'radiation/sweep.c',
  'radiation/waterline.c',
  'spectral/bins.c',
  'spectral/combine.c',
  'spectral/draw.c',
  'spectral/factor.c',
  'spectral/family.c',
  'spectral/fit.c',
  'spectral/model.c',
  'spectral/named.c',
  'spectral/shape.c',
  'spectral/spectrum.c',
  'spectral/spreading.c',
  'spectral/statistics.c',
  'spectral/welch.c',
  'third_order/colours.c',
  'third_order/dispersion.c',
  'third_order/loads.c',
  'third_order/modes.c',
  'third_order/reflection.c',
  'third_order/resonance.c',
  'wave/bound_terms.c',
  'wave/build.c',
  'wave/direct.c',
  'wave/evaluate.c',
  'wave/even.c',
  'wave/fields.c',
  'wave/free_terms.c',
  'wave/inspect.c',
  'wave/line_terms.c',
  'wave/pointwise.c',
  'wave/recipes.c',
  'wave/report.c',
  'wave/state.c',
  'wave/transform.c',
  'wave/wall.c',
)

# Compiled once for each instruction set; core/cpu.h picks one at run time.
kernel_sources = files(
  'linear/wavenumber_kernel.c',
  'radiation/influence_kernel.c',
  'radiation/product_kernel.c',
  'spectral/fit_kernel.c',
  'wave/bound_kernel.c',
  'wave/even_kernel.c',
  'wave/free_kernel.c',
  'wave/spread_kernel.c',
  'wave/synthesis_kernel.c',
)

instruction_sets = {'baseline': []}
if host_machine.cpu_family() == 'x86_64'
  instruction_sets += {
    'avx2': ['-mavx2', '-mfma'],
    'avx512': ['-mavx512f', '-mavx512dq', '-mfma'],
  }
endif

private_include = [public_include, include_directories('.')]
# OpenBLAS goes before GSL, or the linker may settle for GSL's slow BLAS.
library_dependencies = [openblas, gsl, zlib, libm, threads]

kernels = []
foreach isa, flags : instruction_sets
  kernels += static_library(
    'kernels_' + isa,
    kernel_sources,
    c_args: flags + ['-DWTI_ISA=' + isa, '-ffp-contract=fast'] + (sanitized ? ['-DWTI_SANITIZED'] : []),
    include_directories: private_include,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  )
endforeach

# Tests link this, to reach each kernel.
internal = static_library(
  'internal',
  sources,
  link_whole: kernels,
  dependencies: library_dependencies,
  include_directories: private_include,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
internal_dep = declare_dependency(
  link_with: internal,
  dependencies: library_dependencies,
  include_directories: private_include,
)

version_script = meson.current_source_dir() / 'wavetheory.map'
libwavetheory = library(
  'wavetheory',
  link_whole: internal,
  dependencies: library_dependencies,
  link_args: host_machine.system() == 'darwin' ? [] : ['-Wl,--version-script=' + version_script],
  link_depends: version_script,
  version: meson.project_version(),
  soversion: version_parts[0],
  install: true,
)
wavetheory_dep = declare_dependency(link_with: libwavetheory, include_directories: public_include)
meson.override_dependency('wavetheory', wavetheory_dep)
