# Two libraries, because COIN-OR (EPL) must not be linked into the same program as QCustomPlot (GPL).
millplan_sources(model_sources .)
list(FILTER model_sources EXCLUDE REGEX "/core/(api|include)/")
set(solver_pattern "/core/([a-z]+/solvers/|solving/(contract|plan_all|search|linear_program|integer_program|solver_table|reporter)\\.)")
set(solver_sources ${model_sources})
list(FILTER solver_sources INCLUDE REGEX ${solver_pattern})
list(FILTER model_sources EXCLUDE REGEX ${solver_pattern})

# Data, validation, evaluation and files.
add_library(millplan_model STATIC ${model_sources})
set_target_properties(millplan_model PROPERTIES AUTOMOC ON)
millplan_batch_by_folder(millplan_model)
target_include_directories(millplan_model PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(millplan_model PUBLIC Qt6::Core PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_precompile_headers(millplan_model PRIVATE ${PROJECT_SOURCE_DIR}/cmake/core_precompiled.h)
include(${CMAKE_CURRENT_SOURCE_DIR}/io/Spreadsheets.cmake)

# Both programs speak both languages. translations/update keeps the catalogues in step with the source.
foreach(language en pl)
    set(catalogue ${PROJECT_SOURCE_DIR}/translations/millplan_${language}.ts)
    add_custom_command(OUTPUT millplan_${language}.qm DEPENDS ${catalogue}
                       COMMAND Qt6::lrelease -silent ${catalogue} -qm millplan_${language}.qm)
    list(APPEND compiled_catalogues ${CMAKE_CURRENT_BINARY_DIR}/millplan_${language}.qm)
endforeach()
qt_add_resources(millplan_model translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_catalogues})

add_library(millplan_solvers STATIC ${solver_sources})
millplan_batch_by_folder(millplan_solvers)
target_link_libraries(millplan_solvers PUBLIC millplan_model Threads::Threads
                      PRIVATE PkgConfig::Coin $<BUILD_INTERFACE:Boost::headers>)
target_precompile_headers(millplan_solvers PRIVATE ${PROJECT_SOURCE_DIR}/cmake/core_precompiled.h)

# The installed library: the public header's few functions, with everything else hidden inside it.
add_library(millplan_library SHARED api/millplan.cpp)
add_library(Millplan::millplan ALIAS millplan_library)
set_target_properties(millplan_library PROPERTIES OUTPUT_NAME millplan EXPORT_NAME millplan VERSION ${PROJECT_VERSION}
                      SOVERSION 0 UNITY_BUILD OFF VISIBILITY_INLINES_HIDDEN ON)
target_compile_features(millplan_library PUBLIC cxx_std_20)
target_compile_definitions(millplan_library PRIVATE MILLPLAN_VERSION="${PROJECT_VERSION}")
target_include_directories(millplan_library PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(millplan_library PRIVATE millplan_solvers)
target_link_options(millplan_library PRIVATE LINKER:--exclude-libs,ALL)
