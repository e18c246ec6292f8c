cplanar_library(sat PUBLIC cplanar_model PRIVATE ${CADICAL_LIBRARY})
target_include_directories(cplanar_sat SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
cplanar_tests(sat cplanar_sat cplanar_checker)
