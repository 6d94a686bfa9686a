#include "core/prepare/joins/proposal.h"

#include "core/base/statistics.h"
#include "core/prepare/joins/keys.h"
#include "core/rows/readings.h"
#include "core/rows/timeline.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {
namespace {

constexpr Index mostCandidates = 12;

/// Text or whole numbers, mostly filled.
bool mayBeKey(const Column& column) {
    const std::vector<double> sample = rows::sortedSample(column.values);
    return (column.kind == ColumnKind::Text || column.kind == ColumnKind::Numeric) &&
           2 * sample.size() > std::min<std::size_t>(column.values.size(), 2000) &&
           std::ranges::all_of(sample, [](double value) { return value == std::floor(value); });
}

bool countsRows(const Column& column) {
    return column.kind == ColumnKind::Numeric && column.values.front() <= 1 &&
           std::ranges::adjacent_find(
               column.values, [](double one, double next) { return next != one + 1; }) == column.values.end();
}

/// How well some columns would do as the key.
struct KeyMerit {
    KeyMerit() = default;
    KeyMerit(const Table& first, const Table& second, const std::vector<ColumnPair>& pairs) {
        const KeyCodes codes = keyCodesOf(first, second, pairs);
        std::vector<int> holders(codes.count + 1, 0);
        std::ranges::for_each(codes.ofFirst, [&](Index code) { holders[code + 1] |= 1; });
        std::ranges::for_each(codes.ofSecond, [&](Index code) { holders[code + 1] |= code < 0 ? 0 : 2; });
        const auto share = [&](const Indices& rows) {
            return shareWhere(rows, [&](Index code) { return holders[code + 1] == 3; });
        };
        matched = share(codes.ofFirst);
        // Each shared key has one row in one of the tables, at best.
        const double fewest = std::min(matched * static_cast<double>(first.rowCount()),
                                       share(codes.ofSecond) * static_cast<double>(second.rowCount()));
        distinctness = fewest > 0 ? static_cast<double>(std::ranges::count(holders, 3)) / fewest : 0;
    }

    double score() const { return matched * distinctness; }

    double matched = 0;  ///< The share of the first table's rows.
    double distinctness = 0;
};

std::vector<ColumnPair> namesakes(const Table& first, const Table& second) {
    std::vector<ColumnPair> pairs;
    for (Index j = 0; j < first.columnCount() && std::ssize(pairs) < mostCandidates; ++j) {
        if (const std::optional<Index> other =
                mayBeKey(first.columns[j]) ? second.find(first.columns[j].name) : std::nullopt;
            other && mayBeKey(second.columns[*other])) {
            pairs.push_back({j, *other});
        }
    }
    return pairs;
}

/// Under different names, only an identifier is trusted.
std::vector<ColumnPair> strangers(const Table& first, const Table& second) {
    const auto candidates = [](const Table& table) {
        Indices columns =
            indicesWhere(table.columnCount(), [&](Index j) { return mayBeKey(table.columns[j]); });
        std::ranges::stable_partition(columns,
                                      [&](Index j) { return table.columns[j].kind == ColumnKind::Text; });
        columns.resize(std::min<std::size_t>(columns.size(), mostCandidates / 2));
        return columns;
    };
    std::vector<ColumnPair> pairs;
    const Indices others = candidates(second);
    for (const Index one : candidates(first)) {
        for (const Index other : others) {
            if (whyUnusable(first, one) == Unusable::Identifier ||
                whyUnusable(second, other) == Unusable::Identifier) {
                pairs.push_back({one, other});
            }
        }
    }
    return pairs;
}

/// The best pair, and then, up to `most`, each that makes the key more distinct without losing matches.
std::pair<std::vector<ColumnPair>, KeyMerit> bestKey(const Table& first, const Table& second,
                                                     const std::vector<ColumnPair>& candidates, Index most) {
    std::pair<std::vector<ColumnPair>, KeyMerit> best;
    for (Index size = 0; size < most && std::ssize(best.first) == size && best.second.distinctness < 0.98;
         ++size) {
        const auto [chosen, merit] = best;
        for (const ColumnPair pair : candidates) {
            std::vector<ColumnPair> key = chosen;
            key.push_back(pair);
            if (const KeyMerit own(first, second, key);
                own.score() > best.second.score() && own.matched >= 0.9 * merit.matched) {
                best = {key, own};
            }
        }
    }
    return best;
}

std::optional<Index> likelyStamps(const Table& table) {
    if (const std::optional<Index> guessed = rows::guessStamps(table, {})) {
        return guessed;
    }
    const auto date = std::ranges::find(table.columns, ColumnKind::DateTime, &Column::kind);
    return date == table.columns.end() ? std::nullopt : std::optional(date - table.columns.begin());
}

/// Whether the rows of a key lie together in time, as a batch's do and those of one speed do not.
bool staysTogether(const Table& first, const Table& second, ColumnPair key, Index stamps) {
    const KeyCodes codes = keyCodesOf(first, second, {key});
    const std::vector<double> times = rows::stampsOf(second, stamps).times;
    std::vector<std::pair<double, double>> ends(codes.count, {infinity, -infinity});
    for (Index row = 0; row < second.rowCount(); ++row) {
        if (const Index code = codes.ofSecond[row]; code >= 0) {
            ends[code] = {std::fmin(ends[code].first, times[row]), std::fmax(ends[code].second, times[row])};
        }
    }
    const Summary period = summarize(times);
    const auto lasting = [&](double least) {
        return std::ranges::count_if(ends, [&](const auto& own) { return own.second - own.first > least; });
    };
    return 2 * lasting(0) > lasting(-1) && 4 * lasting(0.5 * (period.maximum - period.minimum)) < lasting(0);
}

/// Beside stamps, a column that both files have may only be a measurement.
bool namesThings(const Table& first, const Table& second, ColumnPair key, Index stamps) {
    const Column& own = first.columns[key.first];
    return namedLikeIdentifier(own.name) || namedLikeIdentifier(second.columns[key.second].name) ||
           (own.kind == ColumnKind::Text && whyUnusable(first, key.first) == Unusable::Identifier) ||
           staysTogether(first, second, key, stamps);
}

/// A log whose rows take turns among a few labels holds several lines or machines.
std::vector<ColumnPair> withLine(const Table& first, const Table& second, ColumnPair time,
                                 const std::vector<ColumnPair>& candidates) {
    const Indices order = candidates.empty() ? Indices() : rows::timelineByStamps(second, time.second).order;
    for (const ColumnPair line : candidates) {
        const Column& column = second.columns[line.second];
        const std::vector<double> labels = rows::valuesAt(column, order);
        Index turns = 0;
        for (std::size_t place = 1; place < labels.size(); ++place) {
            turns += labels[place] == labels[place - 1] ? 0 : 1;
        }
        const Index kinds = rows::distinctCount(rows::sortedSample(labels));
        const double least = column.kind == ColumnKind::Text ? 0.3 : 1 - 0.25 / static_cast<double>(kinds);
        if (kinds <= std::min<Index>(50, second.rowCount() / 2) &&
            static_cast<double>(turns + 1) > least * static_cast<double>(labels.size()) &&
            KeyMerit(first, second, {line}).matched > 0.5) {
            return {line, time};
        }
    }
    return {time};
}

}  // namespace

std::vector<ColumnPair> proposeKey(const Table& first, const Table& second, bool byTime) {
    const std::optional<Index> log = likelyStamps(second);
    const std::optional<Index> namesake = log ? first.find(second.columns[*log].name) : std::nullopt;
    const std::optional<Index> own = namesake ? namesake : likelyStamps(first);
    const bool stamped = own && log;
    // Each file numbers its rows from 1, whatever they hold.
    const auto worthTrying = [&](std::vector<ColumnPair> pairs) {
        std::erase_if(pairs, [&](ColumnPair pair) {
            return pair.second == log ||
                   (stamped && countsRows(second.columns[pair.second]) &&
                    (countsRows(first.columns[pair.first]) || second.rowCount() > first.rowCount()));
        });
        return pairs;
    };
    const std::vector<ColumnPair> named = worthTrying(namesakes(first, second));
    auto [key, merit] = bestKey(first, second, byTime ? std::vector<ColumnPair>() : named, 3);
    if (stamped &&
        std::ranges::none_of(key, [&](ColumnPair pair) { return namesThings(first, second, pair, *log); })) {
        merit = {};
    }
    if (merit.score() < 0.25 && !byTime) {
        std::vector<ColumnPair> others = worthTrying(strangers(first, second));
        // Whole numbers meet by chance, and stamps are the safer guess.
        std::erase_if(others, [&](ColumnPair pair) {
            return stamped && first.columns[pair.first].kind != ColumnKind::Text;
        });
        if (const auto other = bestKey(first, second, others, 1); other.second.score() > 0.5) {
            return other.first;
        }
    }
    if (stamped && (merit.distinctness < 0.5 || merit.matched < 0.05)) {
        return withLine(first, second, {*own, *log}, named);
    }
    return key.empty() && !named.empty() && !byTime ? std::vector{named.front()} : key;
}

}  // namespace covaria::prepare
