# ellipse::raster needs nothing else, and find_package(ellipse COMPONENTS raster) asks for it alone.
include(${CMAKE_CURRENT_LIST_DIR}/raster.cmake)

if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/canvas.cmake AND NOT ellipse_FIND_COMPONENTS STREQUAL "raster")
  find_package(Threads QUIET)
  find_package(hwy QUIET)
  if(NOT hwy_FOUND)
    set(ellipse_FOUND FALSE)
    set(ellipse_NOT_FOUND_MESSAGE
        "ellipse::ellipse needs Highway. On Debian or Ubuntu: sudo apt-get install libhwy-dev")
    return()
  endif()
  include(${CMAKE_CURRENT_LIST_DIR}/canvas.cmake)
endif()
