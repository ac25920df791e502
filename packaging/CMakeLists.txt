if(WIN32)
    add_subdirectory(windows)
    return()
endif()

install(TARGETS triangulum triangulum-cli COMPONENT programs)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs/" "${PROJECT_SOURCE_DIR}/resources/examples"
        DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/triangulum" COMPONENT programs)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

set(app_id org.triangulum.triangulum)
set(share "${CMAKE_INSTALL_DATADIR}")
install(FILES linux/${app_id}.desktop DESTINATION "${share}/applications" COMPONENT programs)
install(FILES linux/${app_id}.metainfo.xml DESTINATION "${share}/metainfo" COMPONENT programs)
install(FILES linux/${app_id}.mime.xml DESTINATION "${share}/mime/packages" RENAME ${app_id}.xml COMPONENT programs)
install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/triangulum.svg"
        DESTINATION "${share}/icons/hicolor/scalable/apps" RENAME ${app_id}.svg COMPONENT programs)
install(FILES debian/copyright DESTINATION "${share}/doc/triangulum" COMPONENT programs)

# Debian wants these packed, with no time stamp.
function(install_packed source destination)
    cmake_path(GET source FILENAME name)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${source}")
    execute_process(COMMAND gzip -9nc "${source}" OUTPUT_FILE "${CMAKE_CURRENT_BINARY_DIR}/${name}.gz"
                    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" COMMAND_ERROR_IS_FATAL ANY)
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${name}.gz" DESTINATION "${destination}" COMPONENT programs)
endfunction()
install_packed(linux/triangulum.1 "${CMAKE_INSTALL_MANDIR}/man1")
install_packed(linux/triangulum-cli.1 "${CMAKE_INSTALL_MANDIR}/man1")
install_packed(debian/changelog "${share}/doc/triangulum")

set(CPACK_PACKAGE_CONTACT "The Triangulum developers <triangulum@example.org>" CACHE STRING "The package's maintainer")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME triangulum)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};programs;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for triangulating input-output tables")
set(CPACK_PACKAGE_DESCRIPTION
    "Triangulum orders the sectors of an input-output table so that the most flow
lies above the diagonal, and proves that no ordering is better. It opens tables
as statistical offices publish them, compares orderings, and exports tables and
figures. It has a window and a command line.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What no symbol points to: Qt's own translations, and a font.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
