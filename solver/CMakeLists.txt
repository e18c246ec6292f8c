cplanar_library(solver PUBLIC cplanar_model PRIVATE ${PLANARITY_LIBRARY})
target_include_directories(cplanar_solver SYSTEM PRIVATE ${PLANARITY_INCLUDE_DIR})
cplanar_tests(solver cplanar_solver cplanar_checker cplanar_generate)
