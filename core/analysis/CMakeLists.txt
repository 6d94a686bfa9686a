covaria_library(analysis
  SOURCES
    analysis.cpp compare.cpp fit.cpp import_settings.cpp inspect.cpp missing.cpp model_file.cpp options.cpp prediction.cpp
    shared_options.cpp splitting.cpp structure.cpp
    methods/clere.cpp methods/clere_views.cpp methods/lasso.cpp methods/method.cpp methods/ols.cpp
    views/coefficients.cpp views/diagnostics.cpp views/learning_curves.cpp views/source.cpp
    views/sub_regressions.cpp
  PUBLIC covaria_data covaria_document
  PRIVATE covaria_clere covaria_io covaria_missing covaria_validation)
