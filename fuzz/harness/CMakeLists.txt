cplanar_library(fuzz PUBLIC cplanar_boxes PRIVATE Boost::headers)
set_target_properties(cplanar_fuzz PROPERTIES EXCLUDE_FROM_ALL ON)
cplanar_tests(fuzz cplanar_fuzz)

# GCC warns about Boost's code once it is inlined, system header or not.
set_source_files_properties(planarity.cpp PROPERTIES COMPILE_OPTIONS
                            $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
