cplanar_library(model)
target_include_directories(cplanar_model SYSTEM PRIVATE ${UTF8CPP_INCLUDE_DIR})
cplanar_tests(model cplanar_model)
