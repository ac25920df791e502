# The libraries that the programs need, built for Windows from Debian's source packages into CMAKE_INSTALL_PREFIX.
cmake_minimum_required(VERSION 3.25)
project(TriangulumLibraries NONE)
include(ExternalProject)

set(prefix "${CMAKE_INSTALL_PREFIX}")
set(host x86_64-w64-mingw32)
cmake_host_system_information(RESULT jobs QUERY NUMBER_OF_LOGICAL_CORES)

# CMAKE or CONFIGURE is followed by the options of the package's own build, which may lie in a FOLDER of its source.
# OURS builds it by the CMakeLists.txt in the folder of its name here.
function(library package)
    cmake_parse_arguments(PARSE_ARGV 1 "" "OURS" "FOLDER" "CMAKE;CONFIGURE;DEPENDS")
    set(source "${PROJECT_BINARY_DIR}/sources/${package}")
    if(_CONFIGURE)
        # After Debian's patches, make would want to write the build scripts anew.
        set(as_shipped ACLOCAL=: AUTOCONF=: AUTOHEADER=: AUTOMAKE=:)
        set(steps CONFIGURE_COMMAND "${source}/configure" --host=${host} "--prefix=${prefix}" --disable-static
                                    CC=${host}-gcc-posix CXX=${host}-g++-posix "PKG_CONFIG_LIBDIR=/usr/${host}/lib/pkgconfig"
                                    ${_CONFIGURE}
                  BUILD_COMMAND make -j${jobs} ${as_shipped} INSTALL_COMMAND make ${as_shipped} install)
    else()
        cmake_path(APPEND source ${_FOLDER} OUTPUT_VARIABLE lists)
        if(_OURS)
            set(lists "${PROJECT_BINARY_DIR}/${package}-lists")
            configure_file(${package}/CMakeLists.txt "${lists}/CMakeLists.txt" @ONLY)
        endif()
        set(steps CONFIGURE_COMMAND "${CMAKE_COMMAND}" -G Ninja "${lists}" --toolchain "${PROJECT_BINARY_DIR}/toolchain.cmake"
                                    -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=ON "-DCMAKE_PREFIX_PATH=${prefix}"
                                    "-DCMAKE_INSTALL_PREFIX=${prefix}" ${_CMAKE}
                  BUILD_COMMAND "${CMAKE_COMMAND}" --build . --parallel ${jobs}
                  INSTALL_COMMAND "${CMAKE_COMMAND}" --install .)
    endif()
    ExternalProject_Add(${package} SOURCE_DIR "${source}" DEPENDS ${_DEPENDS} ${steps}
        DOWNLOAD_COMMAND "${PROJECT_BINARY_DIR}/fetch-source" ${package} "${source}"
        # One at a time, each on all cores.
        USES_TERMINAL_DOWNLOAD ON USES_TERMINAL_CONFIGURE ON USES_TERMINAL_BUILD ON)
    # The installer takes the licence and the version from these.
    ExternalProject_Add_Step(${package} licence DEPENDEES download
        COMMAND "${CMAKE_COMMAND}" -E copy "${source}/debian/copyright" "${prefix}/share/sources/${package}/copyright"
        COMMAND "${CMAKE_COMMAND}" -E copy "${source}/debian/changelog" "${prefix}/share/sources/${package}/changelog")
endfunction()

# Commands name copies, so that any checkout finds the libraries built.
configure_file(../toolchain.cmake toolchain.cmake COPYONLY)
configure_file(fetch-source fetch-source COPYONLY)

# Debian removes the header that `tabletevent` needs. `direct2d` stays, as unhinted text depends on it.
set(unused_qt_features tabletevent sql network dbus xml concurrent pkg_config vulkan gif jpeg)
list(TRANSFORM unused_qt_features REPLACE "(.+)" "-DFEATURE_\\1=OFF")
set(no_thread_destructors "${PROJECT_BINARY_DIR}/no_thread_destructors.o")
execute_process(COMMAND ${host}-gcc-posix -c "${PROJECT_SOURCE_DIR}/no_thread_destructors.c" -o "${no_thread_destructors}"
                COMMAND_ERROR_IS_FATAL ANY)
library(qt6-base CMAKE -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DINPUT_opengl=no ${unused_qt_features}
                       "-DCMAKE_SHARED_LINKER_FLAGS=${no_thread_destructors}")
library(qcustomplot CMAKE -DUSE_QT_VERSION=6 DEPENDS qt6-base)
library(glpk CONFIGURE CPPFLAGS=-D__WOE__)
library(highway CMAKE -DBUILD_SHARED_LIBS=OFF -DHWY_ENABLE_CONTRIB=OFF -DHWY_ENABLE_EXAMPLES=OFF -DHWY_ENABLE_TESTS=OFF)
library(icu OURS)
library(uchardet CMAKE -DBUILD_BINARY=OFF -DBUILD_STATIC=OFF)
library(bzip2 OURS)
library(xz-utils CONFIGURE --disable-xz --disable-xzdec --disable-lzmadec --disable-lzmainfo --disable-scripts --disable-doc --disable-nls)
library(libzip CMAKE -DBUILD_TOOLS=OFF -DBUILD_REGRESS=OFF -DBUILD_EXAMPLES=OFF -DBUILD_DOC=OFF DEPENDS bzip2 xz-utils)
library(expat FOLDER expat CMAKE -DEXPAT_BUILD_TOOLS=OFF -DEXPAT_BUILD_EXAMPLES=OFF -DEXPAT_BUILD_TESTS=OFF -DEXPAT_BUILD_DOCS=OFF
                                 # Debian's patches need this macro to have a value.
                                 -DEXPAT_DTD=OFF -DCMAKE_C_FLAGS=-DXML_DTD=1)
library(libxlsxwriter CMAKE -DUSE_NO_MD5=ON)

# Boost's headers are this system's own, in a folder without its other headers.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/include")
file(CREATE_LINK /usr/include/boost "${PROJECT_BINARY_DIR}/include/boost" SYMBOLIC)
library(librevenge CONFIGURE --disable-generators --disable-tests --disable-werror --without-docs "CPPFLAGS=-I${PROJECT_BINARY_DIR}/include")

# The texts of Qt's own dialogs are the same on every system.
file(GLOB qt_translations /usr/share/qt6/translations/qtbase_*.qm)
file(COPY ${qt_translations} DESTINATION "${prefix}/translations")
