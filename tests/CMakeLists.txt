# ellipse_add_test(<name> <label> <program> <argument>...)
#
# A window's test gets a screen of its own. Each looks for a free number from a different start, since
# two that start together would choose the same.
function(ellipse_add_test name label program)
  set(launcher ${CMAKE_CROSSCOMPILING_EMULATOR})
  if(program STREQUAL window_test)
    get_directory_property(earlier TESTS)
    list(LENGTH earlier count)
    math(EXPR display "200 + 5 * ${count}")
    set(launcher xvfb-run -n ${display} -a -s "-screen 0 1920x1200x24 -noreset")
  endif()
  add_test(NAME ${name} COMMAND ${launcher} $<TARGET_FILE:${program}> ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS ${label} FAIL_REGULAR_EXPRESSION "test cases: +0 ")
  if(program STREQUAL window_test)
    # Mesa is unloaded before the leak check runs, which then reports its caches with no names to suppress.
    set_tests_properties(${name} PROPERTIES COST 100 ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
  elseif(label MATCHES "^(raster|canvas)$")
    # Or else glibc gives each picture's memory back to the system, which nearly doubles a sweep's time.
    set_tests_properties(${name} PROPERTIES ENVIRONMENT
                         "MALLOC_TRIM_THRESHOLD_=268435456;MALLOC_MMAP_THRESHOLD_=33554432")
  endif()
endfunction()

# ellipse_test(<folder> <library>...): one program of the folder's tests, with the folder's name as their
# label. Each file is a test to CTest, so that they can run side by side.
function(ellipse_test folder)
  cmake_path(GET folder FILENAME name)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE test_support ${ARGN})
  ellipse_warnings(${name}_test)
  if(WIN32) # where a program is slow to start, and a file's name may have either kind of slash
    ellipse_add_test(${name} ${name} ${name}_test)
    return()
  endif()
  foreach(source IN LISTS sources)
    cmake_path(GET source STEM file)
    file(STRINGS ${source} cases REGEX "^TEST_CASE" LIMIT_COUNT 1)
    if(cases OR file MATCHES "_test$")
      string(REGEX REPLACE "_test$" "" topic ${file})
      ellipse_add_test(${name}/${topic} ${name} ${name}_test --source-file=*/${file}.cpp)
    endif()
  endforeach()
endfunction()

if(WIN32)
  file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/windows/*.cpp)
else()
  file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/posix/*.cpp)
endif()
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC doctest::doctest ellipse_raster ellipse_platform fmt::fmt)
target_compile_definitions(test_support
  PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}"
  PRIVATE PROGRAM_FOLDER="$<TARGET_FILE_DIR:ellipse-lab>")
ellipse_warnings(test_support)

ellipse_test(ellipse/raster ellipse_analytic)
ellipse_test(ellipse/analytic ellipse_analytic)
ellipse_test(ellipse/canvas ellipse_canvas $<$<BOOL:${ELLIPSE_HAS_VECTOR_PATH}>:hwy::hwy>)
target_compile_definitions(canvas_test PRIVATE ELLIPSE_HAS_VECTOR_PATH=${ELLIPSE_HAS_VECTOR_PATH})
ellipse_test(platform ellipse_platform)
ellipse_test(text ellipse_text)
ellipse_test(timing ellipse_timing)
ellipse_test(lesson ellipse_lesson nlohmann_json::nlohmann_json)
ellipse_test(export ellipse_export PNG::PNG)
ellipse_test(lab ellipse_lab)
ellipse_test(cli ellipse_cli nlohmann_json::nlohmann_json)
add_dependencies(cli_test ellipse-lab)
if(WIN32)
  set_tests_properties(cli PROPERTIES DISABLED TRUE) # its commands are for sh
endif()

add_executable(platform-probe platform/probe/main.cpp)
target_link_libraries(platform-probe PRIVATE ellipse_platform)
set_target_properties(platform-probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
ellipse_warnings(platform-probe)
add_dependencies(platform_test platform-probe)

# These two need Xvfb, and the second needs Debian's tools too.
if(NOT WIN32 AND NOT APPLE)
  ellipse_test(window ellipse_cli PNG::PNG nlohmann_json::nlohmann_json)
  add_dependencies(window_test ellipse-lab)

  if(ELLIPSE_INSTALL AND EXISTS /etc/debian_version)
    add_test(NAME package
             COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package/check.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
    set_tests_properties(package PROPERTIES LABELS package COST 200)
  endif()

  # Under ThreadSanitizer only the tests of threads are worth their time.
  if(CMAKE_CXX_FLAGS MATCHES sanitize=thread)
    ellipse_add_test(threads/canvas threads canvas_test --test-case=threads:*)
    ellipse_add_test(threads/window threads window_test --test-case=threads:*)
    # Mesa is not instrumented, so threads of its own would seem to race.
    set_property(TEST threads/window APPEND PROPERTY ENVIRONMENT LP_NUM_THREADS=0 MESA_SHADER_CACHE_DISABLE=true)
  endif()
endif()

foreach(topic IN ITEMS layers versions)
  add_test(NAME cmake/${topic} COMMAND ${CMAKE_COMMAND} -DPROJECT=${PROJECT_SOURCE_DIR}
           -DWORK=${CMAKE_CURRENT_BINARY_DIR}/${topic} -DGENERATOR=${CMAKE_GENERATOR}
           -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/${topic}_test.cmake)
  set_tests_properties(cmake/${topic} PROPERTIES LABELS cmake)
endforeach()

# Without libFuzzer they are only compiled, which keeps them from rotting.
set(fuzzed ellipse_text ellipse_timing ellipse_lesson ellipse_lab)
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*_fuzz.cpp)
foreach(source IN LISTS fuzzers)
  cmake_path(GET source STEM name)
  if(ELLIPSE_BUILD_FUZZ)
    add_executable(${name} ${source})
    target_compile_options(${name} PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name} OBJECT ${source})
  endif()
  target_link_libraries(${name} PRIVATE ${fuzzed})
  ellipse_warnings(${name})
endforeach()
# Counting branches is enough to guide a short run, and cheap enough for the tests to share the build.
if(ELLIPSE_BUILD_FUZZ)
  set_property(TARGET ${fuzzed} APPEND PROPERTY COMPILE_OPTIONS
               -fsanitize-coverage=inline-8bit-counters,pc-table)
endif()

if(ELLIPSE_BUILD_BENCH)
  add_subdirectory(bench)
endif()
