#pragma once

#include "core/data/roles.h"
#include "core/document/document.h"
#include "core/model/model_file.h"
#include "core/model/structure_file.h"
#include "core/options/options.h"

#include <memory>

namespace covaria::study {

/// How much work goes into a result, beyond its main figures.
enum class Depth {
    Glance,     ///< Less, for a first look: gaps take their column's mean, and searches are cut short.
    Figures,    ///< Nothing more.
    Validated,  ///< A model is also cross-validated, which gives it prediction intervals.
    Full,       ///< And all that only plots need is computed.
};

struct AnalysisRequest {
    const Table& table;
    Roles roles;
    Settings settings;
    Depth depth = Depth::Full;
    PreviewSink preview;
    std::optional<model::SavedStructure> continued;  ///< Where a search takes up from.
    std::shared_ptr<const model::SavedModel> model;  ///< For an analysis that needs one.
    QVariantMap reading;                             ///< The table's import settings, for any second file.
};

}  // namespace covaria::study
