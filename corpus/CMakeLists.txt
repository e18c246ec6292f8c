add_subdirectory(exhaustive)

add_executable(cplanar-exhaustive EXCLUDE_FROM_ALL exhaustive_main.cpp)
cplanar_compile_options(cplanar-exhaustive)
target_link_libraries(cplanar-exhaustive PRIVATE cplanar_exhaustive)

cplanar_tests(corpus cplanar_exhaustive)
