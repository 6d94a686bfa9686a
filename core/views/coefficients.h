#pragma once

#include "core/data/response.h"
#include "core/document/document.h"
#include "core/stats/correg/sub_regression.h"
#include "core/stats/estimation/estimator.h"

#include <QJsonObject>

namespace covaria::views {

/// What some methods know of each coefficient beyond its value. Any part may be empty.
struct CoefficientNotes {
    Matrix intervals;  ///< Columns x 2, in the data's units; missing for a column that was not fitted.
    Indices groups;    ///< -1 for a column in none.
    std::vector<std::pair<ResultTable::Field, Vector>> figures;
};

QString groupName(Index group);

/// "Y mainly rises with A, and falls with B.", or the same without "mainly".
QString directionSentence(const QString& subject, const QStringList& rising, const QStringList& falling,
                          bool mainly = true);

/// A linear fit in the user's terms.
class CoefficientView {
public:
    CoefficientView(QStringList names, const Response& response, Vector deviations, Fit fit,
                    const std::vector<correg::SubRegression>& subRegressions, CoefficientNotes notes);

    /// Which columns matter most, and which way.
    QString finding() const;
    /// Which redundant columns the largest effects carry; empty if none does.
    QString carryingSentence() const;
    /// The same for every column that carries any.
    QJsonObject carriedJson() const;
    BarPlot plot() const;
    ResultTable table() const;

private:
    /// CorReg has two kinds of zero. The order is that of the plot's kinds.
    enum class Status { Raises, Lowers, Redundant, Irrelevant };

    Status statusOf(Index column) const;
    QStringList namesOf(const Indices& columns) const;
    QString explanation(Index column) const;
    BarPlot::Bar bar(Index column) const;

    QStringList names_;
    QString response_;
    QString unit_;
    Fit fit_;
    CoefficientNotes notes_;
    Vector deviations_;
    Vector effects_;                   ///< Per standard deviation of each column.
    std::vector<Indices> explainers_;  ///< The predictors of each redundant column.
    std::vector<Indices>
        carried_;      ///< The redundant columns, left out, that each helps to explain; closest first.
    Indices proxies_;  ///< Read by a nonlinear component alone. They have no place here.
    Indices order_;    ///< Largest effect first, then redundant columns, then irrelevant ones.
};

}  // namespace covaria::views
