find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
set(CMAKE_AUTOMOC ON)
set(CMAKE_UNITY_BUILD OFF)
add_compile_definitions(MILLPLAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}" MILLPLAN_BIN_DIR="${PROJECT_BINARY_DIR}/bin")

# Each test_*.cpp and bench_*.cpp is one program. Those under ui/ and app/ link the window's library and reach the
# solvers through the worker, as the product does; those under core/ link the solvers.
add_library(support_base INTERFACE)
target_include_directories(support_base INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(support_base INTERFACE Qt6::Test)

add_library(support_core STATIC support/support.cpp support/solving.cpp)
target_link_libraries(support_core PUBLIC support_base millplan_solvers)
target_precompile_headers(support_core PRIVATE <QtTest> ${PROJECT_SOURCE_DIR}/cmake/core_precompiled.h)

add_library(support_ui STATIC support/support.cpp)
target_link_libraries(support_ui PUBLIC support_base millplan_ui)
target_precompile_headers(support_ui PRIVATE <QtTest> <qcustomplot.h> <QtWidgets>)

function(millplan_test_program source support)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${support})
    target_precompile_headers(${name} REUSE_FROM ${support})
    # It is empty, and loading the precompiled header for it would take seconds.
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${name}_autogen/mocs_compilation.cpp PROPERTIES
                                SKIP_PRECOMPILE_HEADERS ON)
    set(name ${name} PARENT_SCOPE)
endfunction()

# A precompiled header is reused only under the same flags, and tests gain nothing from more optimisation.
foreach(support support_core support_ui)
    target_compile_options(${support} PUBLIC -fPIC)
endforeach()
target_compile_options(support_core PUBLIC $<$<CONFIG:Release>:-O1>)
target_compile_options(support_ui PUBLIC $<$<CONFIG:Release>:-O0>)

file(GLOB_RECURSE core_tests CONFIGURE_DEPENDS core/test_*.cpp)
foreach(source ${core_tests})
    millplan_test_program(${source} support_core)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "LC_ALL=C.UTF-8")
    if(source MATCHES "/(solvers|solving)/")
        set_tests_properties(${name} PROPERTIES LABELS solvers)
    endif()
endforeach()

file(GLOB_RECURSE ui_tests CONFIGURE_DEPENDS ui/test_*.cpp app/test_*.cpp)
foreach(source ${ui_tests})
    millplan_test_program(${source} support_ui)
    add_dependencies(${name} millplan)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "LC_ALL=C.UTF-8;QT_QPA_PLATFORM=offscreen")
endforeach()

file(GLOB benchmarks CONFIGURE_DEPENDS benchmarks/bench_*.cpp)
foreach(source ${benchmarks})
    if(source MATCHES "bench_ui_")
        millplan_test_program(${source} support_ui)
    else()
        millplan_test_program(${source} support_core)
    endif()
endforeach()

# fuzz/fuzz.sh builds and runs these with clang. Compiling them here keeps them current, and before clang-tidy.
file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/fuzz_*.cpp)
add_library(fuzz_targets OBJECT ${fuzz_targets})
set_target_properties(fuzz_targets PROPERTIES AUTOMOC OFF)
target_link_libraries(fuzz_targets PRIVATE support_core)
target_precompile_headers(fuzz_targets REUSE_FROM support_core)

# Installs into a scratch prefix, then uses the program and the library from there.
if(NOT MILLPLAN_SANITIZE)
    add_test(NAME test_install COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/install/test_install.sh ${PROJECT_SOURCE_DIR}
                                       ${PROJECT_BINARY_DIR})
endif()
