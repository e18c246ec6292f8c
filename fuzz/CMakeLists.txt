add_subdirectory(harness)

# The targets link only under clang, with the flags that fuzz/run sets.
foreach(name differential soundness parsers layout work shrink)
  add_executable(fuzz-${name} EXCLUDE_FROM_ALL ${name}.cpp)
  cplanar_compile_options(fuzz-${name})
  target_link_libraries(fuzz-${name} PRIVATE cplanar_fuzz)
  if(NOT name STREQUAL "shrink")
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  endif()
endforeach()
