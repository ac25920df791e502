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

# The English catalogue holds plurals only.
add_custom_target(update_translations
    COMMAND Qt6::lupdate -silent -locations none -no-obsolete -pluralonly -I . app -ts translations/triangulum_en.ts
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
