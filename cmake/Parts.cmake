# A part is a directory: its *_test.cpp files make one test program, and the rest one library. A
# directory below it that has a CMakeLists.txt makes a library of its own.

function(cplanar_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                                           -Wno-missing-field-initializers)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # When it optimises, GCC 12 gives these for sound uses of std::string and std::vector.
    target_compile_options(${target} PRIVATE -Wno-array-bounds -Wno-restrict -Wno-stringop-overflow
                                             -Wno-stringop-overread)
  endif()
  if(CPLANAR_WERROR)
    target_compile_options(${target} PRIVATE -Werror -Wno-error=invalid-pch)
  endif()
endfunction()

include(${CMAKE_CURRENT_LIST_DIR}/Precompile.cmake)

# cplanar_library(NAME [PUBLIC libraries...] [PRIVATE libraries...]) makes cplanar_NAME.
function(cplanar_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
  file(GLOB rooms RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
  foreach(room ${rooms})
    cmake_path(GET room PARENT_PATH room)
    file(GLOB_RECURSE elsewhere ${room}/*.cpp)
    list(REMOVE_ITEM sources ${elsewhere} "")
  endforeach()
  if(NOT sources)
    add_library(cplanar_${name} INTERFACE)
    return()
  endif()
  add_library(cplanar_${name} STATIC ${sources})
  cplanar_compile_options(cplanar_${name})
  if(NOT name STREQUAL "testing")
    cplanar_precompile(cplanar_${name})
  endif()
  if(ARGN)
    target_link_libraries(cplanar_${name} ${ARGN})
  endif()
endfunction()

# A plain build leaves the tests out, and CTest builds them before it runs any.
if(CPLANAR_BUILD_TESTS)
  cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
  add_custom_target(tests)
  add_test(NAME build COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --config $<CONFIG>
                              --target tests --parallel ${cores})
  set_tests_properties(build PROPERTIES FIXTURES_SETUP built TIMEOUT 3600)
endif()

# cplanar_tests(NAME libraries...) makes the test program NAME_tests.
function(cplanar_tests name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp)
  if(NOT CPLANAR_BUILD_TESTS OR NOT sources)
    return()
  endif()
  add_executable(${name}_tests EXCLUDE_FROM_ALL ${sources})
  cplanar_compile_options(${name}_tests)
  # Optimising assertions takes longer than running them.
  target_compile_options(${name}_tests PRIVATE -O0)
  cplanar_precompile(${name}_tests -O0)
  set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY
                                                 ${PROJECT_BINARY_DIR}/tests)
  target_link_libraries(${name}_tests PRIVATE cplanar_testing ${ARGN})
  add_dependencies(tests ${name}_tests)
  add_test(NAME ${name} COMMAND ${name}_tests)
  set_tests_properties(${name} PROPERTIES FIXTURES_REQUIRED built TIMEOUT 300)
endfunction()

# cplanar_python_test(NAME FILE...) runs pytest, with the programs' directory in CPLANAR_BIN.
function(cplanar_python_test name)
  if(NOT CPLANAR_BUILD_TESTS)
    return()
  endif()
  # The system's interpreter is the one that sees the system's packages.
  find_program(CPLANAR_PYTHON python3 HINTS /usr/bin)
  add_test(NAME ${name} COMMAND ${CPLANAR_PYTHON} -B -m pytest -q -p no:cacheprovider -p scratch
                                ${ARGN}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set(environment CPLANAR_BIN=${PROJECT_BINARY_DIR}/bin PYTHONPATH=${PROJECT_SOURCE_DIR}/testing)
  set_tests_properties(${name} PROPERTIES FIXTURES_REQUIRED built TIMEOUT 600
                                          ENVIRONMENT "${environment}")
endfunction()
