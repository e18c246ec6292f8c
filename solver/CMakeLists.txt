find_package(Boost REQUIRED)
cplanar_library(solver PUBLIC cplanar_model PRIVATE $<BUILD_INTERFACE:Boost::headers>)
cplanar_tests(solver cplanar_solver cplanar_checker cplanar_generate)

# GCC warns about Boost's code once it is inlined, system header or not.
set_source_files_properties(sync/kuratowski.cpp PROPERTIES COMPILE_OPTIONS
                            $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
