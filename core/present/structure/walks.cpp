#include "core/present/structure/walks.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <mutex>
#include <span>

namespace covaria::present {

namespace {

constexpr Index mostWalksShown = 12;

/// The best score that a start has reached so far.
double lowestScore(const correg::WalkTrace& trace) {
    return std::isnan(trace.finalBic) ? std::ranges::min(trace.bics) : trace.finalBic;
}

class LiveWalks {
public:
    LiveWalks(PreviewSink sink, const correg::SearchOptions& options)
        : sink_(std::move(sink)), criterion_(criterionName(options)), steps_(options.steps),
          starts_(options.starts) {
        clock_.start();
    }

    /// May be called from any thread.
    void observe(Index start, const correg::WalkTrace& trace) {
        const std::scoped_lock lock(mutex_);
        const bool due = clock_.elapsed() >= 100;
        if (due || !std::isnan(trace.finalBic)) {
            traces_[start] = trace;
        }
        if (std::ssize(traces_) > mostWalksShown) {
            const auto best = std::ranges::min_element(
                traces_, {}, [](const auto& entry) { return lowestScore(entry.second); });
            traces_.erase(best == traces_.begin() ? std::next(best) : traces_.begin());
        }
        if (!due) {
            return;
        }
        clock_.start();
        const std::vector<correg::WalkTrace> shown =
            mapped(traces_, [](const auto& entry) { return entry.second; });
        Document document;
        document.addFinding(
            Tr::tr("Searching, start %1 of %2. The best %3 so far is %4.")
                .arg(formatCount(std::max(start, traces_.rbegin()->first) + 1), formatCount(starts_),
                     criterion_,
                     formatNumber(lowestScore(*std::ranges::min_element(shown, {}, lowestScore)), 7)));
        document.blocks.emplace_back(walkPlots(shown, criterion_, steps_));
        sink_(std::move(document));
    }

private:
    PreviewSink sink_;
    QString criterion_;
    Index steps_;
    Index starts_;
    std::mutex mutex_;
    QElapsedTimer clock_;
    std::map<Index, correg::WalkTrace> traces_;  ///< The latest few, and the best.
};

}  // namespace

PlotRow walkPlots(const std::vector<correg::WalkTrace>& traces, const QString& criterion, Index steps) {
    const Axis axis{Tr::tr("Step"), false, true, {0, static_cast<double>(steps)}};
    XyPlot scores{Tr::tr("The criterion during the search"), axis, {criterion}};
    XyPlot links{Tr::tr("The number of links during the search"), axis, {Tr::tr("Links"), false, true, {0}}};
    const auto add = [&](const correg::WalkTrace& trace, const QString& name, Hue hue) {
        scores.series.push_back({name, hue, Stroke::Solid, trace.steps, trace.bics});
        links.series.push_back({name, hue, Stroke::Solid, trace.steps, trace.links});
    };
    const correg::WalkTrace& best = *std::ranges::min_element(traces, {}, lowestScore);
    for (const correg::WalkTrace& trace :
         std::span(traces).first(std::min(mostWalksShown, std::ssize(traces)))) {
        if (&trace != &best) {
            add(trace, scores.series.empty() ? Tr::tr("Other starts") : QString(), Hue::Grey);
        }
    }
    add(best, Tr::tr("Best start"), Hue::Blue);
    if (!std::isnan(best.finalBic)) {
        scores.series.push_back({Tr::tr("Final structure"),
                                 Hue::Orange,
                                 Stroke::Dashed,
                                 {0, std::max({static_cast<double>(steps), best.steps.back(), 1.0})},
                                 {best.finalBic, best.finalBic}});
    }
    return {{std::move(scores), std::move(links)}};
}

correg::WalkObserver liveWalks(const PreviewSink& sink, const correg::SearchOptions& options) {
    return sink ? std::bind_front(&LiveWalks::observe, std::make_shared<LiveWalks>(sink, options))
                : correg::WalkObserver();
}

QString criterionName(const correg::SearchOptions& options) {
    return options.prior == correg::Prior::Uniform ? "BIC_U" : "BIC_H";
}

}  // namespace covaria::present
