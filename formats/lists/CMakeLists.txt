cplanar_library(lists PUBLIC cplanar_text)
