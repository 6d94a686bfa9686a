#pragma once

#include "core/rows/resampled_history.h"
#include "core/stats/delays/windows.h"
#include "core/stats/estimation/estimator.h"
#include "core/study/splitting.h"

namespace covaria {

/// Which of a design's delayed terms a model may read.
enum class Past { None, Found, Windows };

/// The past of a design's columns, and the delayed terms that it gives the design. The arguments must outlive
/// it.
class Delays {
public:
    /// Throws a UsageError if the longest delay that was asked for makes no sense.
    Delays(const AnalysisRequest& request, const RowDescription& rows, Design& design,
           const RunContext& context);
    Q_DISABLE_COPY_MOVE(Delays)
    ~Delays() = default;

    bool searched() const { return history_.reach > 0; }
    const History& history() const { return history_; }
    const SamplingInterval& sampling() const { return resampled_.sampling(); }
    const QStringList& warnings() const { return warnings_; }

    /// Chooses terms from all rows, and again from each fold's training rows. It adds them all to the design,
    /// and keeps each fold's training rows as far from its own as they reach.
    void addTerms(Split& split, const RunContext& context);
    /// Takes from the design all delayed terms but those chosen from all rows.
    void keepOnly(Past past);
    /// The design's columns that were chosen without a fold; or, for a negative one, from all rows.
    Indices offered(Past past, Index fold = -1) const;
    /// In each fold, it only gets the columns that were chosen without that fold.
    Estimator restricted(const Estimator& estimator, Past past) const;

    /// For each number of steps: how far a lack of history beyond them moves the fit's linear predictor, as a
    /// variance. `filled` holds the design's `rows` without gaps.
    Vector shortfallsOf(const Fit& fit, const Matrix& filled, const Indices& rows) const;

private:
    LagChoice chooseFrom(Indices rows, const RunContext& context) const;
    Folds embargoesOf(const Folds& folds, Index steps) const;
    void setTerms(std::vector<DelayedTerm> terms);

    const Table& table_;
    Design& design_;
    ResampledHistory resampled_;
    Vector usual_;
    History history_;
    QStringList warnings_;
    std::vector<LagChoice> choices_;  ///< From all rows, then without each fold.
};

}  // namespace covaria
