add_subdirectory(boxes)
cplanar_library(draw PUBLIC cplanar_boxes PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> ${GVC_LIBRARY})
cplanar_tests(draw cplanar_draw cplanar_generate)
cplanar_python_test(diagrams documents/documents_test.py regions/looks_test.py)
