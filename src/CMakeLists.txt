# The layers, lowest first. docs/architecture.md says what each is for.

file(GLOB_RECURSE raster_headers ellipse/raster/*.hpp)
ellipse_check_includes("${raster_headers}" ellipse/raster)
add_library(ellipse_raster INTERFACE)
add_library(ellipse::raster ALIAS ellipse_raster)
target_compile_features(ellipse_raster INTERFACE cxx_std_20)
target_include_directories(ellipse_raster INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

ellipse_layer(ellipse/analytic USES ellipse/raster PUBLIC glm::glm)
