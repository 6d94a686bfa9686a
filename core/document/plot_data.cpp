#include "core/document/plot_data.h"

#include "core/document/row_plot.h"
#include "core/text/tr.h"

namespace covaria::inline document {
namespace {

constexpr ResultTable::Format words = ResultTable::Format::Text;

ResultTable dataOf(const XyPlot& plot) {
    ResultTable table{plot.title,
                      {{Tr::tr("Series"), words},
                       {plot.x.label},
                       {plot.y.label},
                       {Tr::tr("Lower")},
                       {Tr::tr("Upper")},
                       {Tr::tr("Row")}}};
    for (const Series& series : plot.series) {
        for (Index i = 0; i < std::ssize(series.x); ++i) {
            const auto optional = [&](const auto& values) {
                return values.empty() ? missingValue : static_cast<double>(values[i]);
            };
            table.rows.push_back({series.name, series.x[i], series.y[i], optional(series.lower),
                                  optional(series.upper), optional(series.sourceRows)});
        }
    }
    return table;
}

ResultTable dataOf(const BarPlot& plot) {
    ResultTable table{plot.title,
                      {{Tr::tr("Name"), words},
                       {plot.axis.label},
                       {Tr::tr("Lower")},
                       {Tr::tr("Upper")},
                       {Tr::tr("Kind"), words}}};
    const bool boxes = plot.kinds.front().mark == BarPlot::Mark::Box;
    if (boxes) {
        table.fields.insert(table.fields.end(), {{Tr::tr("First quartile")}, {Tr::tr("Third quartile")}});
    }
    for (const BarPlot::Bar& bar : plot.bars) {
        table.rows.push_back({bar.label, bar.value, bar.lower, bar.upper, plot.kinds[bar.kind].name});
        if (boxes) {
            table.rows.back().insert(table.rows.back().end(), {bar.firstQuartile, bar.thirdQuartile});
        }
    }
    return table;
}

ResultTable dataOf(const MapPlot& plot) {
    ResultTable table{plot.title, {{plot.rowAxis, words}}};
    for (const QString& column : plot.columns) {
        table.fields.push_back({column});
    }
    for (Index row = 0; row < plot.rows.size(); ++row) {
        table.rows.push_back({plot.rows[row]});
        for (Index column = 0; column < plot.columns.size(); ++column) {
            table.rows.back().emplace_back(
                (plot.scale == MapPlot::Scale::Deviations ? MapPlot::deviationsAtFull : 1) *
                plot.at(row, column));
        }
    }
    return table;
}

ResultTable dataOf(const GraphPlot& plot) {
    ResultTable table{plot.title,
                      {{Tr::tr("Free column"), words},
                       {Tr::tr("Redundant column"), words},
                       {Tr::tr("Standardised coefficient")},
                       {Tr::tr("R²")}}};
    for (const GraphPlot::Edge& edge : plot.edges) {
        table.rows.push_back(
            {plot.nodes[edge.from].name, plot.nodes[edge.to].name, edge.strength, plot.nodes[edge.to].r2});
    }
    return table;
}

ResultTable dataOf(const TreePlot& plot) {
    ResultTable table{
        plot.title,
        {{Tr::tr("Node")}, {Tr::tr("Parent")}, {Tr::tr("When"), words}, {plot.valueLabel}, {Tr::tr("Rows")}}};
    for (const TreePlot::Node& node : plot.nodes) {
        table.rows.push_back({static_cast<double>(table.rows.size() + 1),
                              node.parent < 0 ? missingValue : static_cast<double>(node.parent + 1),
                              (node.subject + u' ' + node.test).trimmed(), node.value,
                              static_cast<double>(node.rows)});
    }
    return table;
}

ResultTable dataOf(const PathPlot& plot) {
    ResultTable table{
        plot.title,
        {{Tr::tr("Column"), words}, {Tr::tr("Role"), words}, {Tr::tr("Acts on"), words}, {Tr::tr("Effect")}}};
    for (const PathPlot::Arrow& arrow : plot.arrows) {
        const PathPlot::Node& from = plot.nodes[arrow.from];
        table.rows.push_back(
            {from.name, plot.kinds[from.kind].name, plot.nodes[arrow.to].name, arrow.effect});
    }
    return table;
}

ResultTable dataOf(const RowPlot& plot) {
    std::vector<const RowPlot::Track*> tracks{&plot.x};
    std::ranges::transform(plot.y, std::back_inserter(tracks),
                           [](const RowPlot::Track& track) { return &track; });
    const auto isWorded = [](const Axis& axis) {
        return axis.time != Axis::Time::None || !axis.levels.isEmpty();
    };
    ResultTable table{plot.title, {{Tr::tr("Row")}}};
    for (const RowPlot::Track* track : tracks) {
        table.fields.push_back(
            {track->axis.label, isWorded(track->axis) ? words : ResultTable::Field().format});
    }
    for (std::size_t row = 0; row < plot.sourceRows.size(); ++row) {
        table.rows.push_back({static_cast<double>(plot.sourceRows[row])});
        for (const RowPlot::Track* track : tracks) {
            if (isWorded(track->axis)) {
                table.rows.back().emplace_back(valueText(track->axis, track->values[row]));
            } else {
                table.rows.back().emplace_back(track->values[row]);
            }
        }
    }
    return table;
}

}  // namespace

ResultTable plotData(const Plot& plot) {
    return std::visit([](const auto& kind) { return dataOf(kind); }, plot);
}

}  // namespace covaria::inline document
