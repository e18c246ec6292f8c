cplanar_library(yaml PUBLIC cplanar_native PRIVATE yaml-cpp)
