#include "core/io/long_export.h"

#include "core/io/layout/cell_class.h"
#include "core/io/values/column_census.h"
#include "core/io/values/vocabulary.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace covaria {

namespace {

bool namedLike(const QString& name, const QString& words) {
    return name.contains(QRegularExpression("^(" + words + ")$", QRegularExpression::CaseInsensitiveOption));
}

/// Finds the columns of a long export, each at most once.
class ColumnPicker {
public:
    ColumnPicker(const RawSheet& sheet, const std::vector<NamedColumn>& columns)
        : taken_(columns.size(), false) {
        for (const NamedColumn& column : columns) {
            const ColumnCensus census = takeCensus(sheet, column.source);
            outline_.columns.push_back({.name = column.name,
                                        .unit = column.unit,
                                        .kind = column.kind.value_or(census.likelyKind()),
                                        .timeOnly = census.times > census.dates});
        }
    }

    using Test = std::function<bool(const Column&)>;

    std::optional<Index> take(const Test& test) {
        for (Index j = 0; j < outline_.columnCount(); ++j) {
            if (!taken_[j] && test(outline_.columns[j])) {
                taken_[j] = true;
                return j;
            }
        }
        return std::nullopt;
    }

    std::optional<Index> takeNamed(const QString& name) {
        if (name.isEmpty()) {
            return std::nullopt;
        }
        const QString exact = outline_.columns[outline_.indexOf(name)].name;
        const std::optional<Index> found = take([&](const Column& column) { return column.name == exact; });
        if (!found) {
            throw dataError(Tr::tr("The tags, times and values must be in three different columns."));
        }
        return found;
    }

    /// The column already found, or else the first that passes a test, in the tests' order.
    Index orGuess(std::optional<Index> found, const std::vector<Test>& tests, const QString& flag) {
        for (const Test& test : tests) {
            found = found ? found : take(test);
        }
        if (!found) {
            throw dataError(
                Tr::tr("To pivot, it needs columns of tags, times and values. Name the missing one (--%1).")
                    .arg(flag));
        }
        return *found;
    }

    QStringList left() const {
        QStringList names;
        for (Index j = 0; j < outline_.columnCount(); ++j) {
            if (!taken_[j]) {
                names << quoted(outline_.columns[j].name);
            }
        }
        return names;
    }

private:
    Table outline_{.name = Tr::tr("The table")};
    std::vector<bool> taken_;
};

/// Digital tags write words among the others' numbers. Those move to a column of their own.
Index separateStates(RawSheet& sheet, Index values) {
    RawColumn states = sheet.column(values);
    for (Index row = 0; row < states.size(); ++row) {
        if (classify(sheet, row, values) == CellClass::Text) {
            sheet.clearCell(row, values);
        } else {
            states.tags[row] = CellTag::Empty;
        }
    }
    return sheet.addColumn(std::move(states));
}

void dropBadQuality(const Column& quality, LongExport& readings, QStringList& warnings) {
    std::vector<bool> bad;
    for (const QString& level : quality.levels) {
        bad.push_back(level.startsWith("bad", Qt::CaseInsensitive) ||
                      (level != "-" && level.compare("none", Qt::CaseInsensitive) != 0 &&
                       isStatusWord(level.toStdString())));
    }
    Index dropped = 0;
    for (Index row = 0; row < std::ssize(quality.values); ++row) {
        if (!std::isnan(quality.values[row]) && bad[static_cast<Index>(quality.values[row])]) {
            readings.numbers.values[row] = readings.states.values[row] = missingValue;
            ++dropped;
        }
    }
    if (dropped > 0) {
        warnings << Tr::tr("%Ln {reading|readings} that %1 marks as bad {was|were} left out.", nullptr,
                           dropped)
                        .arg(quoted(quality.name));
    }
}

}  // namespace

bool namedLikeTag(const QString& name) {
    return namedLike(
        name,
        R"((tag|var|variable|item|point|signal|sensor|channel|parameter|metric|attribute)[ _]?(name|id|path)?|name|capteur|repère|messstelle)");
}

bool namedLikeValue(const QString& name) {
    return namedLike(name, R"((var|tag|float|real|raw)?[ _]?(value|val)|reading|valeur|mesure|(mess)?wert)");
}

LongExport readLongExport(RawSheet sheet, std::vector<NamedColumn> columns, const ImportOptions& options,
                          PivotOptions& chosen, SourceFacts& facts, const RunContext& context) {
    const auto isText = [](const Column& c) { return c.kind == ColumnKind::Text; };
    const auto isDate = [](const Column& c) { return c.kind == ColumnKind::DateTime && !c.timeOnly; };
    const auto isClock = [](const Column& c) { return c.kind == ColumnKind::DateTime && c.timeOnly; };
    const auto textNamed = [&](const QString& words) {
        return [=](const Column& c) { return isText(c) && namedLike(c.name, words); };
    };
    ColumnPicker picker(sheet, columns);
    const std::optional<Index> givenTag = picker.takeNamed(chosen.tag);
    const std::optional<Index> givenTime = picker.takeNamed(chosen.time);
    std::optional<Index> namedValue = picker.takeNamed(chosen.value);
    namedValue =
        namedValue ? namedValue : picker.take([](const Column& c) { return namedLikeValue(c.name); });
    const Index time = picker.orGuess(
        givenTime, {isDate, isClock, [](const Column& c) { return namedLike(c.name, "time.*"); }},
        "pivot-time");
    const Index value = picker.orGuess(
        namedValue, {[](const Column& c) { return c.kind == ColumnKind::Numeric; }}, "pivot-value");
    const Index tag =
        picker.orGuess(givenTag, {[](const Column& c) { return namedLikeTag(c.name); }, isText}, "pivot-tag");
    chosen.tag = columns[tag].name;
    chosen.time = columns[time].name;
    chosen.value = columns[value].name;
    columns[tag].kind = ColumnKind::Text;
    columns[value].kind = ColumnKind::Numeric;
    std::vector<NamedColumn> wanted{
        columns[tag],
        columns[time],
        columns[value],
        {separateStates(sheet, columns[value].source), chosen.value, {}, ColumnKind::Text}};
    const auto also = [&](std::optional<Index> found) {
        if (found) {
            wanted.push_back(columns[*found]);
        }
        return found ? std::ssize(wanted) - 1 : 0;
    };
    const Index clock = also(picker.take(isClock));
    const Index unit = also(picker.take(textNamed(R"((eng(ineering)?[ _.]*)?units?|uom|unité|einheit)")));
    const Index quality = also(picker.take(textNamed("quality|status|validity|qualité|qualität")));

    Table table = typeColumns(std::move(sheet), wanted, options, facts, context);
    std::vector<Column>& typed = table.columns;
    LongExport readings{std::move(typed[0]),
                        std::move(typed[1]),
                        std::move(typed[2]),
                        std::move(typed[3]),
                        unit > 0 ? std::optional(std::move(typed[unit])) : std::nullopt,
                        std::move(table.sourceRows)};
    std::vector<double>& times = readings.times.values;
    if (readings.times.kind != ColumnKind::DateTime && readings.times.kind != ColumnKind::Numeric) {
        throw dataError(Tr::tr("To pivot, %1 must hold dates, times or seconds.").arg(quoted(chosen.time)));
    }
    // The time of day may stand in a column beside the date.
    if (clock > 0 &&
        std::ranges::none_of(times, [](double moment) { return std::abs(std::fmod(moment, 86400)) > 0; })) {
        std::ranges::transform(times, typed[clock].values, times.begin(), std::plus());
    }
    if (quality > 0) {
        dropBadQuality(typed[quality], readings, facts.warnings);
    }
    if (const QStringList left = picker.left(); !left.isEmpty()) {
        facts.warnings << Tr::tr("The pivot does not use %1.").arg(formatList(left));
    }
    return readings;
}

}  // namespace covaria
