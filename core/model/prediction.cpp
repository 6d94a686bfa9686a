#include "core/model/prediction.h"

#include "core/base/statistics.h"
#include "core/prepare/formula/formula.h"
#include "core/stats/missing/gap_variance.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::model {

namespace {

/// So many times as far out as the training rows reach, a row is no longer a mere extrapolation.
constexpr double radiusOfUnknownState = 5;

/// A text column that names one design column for each row, or none for -1. Adds a warning that counts them.
void addNames(const QString& name, const Indices& named, const SavedModel& model,
              const std::function<QString(Index)>& warning, Table& result) {
    Column column{.name = name, .kind = ColumnKind::Text, .values = std::vector(named.size(), missingValue)};
    std::vector<std::pair<Index, QString>> counts;
    for (Index row = 0; row < std::ssize(named); ++row) {
        if (named[row] >= 0) {
            const QString& level = model.terms.of(named[row]).source;
            if (!column.levels.contains(level)) {
                column.levels << level;
                counts.emplace_back(0, level);
            }
            column.values[row] = static_cast<double>(column.levels.indexOf(level));
            ++counts[column.levels.indexOf(level)].first;
        }
    }
    std::ranges::sort(counts, std::greater());
    QStringList parts;
    for (const auto& [count, level] : counts) {
        parts << Tr::tr("%1 (%Ln {row|rows})", nullptr, count).arg(quoted(level));
    }
    if (!parts.isEmpty()) {
        result.warnings << warning(std::ssize(named) - column.missingCount()).arg(formatList(parts, 4));
    }
    result.columns.push_back(std::move(column));
}

void addFlags(const SavedModel& model, const Matrix& x, Table& result) {
    Indices farthest(x.rows(), -1);
    Indices suspects(x.rows(), -1);
    const Indices used = model.fit.columnsUsed();
    for (Index row = 0; model.domain && row < x.rows(); ++row) {
        const validation::ApplicabilityDomain& domain = *model.domain;
        const Vector values = x.row(row);
        double distance = 0;
        for (const Index j : used) {
            if (const double own = std::abs(values[j] - domain.typical[j]) / domain.deviations[j];
                domain.extrapolates(j, values[j]) && own > distance) {
                distance = own;
                farthest[row] = j;
            }
        }
        if (const Indices broken = domain.brokenBy(values); !broken.empty()) {
            suspects[row] = domain.suspect(values, broken);
        }
    }
    addNames(
        "extrapolation", farthest, model,
        [](Index rows) {
            return Tr::tr("%Ln {row lies|rows lie} outside the range that the model learned from, so {its "
                          "prediction is|their predictions are} an extrapolation: %1.",
                          nullptr, rows);
        },
        result);
    addNames(
        "suspect_sensor", suspects, model,
        [](Index rows) {
            return Tr::tr("In %Ln {row|rows}, a usual relation between columns (a sub-regression) no longer "
                          "holds. The likely faulty sensor: %1.",
                          nullptr, rows);
        },
        result);
}

/// Adds to the variances of the rows whose history is short, and returns the column that marks them.
Column allowForHistory(const SavedModel& model, const Indices& depths, Vector& variances,
                       QStringList& warnings) {
    Column lacking{.name = "short_history", .values = std::vector(depths.size(), missingValue)};
    for (Index row = 0; row < std::ssize(depths); ++row) {
        if (depths[row] < model.shortfalls.size()) {
            variances[row] += model.shortfalls[depths[row]];
            lacking.values[row] = static_cast<double>(model.shortfalls.size() - depths[row]);
        }
    }
    if (const Index count = std::ssize(depths) - lacking.missingCount(); count > 0) {
        warnings << Tr::tr("%Ln {row lacks|rows lack} part of the %1 of earlier readings that the model "
                           "needs, at the start of the file or after a break or a long gap. {Its prediction "
                           "interval is|Their prediction intervals are} therefore wider.",
                           nullptr, count)
                        .arg(model.terms.sampling.text(static_cast<double>(model.shortfalls.size())));
    }
    return lacking;
}

/// The columns that it reads, and that are ages, moving spreads or first-order lags.
Indices columnsOfHistory(const SavedModel& model) {
    return without(model.terms.withSources(model.columnsRead()), [&](Index j) {
        const auto derived = std::ranges::find(model.terms.derived, model.terms.of(j).source, &Column::name);
        return j >= model.terms.present() || derived == model.terms.derived.end() ||
               !prepare::readsHistory(derived->derivation.value_or(Derivation()).formula);
    });
}

void markUnknownHistory(const SavedModel& model, const Matrix& x, const Indices& columns, Column& lacking,
                        QStringList& warnings) {
    for (const Index j : columns) {
        const Indices rows = missing::rowsWithGaps(x, {j});
        std::ranges::for_each(rows,
                              [&](Index row) { lacking.values[row] = std::fmax(lacking.values[row], 1); });
        if (!rows.empty()) {
            warnings << Tr::tr("%Ln {row lacks|rows lack} the earlier readings needed to compute %1, which "
                               "was estimated from the other columns instead. {Its prediction interval "
                               "is|Their prediction intervals are} therefore wider. Include earlier rows in "
                               "the file to avoid this.",
                               nullptr, std::ssize(rows))
                            .arg(quoted(model.terms.of(j).source));
        }
    }
}

validation::TrainingEllipsoid::Distances distancesOf(const validation::Extrapolation& beyond,
                                                     const Matrix& filled) {
    return beyond.ellipsoid.distancesOf(filled(Eigen::indexing::all, beyond.ellipsoid.columns));
}

/// Gives the rows of a state that the model never learned the whole range of the response, and marks them.
void allowForUnknownStates(const SavedModel& model, const Matrix& filled, const Matrix& recorded,
                           Table& result) {
    if (!model.extrapolation || !model.domain) {
        return;
    }
    const Vector radii = distancesOf(*model.extrapolation, filled).radii;
    Column unknown{.name = "unknown_state", .values = std::vector(filled.rows(), missingValue)};
    const bool ofChance = model.fit.family.givesProbability();
    for (Index row = 0; row < filled.rows(); ++row) {
        if (radii[row] > radiusOfUnknownState ||
            model.domain->isForeign(recorded.row(row).head(model.terms.present()))) {
            unknown.values[row] = 1;
            double& lower = result.columns[1].values[row];
            double& upper = result.columns[2].values[row];
            lower = std::min(lower, ofChance ? 0 : model.extrapolation->lowest);
            upper = std::max(upper, ofChance ? 1 : model.extrapolation->highest);
        }
    }
    if (const Index count = filled.rows() - unknown.missingCount(); count > 0) {
        result.warnings << Tr::tr(
            "%Ln {row is|rows are} in a state that the model never learned, such as a stop or a new "
            "product. Do not rely on {its prediction|their predictions}. {Its interval covers|Their "
            "intervals cover} every value that the response has had.",
            nullptr, count);
        result.columns.push_back(std::move(unknown));
    }
}

Estimate estimateOf(const SavedModel& model, double linear, double ownMargin, double gapVariance) {
    const Family family = model.fit.family;
    const double ofGaps = normalQuantile(0.975) * std::sqrt(gapVariance);
    if (family.isMultiplicative()) {
        const auto rootAt = [&](double value) { return std::sqrt(family.mean(value, 0)); };
        const double root = rootAt(linear);
        const double below = std::hypot(ownMargin, root - rootAt(linear - ofGaps));
        const double above = std::hypot(ownMargin, rootAt(linear + ofGaps) - root);
        return {root * root, std::pow(std::max(root - below, 0.0), 2), std::pow(root + above, 2)};
    }
    const double margin = std::hypot(ownMargin, ofGaps);
    const auto at = [&](double value, double spread) {
        return std::max(family.mean(value, spread), model.fit.floor);
    };
    const double prediction = at(linear, family.isGaussian() ? 0 : margin / normalQuantile(0.975));
    // Where the floor lifts a prediction, the interval reaches as far above it as ever.
    return {prediction, at(linear - margin, 0), at(std::max(linear, model.fit.floor) + margin, 0)};
}

}  // namespace

QString predictedThing(const SavedModel& model) {
    if (model.outcome.isEmpty()) {
        return quoted(model.response);
    }
    // Fitted by least squares, it may fall outside 0 to 1.
    return (model.fit.family.isGaussian() ? Tr::tr("The score for %1 being %2")
                                          : Tr::tr("The chance that %1 is %2"))
        .arg(quoted(model.response), quoted(model.outcome));
}

double predictionAt(const SavedModel& model, double linear) {
    return estimateOf(model, linear, model.margin, 0).prediction;
}

Estimate shifted(const SavedModel& model, const Estimate& base, double change, double error) {
    const Family family = model.levers ? model.levers->family : model.fit.family;
    const double margin = normalQuantile(0.975) * error;
    if (change == 0 && margin == 0) {
        return base;
    }
    // On a scale where the interval keeps its width: `to` leads there, and `from` back.
    const auto movedTo = [&](double centre, double added, const auto& to, const auto& from) {
        return Estimate{from(centre), from(centre - std::hypot(to(base.prediction) - to(base.lower), added)),
                        from(centre + std::hypot(to(base.upper) - to(base.prediction), added))};
    };
    if (family.givesProbability()) {
        static constexpr double leastProbability = 1e-6;
        const auto logit = [](double mean) {
            const double probability = std::clamp(mean, leastProbability, 1 - leastProbability);
            return std::log(probability / (1 - probability));
        };
        return movedTo(logit(base.prediction) + change, margin, logit,
                       [&](double linear) { return family.mean(linear, 0); });
    }
    if (family.isMultiplicative()) {
        const auto root = [](double mean) { return std::sqrt(std::max(mean, 0.0)); };
        const double centre = root(base.prediction * std::exp(change));
        return movedTo(centre, centre * margin / 2, root,
                       [](double value) { return std::pow(std::max(value, 0.0), 2); });
    }
    const double floor = model.fit.family.isMultiplicative() ? 0 : model.fit.floor;
    return movedTo(std::max(base.prediction + change, floor), margin, std::identity(),
                   [&](double value) { return std::max(value, floor); });
}

std::vector<Estimate> estimatesOf(const SavedModel& model, const Matrix& filled, const Matrix& recorded,
                                  const Vector& gapVariances) {
    const Vector linear = model.fit.linearPredictor(filled, &recorded);
    const Vector margins =
        model.dispersion ? model.dispersion->margins(
                               filled, linear.unaryExpr([&](double one) { return predictionAt(model, one); }))
                         : Vector::Constant(linear.size(), model.margin);
    const validation::Extrapolation beyond = model.extrapolation.value_or(validation::Extrapolation());
    Vector variances = validation::varianceOfExcesses(distancesOf(beyond, filled).excesses);
    if (gapVariances.size() > 0) {
        variances += gapVariances;
    }
    std::vector<Estimate> estimates(linear.size());
    for (Index row = 0; row < linear.size(); ++row) {
        estimates[row] = estimateOf(model, linear[row], margins[row], variances[row]);
    }
    return estimates;
}

Table predictRows(const SavedModel& model, const Table& table, const RunContext& context) {
    return predictRows(model, table, firstIndices(table.rowCount()), context);
}

Table predictRows(const SavedModel& model, const Table& table, const Indices& rows,
                  const RunContext& context) {
    Table result{.name = table.name, .warnings = table.warnings};
    const Indices used = model.columnsRead();
    Indices allDepths;
    Matrix x = termValues(model.terms, used, table, result.warnings, &allDepths);
    if (std::ssize(rows) < x.rows()) {
        x = x(rows, Eigen::indexing::all).eval();
    }
    result.sourceRows = elementsAt(table.sourceRows, rows);
    const Indices depths = allDepths.empty() ? Indices(rows.size()) : elementsAt(allDepths, rows);
    Matrix filled = x;
    Vector variances = Vector::Zero(x.rows());
    const Indices gappy = missing::rowsWithGaps(x, used);
    if (!gappy.empty()) {
        const Matrix open = x(gappy, Eigen::indexing::all);
        variances(gappy) = gapVariance(model.gaps, open, model.fit, context);
        filled(gappy, Eigen::indexing::all) = model.gaps.fill(open, context);
    }
    const Indices ofHistory = columnsOfHistory(model);
    if (const Index count = std::ssize(missing::rowsWithGaps(
            x, without(used, [&](Index j) { return std::ranges::binary_search(ofHistory, j); })));
        count > 0) {
        result.warnings << Tr::tr(
            "%Ln {row has|rows have} missing values, which were filled from the other columns. {Its "
            "prediction interval is|Their prediction intervals are} therefore wider.",
            nullptr, count);
    }
    Column lacking = allowForHistory(model, depths, variances, result.warnings);
    markUnknownHistory(model, x, ofHistory, lacking, result.warnings);
    const std::vector<Estimate> estimates = estimatesOf(model, filled, x, variances);
    result.columns = {{.name = "prediction", .values = mapped(estimates, &Estimate::prediction)},
                      {.name = "lower", .values = mapped(estimates, &Estimate::lower)},
                      {.name = "upper", .values = mapped(estimates, &Estimate::upper)}};
    addFlags(model, x, result);
    if (model.reach() > 0 || !ofHistory.empty()) {
        result.columns.push_back(lacking);
    }
    allowForUnknownStates(model, filled, x, result);
    return result;
}

bool isFlagged(const Table& predictions, Index row) {
    return std::ranges::any_of(std::span(predictions.columns).subspan(3),
                               [&](const Column& flag) { return !std::isnan(flag.values[row]); });
}

}  // namespace covaria::model
