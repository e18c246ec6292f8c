cplanar_library(graphml PUBLIC cplanar_diagrams PRIVATE ${EXPAT_LIBRARIES})
target_include_directories(cplanar_graphml SYSTEM PRIVATE ${EXPAT_INCLUDE_DIRS})
