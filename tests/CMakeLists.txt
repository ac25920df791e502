# The system's own, which sees the modules that apt installs.
find_program(test_python python3  HINTS /usr/bin)

add_library(test_support STATIC support/encodings.cpp support/excess.cpp support/oracle.cpp support/programs.cpp
                                support/reference_data.cpp support/runs.cpp support/tables.cpp support/workbooks.cpp
                                support/world_table.cpp)
target_link_libraries(test_support PUBLIC triangulum_study PRIVATE PkgConfig::readers BZip2::BZip2 ICU::uc)
target_compile_definitions(test_support PUBLIC HAS_SVG=$<IF:$<TARGET_EXISTS:Qt6::Svg>,true,false>)
set_source_files_properties(support/reference_data.cpp
    PROPERTIES COMPILE_DEFINITIONS DEFAULT_DATA_FOLDER="${PROJECT_SOURCE_DIR}/../shared/data")

set_property(SOURCE support/programs.cpp PROPERTY COMPILE_DEFINITIONS
             PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}" PYTHON="${test_python}")

add_library(window_driver STATIC support/window_driver.cpp)
target_link_libraries(window_driver PUBLIC test_support triangulum_window Qt6::Test)

function(triangulum_test source)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    target_link_libraries(${name} PRIVATE test_support Qt6::Test ${ARGN})
    target_compile_definitions(${name} PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
    add_test(NAME ${name} COMMAND ${name})
    if(NOT WIN32)
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=")
        return()
    endif()
    # On Windows the fonts come only with real windows, which share the focus. Qt Test would write to the debugger.
    set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_FORCE_STDERR_LOGGING=1)
    if(window_driver IN_LIST ARGN)
        set_tests_properties(${name} PROPERTIES RESOURCE_LOCK display)
    endif()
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
triangulum_test(solverlib/large_problems_test.cpp)
triangulum_test(solverlib/glpk_test.cpp Triangulum::glpk)
target_include_directories(glpk_test SYSTEM PRIVATE "${GLPK_INCLUDE_DIR}")
triangulum_test(solverlib/methods_test.cpp)
triangulum_test(solverlib/papers_test.cpp)
triangulum_test(solverlib/analysis_test.cpp)
triangulum_test(solverlib/firmness_test.cpp)
triangulum_test(solverlib/series_test.cpp)
triangulum_test(app/base/memory_test.cpp)
triangulum_test(app/import/grid_test.cpp)
triangulum_test(app/import/text_formats_test.cpp)
triangulum_test(app/import/layouts_test.cpp)
triangulum_test(app/import/accounts_test.cpp)
triangulum_test(app/import/audit_test.cpp)
triangulum_test(app/import/long_form_test.cpp)
triangulum_test(app/import/workbooks_test.cpp)
triangulum_test(app/import/xlsb_test.cpp)
triangulum_test(app/import/archives_test.cpp)
triangulum_data_test(app/import/shared_formats_test.cpp)
triangulum_test(app/import/dressed_test.cpp)
triangulum_data_test(app/import/published_test.cpp)
triangulum_test(app/prepare/steps_test.cpp)
triangulum_test(app/prepare/classification_test.cpp)
triangulum_test(app/study/study_test.cpp)
triangulum_test(app/study/measures_test.cpp)
triangulum_test(app/prepare/sources_test.cpp)
triangulum_test(app/prepare/regions_test.cpp)
triangulum_test(app/prepare/concordance_test.cpp)
triangulum_test(app/prepare/supply_layouts_test.cpp)
triangulum_test(app/study/study_file_test.cpp)
triangulum_test(app/figures/figures_test.cpp triangulum_figures)
triangulum_test(app/export/tables_test.cpp triangulum_export)
triangulum_test(app/export/latex_test.cpp triangulum_export)
triangulum_test(app/export/print_test.cpp triangulum_export triangulum_resources)
foreach(name window import_dialog compare keeping language random_use focus one_path prepare firmness_window display
             large_table)
    triangulum_test(app/window/${name}_test.cpp window_driver triangulum_resources)
endforeach()

triangulum_test(app/cli/cli_test.cpp)
triangulum_test(app/cli/files_test.cpp)
triangulum_test(app/cli/limits_test.cpp)
triangulum_data_test(app/cli/prepared_data_test.cpp)
triangulum_test(app/cli/system_test.cpp triangulum_export)
triangulum_test(docs_test.cpp)
add_subdirectory(fuzz)

# The rest needs this system's own shell, Python or compiler.
if(WIN32)
    return()
endif()

# Again on an X server with a window manager, where the focus is real.
foreach(name window import_dialog compare focus prepare)
    add_test(NAME ${name}_x11_test COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/with_window_manager" $<TARGET_FILE:${name}_test>)
    set_tests_properties(${name}_x11_test PROPERTIES ENVIRONMENT "LC_ALL=C.UTF-8;LANGUAGE=" SKIP_RETURN_CODE 77
                                                     RESOURCE_LOCK display)
endforeach()

add_test(NAME layers_test COMMAND "${test_python}" "${CMAKE_CURRENT_SOURCE_DIR}/check_layers.py")
add_test(NAME releases_test
         COMMAND "${test_python}" "${CMAKE_CURRENT_SOURCE_DIR}/releases/check_interface.py" $<TARGET_FILE:triangulum-cli>)
add_test(NAME catalogues_test COMMAND "${test_python}" "${CMAKE_CURRENT_SOURCE_DIR}/check_catalogues.py" $<TARGET_FILE:Qt6::lupdate>)
add_test(NAME consumer_test
         COMMAND "${CMAKE_COMMAND}" "-Dbuild=${PROJECT_BINARY_DIR}" "-Dcompiler=${CMAKE_CXX_COMPILER}"
                 "-Dflags=$<$<CONFIG:Debug>:${CMAKE_CXX_FLAGS_DEBUG}>" -P "${CMAKE_CURRENT_SOURCE_DIR}/consumer/check.cmake")

# Only so that it is linted with the rest.
add_library(consumer_source OBJECT consumer/main.cpp)
target_link_libraries(consumer_source PRIVATE solverlib)

add_subdirectory(benchmarks)
