# Installs solverlib, and builds and runs the program in this folder against that copy.
set(work "${build}/tests/consumer")
file(REMOVE_RECURSE "${work}")
macro(run)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ECHO_OUTPUT_VARIABLE COMMAND_ERROR_IS_FATAL ANY)
endmacro()

run("${CMAKE_COMMAND}" --install "${build}" --component solverlib --prefix "${work}/prefix")
run("${CMAKE_COMMAND}" -G Ninja -S "${CMAKE_CURRENT_LIST_DIR}" -B "${work}/build" "-DCMAKE_PREFIX_PATH=${work}/prefix"
    "-DCMAKE_CXX_COMPILER=${compiler}" "-DCMAKE_CXX_FLAGS=${flags}")
run("${CMAKE_COMMAND}" --build "${work}/build")
run("${work}/build/consumer")
if(NOT output STREQUAL "1 2 0 optimal 0.85\n2 1 0 optimal 0.8\n")
    message(FATAL_ERROR "The consumer printed another result.")
endif()
