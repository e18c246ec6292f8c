# The public face of the parts: cplanar::checker and cplanar::solver.

# Copies an umbrella header and all that it includes below include/cplanar/, so that users get no
# directory such as model/ on their include path.
function(cplanar_publish_headers umbrella)
  set(pending library/${umbrella})
  while(pending)
    list(POP_FRONT pending header)
    list(APPEND done ${header})
    set(source ${PROJECT_SOURCE_DIR}/${header})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    file(STRINGS ${source} included REGEX "^#include \"")
    list(TRANSFORM included REPLACE "^#include \"([^\"]+)\".*" "\\1")
    list(APPEND pending ${included})
    list(REMOVE_ITEM pending ${done})
    file(READ ${source} text)
    string(REGEX REPLACE "#include \"(library/)?([^\"]+)\"" "#include <cplanar/\\2>" text "${text}")
    string(REGEX REPLACE "^library/" "" header ${header})
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/cplanar/${header} CONTENT "@text@" @ONLY)
  endwhile()
endfunction()

# cplanar_publish(NAME UMBRELLA parts...) makes cplanar::NAME.
function(cplanar_publish name umbrella)
  cplanar_publish_headers(${umbrella})
  set(target cplanar_public_${name})
  add_library(${target} INTERFACE)
  add_library(cplanar::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(${target} INTERFACE cxx_std_20)
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  foreach(part ${ARGN})
    target_link_libraries(${target} INTERFACE $<LINK_ONLY:cplanar_${part}>)
  endforeach()
endfunction()

cplanar_publish(checker checker.hpp checker formats)
if(NOT CPLANAR_CHECKER_ONLY)
  cplanar_publish(solver cplanar.hpp draw optimise api)
  cplanar_tests(library cplanar_optimise cplanar_draw cplanar_generate Threads::Threads)
endif()
