#include "core/rows/lots.h"

#include "core/base/folds.h"
#include "core/base/row_dependence.h"
#include "core/base/statistics.h"
#include "core/rows/readings.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

namespace covaria::rows {
namespace {

constexpr Index fewestLots = 6;        // Fewer are the levels of a category.
constexpr Index mostLotsPercent = 80;  // Of the rows. With more lots, hardly any rows share one.
constexpr std::size_t mostKinds = 7;
constexpr Index mostRowsCompared = 4000;  // Enough for hundreds of pairs, even among 3,000 lots.
constexpr double mostAgreement = 0.3;  // A column that is mostly one value, or empty, agrees with any other.
constexpr double mostDisagreement = 0.4;  // Within a lot, as a share of what chance would give.
constexpr Index sameLotsPercent = 125;    // Two kinds are one if crossing them gives no more lots than this.

/// A number for each different value, and one for the gaps. Empty if there are more than `most`.
Indices labelsOf(const std::vector<double>& values, Index most) {
    std::unordered_map<double, Index> numbers;
    Indices labels;
    for (const double value : values) {
        labels.push_back(
            numbers.try_emplace(std::isnan(value) ? infinity : value, numbers.size()).first->second);
        if (std::ssize(numbers) > most) {
            return {};
        }
    }
    return labels;
}

Indices crossed(const Indices& one, const Indices& other) {
    const auto width = static_cast<double>(labelCount(other));
    const auto both = mapped(firstIndices(std::ssize(one)), [&](Index row) {
        return static_cast<double>(one[row]) * width + static_cast<double>(other[row]);
    });
    return labelsOf(both, std::ssize(both));
}

bool namedLikeLots(const QString& name) {
    static const QRegularExpression words(
        R"(((^|[\s_.-])(lot|batch|campaign|campagne|delivery|coulée)|(?-i:[a-z](Lot|Batch))|^(heat|cast|charge|melt)))"
        R"(([\s_.-]?(id|no|nr|n°|number|code|#))?\.?$)"
        R"(|(heat|cast|charge|melt|coil|order|run|wafer)[\s_.-]?(id|no|nr|n°|number|#)\.?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression amounts(R"((^|[\s_.-])(per|par|size|in)[\s_.-])",
                                            QRegularExpression::CaseInsensitiveOption);
    return name.contains(words) && !name.contains(amounts);
}

bool isWhole(const Column& column) {
    return std::ranges::none_of(column.values, [](double value) { return value > std::floor(value); });
}

/// "Heat" and "Charge" also name amounts. An amount has a unit, or small values that change in most rows.
bool mayBeAmount(const Column& column) {
    constexpr double leastSerialNumber = 10'000;
    const std::vector<double> values = observedValues(column.values);
    return QStringList{"heat", "charge", "melt"}.contains(column.name, Qt::CaseInsensitive) &&
           column.kind == ColumnKind::Numeric && values.size() > 1 &&
           (!column.unit.isEmpty() ||
            (std::ranges::max(values) < leastSerialNumber &&
             shareWhere(firstDifferences(values), [](double step) { return step == 0; }) < 0.5));
}

bool namesLots(const Table& table, const Roles& roles, Index index) {
    const Column& column = table.columns[index];
    if (index == roles.response || 2 * column.missingCount() > table.rowCount()) {
        return false;
    }
    if (column.kind == ColumnKind::Text && whyUnusable(table, index) == Unusable::Identifier) {
        // Too many categories to fit, yet each comes back: they name something that rows share.
        return !roles.ignored.contains(index)
                   ? 2 * column.levels.size() <= table.rowCount() || namedLikeLots(column.name)
                   : namedLikeLots(column.name);
    }
    return (namedLikeLots(column.name) && column.kind != ColumnKind::DateTime && isWhole(column) &&
            !mayBeAmount(column)) ||
           (isCode(column) && !roles.ignored.contains(index));
}

/// A column whose values repeat.
struct Repeater {
    Index column = 0;
    Indices labels;
    Index count = 0;
    double agreement = 0;  ///< The chance that two rows have the same value.
};

std::vector<Repeater> repeatersAmong(const Table& table, const Indices& columns, const RunContext& context) {
    constexpr std::size_t most = 300;
    std::vector<Repeater> repeaters;
    for (const Index j : columns) {
        context.throwIfCancelled();
        Repeater repeater{j, labelsOf(table.columns[j].values, std::min<Index>(table.rowCount() / 3, 3000))};
        repeater.count = labelCount(repeater.labels);
        std::vector<double> shares(repeater.count, 0);
        for (const Index label : repeater.labels) {
            shares[label] += 1 / static_cast<double>(table.rowCount());
        }
        for (const double share : shares) {
            repeater.agreement += share * share;
        }
        if (repeater.count >= fewestLots && repeater.agreement < mostAgreement && repeaters.size() < most) {
            repeaters.push_back(std::move(repeater));
        }
    }
    std::ranges::stable_sort(repeaters, {}, [](const Repeater& one) {
        return std::pair(-one.count, std::round(1e9 * one.agreement));
    });
    return repeaters;
}

/// Whether two rows with the same label of the seed differ in the other column far less often than any two
/// rows do. Each of `members` lists rows with one label.
bool agreesWithin(const std::vector<Indices>& members, const Repeater& other) {
    double allowed = 0;
    for (const Indices& rows : members) {
        allowed += mostDisagreement * (1 - other.agreement) *
                   static_cast<double>(std::max<Index>(std::ssize(rows) - 1, 0));
    }
    Indices counts(other.count, 0);
    for (auto rows = members.begin(); rows != members.end() && allowed > 0; ++rows) {
        Index differing = 0;
        for (Index seen = 0; const Index row : *rows) {
            differing += seen++ - counts[other.labels[row]]++;
        }
        std::ranges::for_each(*rows, [&](Index row) { counts[other.labels[row]] = 0; });
        allowed -=
            2 * static_cast<double>(differing) / static_cast<double>(std::max<Index>(std::ssize(*rows), 1));
    }
    return allowed > 0;
}

/// A unit conversion or a rounded copy also repeats with its source, but it rises with it too.
bool isFunctionOf(const Column& column, const Column& seed) {
    std::map<double, double> firsts;
    for (Index row = 0; row < std::ssize(seed.values); ++row) {
        if (!std::isnan(seed.values[row]) && !std::isnan(column.values[row])) {
            firsts.try_emplace(seed.values[row], column.values[row]);
        }
    }
    Index turns = 0;
    double last = missingValue;
    double direction = 0;
    for (const auto& [key, value] : firsts) {
        if (const double move = value - last; std::abs(move) > 0) {
            turns += move * direction < 0 ? 1 : 0;
            direction = move;
        }
        last = value;
    }
    return turns < std::max<Index>(3, std::ssize(firsts) / 5);
}

/// The columns that take their values together with the seed, if any do.
std::optional<Lots> lotsAround(const Table& table, const Repeater& seed,
                               const std::vector<Repeater>& repeaters) {
    std::vector<Indices> members(seed.count);
    for (const Index row : spreadRows(table.rowCount(), mostRowsCompared)) {
        members[seed.labels[row]].push_back(row);
    }
    std::erase_if(members, [](const Indices& rows) { return rows.size() < 2; });
    Lots lots{{seed.column}, false, seed.labels};
    for (const Repeater& other : repeaters) {
        if (other.column == seed.column || 2 * other.count > 3 * seed.count ||
            !agreesWithin(members, other) ||
            isFunctionOf(table.columns[other.column], table.columns[seed.column]) ||
            isFunctionOf(table.columns[seed.column], table.columns[other.column])) {
            continue;
        }
        if (Indices joint = crossed(lots.ofRow, other.labels);
            labelCount(joint) <= std::min(3 * seed.count / 2, table.rowCount() / 2)) {
            lots.columns.push_back(other.column);
            lots.ofRow = std::move(joint);
        }
    }
    // Two columns alone often share their repeats for other reasons, such as a common limit of detection.
    const Index count = labelCount(lots.ofRow);
    const bool clear =
        lots.columns.size() > 2 || (lots.columns.size() == 2 && 6 * count <= table.rowCount() &&
                                    100 * count <= sameLotsPercent * seed.count);
    return clear ? std::optional(lots) : std::nullopt;
}

/// Few values, recorded to many digits and at uneven distances, are analyses of lots rather than settings.
bool describesLotsAlone(const Column& column, const Repeater& repeater) {
    std::vector<double> values = sortedSample(column.values);
    values.erase(std::ranges::unique(values).begin(), values.end());
    if (column.kind != ColumnKind::Numeric || values.size() < 10 || repeater.count > 100 ||
        std::ssize(column.values) < 8 * repeater.count) {
        return false;
    }
    const auto isSmall = [](const Indices& lot) { return lot.size() < 3; };
    if (10 * std::ranges::count_if(rowsByLabel(repeater.labels), isSmall) > repeater.count) {
        return false;
    }
    std::vector<double> gaps = firstDifferences(values);
    std::ranges::sort(gaps);
    const auto isFine = [](double value) { return QString::number(value, 'e', 1).toDouble() != value; };
    const auto onGrid = [&](double gap) { return gap < 1.5 * gaps.front(); };
    // A coarse sensor's values fill its grid, and settings come in equal steps.
    return 4 * std::ranges::count_if(values, isFine) >= 3 * std::ssize(values) &&
           4 * std::ranges::count_if(gaps, onGrid) <= std::ssize(gaps) &&
           quantileOfSorted(gaps, 0.5) > 3 * gaps.front();
}

void addIfNew(std::vector<Lots>& kinds, Lots lots) {
    const auto sameAs = [&](const Lots& known) {
        const Index joint = labelCount(crossed(known.ofRow, lots.ofRow));
        return 100 * joint <= sameLotsPercent * std::min(labelCount(known.ofRow), labelCount(lots.ofRow));
    };
    if (std::ranges::none_of(kinds, sameAs)) {
        std::ranges::sort(lots.columns);
        kinds.push_back(std::move(lots));
    }
}

}  // namespace

bool isCode(const Column& column) {
    static const QRegularExpression words(R"((^|[\s_.-])(code|type|recipe|machine|operator|id)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return column.kind == ColumnKind::Numeric && column.name.contains(words) && isWhole(column) &&
           distinctCount(sortedSample(column.values)) > 2;
}

Lots lotsNamedBy(const Table& table, Index column) {
    return {{column}, true, labelsOf(table.columns[column].values, table.rowCount())};
}

std::vector<Lots> findLots(const Table& table, const Roles& roles, const Indices& explaining,
                           const RunContext& context) {
    std::vector<Lots> kinds;
    for (const Index j : inOrderOfName(table, firstIndices(table.columnCount()))) {
        if (!roles.kept.contains(j) && namesLots(table, roles, j)) {
            Lots lots = lotsNamedBy(table, j);
            if (const Index count = labelCount(lots.ofRow);
                count >= fewestLots && 100 * count <= mostLotsPercent * table.rowCount()) {
                addIfNew(kinds, std::move(lots));
            }
        }
    }
    const std::vector<Repeater> repeaters = repeatersAmong(table, explaining, context);
    const auto isAccountedFor = [&](const Repeater& repeater) {
        return std::ranges::any_of(kinds, [&](const Lots& lots) {
            return 10 * labelCount(crossed(lots.ofRow, repeater.labels)) <= 11 * labelCount(lots.ofRow) &&
                   labelCount(lots.ofRow) <= 3 * repeater.count;
        });
    };
    for (const Repeater& seed : repeaters) {
        context.throwIfCancelled();
        std::optional<Lots> lots = lotsAround(table, seed, repeaters);
        if (!lots && describesLotsAlone(table.columns[seed.column], seed)) {
            lots = {{seed.column}, false, seed.labels};
        }
        if (lots && kinds.size() < 4 * mostKinds && !isAccountedFor(seed)) {
            addIfNew(kinds, std::move(*lots));
        }
    }
    // The fewer the lots, the more it matters to know of them.
    std::ranges::stable_sort(kinds, {},
                             [](const Lots& lots) { return std::pair(!lots.named, labelCount(lots.ofRow)); });
    kinds.resize(std::min(kinds.size(), mostKinds));
    return kinds;
}

}  // namespace covaria::rows
