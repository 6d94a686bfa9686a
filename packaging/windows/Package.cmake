# A folder that runs on a Windows with nothing else installed, packed as a zip and as an installer.

set(windows ${PROJECT_SOURCE_DIR}/packaging/windows)
cmake_path(ABSOLUTE_PATH QT6_INSTALL_PREFIX NORMALIZE OUTPUT_VARIABLE prefix)

install(FILES ${windows}/qt.conf DESTINATION .)
set(binaries $<TARGET_FILE:covaria> $<TARGET_FILE:covaria-cli>)
foreach(plugin Qt6::QWindowsIntegrationPlugin Qt6::QSvgIconPlugin Qt6::QSvgPlugin)
  get_target_property(type ${plugin} QT_PLUGIN_TYPE)
  install(FILES $<TARGET_FILE:${plugin}> DESTINATION plugins/${type})
  list(APPEND binaries $<TARGET_FILE:${plugin}>)
endforeach()

set(folders ${prefix}/bin ${COVARIA_DLL_FOLDERS})
install(CODE "
  set(objdump [[${CMAKE_OBJDUMP}]])
  set(strip [[${CMAKE_STRIP}]])
  set(binaries [[${binaries}]])
  set(folders [[${folders}]])")
install(SCRIPT ${windows}/install_dlls.cmake)

# Qt's own dialogs and buttons, in each of Covaria's languages. These files are the same on every system.
file(GLOB languages RELATIVE ${PROJECT_SOURCE_DIR}/translations translations/covaria_*.ts)
list(TRANSFORM languages REPLACE "covaria_(.*)\\.ts" "qtbase_\\1.qm")
find_path(COVARIA_QT_TRANSLATIONS ${languages} REQUIRED NO_CMAKE_FIND_ROOT_PATH NO_DEFAULT_PATH
  PATHS ${prefix}/${QT6_INSTALL_TRANSLATIONS} ${QT_HOST_PATH}/share/qt6/translations)
list(TRANSFORM languages PREPEND ${COVARIA_QT_TRANSLATIONS}/)
install(FILES ${languages} DESTINATION translations)

install(FILES LICENSE DESTINATION . RENAME LICENSE.txt)
install(DIRECTORY ${prefix}/share/licenses DESTINATION .)

set(CPACK_GENERATOR ZIP NSIS)
set(CPACK_PACKAGE_VENDOR "The Covaria developers")
set(CPACK_PACKAGE_FILE_NAME covaria-${PROJECT_VERSION}-windows-x64)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_MUI_ICON ${windows}/covaria.ico)
# CPack's own script always asks for an administrator, so this folder has another.
list(APPEND CMAKE_MODULE_PATH ${windows})
