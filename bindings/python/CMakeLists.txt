# `pip install .` builds this; see pyproject.toml.
cmake_minimum_required(VERSION 3.25)
project(cplanar_python LANGUAGES CXX)

find_package(Python 3.9 COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  message(FATAL_ERROR "Python's headers are missing. On Debian: apt-get install python3-dev")
endif()
find_package(nanobind CONFIG REQUIRED)

set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
add_subdirectory(../.. cplanar EXCLUDE_FROM_ALL)

file(GLOB sources CONFIGURE_DEPENDS core/*.cpp)
nanobind_add_module(_core NB_STATIC NB_SUPPRESS_WARNINGS ${sources})
target_compile_options(_core PRIVATE -Wall -Wextra -Wno-missing-field-initializers)
if(CPLANAR_WERROR)
  target_compile_options(_core PRIVATE -Werror)
endif()
target_compile_definitions(_core PRIVATE CPLANAR_VERSION="${SKBUILD_PROJECT_VERSION}")
target_link_libraries(_core PRIVATE cplanar_draw)
install(TARGETS _core LIBRARY DESTINATION cplanar)
