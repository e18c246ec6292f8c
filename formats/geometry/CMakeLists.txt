cplanar_library(geometry PUBLIC cplanar_text)
