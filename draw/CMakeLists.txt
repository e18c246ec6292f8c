find_package(Eigen3 3.3 REQUIRED NO_MODULE)
find_library(GVC_LIBRARY gvc REQUIRED)
cplanar_library(draw PUBLIC cplanar_optimise PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> ${GVC_LIBRARY})
cplanar_tests(draw cplanar_draw cplanar_generate)
