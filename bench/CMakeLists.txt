add_subdirectory(harness)

add_executable(cplanar-bench main.cpp)
cplanar_compile_options(cplanar-bench)
target_compile_definitions(
  cplanar-bench PRIVATE CPLANAR_CASES="${PROJECT_SOURCE_DIR}/corpus/cases"
                        CPLANAR_PYTHON_SCRIPT="${CMAKE_CURRENT_SOURCE_DIR}/python_speed.py")
target_link_libraries(cplanar-bench PRIVATE cplanar_cli_frame cplanar_harness)
add_dependencies(cplanar-bench cplanar cplanar-check)
if(TARGET harness_tests)
  add_dependencies(harness_tests cplanar-bench)
endif()
