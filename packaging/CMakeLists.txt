include(CMakePackageConfigHelpers)

install(TARGETS millplan millplan-worker RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES millplan.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES millplan.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES org.millplan.Millplan.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/millplan.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/millplan.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/128x128/apps)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/millplan)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/millplan/manual)
install(FILES copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/millplan)

set(manual_page ${CMAKE_CURRENT_BINARY_DIR}/millplan.1.gz)
add_custom_command(OUTPUT ${manual_page} DEPENDS millplan.1
                   COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/millplan.1 > ${manual_page})
add_custom_target(manual_page ALL DEPENDS ${manual_page})
install(FILES ${manual_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# The library, for find_package(Millplan).
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Millplan)
install(TARGETS millplan_library EXPORT Millplan LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core/include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT Millplan NAMESPACE Millplan:: FILE MillplanConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(MillplanConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/MillplanConfigVersion.cmake DESTINATION ${package_folder})

# The Debian package. dpkg-shlibdeps finds the libraries; what is loaded by name is listed here.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME millplan)
set(CPACK_PACKAGE_CONTACT "The Millplan contributors")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, tzdata, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Millplan plans tasks, roll regeneration, stores, batch campaigns and a shared\nresource on one calendar and one bill. Plans can be edited by hand on a Gantt\nchart, compared across tariffs and printed as PDF reports.")
include(CPack)
