#pragma once

#include "core/stats/correg/criterion.h"

namespace covaria::correg {

Predictors withPredictor(Predictors predictors, Index added);
Predictors withoutPredictor(Predictors predictors, Index removed);

/// A structure under search: its score stays current, and changes can be taken back.
class SearchState {
public:
    /// Every column is free, unless its sub-regression is imposed.
    explicit SearchState(const StructureCriterion& criterion);
    /// With as much of `structure` as the criterion's rules and limits allow.
    SearchState(const StructureCriterion& criterion, const Structure& structure);

    const StructureCriterion& criterion() const { return *criterion_; }
    const Structure& structure() const { return structure_; }
    const Predictors& predictorsOf(Index column) const { return structure_[column]; }
    bool isFree(Index column) const { return structure_[column].empty(); }
    const SizeCounts& sizeCounts() const { return sizeCounts_; }
    double columnBic(Index column) const { return columnBics_[column]; }
    double columnsBic() const { return columnsBic_; }
    double bic() const { return columnsBic_ + criterion_->priorPenalty(sizeCounts_); }

    /// The columns that `predictor` helps to explain.
    const Indices& usersOf(Index predictor) const { return users_[predictor]; }

    Index linkCount() const;
    /// Whether the link is allowed, and adding it would displace nothing and pass no limit.
    bool fits(Index predictor, Index response) const;

    /// Replaces one column's predictors. Keeping the uncrossing rule is up to the caller.
    void assign(Index column, const Predictors& predictors);

    /// Takes `column` out of every sub-regression that it helps to explain.
    void stopUsing(Index column);

    /// Removes the link, or adds it and removes all that it would cross (Théry 2015, §5.3.4).
    void toggleLink(Index predictor, Index response);

    /// Keeps, or takes back, every change since the last commit.
    void commit();
    void rollBack();

private:
    struct Change {
        Index column;
        Predictors predictors;
        double bic;
    };

    void apply(const Change& change);

    const StructureCriterion* criterion_;
    Structure structure_;
    std::vector<Indices> users_;
    std::vector<double> columnBics_;
    SizeCounts sizeCounts_{};
    double columnsBic_ = 0;
    double committedColumnsBic_ = 0;
    std::vector<Change> undo_;
};

}  // namespace covaria::correg
