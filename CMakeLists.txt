cmake_minimum_required(VERSION 3.25)
project(Triangulum VERSION 0.1.0 DESCRIPTION "Triangulates input-output tables" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Within another project there is the library alone, and that project decides how it is built.
if(NOT PROJECT_IS_TOP_LEVEL)
    add_subdirectory(solverlib)
    return()
endif()

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
include(GNUInstallDirs)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Relative paths let clones in different folders share one cache.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" CCACHE_NOHASHDIR=1 "${CCACHE_PROGRAM}")
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wno-missing-field-initializers)
endif()

if(MINGW)
    # As much stack as on Linux.
    add_link_options(LINKER:--stack,8388608)
endif()

add_subdirectory(solverlib)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Test)
# A build for another system takes these tools from the one that it runs on.
find_package(Qt6LinguistTools REQUIRED HINTS "${QT_HOST_PATH_CMAKE_DIR}" NO_CMAKE_FIND_ROOT_PATH)
if(WIN32)
    find_package(Qt6 QUIET OPTIONAL_COMPONENTS Svg)
else()
    find_package(Qt6 REQUIRED COMPONENTS Svg)
endif()
find_package(QCustomPlotQt6 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
pkg_check_modules(readers REQUIRED IMPORTED_TARGET uchardet libzip expat librevenge-stream-0.0 zlib liblzma)
find_package(BZip2 REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET xlsxwriter)
set(CMAKE_AUTOMOC ON)

add_subdirectory(resources)
add_subdirectory(app)
add_subdirectory(packaging)

enable_testing()
add_subdirectory(tests)
