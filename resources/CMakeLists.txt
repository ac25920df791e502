# An object library, so that the linker keeps resources that no code refers to.
add_library(triangulum_resources OBJECT)
target_link_libraries(triangulum_resources PRIVATE Qt6::Core)

qt_add_resources(generated resources.qrc)

file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
set(compiled_catalogues)
foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue STEM name)
    add_custom_command(OUTPUT ${name}.qm DEPENDS "${catalogue}"
        COMMAND Qt6::lrelease -silent "${catalogue}" -qm ${name}.qm)
    list(APPEND compiled_catalogues "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
    string(APPEND catalogue_entries "<file>${name}.qm</file>")
endforeach()
file(CONFIGURE OUTPUT catalogues.qrc CONTENT "<RCC><qresource prefix=\"/i18n\">${catalogue_entries}</qresource></RCC>")
add_custom_command(OUTPUT qrc_catalogues.cpp
    DEPENDS ${compiled_catalogues} "${CMAKE_CURRENT_BINARY_DIR}/catalogues.qrc"
    COMMAND Qt6::rcc --name catalogues --output qrc_catalogues.cpp catalogues.qrc)

target_sources(triangulum_resources PRIVATE ${generated} "${CMAKE_CURRENT_BINARY_DIR}/qrc_catalogues.cpp")
set_target_properties(triangulum_resources PROPERTIES AUTOMOC OFF)

# Help shows the manual from these.
file(GLOB_RECURSE pages RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*")
foreach(page IN LISTS pages ITEMS README.md)
    string(APPEND manual_entries "<file alias=\"${page}\">${PROJECT_SOURCE_DIR}/${page}</file>")
    list(APPEND manual_files "${PROJECT_SOURCE_DIR}/${page}")
endforeach()
file(CONFIGURE OUTPUT manual.qrc CONTENT "<RCC><qresource prefix=\"/manual\">${manual_entries}</qresource></RCC>")
add_custom_command(OUTPUT qrc_manual.cpp DEPENDS ${manual_files} "${CMAKE_CURRENT_BINARY_DIR}/manual.qrc"
                   COMMAND Qt6::rcc --name manual --output qrc_manual.cpp manual.qrc)
target_sources(triangulum_resources PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/qrc_manual.cpp")

# The English catalogue holds plurals only.
file(READ "${PROJECT_SOURCE_DIR}/translations/lupdate-options" options)
separate_arguments(options UNIX_COMMAND "${options}")
list(FILTER catalogues EXCLUDE REGEX "_en\\.ts$")
add_custom_target(update_translations
    COMMAND Qt6::lupdate ${options} -pluralonly -ts translations/triangulum_en.ts
    COMMAND Qt6::lupdate ${options} -ts ${catalogues}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
