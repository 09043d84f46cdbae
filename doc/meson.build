doxygen = find_program('doxygen', required: false)
if doxygen.found()
  doxyfile = configure_file(
    input: 'Doxyfile.in',
    output: 'Doxyfile',
    configuration: {
      'version': meson.project_version(),
      'source': meson.project_source_root(),
      'build': meson.project_build_root(),
    },
  )
  run_target('manual', command: [doxygen, doxyfile])
endif
