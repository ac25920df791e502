# Only ICU's converters of text. Its own build would compile all of it twice, and make 30 MB of data.
cmake_minimum_required(VERSION 3.25)
project(icu CXX ASM)

set(icu "@source@/source")
file(GLOB all_data "${icu}/data/in/icudt*l.dat")
cmake_path(GET all_data STEM data)
string(REGEX REPLACE "l$" "" entry_point ${data})
find_program(icupkg icupkg HINTS /usr/sbin REQUIRED)
find_program(genccode genccode HINTS /usr/sbin REQUIRED)

execute_process(COMMAND ${icupkg} --list "${all_data}" OUTPUT_VARIABLE unused COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "[^\n]*cnv(alias\\.icu)?\n" "" unused "${unused}")
file(WRITE "${PROJECT_BINARY_DIR}/unused.txt" "${unused}")
add_custom_command(OUTPUT converters.S
    COMMAND ${icupkg} --remove unused.txt "${all_data}" ${data}.dat
    COMMAND ${genccode} --assembly gcc-mingw64 --entrypoint ${entry_point} --filename converters ${data}.dat)
add_library(icudt SHARED converters.S)

file(GLOB sources "${icu}/common/*.cpp")
add_library(icuuc SHARED ${sources})
target_include_directories(icuuc PRIVATE "${icu}/common")
target_compile_definitions(icuuc PRIVATE U_COMMON_IMPLEMENTATION UCONFIG_NO_NORMALIZATION UCONFIG_NO_SERVICE UCONFIG_NO_FILE_IO)
target_link_libraries(icuuc PRIVATE icudt)

install(TARGETS icuuc icudt)
install(DIRECTORY "${icu}/common/unicode" TYPE INCLUDE)
