# Strict warnings for one of our own targets.
function(ellipse_warnings target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    $<$<BOOL:${ELLIPSE_WERROR}>:-Werror>)
endfunction()

# ellipse_layer(<folder> [USES <folder>...] [PUBLIC <lib>...] [PRIVATE <lib>...])
#
# Makes the static library ellipse_<name> of every source in src/<folder>. A layer can use only layers
# that are already defined, and including a header of any other stops the configuration.
function(ellipse_layer folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "USES;PUBLIC;PRIVATE")
  cmake_path(GET folder FILENAME name)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.hpp)
  ellipse_check_includes("${files}" "${folder};${arg_USES}")

  add_library(ellipse_${name} STATIC ${files})
  target_compile_features(ellipse_${name} PUBLIC cxx_std_20)
  target_include_directories(ellipse_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
  foreach(used IN LISTS arg_USES)
    cmake_path(GET used FILENAME used_name)
    if(NOT TARGET ellipse_${used_name})
      message(FATAL_ERROR "src/${folder} uses src/${used}, which is not a layer below it")
    endif()
    target_link_libraries(ellipse_${name} PUBLIC ellipse_${used_name})
  endforeach()
  target_link_libraries(ellipse_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  ellipse_warnings(ellipse_${name})
endfunction()

function(ellipse_check_includes files folders)
  list(JOIN folders "|" allowed)
  foreach(file IN LISTS files)
    file(STRINGS ${file} includes REGEX "^#include \".*/")
    list(FILTER includes EXCLUDE REGEX "\"(${allowed})/")
    if(includes)
      message(FATAL_ERROR "${file} reaches outside the layers it may use: ${includes}")
    endif()
  endforeach()
endfunction()

# Builds a file into a target, so that the program needs nothing beside it at run time.
function(ellipse_embed target name file)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded/${name}.cpp)
  set(script ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  add_custom_command(OUTPUT ${source} DEPENDS ${file} ${script} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DINPUT=${file} -DOUTPUT=${source} -P ${script})
  target_sources(${target} PRIVATE ${source})
endfunction()
