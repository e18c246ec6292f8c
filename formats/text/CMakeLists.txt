cplanar_library(text PUBLIC cplanar_model)
