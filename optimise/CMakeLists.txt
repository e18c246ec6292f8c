find_package(Threads REQUIRED)
find_path(CLP_INCLUDE_DIR Clp_C_Interface.h PATH_SUFFIXES coin coin-or clp/coin REQUIRED)

cplanar_library(optimise PUBLIC cplanar_api PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
target_include_directories(cplanar_optimise SYSTEM PRIVATE ${CLP_INCLUDE_DIR})
cplanar_tests(optimise cplanar_optimise cplanar_generate)
