#pragma once

#include "core/present/findings/verdicts.h"

#include <QJsonObject>
#include <QMap>

namespace covaria::present {

/// How well the model of a page did on held-out rows.
struct ValidationSummary {
    QString split;  ///< As the setting spells it.
    double mse = 0;
    bool delays = false;  ///< The model reads earlier rows.
};

/// What other pages need to know of Findings, by the columns' names.
struct FindingsSummary {
    struct Item {
        drivers::Verdict verdict = drivers::Verdict::CannotTell;
        drivers::Reason reason = drivers::Reason::None;
        QString leader;  ///< The driver that it is a near copy of, or stands in for.
        bool isCopy = false;
        double clearEffect = 0;  ///< 0 unless its interval has one sign.
        bool delayed = false;
        bool straight = true;
        bool hasDirection = true;  ///< It acts one way throughout. This is not stored.
    };

    QMap<QString, Item> columns;
    QStringList drivers;
    QStringList sourcesOfDrivers;  ///< The table's columns behind them.

    std::optional<ValidationSummary> validation;  ///< If anything predicts.
};

FindingsSummary summaryOf(const Verdicts& verdicts, std::optional<ValidationSummary> validation);

/// A project stores only the JSON of a result. Each gives nothing unless that is of its own analysis.
std::optional<FindingsSummary> storedFindings(const QJsonObject& json);
std::optional<ValidationSummary> storedComparison(const QJsonObject& json);

}  // namespace covaria::present
