foreach(room text native geometry lists diagrams)
  add_subdirectory(${room})
endforeach()

cplanar_library(formats PUBLIC cplanar_yaml cplanar_geometry cplanar_lists cplanar_dot
                               cplanar_graphml PRIVATE ${UTF8PROC_LIBRARY})
target_include_directories(cplanar_formats SYSTEM PRIVATE ${UTF8PROC_INCLUDE_DIR})
cplanar_tests(formats cplanar_formats)
cplanar_python_test(files meaning_test.py other_tools_test.py ordinary_files_test.py)

# Each room must link, whole, with no more than it asks for.
if(CPLANAR_BUILD_TESTS)
  file(CONFIGURE OUTPUT empty_main.cpp CONTENT "int main() {}\n")
  foreach(room text native yaml geometry lists diagrams dot graphml)
    add_executable(${room}_alone EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/empty_main.cpp)
    target_link_libraries(${room}_alone PRIVATE $<LINK_LIBRARY:WHOLE_ARCHIVE,cplanar_${room}>)
    set_target_properties(${room}_alone PROPERTIES RUNTIME_OUTPUT_DIRECTORY
                                                   ${CMAKE_CURRENT_BINARY_DIR})
    add_dependencies(tests ${room}_alone)
  endforeach()
endif()
