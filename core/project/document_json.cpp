#include "core/project/document_json.h"

#include "core/project/json_schema.h"

#include <algorithm>
#include <array>

namespace covaria::project {
namespace {

template <typename Items>
bool indexes(Index index, const Items& items) {
    return index >= 0 && index < std::ssize(items);
}

}  // namespace

template <>
constexpr auto lastValue<Hue> = Hue::Ink;
template <>
constexpr auto lastValue<Stroke> = Stroke::Columns;
template <>
constexpr auto lastValue<BarPlot::Mark> = BarPlot::Mark::Box;
template <>
constexpr auto lastValue<MapPlot::Scale> = MapPlot::Scale::Deviations;
template <>
constexpr auto lastValue<Axis::Time> = Axis::Time::Clock;
template <>
constexpr auto lastValue<RowPlot::Kind> = RowPlot::Kind::Scatter;
template <>
constexpr auto lastValue<Paragraph::Tone> = Paragraph::Tone::Warning;
template <>
constexpr auto lastValue<ResultTable::Format> = ResultTable::Format::Percent;

template <>
struct Schema<Axis> {
    static constexpr std::tuple fields{Field{"label", &Axis::label},
                                       Field{"logarithmic", &Axis::logarithmic},
                                       Field{"whole_numbers", &Axis::wholeNumbers},
                                       Field{"must_show", &Axis::mustShow},
                                       Field{"time", &Axis::time},
                                       Field{"levels", &Axis::levels}};
};

template <>
struct Schema<Series> {
    static constexpr std::tuple fields{
        Field{"name", &Series::name},     Field{"hue", &Series::hue},
        Field{"stroke", &Series::stroke}, Field{"x", &Series::x},
        Field{"y", &Series::y},           Field{"lower", &Series::lower},
        Field{"upper", &Series::upper},   Field{"source_rows", &Series::sourceRows}};

    static bool valid(const Series& value) {
        const std::size_t points = value.x.size();
        return value.y.size() == points && value.lower.size() == value.upper.size() &&
               (value.lower.empty() || value.lower.size() == points) &&
               (value.sourceRows.empty() || value.sourceRows.size() == points);
    }
};

template <>
struct Schema<Band> {
    static constexpr std::tuple fields{Field{"from", &Band::from}, Field{"to", &Band::to},
                                       Field{"hue", &Band::hue}, Field{"label", &Band::label}};
};

template <>
struct Schema<Guide> {
    static constexpr std::tuple fields{Field{"at", &Guide::at}, Field{"label", &Guide::label}};
};

template <>
struct Schema<XyPlot> {
    static constexpr std::tuple fields{Field{"title", &XyPlot::title}, Field{"x", &XyPlot::x},
                                       Field{"y", &XyPlot::y},         Field{"series", &XyPlot::series},
                                       Field{"bands", &XyPlot::bands}, Field{"guides", &XyPlot::guides},
                                       Field{"flat", &XyPlot::flat}};
};

template <>
struct Schema<BarPlot::Kind> {
    static constexpr std::tuple fields{Field{"name", &BarPlot::Kind::name}, Field{"hue", &BarPlot::Kind::hue},
                                       Field{"mark", &BarPlot::Kind::mark}};
};

template <>
struct Schema<BarPlot::Bar> {
    static constexpr std::tuple fields{Field{"label", &BarPlot::Bar::label},
                                       Field{"value", &BarPlot::Bar::value},
                                       Field{"kind", &BarPlot::Bar::kind},
                                       Field{"note", &BarPlot::Bar::note},
                                       Field{"lower", &BarPlot::Bar::lower},
                                       Field{"upper", &BarPlot::Bar::upper},
                                       Field{"first_quartile", &BarPlot::Bar::firstQuartile},
                                       Field{"third_quartile", &BarPlot::Bar::thirdQuartile}};
};

template <>
struct Schema<BarPlot> {
    static constexpr std::tuple fields{Field{"title", &BarPlot::title}, Field{"axis", &BarPlot::axis},
                                       Field{"kinds", &BarPlot::kinds}, Field{"bars", &BarPlot::bars}};

    static bool valid(const BarPlot& value) {
        return !value.kinds.empty() && std::ranges::all_of(value.bars, [&](const BarPlot::Bar& bar) {
            return indexes(bar.kind, value.kinds);
        });
    }
};

template <>
struct Schema<MapPlot> {
    static constexpr std::tuple fields{
        Field{"title", &MapPlot::title},      Field{"value_label", &MapPlot::valueLabel},
        Field{"row_axis", &MapPlot::rowAxis}, Field{"column_axis", &MapPlot::columnAxis},
        Field{"scale", &MapPlot::scale},      Field{"rows", &MapPlot::rows},
        Field{"columns", &MapPlot::columns},  Field{"values", &MapPlot::values}};

    static bool valid(const MapPlot& value) {
        return std::ssize(value.values) == value.rows.size() * value.columns.size();
    }
};

template <>
struct Schema<Offer> {
    static constexpr std::tuple fields{Field{"label", &Offer::label}, Field{"key", &Offer::key},
                                       Field{"line", &Offer::line}, Field{"removes", &Offer::removes}};
};

template <>
struct Schema<GraphPlot::Node> {
    static constexpr std::tuple fields{
        Field{"name", &GraphPlot::Node::name}, Field{"r2", &GraphPlot::Node::r2},
        Field{"equation", &GraphPlot::Node::equation}, Field{"offers", &GraphPlot::Node::offers},
        Field{"marked", &GraphPlot::Node::marked}};
};

template <>
struct Schema<GraphPlot::Edge> {
    static constexpr std::tuple fields{Field{"from", &GraphPlot::Edge::from},
                                       Field{"to", &GraphPlot::Edge::to},
                                       Field{"strength", &GraphPlot::Edge::strength}};
};

template <>
struct Schema<GraphPlot> {
    static constexpr std::tuple fields{Field{"title", &GraphPlot::title}, Field{"nodes", &GraphPlot::nodes},
                                       Field{"edges", &GraphPlot::edges},
                                       Field{"all_nodes", &GraphPlot::allNodes},
                                       Field{"all_edges", &GraphPlot::allEdges}};

    static bool valid(const GraphPlot& value) {
        const auto join = [](const auto& edges, const auto& nodes) {
            return std::ranges::all_of(edges, [&](const GraphPlot::Edge& edge) {
                return indexes(edge.from, nodes) && indexes(edge.to, nodes);
            });
        };
        return join(value.edges, value.nodes) && join(value.allEdges, value.allNodes);
    }
};

template <>
struct Schema<TreePlot::Node> {
    static constexpr std::tuple fields{Field{"parent", &TreePlot::Node::parent},
                                       Field{"subject", &TreePlot::Node::subject},
                                       Field{"test", &TreePlot::Node::test},
                                       Field{"value", &TreePlot::Node::value},
                                       Field{"value_text", &TreePlot::Node::valueText},
                                       Field{"rows", &TreePlot::Node::rows}};
};

template <>
struct Schema<TreePlot> {
    static constexpr std::tuple fields{Field{"title", &TreePlot::title},
                                       Field{"value_label", &TreePlot::valueLabel},
                                       Field{"nodes", &TreePlot::nodes}};

    static bool valid(const TreePlot& value) {
        Index position = 0;
        return !value.nodes.empty() && std::ranges::all_of(value.nodes, [&](const TreePlot::Node& node) {
            const Index own = position++;
            return (node.parent < 0) == (own == 0) && node.parent < own;
        });
    }
};

template <>
struct Schema<RowPlot::Track> {
    static constexpr std::tuple fields{Field{"axis", &RowPlot::Track::axis},
                                       Field{"values", &RowPlot::Track::values},
                                       Field{"limits", &RowPlot::Track::limits}};
};

template <>
struct Schema<RowPlot::Box> {
    static constexpr std::tuple fields{
        Field{"lower", &RowPlot::Box::lower},   Field{"first_quartile", &RowPlot::Box::firstQuartile},
        Field{"median", &RowPlot::Box::median}, Field{"third_quartile", &RowPlot::Box::thirdQuartile},
        Field{"upper", &RowPlot::Box::upper},   Field{"count", &RowPlot::Box::count}};
};

template <>
struct Schema<RowPlot::Line> {
    static constexpr std::tuple fields{
        Field{"mean_x", &RowPlot::Line::meanX}, Field{"mean_y", &RowPlot::Line::meanY},
        Field{"slope", &RowPlot::Line::slope}, Field{"correlation", &RowPlot::Line::correlation},
        Field{"count", &RowPlot::Line::count}};
};

template <>
struct Schema<RowPlot> {
    static constexpr std::tuple fields{Field{"title", &RowPlot::title},
                                       Field{"kind", &RowPlot::kind},
                                       Field{"x", &RowPlot::x},
                                       Field{"y", &RowPlot::y},
                                       Field{"source_rows", &RowPlot::sourceRows},
                                       Field{"excluded", &RowPlot::excluded},
                                       Field{"bands", &RowPlot::bands},
                                       Field{"guides", &RowPlot::guides},
                                       Field{"shades", &RowPlot::shades},
                                       Field{"shade_names", &RowPlot::shadeNames},
                                       Field{"shade_title", &RowPlot::shadeTitle},
                                       Field{"shades_rise", &RowPlot::shadesRise},
                                       Field{"boxes", &RowPlot::boxes},
                                       Field{"longest_step", &RowPlot::longestStep},
                                       Field{"line", &RowPlot::line}};

    static bool valid(const RowPlot& value) {
        const std::size_t rows = value.sourceRows.size();
        const auto isFull = [&](const RowPlot::Track& track) { return track.values.size() == rows; };
        return !value.y.empty() && isFull(value.x) && std::ranges::all_of(value.y, isFull) &&
               (value.excluded.empty() || value.excluded.size() == rows) &&
               (value.shades.empty() || value.shades.size() == rows);
    }
};

template <>
struct Schema<PathPlot::Kind> {
    static constexpr std::tuple fields{Field{"name", &PathPlot::Kind::name},
                                       Field{"hue", &PathPlot::Kind::hue}};
};

template <>
struct Schema<PathPlot::Node> {
    static constexpr std::tuple fields{
        Field{"name", &PathPlot::Node::name}, Field{"kind", &PathPlot::Node::kind},
        Field{"layer", &PathPlot::Node::layer}, Field{"note", &PathPlot::Node::note}};
};

template <>
struct Schema<PathPlot::Arrow> {
    static constexpr std::tuple fields{Field{"from", &PathPlot::Arrow::from},
                                       Field{"to", &PathPlot::Arrow::to},
                                       Field{"effect", &PathPlot::Arrow::effect}};
};

template <>
struct Schema<PathPlot> {
    static constexpr std::tuple fields{Field{"title", &PathPlot::title}, Field{"kinds", &PathPlot::kinds},
                                       Field{"nodes", &PathPlot::nodes}, Field{"arrows", &PathPlot::arrows}};

    static bool valid(const PathPlot& value) {
        return !value.nodes.empty() && std::ranges::all_of(value.nodes, [&](const PathPlot::Node& node) {
            return indexes(node.kind, value.kinds);
        }) && std::ranges::all_of(value.arrows, [&](const PathPlot::Arrow& arrow) {
            return indexes(arrow.from, value.nodes) && indexes(arrow.to, value.nodes);
        });
    }
};

template <>
struct Schema<Plot> {
    static constexpr std::array kinds{"xy", "bars", "map", "graph", "tree", "rows", "paths"};
};

template <>
struct Schema<Heading> {
    static constexpr std::tuple fields{Field{"text", &Heading::text},
                                       Field{"question", &Heading::isQuestion}};
};

template <>
struct Schema<Paragraph> {
    static constexpr std::tuple fields{Field{"tone", &Paragraph::tone}, Field{"text", &Paragraph::text},
                                       Field{"offer", &Paragraph::offer}};
};

template <>
struct Schema<ResultTable::Field> {
    static constexpr std::tuple fields{
        Field{"name", &ResultTable::Field::name}, Field{"format", &ResultTable::Field::format},
        Field{"help", &ResultTable::Field::help}, Field{"decimals", &ResultTable::Field::decimals}};

    static bool valid(const ResultTable::Field& value) {
        return value.decimals.value_or(0) >= 0 && value.decimals.value_or(0) <= 340;
    }
};

template <>
struct Schema<ResultTable> {
    static constexpr std::tuple fields{
        Field{"title", &ResultTable::title}, Field{"fields", &ResultTable::fields},
        Field{"rows", &ResultTable::rows}, Field{"rows_in_reports", &ResultTable::rowsInReports}};

    static bool valid(const ResultTable& value) {
        return value.rowsInReports.value_or(0) >= 0 && std::ranges::all_of(value.rows, [&](const auto& row) {
                   return row.size() == value.fields.size();
               });
    }
};

template <>
struct Schema<PlotRow> {
    static constexpr std::tuple fields{Field{"plots", &PlotRow::plots}};

    static bool valid(const PlotRow& value) { return !value.plots.empty(); }
};

template <>
struct Schema<PlotGallery> {
    static constexpr std::tuple fields{Field{"plots", &PlotGallery::plots}};
};

template <>
struct Schema<Block> {
    static constexpr std::array kinds{"heading", "paragraph", "table", "plots", "gallery"};
};

template <>
struct Schema<Document> {
    static constexpr std::tuple fields{Field{"title", &Document::title}, Field{"blocks", &Document::blocks}};
};

QJsonValue documentJson(const Document& document) {
    return toJson(document);
}

Document readDocument(const QJsonValue& json) {
    return fromJson<Document>(json);
}

}  // namespace covaria::project
