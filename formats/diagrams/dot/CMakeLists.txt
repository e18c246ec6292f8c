cplanar_library(dot PUBLIC cplanar_diagrams PRIVATE ${CGRAPH_LIBRARY})
target_include_directories(cplanar_dot SYSTEM PUBLIC $<BUILD_INTERFACE:${CGRAPH_INCLUDE_DIR}>)
