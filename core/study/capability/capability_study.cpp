#include "core/study/capability/capability_study.h"

#include "core/base/autocorrelation.h"
#include "core/data/outcome_words.h"
#include "core/model/joint_model.h"
#include "core/model/profiler.h"
#include "core/study/row_options.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <array>
#include <map>
#include <numeric>

namespace covaria::study {

namespace {

using capability::Counted;

/// Single parts are pooled until a sample should hold this many defects, for a chart's limits to mean
/// something; but into no fewer samples than this.
constexpr double defectsPerSample = 5;
constexpr Index leastSamples = 10;

/// A gauge whose step is this many standard deviations gives most readings one value.
constexpr double coarsestStep = 2;

/// Among so many readings, chance hardly gives one this share of all the squared deviations.
constexpr Index fewestReadingsBesideOutlier = 20;
constexpr double dominantShareOfSquares = 0.7;

/// A lever has moved if its mean differs by this many of its standard deviations.
constexpr double leastMoveOfLever = 0.25;

/// The first place of each subgroup, and then the end. A subgroup is a stretch of rows with one label, or of
/// a given length.
Indices subgroupStarts(const Period& period, const Settings& settings, Index usualSize) {
    const Index count = std::ssize(period.rows);
    const Index size = settings.optionalInteger("subgroup-size").value_or(usualSize);
    const Column* labels = settings.has("subgroup") ? &period.column(settings.text("subgroup")) : nullptr;
    return indicesWhere(count + 1, [&](Index k) {
        return k == 0 || k == count ||
               (labels ? labels->text(period.rows[k]) != labels->text(period.rows[k - 1]) : k % size == 0);
    });
}

/// The rows of each subgroup stand together, in the order in which the subgroups first appear.
void gatherSubgroups(Period& period, const Settings& settings) {
    if (!settings.has("subgroup")) {
        return;
    }
    const Column& labels = period.column(settings.text("subgroup"));
    std::map<double, Index> firsts;
    const Indices ranks = mapped(period.rows, [&](Index row) {
        return firsts
            .try_emplace(std::isnan(labels.values[row]) ? infinity : labels.values[row], std::ssize(firsts))
            .first->second;
    });
    // Labels such as a shift's come back, and each stretch of them is then a subgroup.
    const Index stretches = std::ssize(subgroupStarts(period, settings, 1)) - 1;
    if (2 * stretches > std::ssize(ranks)) {
        const Indices order = ascendingOrder(std::ssize(ranks), [&](Index k) { return ranks[k]; });
        period.rows = elementsAt(period.rows, order);
        period.times = period.times.empty() ? period.times : elementsAt(period.times, order);
    }
}

capability::Periods partsOf(const std::vector<double>& values, const Indices& starts) {
    return mapped(firstIndices(std::ssize(starts) - 1), [&](Index k) {
        return std::vector(values.begin() + starts[k], values.begin() + starts[k + 1]);
    });
}

double totalOf(const std::vector<double>& values) {
    return std::reduce(values.begin(), values.end());
}

void describeGauge(ReadingsCapability& found) {
    std::vector<double> sorted = found.readings;
    std::ranges::sort(sorted);
    const std::vector<double> steps =
        without(firstDifferences(sorted), [](double step) { return step == 0; });
    found.coarse = !steps.empty() && std::ranges::min(steps) > coarsestStep * found.summary.deviation;
    const auto farthest = std::ranges::max_element(
        found.readings, {}, [&](double value) { return std::abs(value - found.summary.mean); });
    const double squares = std::pow(found.summary.deviation, 2) * static_cast<double>(sorted.size() - 1);
    if (!found.coarse && found.summary.count >= fewestReadingsBesideOutlier &&
        std::pow(*farthest - found.summary.mean, 2) > dominantShareOfSquares * squares) {
        found.dominantReading = farthest - found.readings.begin();
    }
}

PeriodCapability capabilityOfReadings(const CapabilityStudy& study, const Period& period,
                                      const Settings& settings) {
    ReadingsCapability found{elementsAt(period.column(study.response.name).values, period.rows)};
    const std::vector<double>& readings = found.readings;
    const Indices starts = subgroupStarts(period, settings, 1);
    const bool single = starts.size() > readings.size();
    if (starts.size() < 3) {
        throw dataError(
            Tr::tr("The readings of %1 form only one subgroup, and a control chart needs several.")
                .arg(quoted(period.name)));
    }
    found.summary = summarize(readings);
    describeGauge(found);
    found.chart = single ? capability::individualsChart(readings)
                         : capability::subgroupChart(partsOf(readings, starts));
    found.dependence = capability::serialDependence({readings});
    found.autocorrelated =
        isAutocorrelated(lag1Autocorrelation(readings, Indices(readings.size())), std::ssize(readings));
    const auto count = static_cast<double>(readings.size());
    const double r = found.autocorrelated ? found.dependence.autocorrelation : 0;
    const double independent = std::max(count / (found.autocorrelated ? found.dependence.inflation : 1), 1.0);
    // Bayley and Hammersley's effective size, for a variance.
    const double forVariance = std::max((count - 1) * (1 - r * r) / (1 + r * r), 1.0);
    found.within = capability::normalIndices(study.limits, found.summary.mean, found.chart.withinDeviation,
                                             independent, found.chart.freedom);
    found.overall = capability::normalIndices(study.limits, found.summary.mean, found.summary.deviation,
                                              independent, forVariance);
    found.shape =
        found.summary.deviation > 0 ? capability::shapeOf(readings, forVariance) : capability::Shape();

    PeriodCapability all{
        period,
        {starts.begin(), starts.end() - 1},
        mapped(readings, [&](double value) { return study.limits.holds(value) ? 0.0 : 1.0; }),
        std::vector(readings.size(), 1.0)};
    const double inflation = found.autocorrelated ? capability::serialDependence({all.counts}).inflation : 1;
    all.rate = study.limits.given() ? capability::shareOf(totalOf(all.counts) / inflation, count / inflation)
                                    : capability::Figure();
    all.chart = found.chart.level;
    if (const std::optional<capability::FittedDistribution>& skewed = found.shape.skewed; skewed && single) {
        all.chart.centre = skewed->quantile(0.5);
        std::ranges::fill(all.chart.lower, skewed->naturalLimits().lower);
        std::ranges::fill(all.chart.upper, skewed->naturalLimits().upper);
    }
    all.ofReadings = std::move(found);
    return all;
}

std::vector<double> sampleSizesOf(const Period& period, const Settings& settings) {
    const std::optional<double> fixed =
        settings.has("sample-size") ? ordinaryNumber(settings.text("sample-size")) : 1;
    return fixed ? std::vector(period.rows.size(), *fixed)
                 : elementsAt(period.column(settings.text("sample-size")).values, period.rows);
}

PeriodCapability capabilityOfCounts(const CapabilityStudy& study, Counted counted, const Period& period,
                                    const Settings& settings) {
    const Column& column = period.column(study.response.name);
    const std::vector<double> counts = mapped(period.rows, [&](Index row) {
        const double defective = column.text(row) == study.defect ? 1 : 0;
        return study.defect.isEmpty() ? column.values[row] : defective;
    });
    const std::vector<double> sizes = sampleSizesOf(period, settings);
    for (std::size_t k = 0; k < counts.size(); ++k) {
        if (counts[k] < 0 || counts[k] != std::round(counts[k]) || !(sizes[k] > 0) ||
            (counted == Counted::Defectives && counts[k] > sizes[k])) {
            throw dataError(Tr::tr("Row %1 of %2 counts %3 in a sample of %4. A count is a whole number, and "
                                   "defective parts cannot outnumber their sample (--sample-size).")
                                .arg(formatCount(period.table->sourceRows[period.rows[k]]),
                                     period.table->name, formatNumber(counts[k]), formatNumber(sizes[k])));
        }
    }
    const double needed =
        std::ceil(defectsPerSample * static_cast<double>(counts.size()) / std::max(totalOf(counts), 1.0));
    const Indices starts = subgroupStarts(
        period, settings,
        study.defect.isEmpty()
            ? 1
            : std::max<Index>(std::min<Index>(std::lround(needed), std::ssize(counts) / leastSamples), 1));
    PeriodCapability all{period,
                         {starts.begin(), starts.end() - 1},
                         mapped(partsOf(counts, starts), totalOf),
                         mapped(partsOf(sizes, starts), totalOf)};
    all.ofCounts = capability::attributesChart(all.counts, all.sizes, counted);
    all.chart = all.ofCounts.chart;
    const double inflation = all.ofCounts.overdispersed ? std::pow(all.ofCounts.dispersion, 2) : 1;
    all.rate = (counted == Counted::Defectives ? capability::shareOf : capability::rateOf)(
        totalOf(counts) / inflation, totalOf(sizes) / inflation);
    return all;
}

/// A lever's mean or its commonest level in a period; missing if the table lacks it.
double usualValueIn(const Period& period, const model::Factor& factor) {
    const std::optional<Index> j = period.table->find(factor.name);
    if (!j) {
        return missingValue;
    }
    const Column& column = period.table->columns[*j];
    if (factor.levels.isEmpty() || column.kind != ColumnKind::Text) {
        const double mean = column.kind == ColumnKind::Text
                                ? missingValue
                                : summarize(elementsAt(column.values, period.rows)).mean;
        return factor.levels.isEmpty() ? mean : std::round(std::clamp(mean, 0.0, 1.0));
    }
    const Indices counts = mapped(factor.levels, [&](const QString& level) -> Index {
        return std::ranges::count(period.rows, level, [&](Index row) { return column.text(row); });
    });
    return std::ranges::max(counts) > 0
               ? static_cast<double>(std::ranges::max_element(counts) - counts.begin())
               : missingValue;
}

/// Asks What-if about the move that the plant really made.
void takePromise(const CapabilityStudy& study, const std::shared_ptr<const model::SavedModel>& given,
                 Improvement& improvement) {
    const bool ofShares = study.counted == Counted::Defectives;
    if (!given || !given->levers || !given->domain || given->classes ||
        (ofShares && study.defect.isEmpty())) {
        return;
    }
    const model::Profiler profiler(given);
    std::array points{profiler.typical(), profiler.typical()};
    for (const Index f : profiler.drivers(true)) {
        const model::Factor& factor = profiler.factors()[f];
        const double before = usualValueIn(study.periods.front().period, factor);
        const double after = usualValueIn(study.periods.back().period, factor);
        if (!std::isnan(before + after)) {
            points[0].set(f, before);
            points[1].set(f, after);
        }
        if (std::abs(after - before) > leastMoveOfLever * factor.deviation) {
            improvement.movedLevers << factor.name;
        }
    }
    if (!improvement.movedLevers.isEmpty()) {
        const model::Estimate gain = profiler.gain(points[0], points[1]);
        const bool countsTheOther =
            ofShares &&
            study.defect != (given->outcome.isEmpty() ? study.response.classes[1] : given->outcome);
        improvement.promised = {countsTheOther ? -gain.prediction : gain.prediction,
                                (gain.upper - gain.lower) / 2};
    }
}

Improvement improvementOf(const CapabilityStudy& study, const AnalysisRequest& request) {
    const PeriodCapability& first = study.periods.front();
    const PeriodCapability& last = study.periods.back();
    const capability::Difference ofRates = capability::compareRates(
        {first.counts, last.counts}, {first.sizes, last.sizes}, study.counted.value_or(Counted::Defectives));
    Improvement improvement{ofRates};
    if (first.ofReadings && last.ofReadings) {
        improvement = {capability::compareMeans(first.ofReadings->readings, last.ofReadings->readings),
                       capability::compareSpreads(first.ofReadings->readings, last.ofReadings->readings),
                       study.limits.given() ? std::optional(ofRates) : std::nullopt};
    }
    if (request.settings.has("promised")) {
        improvement.promised = {request.settings.number("promised"), 0};
    } else {
        takePromise(study, model::memberFor(request.model, study.response.name), improvement);
    }
    return improvement;
}

}  // namespace

OptionSpecs capabilityOptionSpecs() {
    return OptionSpecs{specificationOption()} + periodOptionSpecs() +
           OptionSpecs{
               OptionSpec::column("subgroup", Tr::tr("Subgroup column"),
                                  Tr::tr("Rows with the same value in this column were sampled together, and "
                                         "form one point of the control chart.")),
               OptionSpec::integer(
                   "subgroup-size", Tr::tr("Subgroup size"),
                   Tr::tr("If there is no subgroup column, this many consecutive rows form one subgroup."),
                   {}, 1, 1'000'000)
                   .asOptional()} +
           allAdvanced(
               {OptionSpec::choice("values", Tr::tr("The response holds"),
                                   Tr::tr("If automatic, a yes/no response, or a response with a sample "
                                          "size, is treated as a count of defective parts. Other counts "
                                          "without specification limits are treated as numbers of defects."),
                                   {{"auto", Tr::tr("Automatic")},
                                    {"readings", Tr::tr("Readings")},
                                    {"defectives", Tr::tr("Defective parts")},
                                    {"defects", Tr::tr("Defects")}}),
                OptionSpec::text("sample-size", Tr::tr("Sample size"),
                                 Tr::tr("For counts: how many parts were inspected for each row, as a number "
                                        "or as the name of a column."))
                    .asOptional(),
                OptionSpec::number("promised", Tr::tr("Promised change"),
                                   Tr::tr("The change in the mean that you expected. If automatic, the model "
                                          "predicts it from the settings that changed."),
                                   {}, -1e100, 1e100),
                rowOptionSpecs(OddRows::Kept).front()});
}

Improvement::Promise Improvement::promise() const {
    const drivers::IntervalEstimate expected = promised.value_or(drivers::IntervalEstimate());
    const double surplus = std::copysign(1, expected.value) * (mean.change.value - expected.value);
    if (std::abs(surplus) > std::hypot(mean.change.margin, expected.margin)) {
        return surplus > 0 ? Promise::Exceeded : Promise::Missed;
    }
    return meanDiffers() && mean.change.value * expected.value > 0 ? Promise::Kept : Promise::Unsettled;
}

CapabilityStudy::CapabilityStudy(const AnalysisRequest& request, const RunContext& context)
    : list(request, request.roles.response.value_or(0), context.part(0, 0.2)) {
    const Settings& settings = request.settings;
    const Index index = request.roles.response.value_or(0);
    const Column& column = request.table.columns[index];
    const std::vector<double> values = observedValues(column.values);
    if (!canBeResponse(column) ||
        (whyUnusable(request.table, index) == Unusable::Constant && !settings.has("sample-size")) ||
        std::ranges::any_of(values, [](double value) { return std::abs(value) > 1e100; })) {
        throw dataError(
            Tr::tr("%1 must hold numbers of ordinary size or two outcomes, and must not be constant.")
                .arg(quoted(column.name)));
    }
    response = classifyResponse(column, Eigen::Map<const Vector>(values.data(), std::ssize(values)));
    limits = specificationOf(request.table, index, settings.list("spec"));
    const QString kind = settings.text("values");
    const bool ofParts = response.isBinary() && (!settings.has("sample-size") || response.inWords);
    if (ofParts || kind == "defectives" || (kind == "auto" && settings.has("sample-size"))) {
        counted = Counted::Defectives;
        defect =
            ofParts
                ? response
                      .classes[isDefect(response.classes[1], response.classes[0], summarize(values).mean) ? 1
                                                                                                          : 0]
                : QString();
    } else if (kind == "defects" ||
               (kind == "auto" && response.kind == Response::Kind::Count && !limits.given())) {
        counted = Counted::Defects;
    }
    for (Period period : list.periods) {
        gatherSubgroups(period, settings);
        periods.push_back(counted ? capabilityOfCounts(*this, *counted, period, settings)
                                  : capabilityOfReadings(*this, period, settings));
        context.advance(0.7 / static_cast<double>(list.periods.size()));
    }
    if (periods.size() > 1) {
        improvement = improvementOf(*this, request);
    } else if (settings.has("promised")) {
        throw usageError(
            Tr::tr("A promised change can only be checked if you say which rows came after the change."));
    }
}

}  // namespace covaria::study
