#include "core/stats/delays/level_lags.h"

#include <algorithm>

namespace covaria::delays {
namespace {

/// A numeric term, or one level of a category.
struct Channel {
    Index term = 0;
    std::optional<double> code;
};

std::vector<Channel> levelChannels(const Matrix& x, Index term) {
    return mapped(firstIndices(std::lround(x.col(term).maxCoeff()) + 1),
                  [&](Index code) { return Channel{term, static_cast<double>(code)}; });
}

History historyOf(const History& history, const std::vector<Channel>& channels) {
    return {[&](Index k) -> Vector {
                const Vector series = history.seriesOf(channels[k].term);
                const std::optional<double>& code = channels[k].code;
                return code ? Vector((series.array() == *code).cast<double>()) : series;
            },
            history.timePoints, history.reach};
}

}  // namespace

std::vector<Reaction> findTermReactions(const History& history, const Matrix& x,
                                        const std::vector<drivers::TermScale>& scales, const Vector& y,
                                        const Indices& stretches, double level, const RunContext& context) {
    std::vector<Channel> channels;
    for (Index term = 0; term < x.cols(); ++term) {
        if (scales[term] == drivers::TermScale::Nominal) {
            std::ranges::copy(levelChannels(x, term), std::back_inserter(channels));
        } else if (scales[term] == drivers::TermScale::Numeric) {
            channels.push_back({term});
        }
    }
    const auto count = static_cast<double>(channels.size());
    const std::vector<Reaction> found =
        findReactions(historyOf(history, channels), std::ssize(channels), y, stretches,
                      level * std::min(1.0, static_cast<double>(x.cols()) / count), context);
    std::vector<Reaction> reactions(x.cols());
    for (std::size_t k = 0; k < channels.size(); ++k) {
        Reaction& known = reactions[channels[k].term];
        known = std::ranges::max(known, found[k], {}, [](const Reaction& reaction) {
            return std::tuple(reaction.dominates, reaction.strong, reaction.after > 0);
        });
    }
    return reactions;
}

std::optional<DistributedLag> deadTimeOf(const History& history, const Matrix& x, Index term,
                                         const drivers::Adjusted& without, const LagMenu& menu, double level,
                                         const RunContext& context) {
    const std::vector<Channel> channels = levelChannels(x, term);
    const auto count = static_cast<double>(channels.size());
    const std::vector<LagProspect> prospects =
        scanLags(historyOf(history, channels), firstIndices(std::ssize(channels)), menu, without,
                 level / count, context);
    const auto best = std::ranges::find(prospects, false,
                                        [](const LagProspect& prospect) { return prospect.reading.folded; });
    if (best == prospects.end() || best->lead < 0 || best->reading.lag == Lag()) {
        return std::nullopt;
    }
    const Index steps = (best->reading.lag.from + best->reading.lag.to) / 2;
    return DistributedLag{.parts = {{{steps, steps}, 1}}, .level = level * menu.shareOf(best->reading)};
}

}  // namespace covaria::delays
