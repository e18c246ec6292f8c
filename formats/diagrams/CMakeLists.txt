cplanar_library(diagrams PUBLIC cplanar_native)
add_subdirectory(dot)
add_subdirectory(graphml)
