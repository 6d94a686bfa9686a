covaria_library(analysis
  SOURCES
    analysis.cpp column_lists.cpp compare.cpp fit.cpp import_settings.cpp inspect.cpp missing.cpp options.cpp
    prediction.cpp shared_options.cpp splitting.cpp structure.cpp
    columns/gap_handling.cpp columns/imputation.cpp columns/offers.cpp columns/rules.cpp
    columns/search_settings.cpp
    files/gap_json.cpp files/json_file.cpp files/model_file.cpp files/structure_file.cpp
    methods/clere.cpp methods/clere_settings.cpp methods/clere_traces.cpp methods/clere_views.cpp
    methods/lasso.cpp methods/method.cpp methods/ols.cpp
    views/coefficients.cpp views/correlations.cpp views/diagnostics.cpp views/filled_cells.cpp
    views/gap_patterns.cpp views/learning_curves.cpp views/mixtures.cpp views/source.cpp
    views/sub_regressions.cpp views/walks.cpp views/yes_no.cpp
  PUBLIC covaria_data covaria_document
  PRIVATE covaria_clere covaria_io covaria_missing covaria_validation)
