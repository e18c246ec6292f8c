cplanar_library(boxes PUBLIC cplanar_optimise PRIVATE $<BUILD_INTERFACE:Boost::headers>)
