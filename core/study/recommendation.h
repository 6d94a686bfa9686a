#pragma once

#include "core/study/fitted_model.h"
#include "core/study/ranking.h"

namespace covaria::study {

enum class Preference {
    Automatic,      ///< The simplest model that is as good as any.
    MostAccurate,   ///< However small its lead.
    Interpretable,  ///< The best of the linear models.
};

/// The model that Analyse offers: one of the contest's, an average of several, or the mean.
struct Recommendation {
    struct Member {
        CandidateModel candidate;
        correg::ModelKind model = correg::ModelKind::Complete;
        double weight = 1;
    };

    Preference preference;
    std::vector<Member> members;
    const validation::Validated& validated;
    const Ranking::Entry* single = nullptr;  ///< Null for an average, and for the mean.

    bool isAverage() const { return members.size() > 1; }
    /// The most that any member reads.
    Past past() const;
};

/// It refers to the ranking.
Recommendation recommend(const Ranking& ranking, Preference preference);

FittedModel fitRecommended(const Resampling& folds, const ColumnModel& columns,
                           const Recommendation& recommendation, const RunContext& context);

}  // namespace covaria::study
