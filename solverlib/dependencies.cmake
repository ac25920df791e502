# What solverlib links, for its own build and for the projects that use it.
find_package(Threads REQUIRED)
find_package(hwy REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
if(NOT TARGET Triangulum::glpk)
    add_library(Triangulum::glpk UNKNOWN IMPORTED GLOBAL)
    set_target_properties(Triangulum::glpk PROPERTIES IMPORTED_LOCATION "${GLPK_LIBRARY}")
endif()
