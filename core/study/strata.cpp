#include "core/study/strata.h"

#include "core/base/statistics.h"
#include "core/stats/drivers/calibration.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace covaria::study {
namespace {

constexpr std::size_t mostStrata = 40;
constexpr Index fewestRowsOfStratum = 20;

/// The largest first.
std::vector<Indices> rowsByLevel(const Column& column) {
    std::map<double, Indices> byValue;
    for (Index row = 0; row < std::ssize(column.values); ++row) {
        if (!std::isnan(column.values[row])) {
            byValue[column.values[row]].push_back(row);
        }
    }
    std::vector<Indices> levels = mapped(byValue, [](const auto& level) { return level.second; });
    std::ranges::sort(levels, {}, [&](const Indices& rows) {
        return std::pair(-std::ssize(rows), column.text(rows.front()));
    });
    return levels;
}

Roles ignoring(Roles roles, Index column) {
    roles.ignored.insert(column);
    return roles;
}

StratifiedEffect effectAcross(const std::vector<std::unique_ptr<Stratum>>& strata, const QString& name) {
    StratifiedEffect across{name};
    std::vector<double> deviations;
    bool isAmount = false;
    for (const std::unique_ptr<Stratum>& stratum : strata) {
        const DriverResult& result = stratum->tested.result;
        const auto found = std::ranges::find(result.subjects, name, &Subject::name);
        const Index subject = found == result.subjects.end() ? -1 : found - result.subjects.begin();
        // A category's range and a mean of rises and falls are not one quantity from level to level.
        const bool known = subject >= 0 && found->kind != Subject::Kind::Category &&
                           result.deviations[subject] > 0 && std::isfinite(result[subject].effect.margin);
        across.subjects.push_back(subject);
        across.effects.push_back(known ? result[subject].effect.times(1 / result.deviations[subject])
                                       : drivers::IntervalEstimate());
        if (known) {
            deviations.push_back(result.deviations[subject]);
            isAmount = found->kind == Subject::Kind::Amount;
        }
    }
    across.step = isAmount ? summarize(deviations).mean : 1;
    double weights = 0;
    double sum = 0;
    double squares = 0;
    for (drivers::IntervalEstimate& effect : across.effects) {
        effect = effect.times(across.step);
        const double weight = std::pow(normalQuantile(0.975) / std::max(effect.margin, 1e-100), 2);
        weights += weight;
        sum += weight * effect.value;
        squares += weight * effect.value * effect.value;
    }
    across.compared = deviations.size() > 1;
    if (across.compared) {
        across.pValue = drivers::pValueOfZ(drivers::zOfChiSquared(
            std::max(squares - sum * sum / weights, 0.0), static_cast<double>(deviations.size() - 1)));
    }
    return across;
}

}  // namespace

OptionSpec byOption() {
    return OptionSpec::column("by", Tr::tr("Apart for each level of"),
                              Tr::tr("Also tests the drivers separately for each level of this column, such "
                                     "as each product or line, and says where the levels agree and differ."))
        .asOptional();
}

Stratum::Stratum(const AnalysisRequest& whole, Index column, const Indices& rows, double familywiseErrorRate,
                 bool derives, const RunContext& context)
    : level(whole.table.columns[column].text(rows.front())), table(whole.table.withRows(rows)),
      request{table, ignoring(whole.roles, column), whole.settings, whole.depth},
      tested(findDrivers(prepareData(request, Markers::SetAside, context.part(0, 0)), familywiseErrorRate,
                         derives, context.part(1, 1))) {}

std::optional<Index> stratifyingColumn(const AnalysisRequest& request) {
    if (request.settings.text("by").isEmpty()) {
        return std::nullopt;
    }
    const Index column = request.table.indexOf(request.settings.text("by"));
    const QString name = quoted(request.table.columns[column].name);
    if (column == request.roles.response) {
        throw usageError(Tr::tr("The response %1 cannot also be the column that divides the rows into "
                                "separate analyses (--by).")
                             .arg(name));
    }
    if (const std::size_t count = rowsByLevel(request.table.columns[column]).size();
        count < 2 || count > mostStrata) {
        throw usageError(Tr::tr("To divide the rows into separate analyses (--by), a column needs 2 to %1 "
                                "levels, and %2 has %3.")
                             .arg(formatCount(mostStrata), name, formatCount(static_cast<Index>(count))));
    }
    return column;
}

Strata analyseStrata(const AnalysisRequest& request, Index column, double familywiseErrorRate, bool derives,
                     const RunContext& context) {
    const Column& parting = request.table.columns[column];
    const std::vector<Indices> levels = rowsByLevel(parting);
    const auto tested = static_cast<double>(std::ranges::count_if(
        levels, [](const Indices& rows) { return std::ssize(rows) >= fewestRowsOfStratum; }));
    Strata found{parting.name};
    QStringList names;
    for (const Indices& rows : levels) {
        if (std::ssize(rows) < fewestRowsOfStratum) {
            found.leftOut.emplace_back(parting.text(rows.front()), QString());
            continue;
        }
        try {
            found.strata.push_back(
                std::make_unique<Stratum>(request, column, rows, familywiseErrorRate / tested, derives,
                                          context.part(std::ssize(found.strata), 1 / tested)));
        } catch (const DataError& error) {
            found.leftOut.emplace_back(parting.text(rows.front()), messageOf(error));
            continue;
        }
        const DriverResult& result = found.strata.back()->tested.result;
        names << mapped<QList>(concatenated<Index>({result.drivers, result.upstream}),
                               [&](Index j) { return result.subjects[j].name; });
    }
    names.removeDuplicates();
    for (const QString& name : names) {
        StratifiedEffect& effect = found.effects.emplace_back(effectAcross(found.strata, name));
        effect.differs = effect.pValue < familywiseErrorRate / static_cast<double>(names.size());
    }
    return found;
}

}  // namespace covaria::study
