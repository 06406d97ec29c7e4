cmake_minimum_required(VERSION 3.25)
project(Millplan VERSION 0.1.0 DESCRIPTION "Production scheduling against the electricity tariff" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(MILLPLAN_TESTS "Build the tests and benchmarks" ON)
set(MILLPLAN_SANITIZE "" CACHE STRING "Sanitizers, e.g. address,undefined or thread")

option(CMAKE_UNITY_BUILD "Compile each folder in batches" ON)

include(GNUInstallDirs)
include(cmake/BuildSettings.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Coin REQUIRED IMPORTED_TARGET clp cbc)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)

if(MILLPLAN_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
