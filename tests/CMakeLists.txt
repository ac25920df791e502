add_library(test_support STATIC support/oracle.cpp support/reference_data.cpp support/tables.cpp)
target_link_libraries(test_support PUBLIC triangulum_import)
set_source_files_properties(support/reference_data.cpp
    PROPERTIES COMPILE_DEFINITIONS DEFAULT_DATA_FOLDER="${PROJECT_SOURCE_DIR}/../shared/data")

add_library(window_driver STATIC support/window_driver.cpp)
target_link_libraries(window_driver PUBLIC test_support triangulum_window Qt6::Test)

function(triangulum_test source)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    target_link_libraries(${name} PRIVATE test_support Qt6::Test ${ARGN})
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endfunction()

# A test that needs the reference data and nothing else shows as skipped without it.
function(triangulum_data_test source)
    triangulum_test(${source} ${ARGN})
    cmake_path(GET source STEM name)
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "The reference data is absent")
endfunction()

triangulum_test(solverlib/model_test.cpp)
triangulum_test(solverlib/search_test.cpp)
triangulum_test(solverlib/bounds_test.cpp)
triangulum_test(solverlib/methods_test.cpp)
triangulum_test(app/import/text_formats_test.cpp)
triangulum_test(app/import/layouts_test.cpp)
triangulum_data_test(app/import/published_test.cpp)
triangulum_test(app/study/study_test.cpp triangulum_study)
triangulum_test(app/figures/figures_test.cpp triangulum_export)
triangulum_test(app/window/window_test.cpp window_driver triangulum_resources)
triangulum_test(app/cli/cli_test.cpp)
add_dependencies(cli_test triangulum-cli)
target_compile_definitions(cli_test PRIVATE CLI_PROGRAM="$<TARGET_FILE:triangulum-cli>")

add_subdirectory(benchmarks)
