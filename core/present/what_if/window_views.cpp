#include "core/present/what_if/window_views.h"

#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>
#include <utility>

namespace covaria::present {

namespace {

constexpr Index nodesOfWindow = 49;
constexpr Index mostRowsInWindow = 600;
constexpr Index mostLimitsDrawn = 5;

Axis axisOfSetting(const model::Factor& factor) {
    return {Column{factor.name, factor.unit}.label()};
}

}  // namespace

WindowSlice::WindowSlice(const JointScene& scene, const model::OperatingPoint& point,
                         std::array<Index, 2> axes)
    : scene_(scene), point_(point), axes_(axes) {
    const std::vector<Vector> along = mapped(axes, [&](Index f) -> Vector {
        const model::Factor& factor = scene.controls().factors()[f];
        return Vector::LinSpaced(nodesOfWindow, std::min(factor.low, point.values[f]),
                                 std::max(factor.high, point.values[f]));
    });
    std::ranges::for_each(axes, [&](Index f) { point_.set(f, point.values[f]); });
    Matrix values = point.values.transpose().replicate(nodesOfWindow * nodesOfWindow, 1);
    values.col(axes[0]) = along[0].replicate(nodesOfWindow, 1);
    values.col(axes[1]) = along[1].transpose().replicate(nodesOfWindow, 1).reshaped();
    estimates_ = scene.joint.estimates(values, point_);
    const model::FeasibleRegion feasible(scene.controls(), point_);
    const Matrix x = scene.controls().designRows(values, point_);
    chances_ = {toStdVector(along[0]), toStdVector(along[1]), std::vector<double>(estimates_.size())};
    parallelFor(x.rows(), [&](Index node) {
        chances_.heights[node] =
            feasible.holds(x.row(node), model::leewayOfWindow)
                ? scene.specification.chance(estimates_[node], model::JointSpecification::Precision::Rough)
                : 0;
    });
}

void WindowSlice::addRegion(double level, XyPlot& plot) const {
    const auto heightAt = [&](Index column, Index row) {
        return chances_.heights[row * nodesOfWindow + column];
    };
    // Where the chance passes the level, between a node inside and its neighbour.
    const auto edge = [&](Index column, Index inside, Index outside) {
        return outside < 0 || outside == nodesOfWindow
                   ? chances_.y[inside]
                   : std::lerp(chances_.y[inside], chances_.y[outside],
                               (heightAt(column, inside) - level) /
                                   (heightAt(column, inside) - heightAt(column, outside)));
    };
    // Each stretch of a column continues a ribbon that it touches in the column before, or begins one.
    std::vector<Series> ribbons;
    for (Index column = 0; column < nodesOfWindow; ++column) {
        for (Index row = 0, first = 0; row <= nodesOfWindow; ++row) {
            if (row < nodesOfWindow && heightAt(column, row) >= level) {
                continue;
            }
            if (const Index begun = std::exchange(first, row + 1); begun < row) {
                const double low = edge(column, begun, begun - 1);
                const double high = edge(column, row - 1, row);
                const auto touched = std::ranges::find_if(ribbons, [&](const Series& one) {
                    return column > 0 && one.x.back() == chances_.x[column - 1] && one.lower.back() <= high &&
                           one.upper.back() >= low;
                });
                Series& ribbon =
                    touched != ribbons.end() ? *touched : ribbons.emplace_back(Series{.hue = Hue::Green});
                ribbon.x.push_back(chances_.x[column]);
                ribbon.y.push_back(missingValue);
                ribbon.lower.push_back(low);
                ribbon.upper.push_back(high);
            }
        }
    }
    std::ranges::copy_if(ribbons, std::back_inserter(plot.series),
                         [](const Series& one) { return one.x.size() > 1; });
    for (QString name = Tr::tr("Chance of %1 or more").arg(formatPercent(level));
         const Series& line : contourLines(chances_, level)) {
        plot.series.push_back({std::exchange(name, {}), Hue::Green, Stroke::Solid, line.x, line.y});
    }
}

void WindowSlice::addLimits(XyPlot& plot) const {
    constexpr std::array hues{Hue::Orange, Hue::Purple, Hue::Sky, Hue::Yellow, Hue::Grey};
    Index drawn = 0;
    for (const Index k : scene_.specification.required()) {
        const HeightGrid grid{
            chances_.x, chances_.y,
            mapped(estimates_, [k](const std::vector<model::Estimate>& all) { return all[k].prediction; })};
        const std::vector<Series> lines =
            concatenated<Series>({contourLines(grid, scene_.specification.limits(k).lower()),
                                  contourLines(grid, scene_.specification.limits(k).upper())});
        if (lines.empty() || drawn == mostLimitsDrawn) {
            continue;
        }
        for (QString name = Tr::tr("Limit of %1").arg(scene_.member(k).response);
             const Series& line : lines) {
            plot.series.push_back(
                {std::exchange(name, {}), hues[drawn], groupStroke(1 + drawn % 3), line.x, line.y});
        }
        ++drawn;
    }
}

void WindowSlice::addRealRows(XyPlot& plot) const {
    const model::RealRows& sample = scene_.controls().model().sample;
    const Indices places = concatenated(
        mapped(axes_, [&](Index f) { return sample.placesOf(scene_.controls().factors()[f].columns); }));
    std::array<Series, 3> clouds{Series{Tr::tr("Good rows"), Hue::Blue, Stroke::Points},
                                 Series{Tr::tr("Bad rows"), Hue::Red, Stroke::Points},
                                 Series{Tr::tr("Other rows"), Hue::Grey, Stroke::Points}};
    for (const Index row :
         places.size() == 2 ? spreadRows(sample.values.rows(), mostRowsInWindow) : Indices()) {
        const std::optional<bool> good = scene_.measured.isGood(sample.sourceRows[row]);
        Series& cloud = clouds[good ? static_cast<std::size_t>(!*good) : 2];
        const Matrix& values = sample.felt.size() > 0 ? sample.felt : sample.values;
        cloud.x.push_back(values(row, places[0]));
        cloud.y.push_back(values(row, places[1]));
    }
    std::ranges::copy_if(clouds, std::back_inserter(plot.series),
                         [](const Series& cloud) { return !cloud.x.empty(); });
}

XyPlot WindowSlice::plot(double level, const std::vector<model::FactorBounds>& box) const {
    XyPlot plot{Tr::tr("The operating window"), axisOfSetting(scene_.controls().factors()[axes_[0]]),
                axisOfSetting(scene_.controls().factors()[axes_[1]])};
    plot.x.mustShow = {chances_.x.front(), chances_.x.back()};
    plot.y.mustShow = {chances_.y.front(), chances_.y.back()};
    addRegion(level, plot);
    addLimits(plot);
    addRealRows(plot);
    const auto across = std::ranges::find(box, axes_[0], &model::FactorBounds::factor);
    if (const auto upwards = std::ranges::find(box, axes_[1], &model::FactorBounds::factor);
        across != box.end() && upwards != box.end()) {
        plot.series.push_back({Tr::tr("Recommended ranges"),
                               Hue::Ink,
                               Stroke::Solid,
                               {across->low, across->high, across->high, across->low, across->low},
                               {upwards->low, upwards->low, upwards->high, upwards->high, upwards->low}});
    }
    plot.series.push_back({Tr::tr("These settings"),
                           Hue::Ink,
                           Stroke::Points,
                           {point_.values[axes_[0]]},
                           {point_.values[axes_[1]]}});
    return plot;
}

Table rangesTable(const model::Profiler& controls, const model::OperatingPoint& point,
                  const std::vector<model::FactorBounds>& moved,
                  const std::vector<model::FactorBounds>& box) {
    Table table{.name = Tr::tr("Recommended ranges"),
                .columns = mapped(QStringList{Tr::tr("Setting"), Tr::tr("Aim for"), Tr::tr("At least"),
                                              Tr::tr("At most"), Tr::tr("Unit")},
                                  [](const QString& name) { return Column{name}; })};
    const auto addText = [&](Index j, const QString& text) {
        Column& column = table.columns[j];
        column.kind = ColumnKind::Text;
        column.values.push_back(text.isEmpty() ? missingValue : static_cast<double>(column.levels.size()));
        column.levels << text;
    };
    const bool allAmounts = moved.size() == box.size();
    for (const model::FactorBounds& one : moved) {
        const model::Factor& factor = controls.factors()[one.factor];
        const auto range = std::ranges::find(box, one.factor, &model::FactorBounds::factor);
        const auto rounded = [&](double value) {
            const double width = range->high - range->low;
            return QString::number(value, 'f', decimalsShowing(width > 0 ? width : factor.deviation / 10, 2))
                .toDouble();
        };
        table.sourceRows.push_back(static_cast<std::int32_t>(table.rowCount() + 2));
        addText(0, factor.name);
        if (allAmounts) {
            table.columns[1].values.push_back(rounded(point.values[one.factor]));
        } else {
            addText(1, range == box.end() ? factor.figure(point.values[one.factor])
                                          : QString::number(rounded(point.values[one.factor])));
        }
        const bool fixed = range == box.end() || range->low == range->high;
        table.columns[2].values.push_back(fixed ? missingValue : rounded(range->low));
        table.columns[3].values.push_back(fixed ? missingValue : rounded(range->high));
        addText(4, factor.unit);
    }
    std::erase_if(table.columns,
                  [&](const Column& column) { return column.missingCount() == table.rowCount(); });
    return table;
}

XyPlot tradeOffPlot(const JointScene& scene, const model::TradeOff& tradeOff,
                    const std::vector<model::Estimate>& chosen) {
    const auto [across, upwards] = tradeOff.members;
    Series front{Tr::tr("Best achievable")};
    for (const std::array<double, 2>& point : tradeOff.front) {
        front.x.push_back(point[0]);
        front.y.push_back(point[1]);
    }
    XyPlot plot{Tr::tr("The trade-off"),
                {scene.label(across)},
                {scene.label(upwards)},
                {front,
                 {{}, Hue::Blue, Stroke::Points, front.x, front.y},
                 {Tr::tr("These settings"),
                  Hue::Ink,
                  Stroke::Points,
                  {chosen[across].prediction},
                  {chosen[upwards].prediction}}}};
    const auto limitsOf = [&](Index k) {
        return without(
            std::vector{scene.specification.limits(k).lower(), scene.specification.limits(k).upper()},
            [](double limit) { return std::isinf(limit); });
    };
    const auto spanOfAxis = [&](const std::vector<double>& values, Index k) {
        const auto [low, high] = std::ranges::minmax(concatenated<double>({values, limitsOf(k)}));
        return std::vector{low, high};
    };
    QString name = Tr::tr("Limits");
    for (const double limit : limitsOf(across)) {
        plot.series.push_back({std::exchange(name, {}),
                               Hue::Red,
                               Stroke::Dashed,
                               {limit, limit},
                               spanOfAxis(front.y, upwards)});
    }
    for (const double limit : limitsOf(upwards)) {
        plot.series.push_back(
            {std::exchange(name, {}), Hue::Red, Stroke::Dashed, spanOfAxis(front.x, across), {limit, limit}});
    }
    return plot;
}

}  // namespace covaria::present
