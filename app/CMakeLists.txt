add_executable(millplan-worker worker_main.cpp)
target_link_libraries(millplan-worker PRIVATE millplan_solvers)

millplan_sources(app_sources .)
list(FILTER app_sources EXCLUDE REGEX worker_main)
add_executable(millplan ${app_sources})
millplan_batch_by_folder(millplan)
target_link_libraries(millplan PRIVATE millplan_ui CLI11::CLI11)
target_compile_options(millplan PRIVATE $<$<CONFIG:Release>:-O1>)
add_dependencies(millplan millplan-worker)

millplan_present(commands.cpp compare_command.cpp report_command.cpp track_command.cpp import_command.cpp
                 export_command.cpp prices_command.cpp)
