#include "core/study/delays.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/study/max_lag.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <set>

namespace covaria {
namespace {

/// Ten unbroken runs, spread over all the rows, since a filter needs neighbours.
Indices runsAmong(const Indices& rows, Index most) {
    constexpr Index runs = 10;
    if (std::ssize(rows) <= most) {
        return rows;
    }
    Indices sample;
    for (Index run = 0; run < runs; ++run) {
        const auto first = rows.begin() + run * std::ssize(rows) / runs;
        sample.insert(sample.end(), first, first + most / runs);
    }
    return sample;
}

}  // namespace

Delays::Delays(const AnalysisRequest& request, const RowDescription& rows, Design& design,
               const RunContext& context)
    : table_(request.table), design_(design) {
    if (!looksBack(request.settings, rows, warnings_)) {
        return;
    }
    resampled_ = ResampledHistory(table_, design.families(), rows.timeline, rows.stops, context);
    usual_.resize(design.x.cols());
    for (Index j = 0; j < usual_.size(); ++j) {
        usual_[j] = summarize(columnOf(design.x, j)).mean;
    }
    history_.seriesOf = [this](Index j) {
        const Term& term = design_.terms[j];
        const auto read = [&](const Column& column) { return valuesOfTerm(column, term); };
        return resampled_.grid().seriesOf(resampled_.valuesOf(table_.columns[term.column], read), usual_[j]);
    };
    history_.timePoints = resampled_.grid().timePointsOf(design.rows);
    history_.reach = maxLag(request.settings, rows, design, sampling(), history_.timePoints, warnings_);
}

LagChoice Delays::chooseFrom(Indices rows, const RunContext& context) const {
    const Index present = usual_.size();
    rows = runsAmong(rows, std::clamp<Index>(2'000'000 / present, 3000, 8000));
    if (std::ssize(rows) < 10) {
        context.advance(1);
        return {};
    }
    const History history = history_.of(rows);
    Matrix x = design_.x(rows, Eigen::seqN(0, present));
    for (Index j = 0; j < present; ++j) {
        if (x.col(j).hasNaN()) {
            x.col(j) = x.col(j).array().isNaN().select(lagged(history.seriesOf(j), history.timePoints, {}),
                                                       x.col(j));
        }
    }
    const Index room = std::clamp<Index>(std::min(6'000'000 / design_.y.size(), design_.y.size()), 60, 320);
    return chooseLags(x, design_.y(rows), design_.dependence.of(rows).stretches, history, room, context);
}

Folds Delays::embargoesOf(const Folds& folds, Index steps) const {
    const std::vector<TimePoint>& timePoints = history_.timePoints;
    Folds embargoes;
    for (const Indices& fold : folds) {
        Indices near = firstIndices(std::ssize(timePoints));
        const TimePoint& first = timePoints[fold.front()];
        const TimePoint& last = timePoints[fold.back()];
        std::erase_if(near, [&](Index row) {
            const Index slot = timePoints[row].slot;
            return slot < std::max(first.slot - steps, first.earliest) ||
                   slot > std::min(last.slot + steps, last.latest);
        });
        // Very few folds, or a very long delay, must still leave rows to learn from.
        embargoes.push_back(4 * (timePoints.size() - near.size()) >= timePoints.size() ? near : fold);
    }
    return embargoes;
}

void Delays::addTerms(Split& split, const RunContext& context) {
    context.setStage(Tr::tr("Searching for delays").toStdString());
    const bool blocked = split.key == "blocked";
    Folds unseen = blocked ? embargoesOf(split.folds, history_.reach) : split.folds;
    unseen.insert(unseen.begin(), Indices());
    choices_.resize(unseen.size());
    parallelFor(std::ssize(unseen), [&](Index k) {
        choices_[k] = chooseFrom(indicesOutside(unseen[k], design_.y.size()),
                                 context.part(k, 1 / static_cast<double>(unseen.size())));
    });
    std::set<DelayedTerm> all;
    for (const LagChoice& choice : choices_) {
        all.insert(choice.all.begin(), choice.all.end());
    }
    setTerms({all.begin(), all.end()});
    if (const Index reach = design_.delayed.maxLag(firstIndices(design_.x.cols()), design_.x.cols());
        blocked && reach > 0) {
        split.embargoes = embargoesOf(split.folds, reach);
        split.description +=
            u' ' + Tr::tr("No model learned from rows within %1 of those that it was tested on.")
                       .arg(sampling().text(static_cast<double>(reach)));
    }
}

void Delays::setTerms(std::vector<DelayedTerm> terms) {
    const Index present = usual_.size();
    design_.terms.resize(present);
    design_.x.conservativeResize(Eigen::NoChange, present + std::ssize(terms));
    for (const auto& [source, lag] : terms) {
        design_.terms.push_back({delayedName(design_.terms[source].name, lag), design_.terms[source].column});
    }
    parallelFor(present, [&](Index j) {
        const auto own = std::ranges::equal_range(terms, j, {}, &DelayedTerm::source);
        const Vector series = own.empty() ? Vector() : history_.seriesOf(j);
        for (const DelayedTerm& term : own) {
            design_.x.col(present + (&term - terms.data())) = lagged(series, history_.timePoints, term.lag);
        }
    });
    design_.delayed = {std::move(terms), sampling(), usual_};
}

void Delays::keepOnly(Past past) {
    if (!choices_.empty()) {
        const LagChoice chosen = past == Past::None ? LagChoice() : choices_.front();
        setTerms(past == Past::Found ? chosen.found : chosen.all);
    }
}

Indices Delays::offered(Past past, Index fold) const {
    Indices columns = firstIndices(design_.present());
    for (Index k = 0; past != Past::None && k < design_.delayed.count(); ++k) {
        const LagChoice& choice = choices_[fold + 1];
        if (std::ranges::binary_search(past == Past::Found ? choice.found : choice.all,
                                       design_.delayed.terms[k])) {
            columns.push_back(design_.present() + k);
        }
    }
    return columns;
}

Estimator Delays::restricted(const Estimator& estimator, Past past) const {
    if (design_.delayed.count() == 0) {
        return estimator;
    }
    return [=, this](const Matrix& x, const Vector& y, const RunContext& context, const Origin& origin) {
        const Indices allowed = offered(past, origin.fold);
        Indices columns = firstIndices(x.cols());
        std::erase_if(columns, [&](Index j) { return !std::ranges::binary_search(allowed, origin[j]); });
        return fitColumns(estimator, x, columns, y, Scaling::AsGiven, context, origin);
    };
}

Vector Delays::shortfallsOf(const Fit& fit, const Matrix& filled, const Indices& rows) const {
    const std::vector<DelayedTerm>& terms = design_.delayed.terms;
    const Index reach = design_.delayed.maxLag(fit.columnsUsed(), filled.cols());
    std::vector<Matrix> cut;
    Indices depths;
    for (Index depth = 0; depth < reach; depth += 1 + depth / 2) {
        depths.push_back(depth);
        cut.push_back(filled);
    }
    Vector series;
    for (Index k = 0; k < std::ssize(terms); ++k) {
        if (k == 0 || terms[k - 1].source != terms[k].source) {
            series = history_.seriesOf(terms[k].source);
        }
        std::vector<TimePoint> timePoints = history_.of(rows).timePoints;
        for (Index d = std::ssize(depths) - 1; d >= 0; --d) {
            for (TimePoint& timePoint : timePoints) {
                timePoint.earliest = std::max(timePoint.earliest, timePoint.slot - depths[d]);
            }
            cut[d].col(design_.present() + k) = lagged(series, timePoints, terms[k].lag);
        }
    }
    const Vector whole = fit.linearPredictor(filled);
    Vector variances = Vector::Zero(reach);
    for (Index d = 0; d < std::ssize(depths); ++d) {
        const double variance = (fit.linearPredictor(cut[d]) - whole).cwiseAbs2().mean();
        variances.tail(reach - depths[d]).setConstant(variance);
    }
    return variances;
}

}  // namespace covaria
