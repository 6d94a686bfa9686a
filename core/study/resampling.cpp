#include "core/study/resampling.h"

#include "core/base/parallel.h"
#include "core/text/tr.h"

#include <algorithm>
#include <set>

namespace covaria::study {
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

delays::LagChoice chooseLagsFrom(const PreparedData& data, Indices rows, bool wholePast,
                                 const RunContext& context) {
    const Design& design = data.design;
    rows = runsAmong(rows, std::clamp<Index>(2'000'000 / design.x.cols(), 3000, 8000));
    if (std::ssize(rows) < 10) {
        context.advance(1);
        return {};
    }
    const delays::History history = data.past.history.of(rows);
    Matrix x = design.x(rows, Eigen::indexing::all);
    for (Index j = 0; j < x.cols(); ++j) {
        if (x.col(j).hasNaN()) {
            x.col(j) = x.col(j).array().isNaN().select(lagged(history.seriesOf(j), history.timePoints, {}),
                                                       x.col(j));
        }
    }
    const Index room = std::clamp<Index>(std::min(6'000'000 / design.y.size(), design.y.size()), 60, 320);
    return delays::chooseLags(x, design.y(rows), design.dependence.of(rows).stretches, history, room,
                              wholePast ? data.past.memory : 0, context);
}

const std::vector<DelayedTerm>& termsOf(const delays::LagChoice& choice, Past past) {
    if (past == Past::Found) {
        return choice.found;
    }
    return past == Past::Windows ? choice.windows : choice.all;
}

/// The terms are in rising order.
void setDelayedTerms(Design& design, const PastValues& past, const std::vector<DelayedTerm>& terms) {
    const Index present = design.terms.present();
    design.terms.setDelayed(terms);
    design.terms.sampling = past.sampling;
    design.terms.usual = past.usual;
    design.sources.resize(present);
    std::ranges::for_each(terms, [&](const DelayedTerm& term) {
        design.sources.push_back(Index{design.sources[term.source]});
    });
    design.x.conservativeResize(Eigen::NoChange, design.terms.width());
    parallelFor(present, [&](Index j) {
        const auto own = std::ranges::equal_range(terms, j, {}, &DelayedTerm::source);
        const Vector series = own.empty() ? Vector() : past.history.seriesOf(j);
        for (const DelayedTerm& term : own) {
            design.x.col(present + (&term - terms.data())) =
                lagged(series, past.history.timePoints, term.lag);
        }
    });
}

}  // namespace

Resampling planFolds(PreparedData data, const ResamplingOptions& options, const RunContext& context) {
    const bool delayed = options.delays && data.past.searched();
    Split split = options.folds ? splitRows(data, delayed, context.part(0, 0)) : Split();
    std::vector<delays::LagChoice> lags;
    if (delayed) {
        context.setStage(Tr::tr("Searching for delays").toStdString());
        Folds unseen = split.embargoes.empty() ? split.folds : split.embargoes;
        unseen.insert(unseen.begin(), Indices());
        lags.resize(unseen.size());
        parallelFor(std::ssize(unseen), [&](Index k) {
            lags[k] = chooseLagsFrom(data, indicesOutside(unseen[k], data.design.y.size()), options.wholePast,
                                     context.part(k, 1 / static_cast<double>(unseen.size())));
        });
        std::set<DelayedTerm> all;
        std::ranges::for_each(
            lags, [&](const delays::LagChoice& choice) { all.insert(choice.all.begin(), choice.all.end()); });
        setDelayedTerms(data.design, data.past, {all.begin(), all.end()});
        if (split.kind == Split::Kind::File) {
            split = splitRows(data, true, context.part(0, 0));  // Its rows need the delayed terms too.
        }
    } else {
        context.advance(1);
    }
    FoldScheme scheme = foldSchemeOf(data, delayed);
    return {std::move(data), std::move(scheme), std::move(split), std::move(lags)};
}

Resampling withoutUnusedLags(Resampling folds, Past past) {
    if (!folds.lags.empty()) {
        setDelayedTerms(folds.data.design, folds.data.past,
                        past == Past::None ? std::vector<DelayedTerm>() : termsOf(folds.lags.front(), past));
    }
    return folds;
}

Indices Resampling::offered(Past past, Index fold) const {
    const TermList& terms = data.design.terms;
    return without(firstIndices(past == Past::None ? terms.present() : terms.width()), [&](Index j) {
        const auto* term = std::get_if<DelayedTerm>(&terms.of(j).recipe);
        return term && !std::ranges::binary_search(termsOf(lags[fold + 1], past), *term);
    });
}

Estimator Resampling::restricted(const Estimator& estimator, Past past) const {
    if (data.design.terms.width() == data.design.terms.present()) {
        return estimator;
    }
    return [=, this](const Matrix& x, const Vector& y, const RunContext& context, const Origin& origin) {
        const Indices allowed = offered(past, origin.fold);
        Indices columns = firstIndices(x.cols());
        std::erase_if(columns, [&](Index j) { return !std::ranges::binary_search(allowed, origin[j]); });
        return fitColumns(estimator, x, columns, y, Scaling::AsGiven, context, origin);
    };
}

}  // namespace covaria::study
