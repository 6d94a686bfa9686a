# Builds for 64-bit Windows with Debian's MinGW-w64. COVARIA_WINDOWS_PREFIX, in the environment, names the folder that
# holds the libraries. They are built with this file too; docs/windows.md lists them.

set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)

# Only the compilers that end in -posix have std::thread and std::mutex.
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

if(NOT IS_DIRECTORY "$ENV{COVARIA_WINDOWS_PREFIX}")
  message(FATAL_ERROR "Set COVARIA_WINDOWS_PREFIX to the folder of the libraries for Windows: see docs/windows.md.")
endif()
list(APPEND CMAKE_FIND_ROOT_PATH $ENV{COVARIA_WINDOWS_PREFIX} /usr/x86_64-w64-mingw32)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(ENV{PKG_CONFIG_LIBDIR} $ENV{COVARIA_WINDOWS_PREFIX}/lib/pkgconfig:/usr/x86_64-w64-mingw32/lib/pkgconfig)

# Qt's own tools, such as moc, must run here. Debian's are of the same version as the prefix's Qt.
set(QT_HOST_PATH /usr CACHE PATH "Where the Qt of this machine is")
set(QT_HOST_PATH_CMAKE_DIR /usr/lib/${CMAKE_HOST_SYSTEM_PROCESSOR}-linux-gnu/cmake CACHE PATH "Its CMake packages")

# The tests run under Wine, which must find the libraries and the compiler's runtime.
execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-libgcc-file-name
  OUTPUT_VARIABLE libgcc OUTPUT_STRIP_TRAILING_WHITESPACE)
cmake_path(GET libgcc PARENT_PATH runtime)
set(COVARIA_DLL_FOLDERS $ENV{COVARIA_WINDOWS_PREFIX}/bin ${runtime} /usr/x86_64-w64-mingw32/lib)
set(CMAKE_CROSSCOMPILING_EMULATOR ${CMAKE_CURRENT_LIST_DIR}/wine.sh ${COVARIA_DLL_FOLDERS} --)
