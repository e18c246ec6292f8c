find_path(CGRAPH_INCLUDE_DIR cgraph.h PATH_SUFFIXES graphviz REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)

cplanar_library(dot PUBLIC cplanar_diagrams PRIVATE ${CGRAPH_LIBRARY})
target_include_directories(cplanar_dot SYSTEM PUBLIC $<BUILD_INTERFACE:${CGRAPH_INCLUDE_DIR}>)
