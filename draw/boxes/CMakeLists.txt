cplanar_library(boxes PUBLIC cplanar_optimise)
