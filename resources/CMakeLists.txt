# An object library, so that the linker keeps resources that no code refers to.
add_library(triangulum_resources OBJECT)
target_link_libraries(triangulum_resources PRIVATE Qt6::Core)

set_target_properties(triangulum_resources PROPERTIES AUTOMOC OFF)

# Holds the files under the prefix, by their paths from the base folder.
function(embed name prefix base)
    foreach(file IN LISTS ARGN)
        file(RELATIVE_PATH alias "${base}" "${file}")
        string(APPEND entries "<file alias=\"${alias}\">${file}</file>")
    endforeach()
    file(CONFIGURE OUTPUT ${name}.qrc CONTENT "<RCC><qresource prefix=\"${prefix}\">${entries}</qresource></RCC>")
    # Not every Qt can unpack zstd.
    add_custom_command(OUTPUT qrc_${name}.cpp DEPENDS ${ARGN} "${CMAKE_CURRENT_BINARY_DIR}/${name}.qrc"
                       COMMAND Qt6::rcc --no-zstd --name ${name} --output qrc_${name}.cpp ${name}.qrc)
    target_sources(triangulum_resources PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/qrc_${name}.cpp")
endfunction()

file(GLOB_RECURSE examples CONFIGURE_DEPENDS examples/*.csv)
embed(examples / "${CMAKE_CURRENT_SOURCE_DIR}" ${examples})

# Help shows the manual from these.
file(GLOB_RECURSE pages CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*")
embed(manual /manual "${PROJECT_SOURCE_DIR}" ${pages} "${PROJECT_SOURCE_DIR}/README.md")

file(GLOB icons CONFIGURE_DEPENDS icons/*.svg)
if(TARGET Qt6::Svg)
    embed(icons /icons "${CMAKE_CURRENT_SOURCE_DIR}/icons" ${icons})
else()
    find_program(RSVG_CONVERT rsvg-convert REQUIRED)
    foreach(icon IN LISTS icons)
        cmake_path(GET icon STEM name)
        add_custom_command(OUTPUT ${name}.png DEPENDS "${icon}" COMMAND "${RSVG_CONVERT}" --width 192 --output ${name}.png "${icon}")
        list(APPEND rendered_icons "${CMAKE_CURRENT_BINARY_DIR}/${name}.png")
    endforeach()
    embed(icons /icons "${CMAKE_CURRENT_BINARY_DIR}" ${rendered_icons})
endif()

file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/translations/*.ts")
foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue STEM name)
    add_custom_command(OUTPUT ${name}.qm DEPENDS "${catalogue}"
        COMMAND Qt6::lrelease -silent "${catalogue}" -qm ${name}.qm)
    list(APPEND compiled_catalogues "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
endforeach()
embed(catalogues /i18n "${CMAKE_CURRENT_BINARY_DIR}" ${compiled_catalogues})

# The English catalogue holds plurals only.
file(READ "${PROJECT_SOURCE_DIR}/translations/lupdate-options" options)
separate_arguments(options UNIX_COMMAND "${options}")
list(FILTER catalogues EXCLUDE REGEX "_en\\.ts$")
add_custom_target(update_translations
    COMMAND Qt6::lupdate ${options} -pluralonly -ts translations/triangulum_en.ts
    COMMAND Qt6::lupdate ${options} -ts ${catalogues}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
