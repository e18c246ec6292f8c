cplanar_library(optimise PUBLIC cplanar_api PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
target_include_directories(cplanar_optimise SYSTEM PRIVATE ${CLP_INCLUDE_DIR})
cplanar_tests(optimise cplanar_optimise cplanar_generate)
