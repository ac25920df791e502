# Gives the programs their icon, version and manifest, and makes the installer and the zip.

foreach(program triangulum triangulum-cli)
    configure_file(program.rc.in ${program}.rc @ONLY)
    set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/${program}.rc" TARGET_DIRECTORY ${program} PROPERTIES
        OBJECT_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/program.manifest;${CMAKE_CURRENT_SOURCE_DIR}/triangulum.ico")
    target_sources(${program} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${program}.rc")
endforeach()

install(TARGETS triangulum triangulum-cli DESTINATION . COMPONENT programs)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/resources/examples" DESTINATION resources COMPONENT programs)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION . COMPONENT programs)
install(FILES qt.conf "${PROJECT_SOURCE_DIR}/README.md" DESTINATION . COMPONENT programs)
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION . RENAME LICENSE.txt COMPONENT programs)
file(CONFIGURE OUTPUT "Triangulum Command Prompt.cmd" NEWLINE_STYLE CRLF CONTENT [[
@rem Opens a command prompt that finds triangulum-cli.
@set "PATH=%~dp0;%PATH%"
@cmd /k "title Triangulum Command Prompt& triangulum-cli --help"
]])
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/Triangulum Command Prompt.cmd" DESTINATION . COMPONENT programs)

# The libraries and their licences are gathered from where libraries/ and Debian put them.
if(CMAKE_CROSSCOMPILING)
    add_custom_target(installer DEPENDS triangulum triangulum-cli VERBATIM
        COMMAND "${CMAKE_COMMAND}" "-Dbuild=${PROJECT_BINARY_DIR}" "-Dlibraries=${CMAKE_PREFIX_PATH}" "-Dversion=${PROJECT_VERSION}"
                "-Dcompiler=${CMAKE_CXX_COMPILER}" "-Dobjdump=${CMAKE_OBJDUMP}" "-Dstrip=${CMAKE_STRIP}"
                -P "${CMAKE_CURRENT_SOURCE_DIR}/make_installer.cmake")
endif()
