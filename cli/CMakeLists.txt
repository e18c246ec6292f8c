find_package(Threads REQUIRED)

# An object library, so that the linker keeps the command's registration.
file(GLOB frame_sources CONFIGURE_DEPENDS frame/*.cpp)
list(FILTER frame_sources EXCLUDE REGEX "_test\\.cpp$")
add_library(cplanar_cli_frame OBJECT ${frame_sources} commands/verify.cpp)
cplanar_compile_options(cplanar_cli_frame)
cplanar_precompile(cplanar_cli_frame)
target_compile_definitions(cplanar_cli_frame PUBLIC CPLANAR_VERSION="${PROJECT_VERSION}")
target_link_libraries(cplanar_cli_frame PUBLIC cplanar_checker cplanar_formats Threads::Threads)

add_executable(cplanar-check check_main.cpp)
cplanar_compile_options(cplanar-check)
target_link_libraries(cplanar-check PRIVATE cplanar_cli_frame)

if(CPLANAR_CHECKER_ONLY)
  return()
endif()

file(GLOB_RECURSE command_sources CONFIGURE_DEPENDS commands/*.cpp)
list(FILTER command_sources EXCLUDE REGEX "(_test|/verify)\\.cpp$")
add_executable(cplanar main.cpp ${command_sources})
cplanar_compile_options(cplanar)
cplanar_precompile(cplanar)
target_link_libraries(cplanar PRIVATE cplanar_cli_frame cplanar_optimise cplanar_draw cplanar_generate)

cplanar_tests(cli cplanar_formats)
cplanar_python_test(commands completion_test.py limits_test.py outputs_test.py text_test.py)
if(TARGET cli_tests)
  add_dependencies(cli_tests cplanar cplanar-check)
  target_sources(cli_tests PRIVATE frame/memory.cpp)
endif()
