# Finds every library, and names the Debian packages of all that are missing.

set(missing "")

macro(cplanar_find_package package name)
  find_package(${name} ${ARGN} QUIET)
  if(NOT ${name}_FOUND)
    list(APPEND missing ${package})
  endif()
endmacro()

# cplanar_find(PACKAGE NAME HEADER [LIBRARY]) sets NAME_INCLUDE_DIR and NAME_LIBRARY.
macro(cplanar_find package name header)
  find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES utf8cpp graphviz coin coin-or clp/coin)
  if(${ARGC} GREATER 3)
    find_library(${name}_LIBRARY ${ARGN})
  endif()
  if(NOT ${name}_INCLUDE_DIR OR (${ARGC} GREATER 3 AND NOT ${name}_LIBRARY))
    list(APPEND missing ${package})
  endif()
endmacro()

find_package(Threads REQUIRED)
cplanar_find(libutfcpp-dev UTF8CPP utf8.h)
cplanar_find(rapidjson-dev RAPIDJSON rapidjson/reader.h)
cplanar_find(libutf8proc-dev UTF8PROC utf8proc.h utf8proc)
cplanar_find(libgraphviz-dev CGRAPH cgraph.h cgraph)
cplanar_find_package(libyaml-cpp-dev yaml-cpp)
cplanar_find_package(libexpat1-dev EXPAT 2.4) # the first to limit entity expansion
if(NOT CPLANAR_CHECKER_ONLY)
  cplanar_find(libplanarity-dev PLANARITY planarity/graph.h planarity)
  cplanar_find(libcadical-dev CADICAL cadical.hpp cadical)
  cplanar_find(coinor-libclp-dev CLP Clp_C_Interface.h)
  cplanar_find(libgraphviz-dev GVC gvc.h gvc)
  cplanar_find_package(libboost-dev Boost)
  cplanar_find_package(libeigen3-dev Eigen3 3.3 NO_MODULE)
endif()

if(missing)
  list(REMOVE_DUPLICATES missing)
  list(JOIN missing " " missing)
  message(FATAL_ERROR "cplanar needs libraries that are missing. On Debian, run\n"
                      "  apt-get install ${missing}\n")
endif()
