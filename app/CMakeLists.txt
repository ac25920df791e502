# Each folder is a library that links only to those above it.
function(triangulum_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${name}/*.cpp" "${name}/*.h")
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(triangulum_${name} STATIC ${sources})
    target_link_libraries(triangulum_${name} ${ARGN})
endfunction()

triangulum_layer(base PUBLIC Qt6::Core)
triangulum_layer(table PUBLIC triangulum_base solverlib PRIVATE Eigen3::Eigen)
triangulum_layer(import PUBLIC triangulum_table PRIVATE PkgConfig::readers BZip2::BZip2 ICU::uc)
triangulum_layer(prepare PUBLIC triangulum_import PRIVATE Eigen3::Eigen)
triangulum_layer(study PUBLIC triangulum_prepare Qt6::Gui)
triangulum_layer(figures PUBLIC triangulum_study Qt6::Widgets PRIVATE QCustomPlotQt6::QCustomPlotQt6)
triangulum_layer(export PUBLIC triangulum_figures PRIVATE $<TARGET_NAME_IF_EXISTS:Qt6::Svg> PkgConfig::xlsxwriter)
triangulum_layer(window PUBLIC triangulum_export)
triangulum_layer(cli PUBLIC triangulum_export)

target_include_directories(triangulum_base PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_definitions(triangulum_base
    PUBLIC QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII
    PRIVATE TRIANGULUM_VERSION="${PROJECT_VERSION}")
target_compile_definitions(triangulum_figures PRIVATE QCUSTOMPLOT_USE_LIBRARY)

add_executable(triangulum WIN32 window/main.cpp)
target_link_libraries(triangulum PRIVATE triangulum_window triangulum_resources)

add_executable(triangulum-cli cli/main.cpp)
target_link_libraries(triangulum-cli PRIVATE triangulum_cli triangulum_resources)
