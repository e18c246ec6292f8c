cplanar_library(fuzz PUBLIC cplanar_boxes)
set_target_properties(cplanar_fuzz PROPERTIES EXCLUDE_FROM_ALL ON)
cplanar_tests(fuzz cplanar_fuzz)
