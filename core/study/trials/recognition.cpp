#include "core/study/trials/recognition.h"

#include "core/base/statistics.h"
#include "core/rows/readings.h"
#include "core/stats/experiments/balance.h"
#include "core/study/marks.h"
#include "core/study/trials/hidden_structure.h"
#include "core/study/trials/trial_factor.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace covaria::study {

namespace {

/// A central composite plan has five levels.
constexpr Index mostLevelsOfAmount = 5;
constexpr Index mostLevelsOfCategory = 10;

/// Trials are costly, so a larger table, or one with more rows at each setting, is production.
constexpr Index mostRowsUnasked = 400;
constexpr Index mostRowsOfSheet = 2000;
constexpr Index mostReplicatesUnasked = 12;
constexpr Index mostFactorsUnasked = 63;

/// A small optimal plan can have correlations of a third.
constexpr double mostCorrelationOfTrial = 0.35;

/// The chance of such a balance among observed settings. It must be smaller for a table of the size of a log,
/// or if columns must be left out to find it.
constexpr double balanceLevel = 0.02;
constexpr double strictBalanceLevel = 1e-4;
constexpr Index mostRowsOfSmallTrial = 40;

/// Lines, shifts and products also take turns evenly in a log. So where columns are left out, there must be
/// this many amounts among the factors, and few replicates.
constexpr Index leastAmountsBesideResults = 2;
constexpr Index mostReplicatesBesideResults = 4;

/// Balance cannot tell of a mixture or of a single factor, so their tables must be small.
constexpr Index mostRowsWithoutBalance = 100;

/// A factor is set in nearly every run, and a result seldom repeats.
constexpr double leastFilledShareOfFactor = 0.8;
constexpr double mostDistinctShareOfFactor = 0.8;

constexpr const char* standardOrderNames = "std|stdorder|standardorder|ordrestandard";

bool isNamed(const Column& column, const char* pattern) {
    const QString plain = column.name.toLower().remove(QRegularExpression(R"([\s_.-])"));
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(plain).hasMatch();
}

/// A column's settings as they were meant, without its gaps.
Vector nominalValuesOf(const Column& column) {
    const std::vector<double> values = observedValues(column.values);
    const Vector all = Eigen::Map<const Vector>(values.data(), std::ssize(values));
    return column.kind == ColumnKind::Text ? all : experiments::nominalSettings(all);
}

Index levelCountOf(const Column& column) {
    return experiments::groupCount(experiments::groupsOfRows(nominalValuesOf(column)));
}

bool hasFewLevels(const Column& column) {
    return levelCountOf(column) <=
           (column.kind == ColumnKind::Text ? mostLevelsOfCategory : mostLevelsOfAmount);
}

bool numbersTheRows(const Column& column) {
    std::vector<double> sorted = observedValues(column.values);
    std::ranges::sort(sorted);
    return column.kind == ColumnKind::Numeric && std::ssize(sorted) > mostLevelsOfAmount &&
           sorted.front() <= 1 &&
           std::ranges::all_of(firstDifferences(sorted), [](double step) { return step == 1; });
}

/// Whether the column only labels the runs, as those of Covaria's, Minitab's and Design-Expert's sheets do.
bool takeLabel(const Table& table, Index j, TrialColumns& found) {
    const Column& column = table.columns[j];
    const bool counts = levelCountOf(column) > mostLevelsOfAmount || levelCountOf(column) == table.rowCount();
    if (counts && column.kind == ColumnKind::Numeric && isNamed(column, standardOrderNames)) {
        found.standardOrder = j;
    } else if (counts &&
               isNamed(column, "run|runorder|runno|runnumber|order|trial|test|experiment|essai|ordre")) {
        found.run = j;
    } else if (isNamed(column, "blocks?|blocs?")) {
        found.block = j;
    } else if (isNamed(column, "wholeplots?|wp|mainplot|parcelle|grandeparcelle")) {
        found.wholePlot = j;
    } else {
        return isNamed(column, "centerpt|pttype|reps?|replicates?|replication|repeat|répétition") ||
               numbersTheRows(column) || (counts && namedLikeIdentifier(column.name));
    }
    return true;
}

/// Parts the columns that are no labels into factors and results.
TrialColumns sortColumns(const Table& table, const Roles& roles, const std::vector<ProcessRole>& marks,
                         const std::function<bool(const Column&)>& isFactor) {
    TrialColumns found;
    for (const Index j : rows::inOrderOfName(table, firstIndices(table.columnCount()))) {
        const Unusable reason = roles.whySetAside(table, j);
        const Column& column = table.columns[j];
        const bool isSetting = marks[j] == ProcessRole::Setting;
        if (j == roles.response || roles.ignored.contains(j) || marks[j] == ProcessRole::Afterwards ||
            (reason != Unusable::No && reason != Unusable::Identifier) ||
            (!isSetting && takeLabel(table, j, found))) {
            continue;
        }
        const bool isFilled = static_cast<double>(column.missingCount()) <=
                              (1 - leastFilledShareOfFactor) * static_cast<double>(table.rowCount());
        if (isFilled && (isSetting || isFactor(column))) {
            found.factors.push_back(j);
        } else if (column.kind != ColumnKind::Text || (isFilled && reason == Unusable::No)) {
            found.results.push_back(j);
        }
    }
    return found;
}

experiments::Layout nominalLayout(const Table& table, const Indices& columns) {
    const Indices rows = indicesWhere(table.rowCount(), [&](Index row) {
        return std::ranges::none_of(columns,
                                    [&](Index j) { return std::isnan(table.columns[j].values[row]); });
    });
    const TrialFactors factors =
        mapped(columns, [&](Index j) { return factorOfColumn(table.columns[j], rows); });
    if (std::ranges::any_of(factors, [](const TrialFactor& factor) { return !(factor.high > factor.low); })) {
        return {};
    }
    experiments::Layout layout = layoutOfRows(table, factors, rows);
    for (const Index f :
         indicesWhere(std::ssize(factors), [&](Index g) { return !factors[g].isCategory(); })) {
        layout.settings.col(f) = experiments::nominalSettings(layout.settings.col(f));
    }
    return layout;
}

/// Its levels are equally common, give or take a run, and nothing else was recorded.
bool isOneWayLayout(const Table& table, const TrialColumns& found) {
    if (found.factors.size() != 1 || !found.results.empty() || table.rowCount() > mostRowsWithoutBalance ||
        std::ranges::count(table.columns, ColumnKind::DateTime, &Column::kind) > 0) {
        return false;
    }
    const Vector sizes = experiments::groupIndicators(
                             labelsOfRows(table.columns[found.factors[0]], firstIndices(table.rowCount())))
                             .colwise()
                             .sum();
    return sizes.minCoeff() >= 3 &&
           sizes.maxCoeff() <= std::min<double>(sizes.minCoeff() + 1, mostReplicatesUnasked);
}

/// Makes factors of all the components of a mixture, and says whether there is one.
bool takeMixture(const Table& table, TrialColumns& found) {
    const Indices components =
        mixtureAmong(table, rows::inOrderOfName(table, concatenated<Index>({found.factors, found.results})));
    const auto isComponent = [&](Index j) { return std::ranges::count(components, j) > 0; };
    std::erase_if(found.results, isComponent);
    found.factors =
        rows::inOrderOfName(table, concatenated<Index>({without(found.factors, isComponent), components}));
    return !components.empty();
}

TrialColumns withWholePlots(const Table& table, const Roles& roles, TrialColumns found) {
    for (const Index j : rows::inOrderOfName(table, firstIndices(table.columnCount()))) {
        if (!found.wholePlot && j != roles.response && j != found.block && !roles.ignored.contains(j) &&
            marksWholePlots(table, j, without(found.factors, [j](Index k) { return k == j; }))) {
            found.wholePlot = j;
            std::erase(found.factors, j);
            std::erase(found.results, j);
        }
    }
    return found;
}

/// Leaves out columns until the others are too well balanced to have only been observed, if they ever are.
std::optional<TrialColumns> balancedFactors(const Table& table, TrialColumns found) {
    while (found.factors.size() >= 2 && std::ssize(found.factors) <= mostFactorsUnasked &&
           found.results.size() <= found.factors.size() + 1) {
        const experiments::Layout layout = nominalLayout(table, found.factors);
        if (layout.runs() <= std::ssize(found.factors)) {
            break;
        }
        const experiments::Balance balance = experiments::balanceOf(layout);
        const Index settings = experiments::groupCount(experiments::groupsOfRows(layout.settings));
        const bool alone = found.results.empty();
        if (balance.largestCorrelation < mostCorrelationOfTrial &&
            balance.pValue <
                (alone && layout.runs() <= mostRowsOfSmallTrial ? balanceLevel : strictBalanceLevel)) {
            const bool plausible =
                alone || (std::ranges::count(layout.levels, 0) >= leastAmountsBesideResults &&
                          layout.runs() <= mostReplicatesBesideResults * settings);
            return plausible && layout.runs() <= mostReplicatesUnasked * settings ? std::optional(found)
                                                                                  : std::nullopt;
        }
        // A second result may have few values too.
        found.results.push_back(found.factors[balance.worstFactor]);
        found.factors.erase(found.factors.begin() + balance.worstFactor);
    }
    return std::nullopt;
}

}  // namespace

OptionSpec trialOption() {
    return OptionSpec::choice("trial", Tr::tr("Designed experiment"),
                              Tr::tr("Whether the rows are the runs of a trial. If automatic, Covaria "
                                     "recognises a run sheet, or settings that form a balanced design."),
                              {{"auto", Tr::tr("Automatic")}, {"yes", Tr::tr("Yes")}, {"no", Tr::tr("No")}});
}

OptionSpecs trialOptionSpecs() {
    return {
        OptionSpec::choice("duplicates", Tr::tr("Rows with the same settings"),
                           Tr::tr("In a trial, replicates are separate runs, each set up from scratch. "
                                  "Repeats are further measurements of the same run, and are averaged."),
                           {{"auto", Tr::tr("Automatic")},
                            {"replicates", Tr::tr("Replicates")},
                            {"repeats", Tr::tr("Repeats")}}),
        OptionSpec::text("block", Tr::tr("Block column"),
                         Tr::tr("In a trial, the column that names the blocks, such as days or lots. If "
                                "automatic, one that is called Block.")),
        OptionSpec::text(
            "whole-plot", Tr::tr("Whole plot column"),
            Tr::tr("In a trial, the column that names the groups of runs for which a hard-to-change factor "
                   "was set once. If automatic, one that is called Whole plot.")),
        OptionSpec::texts(
            "hard-to-change", Tr::tr("Hard to change"),
            Tr::tr("Factors of a trial that are set once for a group of runs, which is called a whole plot."))
            .asFreeText()};
}

TrialColumns trialColumns(const Table& table, const Roles& roles, const std::vector<ProcessRole>& marks) {
    if (table.rowCount() > mostRowsOfSheet) {
        throw dataError(Tr::tr("%1 has %2 rows, and a trial can have %3 at most.")
                            .arg(table.name, formatCount(table.rowCount()), formatCount(mostRowsOfSheet)));
    }
    const auto repeats = [&](const Column& column) {
        return hasFewLevels(column) ||
               (column.kind != ColumnKind::Text &&
                static_cast<double>(levelCountOf(column)) <=
                    mostDistinctShareOfFactor * static_cast<double>(table.rowCount()));
    };
    TrialColumns found = sortColumns(table, roles, marks, repeats);
    if (found.standardOrder && roles.response &&
        std::ranges::any_of(found.factors, [&](Index j) { return j < *roles.response; })) {
        // On a run sheet the results follow the factors, and one of them may well repeat a value.
        const auto isLate = [&](Index j) { return j > *roles.response && marks[j] != ProcessRole::Setting; };
        std::ranges::copy_if(found.factors, std::back_inserter(found.results), isLate);
        std::erase_if(found.factors, isLate);
    }
    return found.factors.empty()
               ? sortColumns(table, roles, marks,
                             [](const Column& column) { return column.kind != ColumnKind::Text; })
               : withWholePlots(table, roles, found);
}

std::optional<TrialColumns> recogniseTrial(const Table& given, const Roles& roles,
                                           const std::vector<ProcessRole>& marks) {
    const bool maybeSheet = std::ranges::any_of(
        given.columns, [](const Column& column) { return isNamed(column, standardOrderNames); });
    if (given.rowCount() > (maybeSheet ? mostRowsOfSheet : mostRowsUnasked) ||
        given.columnCount() > 2 * mostFactorsUnasked) {
        return std::nullopt;
    }
    TrialColumns found = sortColumns(given, roles, marks, hasFewLevels);
    if (found.standardOrder && found.run) {
        return trialColumns(given, roles, marks);
    }
    if (given.rowCount() > mostRowsUnasked) {
        return std::nullopt;
    }
    const Table table = withColumnsAsText(given, numberedCategories(given, found.results));
    found = sortColumns(table, roles, marks, hasFewLevels);
    if (table.rowCount() <= mostRowsWithoutBalance &&
        (takeMixture(table, found) || isOneWayLayout(table, found))) {
        return withWholePlots(table, roles, found);
    }
    return balancedFactors(table, withWholePlots(table, roles, found));
}

std::optional<TrialColumns> trialIn(const AnalysisRequest& request) {
    const Settings& settings = request.settings;
    const std::vector<ProcessRole> marks = marksOf(request.table, settings, request.roles.response);
    const auto anyGiven = [&](const QStringList& keys) {
        return std::ranges::any_of(keys, [&](const QString& key) { return settings.given().contains(key); });
    };
    if (settings.text("trial") == "yes" ||
        (settings.text("trial") == "auto" && anyGiven({"block", "whole-plot", "hard-to-change"}))) {
        return trialColumns(request.table, request.roles, marks);
    }
    // These ask for what only a record of production has.
    return settings.text("trial") == "no" || anyGiven({"by", "max-delay", "group", "controlled"})
               ? std::nullopt
               : recogniseTrial(request.table, request.roles, marks);
}

}  // namespace covaria::study
