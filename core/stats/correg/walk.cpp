#include "core/stats/correg/walk.h"

#include "core/base/kernels.h"
#include "core/stats/correg/neighbourhood.h"

#include <algorithm>

namespace covaria::correg {

namespace {

/// A link from a column to itself stands for staying put.
struct Toggle {
    Index predictor;
    Index response;
};

/// Draws each step of a walk from the neighbourhood that the options ask for.
class Stepper {
public:
    Stepper(const StructureCriterion& criterion, const SearchOptions& options, Random random)
        : options_(options), columns_(criterion.columns()), neighbourhood_(criterion, options.crossing),
          random_(random) {}

    Toggle next(SearchState& state) {
        if (options_.strategy == Strategy::Column) {
            const Index response = random_.below(columns_);
            return {draw(spanOf(neighbourhood_.scores(state, response))), response};
        }
        toggles_.assign(1, {0, 0});
        scores_.assign(1, state.bic());
        if (options_.strategy == Strategy::Random) {
            for (Index k = 0; k < options_.candidates; ++k) {
                offerLink(state, {random_.below(columns_), random_.below(columns_)});
            }
        } else if (options_.strategy == Strategy::RowAndColumn) {
            const Index column = random_.below(columns_);
            offerLinksInto(state, column);
            for (Index response = 0; response < columns_; ++response) {
                offerLink(state, {column, response});
            }
        } else {
            for (Index response = 0; response < columns_; ++response) {
                offerLinksInto(state, response);
            }
        }
        return toggles_[draw(scores_)];
    }

private:
    void offer(Toggle toggle, double score) {
        // Staying put is always on offer, and beside it anything much worse has no chance.
        if (toggle.predictor != toggle.response && score < scores_.front() + 40) {
            toggles_.push_back(toggle);
            scores_.push_back(score);
        }
    }

    void offerLink(SearchState& state, Toggle toggle) {
        offer(toggle, neighbourhood_.score(state, toggle.predictor, toggle.response));
    }

    void offerLinksInto(SearchState& state, Index response) {
        const Vector& scores = neighbourhood_.scores(state, response);
        for (Index predictor = 0; predictor < columns_; ++predictor) {
            offer({predictor, response}, scores[predictor]);
        }
    }

    Index draw(std::span<const double> scores) {
        const Eigen::Map<const Vector> all(scores.data(), std::ssize(scores));
        weights_ = all.minCoeff() - all.array();
        kernels::exponentials(weights_.data(), weights_.size());
        const Index drawn = random_.weighted(spanOf(weights_));
        // A barred toggle keeps a weight of exp(-700), which a draw of exactly 0 would hit.
        return scores[drawn] < infinity ? drawn : std::ranges::min_element(scores) - scores.begin();
    }

    const SearchOptions& options_;
    Index columns_;
    Neighbourhood neighbourhood_;
    Random random_;
    std::vector<Toggle> toggles_;
    std::vector<double> scores_;
    Vector weights_;
};

}  // namespace

SearchState correlationStart(const StructureCriterion& criterion, Random& random) {
    const Index partners = std::min<Index>(3, criterion.maxPredictors());
    SearchState state(criterion);
    Vector strengths;
    for (const Index response : random.permutation(criterion.columns())) {
        if (!state.usersOf(response).empty()) {
            continue;
        }
        strengths = criterion.correlations().col(response).cwiseAbs();
        strengths[response] = 0;
        for (Index rank = 0; rank < partners; ++rank) {
            Index partner = 0;
            const double strength = strengths.maxCoeff(&partner);
            strengths[partner] = 0;
            if (random.uniform() < strength && state.fits(partner, response)) {
                state.toggleLink(partner, response);
            }
        }
    }
    state.commit();
    return state;
}

Walked walk(SearchState state, const SearchOptions& options, Index start, const RunContext& context) {
    Stepper stepper(state.criterion(), options, context.random());
    WalkTrace trace;
    const auto record = [&](Index step) {
        trace.steps.push_back(static_cast<double>(step));
        trace.bics.push_back(state.bic());
        trace.links.push_back(static_cast<double>(state.linkCount()));
        if (options.observer) {
            options.observer(start, trace);
        }
    };
    const Index stride = std::clamp<Index>(options.steps / 200, 1, 5000);
    // The state stays committed at each step, so the best is caught up from the moves made since.
    SearchState best = state;
    std::vector<Toggle> movesSinceBest;
    Index step = 0;
    for (Index idle = 0; step < options.steps && idle < options.patience.value_or(options.steps) &&
                         !context.mustFinishEarly();
         ++step, ++idle) {
        if (step % stride == 0) {
            record(step);
        }
        context.throwIfCancelled();
        const Toggle toggle = stepper.next(state);
        if (toggle.predictor == toggle.response) {
            continue;
        }
        state.toggleLink(toggle.predictor, toggle.response);
        state.commit();
        movesSinceBest.push_back(toggle);
        if (state.bic() < best.bic() - 1e-9) {
            for (const Toggle& move : movesSinceBest) {
                best.toggleLink(move.predictor, move.response);
            }
            best.commit();
            movesSinceBest.clear();
            idle = -1;
        }
    }
    record(step);
    context.advance(1);
    return {best.structure(), std::move(trace)};
}

}  // namespace covaria::correg
