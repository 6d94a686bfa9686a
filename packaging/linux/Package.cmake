# What a Linux desktop needs beside the programs, and the Debian package.

set(linux ${PROJECT_SOURCE_DIR}/packaging/linux)
set(id org.covaria.Covaria)
install(FILES ${linux}/${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${linux}/${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${linux}/${id}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${linux}/copyright DESTINATION ${documents})
install(FILES resources/covaria.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps
  RENAME ${id}.svg)
foreach(page covaria.1 covaria-cli.1)
  set(compressed ${PROJECT_BINARY_DIR}/${page}.gz)
  add_custom_command(OUTPUT ${compressed} COMMAND gzip -9n < ${linux}/${page} > ${compressed}
    DEPENDS ${linux}/${page})
  list(APPEND man_pages ${compressed})
endforeach()
add_custom_target(man_pages ALL DEPENDS ${man_pages})
install(FILES ${man_pages} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME covaria)
set(CPACK_PACKAGE_CONTACT "The Covaria developers <maintainers@covaria.example>" CACHE STRING
  "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION "Covaria opens a CSV or Excel export with hundreds of correlated columns and
gaps. It says which columns drive the response, how far to trust that, and
what change would reach a target. It has a window and a command line.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, qt6-qpa-plugins, qt6-translations-l10n")
# Debian 13 moved the plugin that draws SVG icons out of the library's package.
string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins | libqt6svg6 (<< 6.5)")
