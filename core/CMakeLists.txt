# Two libraries, because COIN-OR (EPL) must not be linked into the same program as QCustomPlot (GPL).
millplan_sources(model_sources .)
set(solver_pattern "/core/([a-z]+/solvers/|api/|solving/(contract|plan_all|search|linear_program|integer_program|solver_table|reporter)\\.)")
set(solver_sources ${model_sources})
list(FILTER solver_sources INCLUDE REGEX ${solver_pattern})
list(FILTER model_sources EXCLUDE REGEX ${solver_pattern})

# Data, validation, evaluation and files.
add_library(millplan_model STATIC ${model_sources})
set_target_properties(millplan_model PROPERTIES AUTOMOC ON)
target_include_directories(millplan_model PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(millplan_model PUBLIC Qt6::Core PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_precompile_headers(millplan_model PRIVATE ${PROJECT_SOURCE_DIR}/cmake/core_precompiled.h)
include(${CMAKE_CURRENT_SOURCE_DIR}/io/Spreadsheets.cmake)

add_library(millplan_solvers STATIC ${solver_sources})
target_link_libraries(millplan_solvers PUBLIC millplan_model Threads::Threads
                      PRIVATE PkgConfig::Coin $<BUILD_INTERFACE:Boost::headers>)
target_precompile_headers(millplan_solvers PRIVATE ${PROJECT_SOURCE_DIR}/cmake/core_precompiled.h)

millplan_present(sections.cpp rolls/rolls_section.cpp storage/storage_section.cpp campaigns/campaigns_section.cpp
                 resource/resource_section.cpp)
millplan_present(solving/solver_table.cpp tasks/solvers/solve_tasks.cpp rolls/solvers/solve_rolls.cpp
                 storage/solvers/solve_storage.cpp campaigns/solvers/solve_campaigns.cpp
                 resource/solvers/solve_resource.cpp)
