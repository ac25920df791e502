cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

if(triangulum_source)
    # Or GIT_REPOSITORY and GIT_TAG in place of SOURCE_DIR.
    include(FetchContent)
    FetchContent_Declare(Triangulum SOURCE_DIR "${triangulum_source}")
    FetchContent_MakeAvailable(Triangulum)
    include(check_fetched.cmake)
else()
    find_package(Triangulum 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Triangulum::solverlib)
