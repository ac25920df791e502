# Builds and runs the program in this folder: against an installed solverlib, and with the source by FetchContent.
set(work "${build}/tests/consumer")
file(REMOVE_RECURSE "${work}")
macro(run)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ECHO_OUTPUT_VARIABLE COMMAND_ERROR_IS_FATAL ANY)
endmacro()

function(check_consumer folder)
    run("${CMAKE_COMMAND}" -G Ninja -S "${CMAKE_CURRENT_LIST_DIR}" -B "${folder}" "-DCMAKE_CXX_COMPILER=${compiler}"
        -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON --no-warn-unused-cli ${ARGN})
    run("${CMAKE_COMMAND}" --build "${folder}")
    run("${folder}/consumer")
    if(NOT output STREQUAL "1 2 0 optimal 0.85\n2 1 0 optimal 0.8\n")
        message(FATAL_ERROR "The consumer printed another result.")
    endif()
endfunction()

run("${CMAKE_COMMAND}" --install "${build}" --component solverlib --prefix "${work}/prefix")
check_consumer("${work}/installed" "-DCMAKE_PREFIX_PATH=${work}/prefix" "-DCMAKE_CXX_FLAGS=${flags}")

# Without optimisation, and with one instruction set, the library is quick to build.
get_filename_component(source "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)
check_consumer("${work}/fetched" "-Dtriangulum_source=${source}" -DCMAKE_CXX_FLAGS=-DHWY_COMPILE_ONLY_STATIC)
run("${CMAKE_COMMAND}" --install "${work}/fetched" --prefix "${work}/unwanted")
if(EXISTS "${work}/unwanted")
    message(FATAL_ERROR "Installing the consumer installed solverlib too.")
endif()
