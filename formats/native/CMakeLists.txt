cplanar_library(native PUBLIC cplanar_text)
target_include_directories(cplanar_native SYSTEM PRIVATE ${RAPIDJSON_INCLUDE_DIR})
add_subdirectory(yaml)
