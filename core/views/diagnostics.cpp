#include "core/views/diagnostics.h"

#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::views {
namespace {

constexpr double dominantRowShare = 0.3;  ///< Of the held-out squared error.
constexpr double dominantRowRatio =
    20;  ///< To the mean row's. Among few rows, one often makes a third by chance.
constexpr double leastErrorGrowth = 0.5;   ///< Of the last fifth of the rows over the first three.
constexpr double errorGrowthByChance = 4;  ///< Divided by the root of the rows in a fifth.
constexpr Index fewestRowsInFifth = 20;
constexpr double usefulErrorRatio = 0.97;  ///< To the squared error of guessing the mean.

/// A cloud of rows, over a grey reference line through the origin.
XyPlot cloud(const QString& title, const Axis& xAxis, const Axis& yAxis, const Vector& x, const Vector& y,
             const std::vector<std::int32_t>& rows, double slope) {
    const double low = x.minCoeff();
    const double high = x.maxCoeff();
    return {title,
            xAxis,
            yAxis,
            {{{}, Hue::Blue, Stroke::Points, toStdVector(x), toStdVector(y), {}, {}, rows},
             {{}, Hue::Ink, Stroke::Dashed, {low, high}, {slope * low, slope * high}}}};
}

Vector normalScores(const Vector& values) {
    const Indices order = ascendingOrder(values.size(), [&](Index i) { return values[i]; });
    Vector scores(values.size());
    for (Index rank = 0; rank < values.size(); ++rank) {
        scores[order[rank]] =
            normalQuantile((static_cast<double>(rank) + 0.5) / static_cast<double>(values.size()));
    }
    return scores;
}

}  // namespace

Document diagnostics(const Table& table, const Design& design, const Vector& predictions) {
    const Response& response = design.response;
    const std::vector<std::int32_t> rows = elementsAt(table.sourceRows, design.rows);
    const Vector rowNumbers = Eigen::Map<const Eigen::VectorXi>(rows.data(), std::ssize(rows)).cast<double>();
    const Vector residuals = design.y - predictions;
    const auto axis = [&](const QString& name) { return Axis{Column{name, response.unit}.label()}; };
    const Axis predicted = axis(Tr::tr("Predicted"));
    const Axis residual = axis(Tr::tr("Residual"));

    Document document;
    document.addHeading(Tr::tr("Checks on held-out rows"));
    document.addPlots(
        cloud(Tr::tr("Predicted against actual"), axis(Tr::tr("Actual")), predicted, design.y, predictions,
              rows, 1),
        cloud(Tr::tr("Residuals against predicted"), predicted, residual, predictions, residuals, rows, 0));
    document.addPlots(cloud(Tr::tr("Residuals in row order"), {Tr::tr("Row of the file"), false, true},
                            residual, rowNumbers, residuals, rows, 0),
                      cloud(Tr::tr("Are the residuals normal?"), {Tr::tr("Normal quantile")}, residual,
                            normalScores(residuals), residuals, rows,
                            summarize(spanOf(residuals)).deviation));
    return document;
}

QString dominantRowWarning(const Table& table, const Design& design, const Vector& predictions) {
    const Eigen::ArrayXd errors = (design.y - predictions).array().square();
    Index worst = 0;
    const double share = errors.maxCoeff(&worst) / errors.sum();

    if (!(share > std::max(dominantRowShare, dominantRowRatio / static_cast<double>(errors.size())))) {
        return {};
    }
    return Tr::tr(
               "Row %1 alone makes %2 of the error on held-out rows. Check it for a wrong or extreme value.")
        .arg(formatCount(table.sourceRows[design.rows[worst]]), formatPercent(share));
}

QString growingErrorWarning(const std::vector<double>& errors, const QString& unit) {
    constexpr Index parts = 5;
    const Index size = std::ssize(errors) / parts;
    if (size < fewestRowsInFifth) {
        return {};
    }
    // A few spikes make no trend, so the fifths are compared by their mean miss.
    const Eigen::Map<const Eigen::ArrayXXd> fifths(errors.data() + std::ssize(errors) - parts * size, size,
                                                   parts);
    const Eigen::ArrayXd misses = fifths.abs().colwise().mean();
    const double latest = misses[parts - 1];
    const double earlier = misses.head(parts - 2).mean();
    const double chance = errorGrowthByChance / std::sqrt(static_cast<double>(size));
    if (latest < misses.maxCoeff() || !(latest > (1 + std::max(leastErrorGrowth, chance)) * earlier)) {
        return {};
    }
    return Tr::
        tr("The error grows with time: a prediction misses by %1 on average in the last fifth of the rows, "
           "against %2 in the first three fifths. The plant may have changed, so fit again on recent rows.")
            .arg(withUnit(formatNumber(latest, 3), unit), withUnit(formatNumber(earlier, 3), unit));
}

bool beatsTheMean(double mse, double baselineMse) {
    return mse < usefulErrorRatio * baselineMse;
}

QString accuracySentence(const Response& response, double mse, double baselineMse) {
    const auto error = [&](double squared) {
        return withUnit(formatNumber(std::sqrt(squared), 3), response.unit);
    };
    if (!beatsTheMean(mse, baselineMse)) {
        return Tr::
            tr("On rows that it has not seen, this model predicts %1 no better than the mean does (typical "
               "error %2, against %3).")
                .arg(quoted(response.name), error(mse), error(baselineMse));
    }
    return Tr::tr("On rows that the model has not seen, its typical error is %1, against %2 when guessing "
                  "the mean. So it explains %3 of the variance.")
        .arg(error(mse), error(baselineMse), formatPercent(1 - mse / baselineMse));
}

}  // namespace covaria::views
