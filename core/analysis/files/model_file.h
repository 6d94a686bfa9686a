#pragma once

#include "core/linear/estimator.h"
#include "core/missing/gap_model.h"

#include <QMap>
#include <QStringList>

#include <optional>

namespace covaria {

/// All that predicting new rows needs. docs/formats.md describes its file.
struct SavedModel {
    struct Term {
        QString column;
        std::optional<QString> level;  ///< The category that a dummy marks.
        double coefficient = 0;
    };

    QString method;
    QString model;
    QString response;
    QString unit;
    double intercept = 0;
    double margin = 0;  ///< Half the width of the 95% prediction interval of a row without gaps.
    std::vector<Term> terms;
    QMap<QString, QStringList> categories;  ///< Every level seen in training, by column.
    GapModel gaps;                          ///< Of the terms, in their order.
    Link link = Link::Identity;  ///< With one, the intercept, coefficients and margin are on its scale.
};

/// As in JSON.
QString linkKey(Link link);

/// Both throw a DataError that names the file and the cause.
void saveModel(const SavedModel& model, const QString& path);
SavedModel loadModel(const QString& path);

}  // namespace covaria
