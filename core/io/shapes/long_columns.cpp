#include "core/io/shapes/long_columns.h"

#include "core/io/shapes/qualities.h"
#include "core/io/values/column_census.h"
#include "core/text/tr.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <functional>
#include <utility>

namespace covaria::io {
namespace {

bool namedLike(const QString& name, const QString& words) {
    return name.contains(QRegularExpression("^(" + words + ")$", QRegularExpression::CaseInsensitiveOption));
}

bool namedLikeUnit(const QString& name) {
    return namedLike(name, R"((eng(ineering)?[ _.]*)?units?|uom|unité|einheit)");
}

bool namedLikeSample(const QString& name) {
    return namedLike(
        name, "(sample|lot|batch|part|serial|specimen|wafer|coil|heat|run|échantillon|probe|charge).*");
}

/// Finds the columns of a long export, each at most once.
class ColumnPicker {
public:
    ColumnPicker(const RawSheet& sheet, const std::vector<NamedColumn>& columns)
        : taken_(columns.size(), false) {
        // Runs of neighbours from all over the file, whether it is sorted by tag or by time.
        constexpr Index run = 2000;
        for (Index first = 0; first < sheet.rowCount(); first += std::max(run, sheet.rowCount() / 10)) {
            for (Index row = first; row < std::min(first + run, sheet.rowCount()); ++row) {
                rows_.push_back(row);
            }
        }
        for (const NamedColumn& column : columns) {
            const ColumnCensus census = takeCensus(sheet, column.source);
            outline_.columns.push_back({.name = column.name,
                                        .unit = column.unit,
                                        .kind = column.kind.value_or(census.likelyKind()),
                                        .timeOnly = census.times > census.dates});
            fractional_.push_back(census.fractions > 0);
            QHash<QString, Index> levels;
            Indices& codes = codes_.emplace_back();
            for (const Index row : rows_) {
                const QString text = sheet.text(row, column.source);
                codes.push_back(*levels.insert(text, levels.value(text, levels.size())));
            }
        }
    }

    const Column& column(Index j) const { return outline_.columns[j]; }

    /// The free column with the highest score above 0; the first of equals.
    std::optional<Index> takeBest(const std::function<double(Index)>& score) {
        std::optional<Index> best;
        double highest = 0;
        for (const Index j : left()) {
            if (const double found = score(j); found > highest) {
                best = j;
                highest = found;
            }
        }
        if (best) {
            taken_[*best] = true;
        }
        return best;
    }

    std::optional<Index> takeFirst(const std::function<bool(const Column&)>& test) {
        return takeBest([&](Index j) { return test(column(j)) ? 1.0 : 0.0; });
    }

    std::optional<Index> takeNamed(const QString& name) {
        if (name.isEmpty()) {
            return std::nullopt;
        }
        const QString exact = column(outline_.indexOf(name)).name;
        const std::optional<Index> found =
            takeFirst([&](const Column& other) { return other.name == exact; });
        if (!found) {
            throw dataError(Tr::tr("The tags, times and values must be in three different columns."));
        }
        return found;
    }

    /// A tag repeats, and tells apart the rows of one moment. Of several that do, names beat numbers.
    double asTag(Index j, std::optional<Index> time) const {
        const Column& c = column(j);
        if ((c.kind != ColumnKind::Text && !namedLikeTag(c.name)) || namedLikeUnit(c.name)) {
            return 0;
        }
        const bool repeats = 3 * variety(j, j) <= 2;
        return 1 + (repeats ? 8 : 0) + (time ? 4 * variety(j, *time) : -variety(j, j)) +
               (namedLikeTag(c.name) ? 1 : 0) + (c.kind == ColumnKind::Text ? 1.5 : 0) -
               (namedLikeQuality(c.name) || namedLikeSample(c.name) ? 1 : 0) -
               (namedLike(c.name, ".*id") ? 0.25 : 0);
    }

    /// A value follows neither from the tag, as a nominal does, nor from the moment, as a part's number does.
    double asValue(Index j, Index tag, std::optional<Index> time) const {
        if (column(j).kind != ColumnKind::Numeric) {
            return 0;
        }
        const bool varies =
            variety(j, tag) > variety(tag, tag) && (!time || variety(j, *time) > variety(*time, *time));
        const bool counts = !fractional_[j] && variety(j, j) == 1;
        return 1 + (varies ? 4 : 0) + (fractional_[j] ? 2 : 0) + (counts ? 0 : variety(j, j)) -
               (namedLikeQuality(column(j).name) || namedLikeSample(column(j).name) ? 0.9 : 0);
    }

    /// With the tag, a sample identifies a row.
    double asSample(Index j, Index tag) const {
        return variety(j, j) < 1 && variety(j, tag) > 0.3 && !fractional_[j]
                   ? variety(j, tag) + (namedLikeSample(column(j).name) ? 0.01 : 0)
                   : 0;
    }

    /// Samples that share a date must not be averaged.
    double asFinerSample(Index j, Index tag, Index time) const {
        return namedLikeSample(column(j).name) && variety(j, tag) > std::max(0.9, 1.1 * variety(time, tag))
                   ? asSample(j, tag)
                   : 0;
    }

    void release(Index j) { taken_[j] = false; }

    Indices left() const {
        return indicesWhere(outline_.columnCount(), [&](Index j) { return !taken_[j]; });
    }

private:
    /// The different pairs that two columns hold, as a share of the rows.
    double variety(Index one, Index other) const {
        QSet<Index> pairs;
        for (Index k = 0; k < std::ssize(rows_); ++k) {
            pairs << codes_[one][k] * std::ssize(rows_) + codes_[other][k];
        }
        return static_cast<double>(pairs.size()) / static_cast<double>(rows_.size());
    }

    Table outline_{.name = Tr::tr("The table")};
    std::vector<bool> taken_;
    std::vector<bool> fractional_;
    Indices rows_;
    std::vector<Indices> codes_;
};

Index required(std::optional<Index> found, const QString& flag) {
    if (!found) {
        throw dataError(
            Tr::tr("To pivot, it needs columns of tags, times and values. Name the missing one (--%1).")
                .arg(flag));
    }
    return *found;
}

}  // namespace

bool namedLikeTag(const QString& name) {
    return namedLike(
        name,
        "(tag|var|variable|item|point|signal|sensor|channel|parameter|metric|attribute|characteristic|feature"
        "|analyte|property|test)[ _]?(name|id|path)?|name|capteur|repère|paramètre|messstelle|merkmal");
}

bool namedLikeValue(const QString& name) {
    return namedLike(name,
                     R"((var|tag|float|real|raw)?[ _]?(value|val)|reading|valeur|mesure|(mess|ist)?wert)");
}

LongColumns pickLongColumns(const RawSheet& sheet, const std::vector<NamedColumn>& columns,
                            const PivotOptions& options) {
    if (columns.size() > 200) {
        throw dataError(Tr::tr("It has too many columns to be a long export."));
    }
    const auto isDate = [](const Column& c) { return c.kind == ColumnKind::DateTime && !c.timeOnly; };
    const auto isClock = [](const Column& c) { return c.kind == ColumnKind::DateTime && c.timeOnly; };
    ColumnPicker picker(sheet, columns);
    std::optional<Index> tag = picker.takeNamed(options.tag);
    std::optional<Index> time = picker.takeNamed(options.time);
    std::optional<Index> value = picker.takeNamed(options.value);
    value = value ? value : picker.takeFirst([](const Column& c) { return namedLikeValue(c.name); });
    time = time ? time : picker.takeFirst(isDate);
    time = time ? time : picker.takeFirst(isClock);
    time = time ? time : picker.takeFirst([](const Column& c) { return namedLike(c.name, "time.*"); });

    LongColumns picked;
    picked.tag =
        required(tag ? tag : picker.takeBest([&](Index j) { return picker.asTag(j, time); }), "pivot-tag");
    picked.value = required(
        value ? value : picker.takeBest([&](Index j) { return picker.asValue(j, picked.tag, time); }),
        "pivot-value");
    picked.time = required(
        time ? time : picker.takeBest([&](Index j) { return picker.asSample(j, picked.tag); }), "pivot-time");
    if (time && options.time.isEmpty() && options.interval == 0 &&
        std::ranges::none_of(picker.left(), [&](Index j) { return isClock(picker.column(j)); })) {
        if (const std::optional<Index> sample =
                picker.takeBest([&](Index j) { return picker.asFinerSample(j, picked.tag, picked.time); })) {
            picker.release(std::exchange(picked.time, *sample));
            time.reset();
        }
    }
    const Column& key = picker.column(picked.time);
    picked.bySample =
        !time || key.kind == ColumnKind::Text ||
        (key.kind == ColumnKind::Numeric && namedLikeSample(key.name) && !namedLike(key.name, ".*time.*"));
    picked.clock = picked.bySample ? std::nullopt : picker.takeFirst(isClock);
    picked.unit =
        picker.takeFirst([](const Column& c) { return c.kind == ColumnKind::Text && namedLikeUnit(c.name); });
    picked.others = picker.left();
    return picked;
}

}  // namespace covaria::io
