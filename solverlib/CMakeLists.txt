include(dependencies.cmake)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(solverlib STATIC ${sources})
add_library(Triangulum::solverlib ALIAS solverlib)
target_compile_features(solverlib PUBLIC cxx_std_20)
target_include_directories(solverlib PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>" PRIVATE "${PROJECT_SOURCE_DIR}")
if(PROJECT_IS_TOP_LEVEL)
    # Our own programs and tests use the inner headers too.
    target_include_directories(solverlib INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
endif()
target_include_directories(solverlib SYSTEM PRIVATE "${GLPK_INCLUDE_DIR}")
target_compile_definitions(solverlib PRIVATE TRIANGULUM_VERSION="${PROJECT_VERSION}")
target_link_libraries(solverlib PUBLIC Threads::Threads PRIVATE hwy::hwy Triangulum::glpk)
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC spills AVX vectors as if Windows aligned the stack for them (its bug 54412).
    target_compile_options(solverlib PRIVATE -Wa,-muse-unaligned-vector-move)
endif()

option(TRIANGULUM_INSTALL "Install solverlib with its header and CMake package" ${PROJECT_IS_TOP_LEVEL})
if(NOT TRIANGULUM_INSTALL)
    return()
endif()

# Only include/ is public.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Triangulum")
write_basic_package_version_file(TriangulumConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS solverlib EXPORT TriangulumTargets COMPONENT solverlib INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/ TYPE INCLUDE COMPONENT solverlib)
install(EXPORT TriangulumTargets NAMESPACE Triangulum:: DESTINATION "${package_folder}" COMPONENT solverlib)
install(FILES TriangulumConfig.cmake dependencies.cmake "${CMAKE_CURRENT_BINARY_DIR}/TriangulumConfigVersion.cmake"
        DESTINATION "${package_folder}" COMPONENT solverlib)
