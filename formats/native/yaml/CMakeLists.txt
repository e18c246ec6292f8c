find_package(yaml-cpp REQUIRED)
cplanar_library(yaml PUBLIC cplanar_native PRIVATE yaml-cpp)
