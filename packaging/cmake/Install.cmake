# What cmake --install puts in place, and CPack packs. The examples, the translations and the window's manual are
# inside the programs, so they run from any prefix.

if(WIN32)
  # The programs are the first thing that one sees in the folder.
  set(CMAKE_INSTALL_BINDIR .)
  set(documents doc)
else()
  include(GNUInstallDirs)
  set(documents ${CMAKE_INSTALL_DATADIR}/doc/covaria)
endif()
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
install(TARGETS covaria covaria-cli RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR} BUNDLE DESTINATION .)
install(DIRECTORY docs/ DESTINATION ${documents})
install(FILES CHANGELOG.md DESTINATION ${documents})

set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "find what drives a defect in a plant's data")
set(CPACK_STRIP_FILES ON)
if(MINGW)
  include(packaging/windows/Package.cmake)
  include(CPack)
elseif(UNIX AND NOT APPLE)
  include(packaging/linux/Package.cmake)
  include(CPack)
endif()
