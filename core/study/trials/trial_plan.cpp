#include "core/study/trials/trial_plan.h"

#include "core/data/column_lists.h"
#include "core/model/joint_model.h"
#include "core/study/source_reading.h"
#include "core/study/trials/hidden_structure.h"
#include "core/study/trials/plan_lines.h"
#include "core/study/trials/recognition.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <bit>
#include <cmath>
#include <numeric>
#include <set>

namespace covaria::study {

namespace {

using experiments::Order;

constexpr Index mostPlannedFactors = 40;
constexpr Index mostPlannedRuns = 1000;
constexpr Index mostPlannedTerms = 250;

/// Unasked, a plan grows to this size at most for the sake of its power, and tries so many sizes that should
/// do.
constexpr Index mostRunsUnasked = 64;
constexpr Index sizesTried = 3;

/// Up to so many factors, all interactions fit in 16 runs.
constexpr Index mostFactorsWithInteractions = 5;

/// A setting is written to this many digits of its range.
constexpr int digitsOfSetting = 4;

/// The runs of an earlier sheet that have a result, or all if none has.
struct EarlierSheet {
    EarlierSheet(const QString& path, const QStringList& responses, const RunContext& context)
        : table(readSource(path, {}, context, Checksum::Skipped).table) {
        Roles roles{table->columnCount() - 1};
        if (!responses.isEmpty()) {
            roles.setResponses(
                mapped(responses, [this](const QString& name) { return table->indexOf(name); }));
        }
        const Index response = roles.responses().front();
        columns = trialColumns(*table, roles.only(*table, response),
                               std::vector(table->columns.size(), ProcessRole::None));
        std::ranges::sort(columns.factors);
        const Column& results = table->columns[response];
        rows = indicesWhere(table->rowCount(), [&](Index row) {
            return !std::isnan(results.values[row]) || results.missingCount() == table->rowCount();
        });
        // The other results of those runs must not be lost.
        finished = mapped(concatenated<Index>({roles.responses(), columns.results}), [this](Index j) {
            return table->columns[j].withValues(elementsAt(table->columns[j].values, rows));
        });
    }

    std::optional<TrialFactor> factorNamed(const QString& name) const {
        const std::optional<Index> j = table->find(name);
        return j ? std::optional(factorOfColumn(table->columns[*j], rows)) : std::nullopt;
    }

    experiments::Layout layoutFor(const TrialFactors& factors) const {
        for (const Index j : columns.factors) {
            if (std::ranges::none_of(
                    factors, [&](const TrialFactor& factor) { return table->find(factor.name) == j; })) {
                throw usageError(Tr::tr("The earlier runs vary %1, so it must be a factor of this plan too.")
                                     .arg(quoted(table->columns[j].name)));
            }
        }
        experiments::Layout layout = layoutOfRows(*table, factors, rows);
        if (!layout.settings.allFinite()) {
            throw dataError(Tr::tr("A run of %1 lacks a setting, or has a level that the plan does not.")
                                .arg(table->name));
        }
        layout.blocks = columns.block ? labelsOfRows(table->columns[*columns.block], rows) : Indices();
        layout.wholePlots =
            columns.wholePlot ? labelsOfRows(table->columns[*columns.wholePlot], rows) : Indices();
        return layout;
    }

    /// That its components keep their total; nothing without a mixture.
    std::optional<experiments::Constraint> sumOfMixture(const TrialFactors& factors) const {
        const Indices components = mixtureAmong(*table, columns.factors);
        Vector weights = Vector::Zero(std::ssize(factors));
        double total = totalOfMixture(*table, components);
        for (const Index f : indicesWhere(weights.size(), [&](Index g) {
                 return std::ranges::count(components, table->find(factors[g].name).value_or(-1)) > 0;
             })) {
            weights[f] = factors[f].halfRange();
            total -= factors[f].centre;
        }
        return components.empty() ? std::nullopt
                                  : std::optional(experiments::Constraint{weights, total, true});
    }

    std::shared_ptr<const Table> table;
    TrialColumns columns;
    Indices rows;
    std::vector<Column> finished;  ///< The responses, in those rows.
};

Indices factorsNamed(const TrialFactors& factors, const QStringList& lists) {
    const Table names{.name = Tr::tr("The plan"), .columns = mapped(factors, [](const TrialFactor& factor) {
                                                      return Column{factor.name};
                                                  })};
    try {
        const std::set<Index> named = columnsNamed(names, lists);
        return {named.begin(), named.end()};
    } catch (const DataError& error) {
        throw usageError(messageOf(error));
    }
}

void checkNames(const TrialPlan& planned) {
    QStringList names =
        mapped<QList>(planned.factors, [](const TrialFactor& factor) { return factor.name.toLower(); })
        << planned.response.name.toLower()
        << mapped<QList>(planned.furtherResponses,
                         [](const Column& column) { return column.name.toLower(); });
    if (names.removeDuplicates() > 0) {
        throw usageError(Tr::tr("Each factor and the response need a name of their own."));
    }
    if (planned.factors.empty() || std::ssize(planned.factors) > mostPlannedFactors) {
        throw usageError(Tr::tr("A plan needs from 1 to %1 factors. Write one on each line, as in “Speed = "
                                "10..20” or “Resin = A, B” (--factor).")
                             .arg(mostPlannedFactors));
    }
    for (const TrialFactor& factor : planned.factors) {
        if (!(factor.high > factor.low)) {
            throw usageError(Tr::tr("%1 has only one known setting. Give it a range, or its levels.")
                                 .arg(quoted(factor.name)));
        }
    }
}

void takeConstraints(const QStringList& lines, const std::optional<experiments::Constraint>& earlierSum,
                     TrialPlan& planned) {
    experiments::PlanRequest& request = planned.request;
    request.constraints =
        mapped(lines, [&](const QString& line) { return constraintInLine(line, planned.factors); });
    if (earlierSum && std::ranges::none_of(request.constraints, &experiments::Constraint::equality)) {
        request.constraints.push_back(*earlierSum);
    }
    request.constrained = indicesWhere(std::ssize(planned.factors), [&](Index f) {
        return std::ranges::any_of(request.constraints, [f](const experiments::Constraint& constraint) {
            return constraint.weights[f] != 0;
        });
    });
    for (experiments::Constraint& constraint : request.constraints) {
        constraint.weights = constraint.weights(request.constrained).eval();
    }
    if (std::ssize(request.constrained) > experiments::Polytope::mostDimensions ||
        lines.size() > experiments::Polytope::mostConstraints) {
        throw usageError(Tr::tr("A plan can have %1 constraints at most, on %2 factors in all.")
                             .arg(experiments::Polytope::mostConstraints)
                             .arg(experiments::Polytope::mostDimensions));
    }
    if (std::ranges::find_first_of(request.constrained, request.hardToChange) != request.constrained.end() &&
        !std::ranges::includes(request.hardToChange, request.constrained)) {
        throw usageError(
            Tr::tr("The factors of the constraints must all be hard to change, or none of them."));
    }
}

/// Those that were held within each whole plot.
Indices hardToChangeIn(const experiments::Layout& earlier) {
    return indicesWhere(earlier.settings.cols(), [&](Index f) {
        return !earlier.wholePlots.empty() &&
               experiments::isConstantWithin(earlier.wholePlots,
                                             experiments::groupsOfRows(earlier.settings.col(f)));
    });
}

void takeRequest(const Settings& settings, const std::optional<EarlierSheet>& earlier, TrialPlan& planned) {
    experiments::PlanRequest& request = planned.request;
    request.levels =
        mapped(planned.factors, [](const TrialFactor& factor) -> Index { return factor.levels.size(); });
    const Order usual =
        std::ssize(planned.factors) <= mostFactorsWithInteractions ? Order::Interactions : Order::Linear;
    request.order = settings.text("terms") == "auto"
                        ? usual
                        : static_cast<Order>(settings.position("terms", settings.text("terms")) - 1);
    request.blocks = settings.integer("blocks");
    request.centrePoints = settings.integer("centre-points");
    request.hardToChange = settings.list("hard-to-change").isEmpty()
                               ? hardToChangeIn(request.earlier)
                               : factorsNamed(planned.factors, settings.list("hard-to-change"));
    request.wholePlots = settings.integer("whole-plots");
    request.minimisesVariance = settings.text("criterion") == "i";
    takeConstraints(settings.list("constraint"),
                    earlier ? earlier->sumOfMixture(planned.factors) : std::nullopt, planned);
    double combinations = 1;
    double terms = 0;
    for (const experiments::Effect& effect : experiments::effectsUpTo(request.order, request.levels)) {
        const auto contrastsOf = [&](Index f) {
            return static_cast<double>(std::max<Index>(request.levels[f] - 1, 1));
        };
        terms += contrastsOf(effect.front()) * (effect.size() > 1 ? contrastsOf(effect.back()) : 1);
        combinations *=
            effect.size() == 1 ? static_cast<double>(std::max<Index>(request.levels[effect[0]], 1)) : 1;
    }
    if (terms > mostPlannedTerms) {
        throw usageError(Tr::tr("These factors have %1 terms to estimate, and a plan can have %2 at most. "
                                "Screen them with main effects first.")
                             .arg(formatNumber(terms), formatCount(mostPlannedTerms)));
    }
    if (request.centrePoints > 0 &&
        (std::ranges::count(request.levels, 0) == 0 || !request.hardToChange.empty() ||
         combinations * static_cast<double>(request.centrePoints) > mostRunsUnasked)) {
        throw usageError(Tr::tr("Centre points need a numeric factor, few categories and no factor that is "
                                "hard to change. Ask for curvature among the terms instead."));
    }
    if (request.hardToChange.empty() ? request.wholePlots > 0
                                     : request.hardToChange.size() == planned.factors.size()) {
        throw usageError(
            Tr::tr("Whole plots need some factors that are hard to change, and some that are not."));
    }
}

void checkRoom(const experiments::Planner& planner, const TrialPlan& planned, std::optional<Index> runs) {
    const experiments::PlanRequest& request = planner.request();
    if (const Indices stuck = planner.stuckFactors(); !stuck.empty()) {
        throw usageError(
            Tr::tr("The constraints leave %1 no room to move.")
                .arg(formatNames(mapped<QList>(stuck, [&](Index f) { return planned.factors[f].name; }))));
    }
    if (!planner.isFeasible()) {
        throw usageError(Tr::tr("No settings within the factors' ranges satisfy all the constraints."));
    }
    if (runs && *runs < planner.fewestRuns()) {
        throw usageError(Tr::tr("%1 runs are too few for these terms, which need at least %2 in all. Allow "
                                "more runs, or ask for fewer terms.")
                             .arg(formatCount(*runs), formatCount(planner.fewestRuns())));
    }
    if (request.wholePlots > 0 && (request.wholePlots < planner.fewestWholePlots() ||
                                   (runs && 2 * request.wholePlots > *runs - request.earlier.runs()))) {
        throw usageError(
            Tr::tr("These terms need at least %1 whole plots, and each whole plot needs at least two runs.")
                .arg(formatCount(planner.fewestWholePlots())));
    }
}

/// The sizes to try: the smallest, or those that would have the power if they were orthogonal.
Indices sizesToTry(const experiments::Planner& planner, bool screens, double size) {
    Indices sizes = planner.usualSizes(mostRunsUnasked);
    // Twice as many runs as factors keep the main effects clear of the interactions.
    const auto clear = static_cast<Index>(std::bit_ceil(2 * planner.request().levels.size()));
    const auto first = std::ranges::find_if(sizes.begin(), sizes.end() - 1, [&](Index runs) {
        const experiments::EffectPower ideal{
            .noncentrality = static_cast<double>(runs) / 4,
            .freedom = static_cast<double>(std::max(runs - planner.fewestRuns(), runs / 3))};
        return (!screens || runs >= clear) &&
               (std::isnan(size) || ideal.power(size) >= experiments::usualPower);
    });
    return {first, first + std::min(std::isnan(size) ? 1 : sizesTried, sizes.end() - first)};
}

void choosePlan(const Settings& settings, TrialPlan& planned, const RunContext& context) {
    const experiments::Planner planner(planned.request);
    const std::optional<Index> runs = settings.optionalInteger("runs");
    checkRoom(planner, planned, runs);
    // With a yes/no response the power comes from the parts in each run.
    const double size =
        planned.expected.ofSingleParts ? missingValue : planned.expected.effect / planned.expected.noise;
    const Indices sizes =
        runs ? Indices{*runs}
             : sizesToTry(planner, settings.text("terms") == "auto" && planned.request.order == Order::Linear,
                          size);
    planned.sizedByPower = !runs && !std::isnan(size);
    for (const Index tried : sizes) {
        planned.plan = planner.plan(tried, context.part(0, 1 / static_cast<double>(sizes.size())));
        if (planned.plan.determinant == 0) {
            throw usageError(Tr::tr("No plan of %1 runs was found that estimates all these terms. Allow more "
                                    "runs, or ask for fewer terms or blocks.")
                                 .arg(formatCount(tried)));
        }
        planned.power = experiments::powerOf(planned.plan.layout, planned.request.order);
        if (!planned.sizedByPower || planned.power.weakest().power(size) >= experiments::usualPower) {
            break;
        }
    }
}

/// Those that are named, or else the model's. Each class gets a column for its share.
std::vector<Column> responsesToMeasure(const QStringList& names,
                                       const std::shared_ptr<const model::SavedModel>& model) {
    if (names.isEmpty() && model) {
        return mapped(model::membersOf(model), [](const std::shared_ptr<const model::SavedModel>& member) {
            return Column{model::memberName(*member), member->unit};
        });
    }
    std::vector<Column> columns = mapped(names.isEmpty() ? QStringList(Tr::tr("Result")) : names,
                                         [](const QString& name) { return Column{name.trimmed()}; });
    columns.front().unit = model ? model->unit : QString();
    return columns;
}

Column sheetColumnOf(const TrialFactor& factor, const Vector& settings) {
    const bool numeric = std::ranges::all_of(
        factor.levels, [](const QString& level) { return ordinaryNumber(level).has_value(); });
    const int decimals = decimalsShowing(factor.high - factor.low, digitsOfSetting);
    const auto valueOf = [&](double setting) {
        if (factor.isCategory()) {
            return numeric ? factor.levels[std::lround(setting)].toDouble() : setting;
        }
        const double end = setting < 0 ? factor.low : factor.high;
        return std::abs(std::abs(setting) - 1) < 1e-9
                   ? end
                   : QString::number(factor.decoded(setting), 'f', decimals).toDouble();
    };
    return {factor.name, factor.unit, numeric ? ColumnKind::Numeric : ColumnKind::Text,
            mapped(toStdVector(settings), valueOf), numeric ? QStringList() : factor.levels};
}

}  // namespace

OptionSpecs planOptionSpecs() {
    const auto figure = [](const QString& key, const QString& label, const QString& help) {
        return OptionSpec::number(key, label, help, {}, 1e-100, 1e100);
    };
    return OptionSpecs{
               OptionSpec::texts(
                   "factor", Tr::tr("Factors"),
                   Tr::tr("What to vary, one factor on each line: “Speed = 10..20”, or “Resin = A, B” for a "
                          "category. A name alone uses the range that the plant has run. If you give no "
                          "factor, they are proposed from the model's findings.")),
               OptionSpec::texts("response", Tr::tr("Responses"),
                                 Tr::tr("The names of what each run will measure, one on each line. If "
                                        "automatic, those of the model.")),
               OptionSpec::choice("terms", Tr::tr("Terms"),
                                  Tr::tr("What the trial must be able to estimate. If automatic, "
                                         "interactions for up to five factors, and main effects for more."),
                                  {{"auto", Tr::tr("Automatic")},
                                   {"linear", Tr::tr("Main effects")},
                                   {"interactions", Tr::tr("With interactions")},
                                   {"quadratic", Tr::tr("With curvature too")}}),
               OptionSpec::integer(
                   "runs", Tr::tr("Runs"),
                   Tr::tr("The total number of runs, including centre points and earlier runs. If automatic, "
                          "it is the smallest number that should detect the effect."),
                   {}, 2, mostPlannedRuns),
               OptionSpec::integer(
                   "centre-points", Tr::tr("Centre points"),
                   Tr::tr("The number of runs at the middle of every range, for each combination of "
                          "categories. They reveal curvature and estimate the noise."),
                   0, 0, 50),
               OptionSpec::integer("blocks", Tr::tr("Blocks"),
                                   Tr::tr("The number of days, lots or shifts that the runs are spread over. "
                                          "Differences between these blocks will not bias the effects."),
                                   1, 1, 50),
               OptionSpec::texts("hard-to-change", Tr::tr("Hard to change"),
                                 Tr::tr("Factors of a trial that are set once for a group of runs, which is "
                                        "called a whole plot.")),
               OptionSpec::texts("constraint", Tr::tr("Constraints"),
                                 Tr::tr("What every run must satisfy, such as “A + B <= 10”, or “A + B + C = "
                                        "100” for a mixture."))} +
           allAdvanced(
               {figure("effect", Tr::tr("Effect to find"),
                       Tr::tr("The smallest change in the response, from a factor's low setting to its high "
                              "one, that the trial should detect. If automatic, it is taken from the model's "
                              "findings.")),
                figure("noise", Tr::tr("Noise"),
                       Tr::tr("The standard deviation of the response between runs with the same settings. "
                              "If automatic, the model's findings give it.")),
                OptionSpec::integer("whole-plots", Tr::tr("Whole plots"),
                                    Tr::tr("How many times the hard-to-change factors are set."), {}, 2,
                                    mostPlannedRuns),
                OptionSpec::choice(
                    "criterion", Tr::tr("Criterion"),
                    Tr::tr("Used when no standard design fits. A D-optimal design estimates the effects most "
                           "precisely, and an I-optimal design predicts most precisely."),
                    {{"d", Tr::tr("D-optimal")}, {"i", Tr::tr("I-optimal")}}),
                OptionSpec::file("augment", Tr::tr("Add to the runs of"),
                                 Tr::tr("The sheet of an earlier trial. Its runs stay, and the new ones form "
                                        "a further block.")),
                seedOption()});
}

Table TrialPlan::runSheet() const {
    const experiments::Layout& layout = plan.layout;
    const auto counted = [](const QString& name, const Indices& labels) {
        return Column{.name = name,
                      .values = mapped(labels, [](Index label) { return static_cast<double>(label + 1); })};
    };
    Table sheet{.name = Tr::tr("Run sheet"), .sourceRows = std::vector<std::int32_t>(layout.runs())};
    std::iota(sheet.sourceRows.begin(), sheet.sourceRows.end(), 2);
    sheet.columns = {counted(Tr::tr("Run", "of a trial"), firstIndices(layout.runs())),
                     counted(Tr::tr("Standard order"), plan.standardOrder),
                     counted(Tr::tr("Block"), layout.blocks),
                     counted(Tr::tr("Whole plot"), layout.wholePlots)};
    std::erase_if(sheet.columns, [](const Column& column) { return column.values.empty(); });
    for (Index f = 0; const TrialFactor& factor : factors) {
        sheet.append(sheetColumnOf(factor, layout.settings.col(f++)));
    }
    for (const Column& results : concatenated<Column>({{response}, furtherResponses})) {
        sheet.append(results);
        sheet.columns.back().values.resize(layout.runs(), missingValue);
    }
    return sheet;
}

TrialPlan planTrial(const AnalysisRequest& request, const RunContext& context) {
    context.setStage(Tr::tr("Planning the trial").toStdString());
    const Settings& settings = request.settings;
    const QStringList names = settings.list("response");
    const QString named = names.value(0).trimmed();
    // A model of another response says nothing of this one.
    const std::shared_ptr<const model::SavedModel> model =
        named.isEmpty() ? request.model : model::memberFor(request.model, named);
    const std::optional<model::Profiler> profiler =
        model && model->domain ? std::make_optional<model::Profiler>(model) : std::nullopt;
    const std::vector<Column> responses = responsesToMeasure(names, profiler ? model : nullptr);
    const std::optional<EarlierSheet> earlier =
        settings.has("augment")
            ? std::make_optional<EarlierSheet>(settings.text("augment"),
                                               named.isEmpty() && responses.size() == 1
                                                   ? QStringList()
                                                   : mapped<QList>(responses, &Column::name),
                                               context.part(1, 0))
            : std::nullopt;
    const auto known = [&](const QString& name) {
        const std::optional<TrialFactor> ofSheet = earlier ? earlier->factorNamed(name) : std::nullopt;
        return ofSheet || !profiler ? ofSheet : TrialProposal::factorNamed(*profiler, name);
    };
    TrialPlan planned{
        mapped(settings.list("factor"), [&](const QString& line) { return factorInLine(line, known); })};
    planned.response = responses.front();
    planned.furtherResponses.assign(responses.begin() + 1, responses.end());
    if (earlier) {
        planned.response = earlier->finished.front();
        planned.furtherResponses.assign(earlier->finished.begin() + 1, earlier->finished.end());
        planned.factors =
            planned.factors.empty()
                ? mapped(earlier->columns.factors,
                         [&](Index j) { return factorOfColumn(earlier->table->columns[j], earlier->rows); })
                : planned.factors;
    } else if (profiler && planned.factors.empty()) {
        planned.factors = TrialProposal::factors(*profiler);
        planned.proposed = true;
        if (planned.factors.empty()) {
            throw usageError(
                Tr::tr("The model's findings name nothing that could be set in a trial. Write the factors "
                       "yourself, one on each line, as in “Speed = 10..20” (--factor)."));
        }
    }
    checkNames(planned);
    planned.request.earlier = earlier ? earlier->layoutFor(planned.factors) : experiments::Layout();
    takeRequest(settings, earlier, planned);
    const bool sharesFactors =
        profiler && std::ranges::any_of(planned.factors, [&](const TrialFactor& factor) {
            return TrialProposal::factorNamed(*profiler, factor.name).has_value();
        });
    planned.expected = profiler && (sharesFactors || !named.isEmpty())
                           ? TrialProposal(*profiler, planned.factors)
                           : TrialProposal();
    planned.expected.ofSingleParts = planned.expected.ofSingleParts && !settings.has("noise");
    planned.expected.noise = settings.optionalNumber("noise").value_or(planned.expected.noise);
    planned.expected.effect = settings.optionalNumber("effect").value_or(planned.expected.effect);
    choosePlan(settings, planned, context);
    return planned;
}

}  // namespace covaria::study
