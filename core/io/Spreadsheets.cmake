# The libraries that read and write workbooks. Only programs that call them load them.
pkg_check_modules(Spreadsheets REQUIRED IMPORTED_TARGET libzip xlsxwriter)
target_link_libraries(millplan_model PRIVATE PkgConfig::Spreadsheets)
