#include "core/io/shapes/long_export.h"

#include "core/io/layout/cell_class.h"
#include "core/io/shapes/long_columns.h"
#include "core/io/shapes/qualities.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::io {

namespace {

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

/// Returns whether it is a column of qualities.
bool applyQuality(const Column& quality, LongExport& readings, QStringList& warnings) {
    const std::optional<Indices> bad = badRows(quality);
    for (const Index row : bad.value_or(Indices())) {
        readings.numbers.values[row] = readings.states.values[row] = missingValue;
    }
    if (bad && !bad->empty()) {
        warnings << badReadingsWarning(std::ssize(*bad), {quoted(quality.name)});
    }
    return bad.has_value();
}

void numberAsTheyCome(Column& samples) {
    std::vector<double> numbers(samples.levels.size(), missingValue);
    QStringList levels;
    for (double& value : samples.values) {
        if (!std::isnan(value)) {
            const auto level = static_cast<Index>(value);
            if (std::isnan(numbers[level])) {
                numbers[level] = static_cast<double>(levels.size());
                levels << samples.levels[level];
            }
            value = numbers[level];
        }
    }
    samples.levels = levels;
}

}  // namespace

LongExport readLongExport(RawSheet sheet, std::vector<NamedColumn> columns, const ImportOptions& options,
                          PivotOptions& chosen, SourceFacts& facts, const RunContext& context) {
    const LongColumns picked = pickLongColumns(sheet, columns, chosen);
    chosen.tag = columns[picked.tag].name;
    chosen.time = columns[picked.time].name;
    chosen.value = columns[picked.value].name;
    columns[picked.tag].kind = ColumnKind::Text;
    columns[picked.value].kind = ColumnKind::Numeric;
    if (picked.bySample) {
        columns[picked.time].kind = ColumnKind::Text;
    }
    columns.push_back(
        {separateStates(sheet, columns[picked.value].source), chosen.value, {}, ColumnKind::Text});

    Table table = typeColumns(std::move(sheet), columns, options, facts, context);
    std::vector<Column>& typed = table.columns;
    LongExport readings{std::move(typed[picked.tag]),
                        std::move(typed[picked.time]),
                        std::move(typed[picked.value]),
                        std::move(typed.back()),
                        picked.unit ? std::optional(std::move(typed[*picked.unit])) : std::nullopt,
                        std::move(table.sourceRows)};
    std::vector<double>& times = readings.times.values;
    if (readings.times.kind == ColumnKind::Boolean) {
        throw dataError(Tr::tr("To pivot, %1 must hold dates, times or seconds.").arg(quoted(chosen.time)));
    }
    if (picked.bySample) {
        numberAsTheyCome(readings.times);
    }
    // The time of day may stand in a column beside the date.
    if (picked.clock &&
        std::ranges::none_of(times, [](double stamp) { return std::abs(std::fmod(stamp, 86400)) > 0; })) {
        std::ranges::transform(times, typed[*picked.clock].values, times.begin(), std::plus());
    }
    QStringList unused;
    for (const Index j : picked.others) {
        if (options.keepBad || !applyQuality(typed[j], readings, facts.warnings)) {
            unused << quoted(typed[j].name);
        }
    }
    if (!unused.isEmpty()) {
        facts.warnings << Tr::tr("The pivot does not use %1.").arg(formatList(unused));
    }
    return readings;
}

}  // namespace covaria::io
