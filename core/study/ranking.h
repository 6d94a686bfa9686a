#pragma once

#include "core/study/validation.h"

namespace covaria::study {

/// Stage 5: methods and models in order of their error on held-out rows.
class Ranking {
public:
    struct Entry {
        Index method = 0;  ///< Among the candidates that were ready.
        correg::ModelKind model = correg::ModelKind::Complete;
        validation::Validated fit;
        bool tied = false;  ///< With the best.
    };

    /// `y` holds the response of every row that the folds number. Throws a DataError if every method failed.
    Ranking(const CandidateSet& candidates, std::vector<correg::ModelKind> models,
            validation::ValidationResult result, Vector y, Split split, double trainingShare = 1);

    /// Lowest error first. Those that were dropped from a race follow, the last to go first.
    const std::vector<Entry>& entries() const { return entries_; }
    const CandidateModel& candidateOf(const Entry& entry) const { return candidates_[entry.method]; }
    const methods::Method& methodOf(const Entry& entry) const { return methods_[entry.method]; }
    QString label(const Entry& entry) const {
        return candidateLabel(methodOf(entry), entry.model, models_.size() > 1);
    }
    const std::vector<Failure>& failures() const { return failures_; }
    const validation::ValidationResult& result() const { return result_; }
    const Vector& y() const { return y_; }
    /// Of each fold's training rows, that the models learned from.
    double trainingShare() const { return trainingShare_; }
    const Split& split() const { return split_; }

    /// Whether the best, or the average, is better than guessing the mean by more than chance.
    bool predicts() const;
    /// The simplest of those tied for best. A tie on few folds can hide a real loss, so that is bounded too.
    const Entry& simplestOfTheBest() const;
    /// The same among the linear models. Null if none of them beats the mean.
    const Entry* bestEquation() const;

    /// Not of the mean.
    const Entry& entryOf(const validation::Average::Member& member) const;
    /// Whether there is an average of several models, and it beats the best single one.
    bool averageIsBest() const;
    /// Whether it does so by enough to give up the simplest of the best for it.
    bool averageIsClearlyBetter() const;
    /// That the fit is in truth no worse than the best.
    double pValueOf(const validation::Validated& fit) const;
    bool isTied(const validation::Validated& fit) const;

private:
    bool beatsChance(const validation::Validated& best) const;

    std::vector<CandidateModel> candidates_;
    std::vector<methods::Method> methods_;
    std::vector<correg::ModelKind> models_;
    std::vector<Failure> failures_;
    validation::ValidationResult result_;
    Vector y_;
    Split split_;
    double trainingShare_;
    std::vector<Entry> entries_;
};

/// The plan names the models, the loss and any time limit. If it `races`, hopeless models are dropped early.
Ranking compareModels(const Validator& validator, const CandidateSet& candidates,
                      validation::ValidationPlan plan, bool races, const RunContext& context);

}  // namespace covaria::study
