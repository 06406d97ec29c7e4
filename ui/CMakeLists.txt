millplan_sources(ui_sources .)
add_library(millplan_ui STATIC ${ui_sources})
set_target_properties(millplan_ui PROPERTIES AUTOMOC ON)
millplan_batch_by_folder(millplan_ui)
target_include_directories(millplan_ui PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(millplan_ui PUBLIC millplan_model Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_compile_definitions(millplan_ui PUBLIC QCUSTOMPLOT_USE_LIBRARY MILLPLAN_VERSION="${PROJECT_VERSION}")
target_precompile_headers(millplan_ui PRIVATE <qcustomplot.h> <QtWidgets>)
# Its time goes into Qt's painting, not into our code, and this halves the build.
target_compile_options(millplan_ui PRIVATE $<$<CONFIG:Release>:-O1>)

# Examples, icons and presets are part of the program, as ":/examples/...", ":/icons/..." and so on.
file(GLOB_RECURSE resource_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(millplan_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resource_files})
file(GLOB_RECURSE manual_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(millplan_ui manual PREFIX /docs BASE ${PROJECT_SOURCE_DIR}/docs FILES ${manual_files})
