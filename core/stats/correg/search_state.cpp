#include "core/stats/correg/search_state.h"

#include <algorithm>

namespace covaria::correg {

Predictors withPredictor(Predictors predictors, Index added) {
    predictors.push_back(added);
    for (Index i = std::ssize(predictors) - 1; i > 0 && predictors[i - 1] > added; --i) {
        std::swap(predictors[i - 1], predictors[i]);
    }
    return predictors;
}

Predictors withoutPredictor(Predictors predictors, Index removed) {
    predictors.erase(std::ranges::remove(predictors, removed).begin(), predictors.end());
    return predictors;
}

SearchState::SearchState(const StructureCriterion& criterion)
    : criterion_(&criterion), structure_(criterion.columns()), users_(criterion.columns()) {
    for (Index j = 0; j < criterion.columns(); ++j) {
        columnBics_.push_back(criterion.columnBic(j, {}));
        columnsBic_ += columnBics_.back();
    }
    sizeCounts_[0] = criterion.columns();
    for (Index j = 0; j < criterion.columns(); ++j) {
        assign(j, criterion.rules().imposed()[j]);
    }
    commit();
}

SearchState::SearchState(const StructureCriterion& criterion, const Structure& structure)
    : SearchState(criterion) {
    for (Index j = 0; j < criterion.columns(); ++j) {
        Predictors allowed;
        for (const Index predictor : structure[j]) {
            if (fits(predictor, j) && std::ssize(allowed) < criterion.maxPredictors()) {
                allowed.push_back(predictor);
            }
        }
        if (!allowed.empty()) {
            assign(j, allowed);
        }
    }
    commit();
}

Index SearchState::linkCount() const {
    Index links = 0;
    for (Index size = 1; size <= predictorLimit; ++size) {
        links += size * sizeCounts_[size];
    }
    return links;
}

bool SearchState::fits(Index predictor, Index response) const {
    const Index redundant = criterion_->columns() - sizeCounts_[0];
    return criterion_->mayExplain(predictor, response) && isFree(predictor) && users_[response].empty() &&
           std::ssize(structure_[response]) < criterion_->maxPredictors() &&
           (!isFree(response) || redundant < criterion_->maxRedundant());
}

void SearchState::assign(Index column, const Predictors& predictors) {
    if (predictors != structure_[column]) {
        undo_.push_back({column, structure_[column], columnBics_[column]});
        apply({column, predictors, criterion_->columnBic(column, predictors)});
    }
}

void SearchState::apply(const Change& change) {
    Predictors& current = structure_[change.column];
    for (const Index predictor : current) {
        if (!std::ranges::binary_search(change.predictors, predictor)) {
            // A move mostly takes back what it has just added, so the search is from the end.
            Indices& users = users_[predictor];
            users.erase(std::ranges::find(users.rbegin(), users.rend(), change.column).base() - 1);
        }
    }
    for (const Index predictor : change.predictors) {
        if (!std::ranges::binary_search(current, predictor)) {
            users_[predictor].push_back(change.column);
        }
    }
    --sizeCounts_[current.size()];
    ++sizeCounts_[change.predictors.size()];
    current = change.predictors;
    columnsBic_ += change.bic - columnBics_[change.column];
    columnBics_[change.column] = change.bic;
}

void SearchState::stopUsing(Index column) {
    while (!users_[column].empty()) {
        const Index user = users_[column].back();
        assign(user, withoutPredictor(structure_[user], column));
    }
}

void SearchState::toggleLink(Index predictor, Index response) {
    if (std::ranges::binary_search(structure_[response], predictor)) {
        assign(response, withoutPredictor(structure_[response], predictor));
        return;
    }
    assign(predictor, {});
    stopUsing(response);
    assign(response, withPredictor(structure_[response], predictor));
}

void SearchState::commit() {
    undo_.clear();
    committedColumnsBic_ = columnsBic_;
}

void SearchState::rollBack() {
    for (; !undo_.empty(); undo_.pop_back()) {
        apply(undo_.back());
    }
    columnsBic_ = committedColumnsBic_;  // Exactly, so that rounding does not build up.
}

}  // namespace covaria::correg
