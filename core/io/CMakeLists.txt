covaria_folder(USES options rows PRIVATE ZLIB::ZLIB PkgConfig::libzip PkgConfig::uchardet)

# libc++ reads no floating-point numbers with std::from_chars, and fast_float then does.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__cpp_lib_to_chars charconv COVARIA_HAS_FROM_CHARS)
if(NOT COVARIA_HAS_FROM_CHARS)
  find_package(FastFloat REQUIRED)
  target_link_libraries(covaria_io PRIVATE FastFloat::fast_float)
endif()
