#pragma once

#include "core/data/design.h"
#include "core/document/document.h"
#include "core/stats/explanation/shapley.h"

#include <QJsonArray>
#include <QJsonObject>

namespace covaria::views {

/// What a model does, for one that has no coefficients to tell it.
struct ModelExplanation {
    QString finding;
    Document document;
    QJsonArray influences;
    QJsonArray pairs;
};

struct ExplanationNames {
    const Table& table;
    const Design& design;
};

/// The influence and the curve of each group of columns, and the pairs that act together most.
ModelExplanation explainModel(const Fit& fit, const explanation::FilledRows& sample,
                              const explanation::ColumnGroups& groups, const Vector& influences,
                              const ExplanationNames& names, const RunContext& context);

}  // namespace covaria::views
