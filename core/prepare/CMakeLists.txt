covaria_folder(USES io rows PRIVATE PkgConfig::muparser)
# Qt defines _UNICODE on Windows, and muParser's headers would then declare wide strings that its library lacks.
qt_disable_unicode_defines(covaria_prepare)
