#include "core/study/fitted_model.h"

#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/study/intervals.h"
#include "core/study/lever_model.h"
#include "core/study/specifications.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/model_names.h"

#include <algorithm>
#include <set>

namespace covaria::study {
namespace {

constexpr Index rowsSampled = 256;
constexpr Index mostColumnsForAGroup = 4;

/// For each number of steps: how far a lack of history beyond them moves the fit's linear predictor, as a
/// variance. `filled` holds the history's rows without gaps.
Vector shortfallsOf(const Fit& fit, const TermList& list, const delays::History& history,
                    const Matrix& filled) {
    const std::vector<DelayedTerm> terms = list.delayed();
    const Index reach = list.maxLag(fit.columnsUsed());
    std::vector<Matrix> cut;
    Indices depths;
    for (Index depth = 0; depth < reach; depth += 1 + depth / 2) {
        depths.push_back(depth);
        cut.push_back(filled);
    }
    Vector series;
    for (Index k = 0; k < std::ssize(terms); ++k) {
        if (k == 0 || terms[k - 1].source != terms[k].source) {
            series = history.seriesOf(terms[k].source);
        }
        std::vector<TimePoint> timePoints = history.timePoints;
        for (Index d = std::ssize(depths) - 1; d >= 0; --d) {
            for (TimePoint& timePoint : timePoints) {
                timePoint.earliest = std::max(timePoint.earliest, timePoint.slot - depths[d]);
            }
            cut[d].col(list.present() + k) = lagged(series, timePoints, terms[k].lag);
        }
    }
    const Vector whole = fit.linearPredictor(filled);
    Vector variances = Vector::Zero(reach);
    for (Index d = 0; d < std::ssize(depths); ++d) {
        const double variance = (fit.linearPredictor(cut[d]) - whole).cwiseAbs2().mean();
        variances.tail(reach - depths[d]).setConstant(variance);
    }
    return variances;
}

Vector influencesByGroup(const FittedModel& model, const RunContext& context) {
    if (!model.fit.nonlinear.empty()) {
        return explanation::Probe(model.fit, model.sample).influences(model.groups, context);
    }
    // A linear fit needs no probe, which would copy the rows of a wide table four times.
    Vector influences(std::ssize(model.groups));
    std::ranges::transform(model.groups, influences.begin(), [&](const Indices& group) {
        return columnScales(combineColumns(model.sample.filled(Eigen::indexing::all, group),
                                           model.fit.coefficients(group)))
            .deviations[0];
    });
    return influences;
}

/// A group's influence is shared among those of its columns that the fit reads.
Vector influencesByColumn(const FittedModel& model, const std::set<Index>& read) {
    Vector influences = Vector::Zero(model.deviations.size());
    for (Index g = 0; g < std::ssize(model.groups); ++g) {
        Indices own = without(model.groups[g], [&](Index j) { return !read.contains(j); });
        // A few stand for a group of many near copies or windows, and leave room for the other groups.
        own = elementsAt(own, spreadRows(std::ssize(own), mostColumnsForAGroup));
        influences(own).setConstant(model.influences[g] / std::sqrt(static_cast<double>(own.size())));
    }
    return influences;
}

}  // namespace

FittedModel fitModel(const Resampling& folds, const ColumnModel& columns, const methods::ReadyMethod& method,
                     correg::ModelKind kind, Matrix x, const RunContext& context) {
    FittedModel model = fitUnexplained(folds, columns, method, kind, Past::Windows, std::move(x), context);
    explain(model, folds, context);
    return model;
}

FittedModel fitUnexplained(const Resampling& folds, const ColumnModel& columns,
                           const methods::ReadyMethod& method, correg::ModelKind kind, Past past, Matrix x,
                           const RunContext& context) {
    context.setStage(Tr::tr("Fitting: %1").arg(method.method().label).toStdString());
    const Design& design = folds.data.design;
    const Indices sampled = spreadRows(x.rows(), rowsSampled);
    FittedModel model{method.method(), kind, method.scaling(), equationsFor(design, columns),
                      columnScales(x).deviations};
    model.sample.filled = x(sampled, Eigen::indexing::all);
    Indices used = kind == correg::ModelKind::Complete ? firstIndices(x.cols())
                                                       : correg::freeColumns(x.cols(), model.equations);
    std::erase_if(used, [&, offered = folds.offered(past)](Index j) {
        return model.deviations[j] == 0 || !std::ranges::binary_search(offered, j);
    });

    const bool plugIn = kind == correg::ModelKind::PlugIn;
    const Matrix whole = plugIn ? x : Matrix();
    model.fit = fitColumnsInPlace(
        method.explaining(model.details, model.described, folds.data.request.preview), std::move(x), used,
        design.y, model.scaling, context.part(0, plugIn ? 0.5 : 1), {.recorded = &design.x});
    if (plugIn) {
        // A second stage that is linear shows in the coefficients. Any other needs its own pictures.
        methods::MethodDetails second;
        const Estimator estimator =
            model.method.linear ? method.estimator()
                                : guarded(method.explaining(second, model.described, {}), model.scaling);
        const std::size_t components = model.fit.nonlinear.size();
        model.fit = correg::fitPlugIn(estimator, whole, design.y, model.equations, model.fit,
                                      context.part(1, 0.5), {.recorded = &design.x});
        if (model.fit.nonlinear.size() > components) {
            model.secondStage = std::move(second);
        }
    }
    if (!model.fit.coefficients.allFinite() || !std::isfinite(model.fit.intercept)) {
        throw NumericalError(model.method.key.toStdString());
    }
    // For a method that reads no gaps, x may have taken the design's own memory.
    model.sample.recorded =
        design.x.size() > 0 ? Matrix(design.x(sampled, Eigen::indexing::all)) : model.sample.filled;
    return model;
}

void explain(FittedModel& model, const Resampling& folds, const RunContext& context) {
    const Design& design = folds.data.design;
    model.groups = explanation::groupCopies(
        model.sample.filled, design.terms.withSources(model.fit.columnsUsed()), design.sources);
    model.influences = influencesByGroup(model, context);
    if (model.method.opaque) {
        model.explanation = views::explainModel(model.fit, model.sample, model.groups, model.influences,
                                                {folds.data.request.table, design}, context);
    }
}

std::shared_ptr<const model::SavedModel> savedModelOf(const Resampling& folds, const ColumnModel& columns,
                                                      const FittedModel& model, const HeldOut& heldOut,
                                                      const RunContext& context, const TestedRows* tested) {
    const DriverResult* findings = tested ? &tested->result : nullptr;
    const PreparedData& data = folds.data;
    const Design& design = data.design;
    const Response& response = design.response;
    auto saved = std::make_shared<model::SavedModel>(
        model::SavedModel{model.method.key, views::modelChoice(model.kind).key, response.name, response.unit,
                          design.terms, model.fit});
    std::set<Index> read;
    std::ranges::copy(model.fit.columnsUsed(), std::inserter(read, read.end()));
    const Vector influences = influencesByColumn(model, read);
    for (const drivers::SpreadDriver& driver :
         findings ? findings->spreadDrivers : std::vector<drivers::SpreadDriver>()) {
        std::ranges::copy(findings->subjects[driver.term].columns, std::inserter(read, read.end()));
    }
    Intervals intervals = learnIntervals({model.fit, {read.begin(), read.end()}, influences}, folds,
                                         heldOut.fit, columns.gaps, context);
    saved->margin = intervals.margin;
    saved->dispersion = std::move(intervals.dispersion);
    saved->extrapolation = std::move(intervals.extrapolation);
    const bool hasImputation =
        data.imputation.fills || design.hasGaps() ||
        data.request.settings.choice<missing::GapMethod>("gaps") == missing::GapMethod::Mean;
    saved->gaps =
        hasImputation
            ? columns.gaps
            : missing::withAllRows(design.x, design.terms.width() - design.terms.present(), design.unlabelled,
                                   [&](const Matrix& x) { return missing::modelForLaterGaps(x, context); });
    validation::ApplicabilityDomain& domain =
        saved->domain.emplace(validation::learnDomain(design.x, columns.structure.subRegressions));
    // What-if speaks of the running plant, even if the model also learned the idle one.
    const Design& running = tested ? tested->data.design : design;
    if (&running != &design) {
        domain.typical.head(running.x.cols()) = validation::learnDomain(running.x, {}).typical;
    }
    saved->outcome = response.inWords ? response.classes[1] : QString();
    std::ranges::copy_if(model.groups, std::back_inserter(saved->copies),
                         [](const Indices& group) { return group.size() > 1; });
    if (saved->reach() > 0) {
        saved->shortfalls =
            shortfallsOf(model.fit, design.terms,
                         data.past.history.of(spreadRows(design.y.size(), rowsSampled)), model.sample.filled);
    }
    saved->marks = data.rules.marks();
    saved->limits = specificationOf(data.request.table, data.request.table.indexOf(response.name),
                                    data.request.settings.list("spec"));
    saved->predictive = findings != nullptr || views::beatsTheMean(heldOut.fit.mse, heldOut.baselineMse);
    if (findings != nullptr) {
        saved->drivers = indicesWhere(design.terms.present(),
                                      [sizes = findings->sizes(design)](Index j) { return sizes[j] > 0; });
        saved->levers = leverModelOf(tested->data, *findings);
    }
    saved->sample = model::sampleOfRows(*saved, data.request.table, design, running.rows, context);
    return saved;
}

}  // namespace covaria::study
