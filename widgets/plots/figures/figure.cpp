#include "widgets/plots/figures/figure.h"

#include "core/document/document.h"
#include "widgets/plots/figures/graph_figure.h"
#include "widgets/plots/figures/row_figure.h"

#include <algorithm>

namespace covaria::widgets {

void Figure::paint(QPainter& painter, const QSizeF& size) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(QPointF(), size), theme_.background);
    written_.clear();
    const Furniture furniture(painter, theme_, written_);
    const double titleHeight = furniture.lineHeight() + space::medium;
    area_ = draw(furniture, {0, titleHeight, size.width(), size.height() - titleHeight});
    painter.fillRect(QRectF(0, 0, size.width(), titleHeight), theme_.background);
    furniture.text({0, 0, size.width(), titleHeight}, Qt::AlignLeft, title_, theme_.ink, true);
    painter.restore();
}

QString Figure::textAt(const QPointF& point) const {
    const auto found = std::ranges::find_if(
        written_, [&](const Furniture::Words& words) { return words.box.contains(point); });
    return found == written_.end() ? QString() : found->text;
}

void Figure::setView(const QRectF& view) {
    const double closest = zoomsUpwards() ? 1e-4 : 1e-6;
    const double width = std::clamp(view.width(), closest, 1.0);
    const double height = zoomsUpwards() ? std::clamp(view.height(), closest, 1.0) : 1;
    view_ = {std::clamp(view.left(), 0.0, 1 - width), std::clamp(view.top(), 0.0, 1 - height), width, height};
}

std::unique_ptr<Figure> makeFigure(const Plot& plot, const Theme& theme) {
    return std::visit(Overloaded{[&](const XyPlot& xy) { return makeXyFigure(xy, theme); },
                                 [&](const BarPlot& bars) { return makeBarFigure(bars, theme); },
                                 [&](const MapPlot& map) { return makeMapFigure(map, theme); },
                                 [&](const TreePlot& tree) { return makeTreeFigure(tree, theme); },
                                 [&](const PathPlot& paths) { return makePathFigure(paths, theme); },
                                 [&](const RowPlot& rows) {
                                     return (rows.kind == RowPlot::Kind::Trends
                                                 ? makeTrendFigure
                                                 : makeScatterFigure)(rows, theme);
                                 },
                                 [&](const GraphPlot& graph) -> std::unique_ptr<Figure> {
                                     return std::make_unique<GraphFigure>(graph, theme);
                                 }},
                      plot);
}

}  // namespace covaria::widgets
