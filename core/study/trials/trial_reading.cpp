#include "core/study/trials/trial_reading.h"

#include "core/base/statistics.h"
#include "core/data/column_lists.h"
#include "core/rows/readings.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/experiments/balance.h"
#include "core/stats/experiments/duplicates.h"
#include "core/study/trials/hidden_structure.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>
#include <functional>
#include <set>
#include <tuple>

namespace covaria::study {

namespace {

using experiments::EffectTest;

/// An effect is worth having from this share of the trial's largest.
constexpr double relevantShareOfLargest = 0.5;

/// A setting that differs from its level by less than this share of the half range was only rounded.
constexpr double leastMissedSetting = 0.02;

/// Box and Cox's likelihood can only tell two scales apart if the response spans this factor. It must then
/// favour the logarithm by this much, as a chi-squared at 0.1%.
constexpr double leastSpanForLogarithm = 3;
constexpr double leastEvidenceForLogarithm = 10.8;

void takeNamedColumn(const Table& table, const Settings& settings, const char* key,
                     std::optional<Index>& column, TrialColumns& columns) {
    if (settings.has(key)) {
        column = table.indexOf(settings.text(key));
        std::erase(columns.factors, *column);
        std::erase(columns.results, *column);
    }
}

/// A new whole plot begins wherever those factors change from one run to the next. Without run numbers, each
/// of their settings is one in each block.
Indices wholePlotsOf(const TrialReading& reading, const experiments::Trial& trial, const Indices& rows,
                     const std::set<Index>& hardColumns) {
    const Indices& factors = reading.columns.factors;
    for (const Index j : hardColumns) {
        if (std::ranges::count(factors, j) == 0) {
            throw usageError(Tr::tr("%1 is not a factor of this trial, so it cannot be hard to change.")
                                 .arg(quoted(reading.table.columns[j].name)));
        }
    }
    const Indices hard =
        indicesWhere(std::ssize(factors), [&](Index f) { return hardColumns.contains(factors[f]); });
    Indices plots = experiments::groupsOfRows(
        experiments::sideBySide(trial.nominal(Eigen::indexing::all, hard),
                                experiments::blockColumns(trial.layout.blocks, trial.layout.runs())));
    if (const std::optional<Index> run = reading.columns.run) {
        const Indices numbers = labelsOfRows(reading.table.columns[*run], rows);
        Index plot = -1;
        for (Index last = -1;
             const Index k : ascendingOrder(std::ssize(rows), [&](Index i) { return numbers[i]; })) {
            plot += std::exchange(last, plots[k]) == plots[k] ? 0 : 1;
            plots[k] = plot;
        }
    }
    return plots;
}

/// The rows, by their settings and then their responses.
Indices runsInCanonicalOrder(const Table& table, Index response, const TrialFactors& factors,
                             const TrialColumns& columns, const Indices& rows) {
    const Indices ranks = experiments::groupsOfRows(layoutOfRows(table, factors, rows).settings);
    const auto labelsBy = [&](std::optional<Index> column) {
        return column ? labelsOfRows(table.columns[*column], rows) : Indices(rows.size());
    };
    const Indices blocks = labelsBy(columns.block);
    const Indices plots = labelsBy(columns.wholePlot);
    return elementsAt(rows, ascendingOrder(std::ssize(rows), [&](Index k) {
                          return std::tuple(ranks[k], blocks[k], plots[k],
                                            table.columns[response].values[rows[k]]);
                      }));
}

void takeRuns(TrialReading& reading, const Settings& settings) {
    const Indices& rows = reading.design.rows;
    experiments::Trial& trial = reading.trial;
    trial.mixture = experiments::findMixture(layoutOfRows(reading.table, reading.factors, rows));
    for (const Index f : trial.mixture.components) {
        reading.factors[f].centre =
            summarize(elementsAt(reading.table.columns[reading.columns.factors[f]].values, rows)).mean;
    }
    trial.layout = layoutOfRows(reading.table, reading.factors, rows);
    trial.nominal = trial.layout.settings;
    for (Index f = 0; f < trial.nominal.cols(); ++f) {
        const TrialFactor& factor = reading.factors[f];
        if (!factor.isCategory() && !trial.mixture.holds(f)) {
            trial.nominal.col(f) = experiments::nominalSettings(trial.layout.settings.col(f));
            // The effects are then told between the levels that were meant.
            const TrialFactor asRun =
                std::exchange(reading.factors[f], {factor.name,
                                                   factor.unit,
                                                   {},
                                                   factor.decoded(trial.nominal.col(f).minCoeff()),
                                                   factor.decoded(trial.nominal.col(f).maxCoeff())});
            for (Matrix* settingsOfRuns : {&trial.nominal, &trial.layout.settings}) {
                settingsOfRuns->col(f) = settingsOfRuns->col(f).unaryExpr(
                    [&](double setting) { return factor.coded(asRun.decoded(setting)); });
            }
        }
        for (const Index k : indicesWhere(std::ssize(rows), [&](Index i) {
                 return std::abs(trial.nominal(i, f) - trial.layout.settings(i, f)) > leastMissedSetting;
             })) {
            reading.missedSettings.push_back({rows[k], f, factor.decoded(trial.layout.settings(k, f)),
                                              factor.decoded(trial.nominal(k, f))});
        }
    }
    if (const std::optional<Index> block = reading.columns.block) {
        trial.layout.blocks = labelsOfRows(reading.table.columns[*block], rows);
    }
    if (const std::optional<Index> plot = reading.columns.wholePlot) {
        // Whole plots may be numbered anew in each block.
        const Indices own = labelsOfRows(reading.table.columns[*plot], rows);
        trial.layout.wholePlots =
            experiments::renumbered(mapped(firstIndices(std::ssize(rows)), [&](Index k) {
                return own[k] + (trial.layout.blocks.empty() ? 0 : trial.layout.blocks[k] * std::ssize(rows));
            }));
    } else if (const std::set<Index> hard = columnsNamed(reading.table, settings.list("hard-to-change"));
               !hard.empty()) {
        trial.layout.wholePlots = wholePlotsOf(reading, trial, rows, hard);
    }
    reading.y = reading.design.y;
    reading.rowOfRun = rows;
}

/// `errorsOf` gives the sum of squares that a model leaves of some values, with so many degrees of freedom.
bool prefersLogarithm(const Vector& y, Index freedom, const std::function<double(const Vector&)>& errorsOf) {
    if (!(y.minCoeff() > 0) || y.maxCoeff() < leastSpanForLogarithm * y.minCoeff() ||
        freedom < experiments::leastErrorFreedom) {
        return false;
    }
    const Vector logarithms = y.array().log();
    return static_cast<double>(freedom) *
               std::log(errorsOf(y) / errorsOf(std::exp(logarithms.mean()) * logarithms)) >
           leastEvidenceForLogarithm;
}

void takeDuplicates(TrialReading& reading, const Settings& settings, const RunContext& context) {
    const experiments::Duplicates duplicates(reading.trial, reading.y);
    reading.hasDuplicates = duplicates.any();
    reading.prefersLogarithm =
        prefersLogarithm(reading.y, reading.y.size() - duplicates.means.size(), [&](const Vector& values) {
            return std::pow(experiments::Duplicates(reading.trial, values).pooledDeviation, 2);
        });
    reading.spreadEffects = without(duplicates.spreadTests(context), [](const EffectTest& test) {
        return test.strength != EffectTest::Strength::Clear || !test.isCredited();
    });
    reading.averaged = duplicates.any() &&
                       (settings.text("duplicates") == "auto" ? duplicates.lookLikeRepeats()
                                                              : settings.text("duplicates") == "repeats");
    if (reading.averaged) {
        reading.trial = duplicates.distinct;
        reading.y = duplicates.means;
        reading.rowOfRun = mapped(firstIndices(reading.y.size()), [&](Index group) {
            return reading.design
                .rows[std::ranges::find(duplicates.groups, group) - duplicates.groups.begin()];
        });
    }
}

void checkEstimable(const TrialReading& reading) {
    const experiments::Layout& layout = reading.trial.layout;
    const Index needed =
        std::ssize(experiments::contrastsOf(
            experiments::effectsUpTo(experiments::Order::Linear, layout.levels), layout.levels)) +
        std::max<Index>(experiments::groupCount(layout.blocks), 1) -
        (reading.trial.mixture.components.empty() ? 0 : 1);
    if (layout.runs() < needed) {
        throw dataError(Tr::tr("This trial has %1 runs with a result, and its factors and blocks need at "
                               "least %2. Add runs, or ignore a factor.")
                            .arg(formatCount(layout.runs()), formatCount(needed)));
    }
    if (const Index f = reading.tested.inestimableFactor; f >= 0) {
        throw dataError(Tr::tr("In these runs, %1 is confounded with the other factors and the blocks, so "
                               "its effect cannot be separated from theirs. Add runs, or ignore a factor.")
                            .arg(quoted(reading.factors[f].name)));
    }
}

FactorVerdict verdictOnFactor(const TrialReading& reading, Index factor) {
    const auto holds = [factor](const experiments::Effect& effect) {
        return std::ranges::count(effect, factor) > 0;
    };
    const EffectTest* main = reading.tested.mainEffectOf(factor);
    FactorVerdict verdict;
    verdict.change = main ? main->change : drivers::IntervalEstimate();
    verdict.size = std::abs(verdict.change.value);
    drivers::TermEvidence evidence{.effect = verdict.change, .level = experiments::trialTestLevel};
    // An error from so few runs may hold the very effect that it would rule out.
    const experiments::ErrorEstimate& error = reading.tested.errors[main ? main->stratum : 0];
    verdict.reach = error.freedom < experiments::leastErrorFreedom ? infinity : verdict.change.reach();
    bool tied = false;
    for (const EffectTest& test : reading.tested.tests) {
        const bool own = holds(test.effect);
        tied =
            tied || (test.isActive() && !test.isCredited() && (own || std::ranges::any_of(test.ties, holds)));
        if (own && (&test == main || test.strength != EffectTest::Strength::None)) {
            verdict.pValue = std::min(verdict.pValue, test.pValue);
            evidence.unprovenEffect =
                test.strength == EffectTest::Strength::None ? evidence.unprovenEffect : infinity;
        }
        if (own && experiments::isSquare(test.effect) && test.aliases.empty()) {
            verdict.reach = std::max(verdict.reach, test.change.reach());
        }
        if (own && test.isCredited()) {
            evidence.selected = true;
            verdict.size = std::max(verdict.size, std::abs(test.change.value));
            verdict.clear = verdict.clear || test.strength == EffectTest::Strength::Clear;
            verdict.curved = verdict.curved || experiments::isSquare(test.effect);
            std::ranges::remove_copy(test.effect, std::back_inserter(verdict.partners), factor);
        }
    }
    if (tied && !evidence.selected) {
        evidence.selected = true;
        evidence.alternatives = {factor};
        verdict.pValue = std::min(verdict.pValue, experiments::trialTestLevel / 2);
    }
    evidence.unprovenEffect = std::max(evidence.unprovenEffect, verdict.reach);
    evidence.size = verdict.size;
    evidence.zScore = drivers::criticalZ(std::clamp(verdict.pValue, 1e-15, 1 - 1e-9));
    // The ranges of a trial were chosen to matter, so whatever it proves is worth naming.
    static_cast<drivers::Decision&>(verdict) =
        drivers::decide(evidence, {.minimumRelevantEffect = evidence.selected ? 0 : reading.relevantChange});
    return verdict;
}

}  // namespace

Indices TrialReading::factorsWith(drivers::Verdict verdict) const {
    return without(descendingOrder(std::ssize(verdicts), [&](Index f) { return verdicts[f].size; }),
                   [&](Index f) { return verdicts[f].verdict != verdict; });
}

std::vector<const EffectTest*> TrialReading::testsBySize() const {
    const std::vector<EffectTest>& tests = tested.tests;
    return mapped(descendingOrder(std::ssize(tests),
                                  [&](Index k) {
                                      return std::pair(tests[k].isActive(), std::abs(tests[k].change.value));
                                  }),
                  [&](Index k) { return &tests[k]; });
}

Indices TrialReading::amountsWithoutCurve() const {
    const Indices counts = mapped(firstIndices(std::ssize(factors)), [&](Index f) {
        return experiments::groupCount(experiments::groupsOfRows(trial.nominal.col(f)));
    });
    double cells = 1;
    std::ranges::for_each(counts, [&](Index count) { cells *= static_cast<double>(count); });
    const bool misses =
        lackOfFit.pValue < experiments::trialTestLevel &&
        std::ranges::any_of(factors, &TrialFactor::isCategory) && missedSettings.empty() &&
        cells == static_cast<double>(experiments::groupCount(experiments::groupsOfRows(trial.nominal)));
    return elementsAt(columns.factors, indicesWhere(std::ssize(factors), [&](Index f) {
                          return misses && !factors[f].isCategory() && counts[f] > 2;
                      }));
}

TrialReading readTrial(const Table& table, Index response, TrialColumns columns, const Settings& settings,
                       const RunContext& context) {
    context.setStage(Tr::tr("Reading the trial").toStdString());
    takeNamedColumn(table, settings, "block", columns.block, columns);
    takeNamedColumn(table, settings, "whole-plot", columns.wholePlot, columns);
    if (columns.factors.empty()) {
        throw dataError(Tr::tr("%1 has no column that could be a factor of a trial.").arg(table.name));
    }
    const auto isFinished = [&](Index row) {
        return std::ranges::none_of(concatenated<Index>({columns.factors, {response}}),
                                    [&](Index j) { return std::isnan(table.columns[j].values[row]); });
    };
    Indices rows = indicesWhere(table.rowCount(), isFinished);
    std::vector<MissedSetting> mistyped;
    for (Index f = 0; f < std::ssize(columns.factors); ++f) {
        const Column& column = table.columns[columns.factors[f]];
        if (const std::optional<Index> row = mistypedRow(column); row && std::erase(rows, *row) > 0) {
            mistyped.push_back({*row, f, column.values[*row]});
        }
    }
    Roles roles{response, {}, {columns.factors.begin(), columns.factors.end()}};
    std::ranges::set_difference(firstIndices(table.columnCount()), roles.kept,
                                std::inserter(roles.ignored, roles.ignored.end()));
    roles.ignored.erase(response);
    // It refuses a response that is empty, constant or text.
    if (const Design all = buildDesign(table, roles, rows.empty() ? firstIndices(table.rowCount()) : rows);
        !all.unusable.empty() || rows.empty()) {
        throw dataError(Tr::tr("Too few runs have a result: some factor has only one setting in those runs. "
                               "Fill in the other results, or ignore that factor."));
    }
    const TrialFactors factors =
        mapped(columns.factors, [&](Index j) { return factorOfColumn(table.columns[j], rows); });
    TrialReading reading{
        table, columns, factors,
        buildDesign(table, roles, runsInCanonicalOrder(table, response, factors, columns, rows)),
        indicesWhere(table.rowCount(), std::not_fn(isFinished))};
    if (const std::optional<Index> order = columns.standardOrder) {
        const std::vector<double> numbers = rows::sortedSample(table.columns[*order].values);
        reading.absentRuns =
            numbers.back() < static_cast<double>(2 * table.rowCount())
                ? std::max<Index>(std::lround(numbers.back()) - rows::distinctCount(numbers), 0)
                : 0;
    }
    reading.mistypedSettings = mistyped;
    takeRuns(reading, settings);
    takeDuplicates(reading, settings, context);
    context.advance(0.3);
    reading.tested = experiments::testEffects(reading.trial, reading.y, context);
    checkEstimable(reading);
    reading.model = experiments::reducedModel(reading.trial, reading.y, reading.tested);
    reading.lackOfFit = experiments::lackOfFit(reading.trial.layout, reading.y, reading.model);
    reading.stationaryPoint = experiments::stationaryPoint(reading.trial.layout, reading.model);
    reading.outlyingRun =
        reading.design.response.isBinary() ? std::nullopt : experiments::outlyingRun(reading.model);
    reading.prefersLogarithm =
        reading.prefersLogarithm ||
        prefersLogarithm(reading.y, reading.model.freedom, [&](const Vector& values) {
            return experiments::fitTrialModel(reading.trial.layout, values, reading.model.effects)
                .residuals.squaredNorm();
        });

    // Where nothing acts, an effect is worth having if it is as large as the noise.
    const std::vector<const EffectTest*> tests = reading.testsBySize();
    reading.relevantChange = !tests.empty() && tests.front()->isActive()
                                 ? relevantShareOfLargest * std::abs(tests.front()->change.value)
                                 : reading.tested.errors.front().deviation;
    reading.verdicts =
        mapped(firstIndices(std::ssize(factors)), [&](Index f) { return verdictOnFactor(reading, f); });
    context.advance(0.7);
    return reading;
}

}  // namespace covaria::study
