# The libraries as WebAssembly. scripts/web runs this under Emscripten, with libplanarity's source.
cmake_minimum_required(VERSION 3.25)
project(cplanar_web LANGUAGES C CXX)

set(PLANARITY_SOURCE_DIR "" CACHE PATH "The directory c/ of libplanarity's source")
cmake_path(SET root NORMALIZE ${CMAKE_CURRENT_SOURCE_DIR}/../..)

# Only these of the system's headers may be seen: the others are not for this platform.
set(headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${headers})
foreach(library boost concepts coin eigen3 meta range rapidjson std utf8cpp)
  file(CREATE_LINK /usr/include/${library} ${headers}/${library} SYMBOLIC)
endforeach()
file(CREATE_LINK ${PLANARITY_SOURCE_DIR} ${headers}/planarity SYMBOLIC)

file(GLOB planarity_sources ${PLANARITY_SOURCE_DIR}/*.c)
list(FILTER planarity_sources EXCLUDE REGEX "/planarity[A-Za-z]*\\.c$")
add_library(planarity STATIC ${planarity_sources})
target_compile_options(planarity PRIVATE -O2 -w)

set(sources "")
foreach(part model formats checker solver api optimise draw bindings/web/core)
  file(GLOB_RECURSE found RELATIVE ${root} CONFIGURE_DEPENDS ${root}/${part}/*.cpp)
  list(APPEND sources ${found})
endforeach()
# What needs another library is left out; core/absent.cpp stands in for it.
list(FILTER sources EXCLUDE REGEX "_test|/(dot|graphml|yaml)/|/(dot|graphviz)_|lookalikes|diagram_file")
# Nothing here calls these.
list(FILTER sources EXCLUDE REGEX "/transform/|/carving/(bond|optimal|parameters|ratcatcher)")
list(TRANSFORM sources PREPEND ${root})

add_executable(core ${sources})
target_compile_features(core PRIVATE cxx_std_20)
target_include_directories(core PRIVATE ${root})
target_include_directories(core SYSTEM PRIVATE ${headers} ${headers}/coin ${headers}/eigen3
                                               ${headers}/utf8cpp)
target_precompile_headers(core PRIVATE core/old_library.hpp)
target_compile_options(core PRIVATE -O2 -fwasm-exceptions -Wno-c++11-narrowing)
target_link_libraries(core PRIVATE planarity)
target_link_options(
  core PRIVATE -O1 -g0 -fwasm-exceptions --no-entry -sMODULARIZE -sENVIRONMENT=web -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sDYNAMIC_EXECUTION=0
  -sEXPORTED_FUNCTIONS=_malloc,_free,_cplanar_call)
