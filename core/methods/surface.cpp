#include "core/stats/linear/surface.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/tuning_views.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::methods {
namespace {

/// The mean prediction as one column runs through its range, while the others keep their values.
XyPlot surfaceCurve(const Fit& fit, const MethodInput& input, Index column, const QString& unit) {
    constexpr Index steps = 41;
    Matrix rows =
        input.x(Eigen::seq(0, Eigen::indexing::last, 1 + input.x.rows() / 200), Eigen::indexing::all);
    const std::vector<double> values = toStdVector(input.x.col(column));
    const double low = quantile(values, 0.01);
    const double high = quantile(values, 0.99);
    Series series;
    for (const double value : Vector(Vector::LinSpaced(steps, low, high))) {
        rows.col(column).setConstant(value);
        series.x.push_back(value);
        series.y.push_back(fit.predict(rows).mean());
    }
    return {
        .title = input.names[column], .x = Axis{unit}, .y = Axis{Tr::tr("Prediction")}, .series = {series}};
}

void describeSurface(const linear::SurfaceFit& result, const MethodInput& input, const MethodSetup& setup,
                     MethodDetails& details) {
    Fit fit = result.tuned.fit;
    fit.nonlinear = {std::make_shared<linear::Surface>(result.surface)};
    Matrix alone = input.x * fit.coefficients.asDiagonal();
    using Format = ResultTable::Format;
    ResultTable pairs{Tr::tr("Interactions"),
                      {{Tr::tr("Column"), Format::Text},
                       {Tr::tr("With"), Format::Text},
                       {Tr::tr("Effect"), Format::Number,
                        Tr::tr("How much the effect of one standard deviation of the first column grows when "
                               "the second column rises by one standard deviation.")}},
                      {},
                      20};
    const Vector deviations = columnScales(input.x).deviations;
    for (const linear::Surface::Piece& piece : result.surface.pieces) {
        const Index first = piece.ramps.front().column;
        const Index second = piece.ramps.back().column;
        if (first == second) {
            alone.col(first) += piece(input.x);
        } else {
            pairs.rows.push_back({input.names[first], input.names[second],
                                  piece.coefficient * deviations[first] * deviations[second]});
        }
    }
    const Vector sizes = columnScales(alone).deviations;
    Indices used = fit.columnsUsed();
    std::ranges::stable_sort(used, std::greater(), [&](Index j) { return sizes[j]; });
    QStringList names;
    PlotGallery curves;
    for (const Index j : std::span(used).first(std::min<Index>(6, std::ssize(used)))) {
        names << quoted(input.names[j]);
        curves.plots.push_back(
            surfaceCurve(fit, input, j, setup.table.columns[setup.design.sources[input.origin[j]]].unit));
    }
    if (used.empty()) {
        return;
    }
    // One scale for all shows which column matters most.
    std::vector<double> heights;
    for (const XyPlot& plot : curves.plots) {
        const auto [lowest, highest] = std::ranges::minmax(plot.series[0].y);
        heights.insert(heights.end(), {lowest, highest});
    }
    for (XyPlot& plot : curves.plots) {
        plot.y.mustShow = heights;
    }
    details.finding = Tr::tr("%1 mainly depends on %2, as the curves show.")
                          .arg(quoted(setup.design.response.name), formatList(names));
    details.document.addHeading(Tr::tr("How the response follows each column"));
    details.document.blocks.emplace_back(std::move(curves));
    if (!pairs.rows.empty()) {
        std::ranges::stable_sort(pairs.rows, std::greater(),
                                 [](const auto& row) { return std::abs(std::get<double>(row[2])); });
        details.document.addTable(std::move(pairs));
    }
}

Fitter prepareSurface(const MethodSetup& setup) {
    return [setup](const MethodInput& input, MethodDetails* details, const RunContext& context) {
        // The products grow as the square of the columns, and should stay fewer than the rows.
        const Index curved =
            input.settings.optionalInteger("curved").value_or(std::clamp<Index>(input.x.rows() / 20, 2, 12));
        TuningOptions tuning = tuningBy(input, "lambda");
        tuning.wholePath = false;
        const Indices terms = mapped(firstIndices(input.x.cols()), [&](Index j) {
            return setup.design.terms.column(input.origin[j]).term;
        });
        linear::SurfaceFit result =
            linear::fitSurface(input.x, input.y, terms, curved, familyFor(input), tuning, context);
        if (details) {
            describeSurface(result, input, setup, *details);
        }
        Fit fit = describeTuning(result.tuned, input, details);
        for (linear::Surface::Piece& piece : result.surface.pieces) {
            for (linear::Ramp& ramp : piece.ramps) {
                ramp.column = input.origin[ramp.column];
            }
        }
        if (!result.surface.pieces.empty()) {
            fit.nonlinear = {std::make_shared<linear::Surface>(std::move(result.surface))};
        }
        return fit;
    };
}

}  // namespace

Method surfaceMethod() {
    return {
        .key = "surface",
        .label = Tr::tr("Response surface"),
        .options =
            OptionSpecs{
                OptionSpec::integer(
                    "curved", Tr::tr("Columns that may curve"),
                    Tr::tr("How many of the most promising columns may have curved effects and two-way "
                           "interactions. If automatic, the number grows with the number of rows, up to 12."),
                    {}, 1, 40),
                penaltyOption(), tuningFoldsOption()} +
            familyOptions(),
        .prepare = prepareSurface,
        .linear = false,
        .keepsUnits = true};
}

}  // namespace covaria::methods
