# Install rules, and two Debian packages: cplanar and libcplanar-dev.

set(programs cplanar-check)
set(libraries model text native yaml geometry lists diagrams dot graphml formats checker public_checker)
if(NOT CPLANAR_CHECKER_ONLY)
  list(APPEND programs cplanar)
  list(APPEND libraries solver sat api optimise boxes draw public_solver)
endif()
list(TRANSFORM libraries PREPEND cplanar_)

install(TARGETS ${programs} COMPONENT programs)
install(PROGRAMS ../checker/reference/cplanar_recheck.py TYPE BIN RENAME cplanar-recheck
        COMPONENT programs)
foreach(destination ${CMAKE_INSTALL_DATADIR}/cplanar ${CMAKE_INSTALL_DOCDIR}/schemas)
  install(DIRECTORY ../schemas/ DESTINATION ${destination} COMPONENT programs
          FILES_MATCHING PATTERN *.json)
endforeach()

# The docs keep the source tree's paths, for the sake of their links and their examples.
install(DIRECTORY ../docs ../corpus/examples TYPE DOC COMPONENT programs)
foreach(directory corpus/examples corpus/maps library/example)
  install(DIRECTORY ../${directory}/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/${directory}
          COMPONENT programs)
endforeach()
foreach(file README.md LICENSE bench/results.tsv corpus/README.md corpus/cases/tiny.jsonl
             scripts/packages.txt)
  cmake_path(GET file PARENT_PATH directory)
  install(FILES ../${file} DESTINATION ${CMAKE_INSTALL_DOCDIR}/${directory} COMPONENT programs)
endforeach()
install(FILES ../LICENSE TYPE DOC RENAME copyright COMPONENT programs)

# Each manual page is made from its program's --help, which a cross build cannot run.
if(NOT CMAKE_CROSSCOMPILING)
  foreach(program ${programs})
    add_custom_command(
      OUTPUT ${program}.1
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/make-manual $<TARGET_FILE:${program}> ${program}.1
      DEPENDS ${program} make-manual help-to-roff.awk
      VERBATIM)
    add_custom_target(${program}-manual ALL DEPENDS ${program}.1)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1
            COMPONENT programs)
  endforeach()
endif()

if(NOT CMAKE_CROSSCOMPILING AND NOT CPLANAR_CHECKER_ONLY)
  add_custom_command(
    OUTPUT cplanar.bash _cplanar
    COMMAND cplanar completion bash >cplanar.bash
    COMMAND cplanar completion zsh >_cplanar
    DEPENDS cplanar)
  add_custom_target(completions ALL DEPENDS cplanar.bash _cplanar)
  foreach(program ${programs})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/cplanar.bash RENAME ${program}
            DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions COMPONENT programs)
  endforeach()
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/_cplanar
          DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions COMPONENT programs)
  cplanar_python_test(installed installed_test.py)
  if(TARGET tests)
    add_dependencies(tests completions cplanar-manual cplanar-check-manual)
  endif()
endif()

include(CMakePackageConfigHelpers)
set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/cplanar)
write_basic_package_version_file(cplanar-config-version.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS ${libraries} EXPORT cplanar-targets
        ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/cplanar COMPONENT library)
install(DIRECTORY ${PROJECT_BINARY_DIR}/include/ TYPE INCLUDE COMPONENT library)
install(EXPORT cplanar-targets NAMESPACE cplanar:: DESTINATION ${config_dir} COMPONENT library)
install(FILES cplanar-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/cplanar-config-version.cmake
        DESTINATION ${config_dir} COMPONENT library)
install(FILES ../LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/libcplanar-dev
        RENAME copyright COMPONENT library)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The cplanar authors")
set(CPACK_COMPONENT_PROGRAMS_DESCRIPTION
    "Decides whether a clustered graph can be drawn with no crossings and every
cluster as one disc, and proves the answer.")
set(CPACK_COMPONENT_LIBRARY_DESCRIPTION "Headers, static libraries and the CMake package.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME cplanar)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS "python3 (>= 3.9)") # for cplanar-recheck
set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libcplanar-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libexpat1-dev, libgraphviz-dev, libutf8proc-dev, libyaml-cpp-dev")
if(NOT CPLANAR_CHECKER_ONLY)
  string(APPEND CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS ", libcadical-dev, libplanarity-dev, coinor-libclp1")
  set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS coinor-libclp1) # loaded when a repair needs it
endif()
include(CPack)
