#include "core/present/findings/evidence.h"

#include "core/base/folds.h"
#include "core/base/statistics.h"
#include "core/stats/capability/indices.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/row_plots.h"
#include "core/views/yes_no.h"

#include <map>
#include <span>

namespace covaria::present {
namespace {

/// More would only hide each other, and swell the project.
constexpr Index mostPoints = 600;
/// More boxes than this would not fit beside the text of the first screen.
constexpr std::size_t mostLevels = 7;
/// Each plot sorts all the rows, and drivers beyond these are too small to look at.
constexpr std::size_t mostInGallery = 30;
/// A mean of fewer rows is mostly noise.
constexpr std::size_t fewestRowsInBin = 5;

Axis responseAxis(const Verdicts& verdicts) {
    const Response& response = verdicts.response;
    return {response.isBinary() ? Tr::tr("Rate of %1 (%)").arg(views::className(response, 1))
                                : response.label()};
}

QString titleFor(const Verdicts& verdicts, Index term, const QString& pattern) {
    const QString title = pattern.arg(verdicts.label(term));
    return verdicts[term].verdict == drivers::Verdict::Driver ? title : Tr::tr("Only a hint: %1").arg(title);
}

/// In percent, with its 95% interval.
capability::Figure rateOf(const std::vector<double>& outcomes) {
    const auto count = static_cast<double>(outcomes.size());
    const capability::Figure share = capability::shareOf(std::round(summarize(outcomes).mean * count), count);
    return {100 * share.value, 100 * share.lower, 100 * share.upper};
}

/// The rows of each level. Among many levels, those that do not bear on the term go together.
std::vector<std::pair<QString, Indices>> rowsByLevel(const Verdicts& verdicts, Index term) {
    const study::Subject& subject = verdicts.about(term);
    const Indices& rows = verdicts.data.design.rows;
    std::map<double, Indices> byValue;
    for (Index row = 0; row < std::ssize(rows); ++row) {
        if (const double value = verdicts.columnOf(term).values[rows[row]]; !std::isnan(value)) {
            byValue[value].push_back(row);
        }
    }
    std::vector<std::pair<QString, Indices>> groups;
    Indices others;
    for (auto& [value, own] : byValue) {
        const QString level = verdicts.columnOf(term).text(rows[own.front()]);
        if (subject.kind == study::Subject::Kind::Level && byValue.size() > mostLevels &&
            level != subject.levels.first()) {
            others.insert(others.end(), own.begin(), own.end());
        } else {
            groups.emplace_back(level, std::move(own));
        }
    }
    if (groups.size() > mostLevels) {
        // The two levels that the effect compares must be among those shown.
        const bool compares = verdicts[term].comparison.othersDiffer;
        const auto [lowest, highest] =
            compares ? verdicts.extremeLevels(term) : std::pair<QString, QString>();
        std::ranges::stable_sort(groups, std::greater(), [&](const std::pair<QString, Indices>& group) {
            return std::pair(quoted(group.first) == lowest || quoted(group.first) == highest,
                             group.second.size());
        });
        for (; groups.size() >= mostLevels; groups.pop_back()) {
            others.insert(others.end(), groups.back().second.begin(), groups.back().second.end());
        }
    }
    if (!others.empty() && !groups.empty()) {
        groups.emplace_back(Tr::tr("All others"), std::move(others));
    }
    return groups;
}

BarPlot levelsPlot(const Verdicts& verdicts, Index term) {
    const bool binary = verdicts.response.isBinary();
    BarPlot plot{titleFor(verdicts, term, Tr::tr("%1, as measured")),
                 responseAxis(verdicts),
                 {{binary ? Tr::tr("Rate, with its 95% interval") : Tr::tr("Median, middle half and range"),
                   Hue::Blue, binary ? BarPlot::Mark::Bar : BarPlot::Mark::Box}}};
    for (const auto& [level, rows] : rowsByLevel(verdicts, term)) {
        const std::vector<double> y = toStdVector(verdicts.data.design.y(rows));
        const QString label = Tr::tr("%1 (%Ln {row|rows})", nullptr, std::ssize(rows)).arg(level);
        if (binary) {
            const capability::Figure rate = rateOf(y);
            plot.bars.push_back({label, rate.value, 0, {}, rate.lower, rate.upper});
        } else {
            const Summary all = summarize(y);
            plot.bars.push_back({label,
                                 quantile(y, 0.5),
                                 0,
                                 {},
                                 all.minimum,
                                 all.maximum,
                                 quantile(y, 0.25),
                                 quantile(y, 0.75)});
        }
    }
    return plot;
}

/// A column of numbers in the design's rows: missing where it was not measured, and delayed if it acts late.
struct Amounts {
    Amounts(const Verdicts& verdicts, Index term) : axis{verdicts.columnOf(term).label()} {
        const Design& design = verdicts.data.design;
        const delays::Timing& timing = verdicts.timing(term);
        const Indices& columns = verdicts.about(term).columns;
        values = columns.empty() ? elementsAt(verdicts.columnOf(term).values, design.rows)
                                 : toStdVector(design.x.col(columns.front()));
        measured = indicesWhere(design.y.size(), [&](Index row) { return !std::isnan(values[row]); });
        const bool late = timing.delay.latest > 0;
        // A setting that took the place of its near copy has that copy's delayed values.
        const bool ownValues = verdicts.markOf(term) != ProcessRole::Setting || verdicts[term].copies.empty();
        asTested = ownValues && (!late || timing.felt.size() == design.y.size());
        if (late && asTested) {
            values = toStdVector(timing.felt);
            axis.label = Tr::tr("%1, shifted by its delay").arg(axis.label);
        }
    }

    Axis axis;
    std::vector<double> values;
    Indices measured;
    bool asTested = false;
};

/// The mean response in bins that are narrower at both ends, where a threshold mostly lies.
Series binnedMeans(const Verdicts& verdicts, const std::vector<double>& x, Indices known) {
    constexpr std::array shares{0.02, 0.05, 0.1, 0.17, 0.27, 0.4, 0.55, 0.7, 0.82, 0.91, 0.97, 1.0};
    const bool binary = verdicts.response.isBinary();
    const auto valueAt = [&](Index row) { return x[row]; };
    std::ranges::stable_sort(known, {}, valueAt);
    Series means{binary ? Tr::tr("Measured rate") : Tr::tr("Local mean"), binary ? Hue::Blue : Hue::Orange,
                 binary ? Stroke::Points : Stroke::Solid};
    auto first = known.begin();
    for (const double share : shares) {
        const double last = valueAt(known[std::lround(share * static_cast<double>(known.size() - 1))]);
        const Indices bin(first, std::ranges::upper_bound(known, last, {}, valueAt));
        if (bin.size() < fewestRowsInBin) {
            continue;
        }
        const std::vector<double> y = toStdVector(verdicts.data.design.y(bin));
        means.x.push_back(summarize(elementsAt(x, bin)).mean);
        if (binary) {
            const capability::Figure rate = rateOf(y);
            means.y.push_back(rate.value);
            means.lower.push_back(rate.lower);
            means.upper.push_back(rate.upper);
        } else {
            means.y.push_back(summarize(y).mean);
        }
        first += std::ssize(bin);
    }
    return means;
}

/// The term's curve or else, for an amount, its straight line through the means. It may be empty.
Series fittedEffect(const Verdicts& verdicts, Index term, const Amounts& x) {
    const Vector& y = verdicts.data.design.y;
    const bool binary = verdicts.response.isBinary();
    drivers::EffectCurve curve = verdicts[term].curve;
    if (curve.at.empty() && !binary) {
        const Summary spread = summarize(elementsAt(x.values, x.measured));
        curve.at = {spread.minimum, spread.mean, spread.maximum};
        curve.heights = mapped(curve.at, [&](double at) {
            const drivers::IntervalEstimate change =
                verdicts[term].effect.times((at - spread.mean) / verdicts.result.deviations[term]);
            return drivers::IntervalEstimate{y.mean() + change.value, change.margin};
        });
    }
    const auto shown = [binary](double height) {
        return binary ? 100 * std::clamp(height, 0.0, 1.0) : height;
    };
    Series series{Tr::tr("Fitted effect"), Hue::Orange, Stroke::Solid, curve.at};
    for (const drivers::IntervalEstimate& height : curve.heights) {
        series.y.push_back(shown(height.value));
        series.lower.push_back(shown(height.lower()));
        series.upper.push_back(shown(height.upper()));
    }
    return series;
}

/// The response with only this term's part of the fit left in. Empty if the fit has no such part.
Vector partialResiduals(const Verdicts& verdicts, Index term, const Amounts& x) {
    const drivers::EffectModel& model = verdicts.result.test.model;
    const Vector& unexplained = verdicts.result.unexplained;
    const Indices functions = indicesWhere(std::ssize(model.basis), [&](Index k) {
        return !model.basis[k].isInteraction() && model.basis[k].column() == term;
    });
    if (functions.empty() || unexplained.size() == 0 || !x.asTested) {
        return {};
    }
    const Vector values = Eigen::Map<const Vector>(x.values.data(), unexplained.size())(x.measured);
    Vector own = Vector::Zero(values.size());
    for (const Index k : functions) {
        own += model.coefficients[k] * model.basis[k].with(Matrix(values.size(), 0), term, values);
    }
    Vector partial = unexplained.array() + (verdicts.data.design.y.mean() - unexplained.mean() - own.mean());
    partial(x.measured) += own;
    return partial;
}

}  // namespace

Series pointsOf(const Verdicts& verdicts, const Indices& rows, const std::vector<double>& x, const Vector& y,
                const QString& name, Hue hue) {
    Series points{name, hue, Stroke::Points};
    for (const Index row : elementsAt(rows, spreadRows(std::ssize(rows), mostPoints))) {
        points.x.push_back(x[row]);
        points.y.push_back(y[row]);
        points.sourceRows.push_back(verdicts.data.request.table.sourceRows[verdicts.data.design.rows[row]]);
    }
    return points;
}

std::vector<Plot> evidenceFor(const Verdicts& verdicts, Index term) {
    if (verdicts.about(verdicts.about(term).term).kind == study::Subject::Kind::HiddenGrades) {
        return {};
    }
    if (verdicts.about(term).kind != study::Subject::Kind::Amount) {
        BarPlot plot = levelsPlot(verdicts, term);
        return plot.bars.empty() ? std::vector<Plot>() : std::vector<Plot>{std::move(plot)};
    }
    const Amounts x(verdicts, term);
    if (x.measured.empty()) {
        return {};
    }
    XyPlot measured{titleFor(verdicts, term, Tr::tr("%1, as measured")), x.axis, responseAxis(verdicts)};
    if (verdicts.response.isBinary()) {
        XyPlot fitted = measured;
        fitted.title = titleFor(verdicts, term, Tr::tr("%1, other drivers held constant"));
        fitted.series = {fittedEffect(verdicts, term, x)};
        measured.series = {binnedMeans(verdicts, x.values, x.measured)};
        return fitted.series.front().x.empty() ? std::vector<Plot>{measured}
                                               : std::vector<Plot>{measured, fitted};
    }
    const auto rowsAt = [&](const Vector& y) {
        return pointsOf(verdicts, x.measured, x.values, y, Tr::tr("Rows"), Hue::Sky);
    };
    measured.series = {rowsAt(verdicts.data.design.y), binnedMeans(verdicts, x.values, x.measured)};
    const Vector partial = partialResiduals(verdicts, term, x);
    if (partial.size() == 0) {
        return {measured};
    }
    XyPlot adjusted = measured;
    adjusted.title = titleFor(verdicts, term,
                              verdicts.drivers.size() > 1 ? Tr::tr("%1, other drivers taken out")
                                                          : Tr::tr("%1, with its fitted effect"));
    adjusted.series = {rowsAt(partial), fittedEffect(verdicts, term, x)};
    return {measured, adjusted};
}

MeasuredPoints measuredPointsOf(const Verdicts& verdicts, Index term) {
    const Amounts x(verdicts, term);
    const Vector partial = verdicts.response.isBinary() ? Vector() : partialResiduals(verdicts, term, x);
    return {elementsAt(x.values, x.measured),
            toStdVector((partial.size() > 0 ? partial : verdicts.data.design.y)(x.measured))};
}

bool looksReversed(const Verdicts& verdicts, Index term) {
    // A weaker correlation is not seen in a plot.
    constexpr double visibleCorrelation = 0.1;
    if (verdicts.about(term).kind != study::Subject::Kind::Amount || !verdicts[term].curve.at.empty() ||
        !verdicts.hasDirection(term)) {
        return false;
    }
    const Amounts amounts(verdicts, term);
    const auto direction = [](const Vector& values) {
        return Vector(values.array() - values.mean()).normalized();
    };
    const Vector x =
        Eigen::Map<const Vector>(amounts.values.data(), std::ssize(amounts.values))(amounts.measured);
    return std::copysign(1.0, verdicts[term].effect.value) *
               direction(x).dot(direction(verdicts.data.design.y(amounts.measured))) <
           -visibleCorrelation;
}

Indices termsWithEvidence(const Verdicts& verdicts) {
    return mainOnes(verdicts.drivers.empty() ? verdicts.hints : verdicts.drivers);
}

Document evidenceSection(const Verdicts& verdicts, const Indices& terms, const QString& heading) {
    Document plots;
    std::vector<Plot> single;
    for (const Index term : terms) {
        std::vector<Plot> own = evidenceFor(verdicts, term);
        if (own.size() == 2) {
            plots.addPlots(std::move(own[0]), std::move(own[1]));
        } else {
            std::ranges::move(own, std::back_inserter(single));
        }
    }
    const bool adjusts = !plots.blocks.empty();
    plots.addPlotsInPairs(std::move(single));
    if (plots.blocks.empty()) {
        return {};
    }
    Document section;
    section.addHeading(heading);
    section.addText(
        adjusts ? Tr::tr("On the left are the rows as they were measured, with everything else varying too. "
                         "On the right is the effect of this column alone. The two can differ, even in "
                         "direction, when drivers move together.")
                : Tr::tr("These are the rows as they were measured, with everything else varying too."));
    section.append(std::move(plots));
    section.addNote(Tr::tr("A shaded band, or a line through a rate, is a 95% confidence interval."));
    const bool hasPoints = adjusts && !verdicts.response.isBinary();
    if (hasPoints && verdicts.result.test.filtered) {
        section.addNote(
            Tr::tr("The fitted effects come from short-term changes. The points also hold the slow "
                   "drift of the process, so they can lie away from the line."));
    }
    if (hasPoints && verdicts.data.design.y.size() > mostPoints) {
        section.addNote(
            Tr::tr("Each plot shows %1 rows, spread evenly over the file. The lines use all rows.")
                .arg(formatCount(mostPoints)));
    }
    return section;
}

Document evidenceGallery(const Verdicts& verdicts, const Indices& terms) {
    PlotGallery gallery;
    std::vector<Plot> ofLevels;
    for (const Index term : std::span(terms).first(std::min(terms.size(), mostInGallery))) {
        std::vector<Plot> own = evidenceFor(verdicts, term);
        if (own.empty()) {
            continue;
        }
        if (auto* points = std::get_if<XyPlot>(&own.back())) {
            gallery.plots.push_back(std::move(*points));
        } else {
            ofLevels.push_back(std::move(own.back()));
        }
    }
    Document document;
    if (!gallery.plots.empty()) {
        document.blocks.emplace_back(std::move(gallery));
    }
    document.addPlotsInPairs(std::move(ofLevels));
    return document;
}

XyPlot responseInOrder(const Verdicts& verdicts) {
    const study::PreparedData& data = verdicts.data;
    const views::TimeAxis time(data.request.table, data.rows.description.timeline, data.design.rows);
    const std::vector<double>& x = time.track.values;
    const Indices dated = indicesWhere(data.design.y.size(), [&](Index row) { return !std::isnan(x[row]); });
    return {Tr::tr("%1, from first row to last").arg(verdicts.response.name),
            time.track.axis,
            responseAxis(verdicts),
            {verdicts.response.isBinary() && !dated.empty()
                 ? binnedMeans(verdicts, x, dated)
                 : pointsOf(verdicts, dated, x, data.design.y, {}, Hue::Sky)}};
}

}  // namespace covaria::present
