cplanar_library(fuzz PUBLIC cplanar_optimise)
set_target_properties(cplanar_fuzz PROPERTIES EXCLUDE_FROM_ALL ON)
cplanar_tests(fuzz cplanar_fuzz)
