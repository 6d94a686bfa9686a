#pragma once

#include "core/methods/method.h"
#include "core/stats/validation/cross_validation.h"
#include "core/study/splitting.h"

namespace covaria {

/// Methods and models in order of their error on held-out rows.
class Ranking {
public:
    static constexpr double tieLevel = 0.05;

    struct Entry {
        Index method = 0;  ///< Among those asked for.
        ModelKind model = ModelKind::Complete;
        Validated fit;
        bool tied = false;  ///< With the best.
    };

    /// `y` holds the response of every row that the folds number.
    Ranking(std::vector<Method> methods, const std::vector<ModelKind>& models, ValidationResult result,
            Vector y, const Split& split);

    /// Lowest error first. Empty if every method failed.
    const std::vector<Entry>& entries() const { return entries_; }
    const Method& methodOf(const Entry& entry) const { return methods_[entry.method]; }
    const ValidationResult& result() const { return result_; }
    QString label(const Entry& entry) const;

    /// Whether the best is better than guessing the mean by more than chance.
    bool predicts() const;

    bool tiesWithTheMean() const { return isTied(result_.baseline); }

    /// The simplest of those tied for best. A tie on few folds can hide a real loss, so that is bounded too.
    const Entry& simplestOfTheBest() const;

    /// Which others cannot be told from the best.
    QString tieSentence() const;
    BarPlot boxes() const;
    ResultTable table() const;

    /// "results" and "baseline", and for a log "last_value".
    QJsonObject json() const;

private:
    /// That the fit is in truth no worse than the best.
    double pValueOf(const Validated& fit) const;
    bool isTied(const Validated& fit) const;

    /// The share of wrong calls, and the area under the ROC curve.
    std::pair<double, double> callsOf(const Validated& fit) const;

    std::vector<Method> methods_;
    bool severalModels_;
    ValidationResult result_;
    Vector y_;
    Indices clusters_;
    bool byLots_;
    bool drifting_;
    double lastValueMse_;
    std::vector<Entry> entries_;
};

}  // namespace covaria
