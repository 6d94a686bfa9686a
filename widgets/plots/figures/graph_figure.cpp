#include "widgets/plots/figures/graph_figure.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace covaria::widgets {
namespace {

constexpr double dotRoom = 11;

QPen edgePen(const QColor& colour, double strength) {
    const double width = 0.6 + 2.6 * std::min(1.0, std::abs(strength));
    QPen pen(colour, width, Qt::SolidLine, Qt::FlatCap);
    if (strength < 0) {
        pen.setDashPattern({6 / width, 3.5 / width});
    }
    return pen;
}

}  // namespace

GraphFigure::GraphFigure(const GraphPlot& graph, const Theme& theme, double mostRows)
    : Figure(graph.title, theme), graph_(graph), layout_(layOutGraph(graph)),
      shownRows_(std::min(mostRows, layout_.height)), lit_(graph.nodes.size(), true) {
    setView(GraphFigure::homeView());
}

double GraphFigure::heightFor(double /*width*/) const {
    return 3.6 * lineHeight() + std::max(shownRows_, 2.0) * (lineHeight() + space::small);
}

QRectF GraphFigure::homeView() const {
    return {0, 0, 1, layout_.height > 0 ? shownRows_ / layout_.height : 1};
}

void GraphFigure::select(Index node) {
    selected_ = node;
    lit_.assign(lit_.size(), node < 0);
    for (const GraphPlot::Edge& edge : graph_.edges) {
        if (edge.from == node || edge.to == node) {
            lit_[edge.from] = true;
            lit_[edge.to] = true;
        }
    }
}

void GraphFigure::scrollTo(Index node) {
    const double share = layout_.rows[node] / layout_.height;
    if (const double margin = 0.5 / layout_.height;
        share - margin < view().top() || share + margin > view().bottom()) {
        setView({0, share - view().height() / 2, 1, view().height()});
    }
}

double GraphFigure::rowToY(double row) const {
    return data_.top() + (row / layout_.height - view().top()) / view().height() * data_.height();
}

QPointF GraphFigure::positionOf(Index node) const {
    return {graph_.nodes[node].redundant() ? redundantX_ : freeX_, rowToY(layout_.rows[node])};
}

bool GraphFigure::inSight(Index node) const {
    const double y = positionOf(node).y();
    return y >= data_.top() + 2 && y <= data_.bottom() - 2;
}

Index GraphFigure::nodeAt(const QPointF& point) const {
    Index found = -1;
    double nearest = 0.7 * lineHeight();
    for (Index node = 0; node < std::ssize(graph_.nodes) && data_.contains(point); ++node) {
        const bool onItsSide =
            graph_.nodes[node].redundant() ? point.x() > redundantX_ - dotRoom : point.x() < freeX_ + dotRoom;
        if (const double distance = std::abs(positionOf(node).y() - point.y());
            onItsSide && distance < nearest) {
            nearest = distance;
            found = node;
        }
    }
    return found;
}

Indices GraphFigure::readingOrder() const {
    Indices order = firstIndices(std::ssize(graph_.nodes));
    std::ranges::sort(
        order, {}, [&](Index node) { return std::pair(graph_.nodes[node].redundant(), layout_.rows[node]); });
    return order;
}

QString GraphFigure::describe(const QPointF& point) const {
    const Index node = nodeAt(point);
    if (node < 0) {
        return {};
    }
    if (graph_.nodes[node].redundant()) {
        return graph_.nodes[node].equation + u'\n' +
               labelled(Tr::tr("R²"), formatPercent(graph_.nodes[node].r2));
    }
    return Tr::tr("%1 helps to explain %Ln {column|columns}.", nullptr,
                  std::ranges::count(graph_.edges, node, &GraphPlot::Edge::from))
        .arg(quoted(graph_.nodes[node].name));
}

QRectF GraphFigure::draw(const Furniture& furniture, QRectF room) {
    QPainter& painter = furniture.painter();
    const QRectF whole = room;
    furniture.legend(legendEntries(painter), room);
    data_ = room.adjusted(0, space::small, 0, -space::small);
    if (graph_.nodes.empty()) {
        furniture.text(data_, Qt::AlignHCenter, Tr::tr("No sub-regression passes the filter."),
                       theme().muted());
        return data_;
    }
    const QStringList names = mapped<QList>(graph_.nodes, &GraphPlot::Node::name);
    const double nameWidth =
        std::clamp(1.15 * furniture.widest(names), 0.1 * room.width(), 0.3 * room.width());
    freeX_ = room.left() + space::medium + nameWidth + dotRoom;
    redundantX_ = room.right() - nameWidth - dotRoom - 4.5 * lineHeight();

    for (const GraphLayout::Component& component : layout_.components) {
        const QRectF box(QPointF(data_.left(), rowToY(component.top - 0.12)),
                         QPointF(data_.right(), rowToY(component.top + component.height + 0.12)));
        painter.fillRect(box & data_, theme().tint(theme().ink, 0.04));
    }
    drawEdges(painter);
    if (view().height() < 1) {
        furniture.maskAround(data_, whole);
        room = whole;
        furniture.legend(legendEntries(painter), room);
    }
    drawNodes(furniture);
    return data_;
}

std::vector<Furniture::LegendEntry> GraphFigure::legendEntries(QPainter& painter) const {
    const auto dot = [&](bool redundant) {
        return [this, &painter, redundant](const QRectF& box) {
            drawDot(painter, box.center(), redundant, true);
        };
    };
    const auto line = [&](double strength) {
        return [this, &painter, strength](const QRectF& box) {
            painter.setPen(edgePen(theme().muted(), strength));
            painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
        };
    };
    return {{Tr::tr("Free"), dot(false)},
            {Tr::tr("Redundant, with R²"), dot(true)},
            {Tr::tr("Positive coefficient"), line(0.4)},
            {Tr::tr("Negative coefficient"), line(-0.4)}};
}

void GraphFigure::drawEdges(QPainter& painter) const {
    painter.setBrush(Qt::NoBrush);
    for (const bool chosen : {false, true}) {
        for (const GraphPlot::Edge& edge : graph_.edges) {
            const int endsInSight = (inSight(edge.from) ? 1 : 0) + (inSight(edge.to) ? 1 : 0);
            // An edge that only passes by tells nothing.
            if ((edge.from == selected_ || edge.to == selected_) != chosen || endsInSight == 0) {
                continue;
            }
            const QPointF from = positionOf(edge.from);
            const QPointF to = positionOf(edge.to);
            const QPointF bend(0.4 * (to.x() - from.x()), 0);
            QPainterPath curve(from);
            curve.cubicTo(from + bend, to - bend, to);
            QColor colour = theme().ink;
            colour.setAlpha(selected_ >= 0 || endsInSight < 2 ? 36 : 120);
            painter.setPen(edgePen(chosen ? theme().colour(Hue::Orange) : colour, edge.strength));
            painter.drawPath(curve);
        }
    }
}

void GraphFigure::drawDot(QPainter& painter, const QPointF& centre, bool redundant, bool lit) const {
    painter.setPen(theme().background);
    painter.setBrush(theme().tint(theme().colour(redundant ? Hue::Green : Hue::Blue), lit ? 1 : 0.35));
    if (redundant) {
        painter.drawRoundedRect(QRectF(centre - QPointF(5, 5), QSizeF(10, 10)), 2, 2);
    } else {
        painter.drawEllipse(centre, 5.5, 5.5);
    }
}

void GraphFigure::drawNodes(const Furniture& furniture) const {
    // Zoomed out, there is no room for every name: the lit ones come first.
    Indices order = without(readingOrder(), [&](Index node) { return !inSight(node); });
    std::ranges::stable_sort(order, std::greater(),
                             [&](Index node) { return std::pair(node == selected_, bool{lit_[node]}); });
    std::vector<QRectF> named;
    const double figureWidth = 4.2 * lineHeight();
    for (const Index node : order) {
        const GraphPlot::Node& shown = graph_.nodes[node];
        const QPointF at = positionOf(node);
        if (shown.marked) {
            furniture.painter().setPen(QPen(theme().colour(Hue::Red), 2));
            furniture.painter().setBrush(Qt::NoBrush);
            furniture.painter().drawEllipse(at, 9, 9);
        }
        drawDot(furniture.painter(), at, shown.redundant(), lit_[node]);
        const double left = shown.redundant() ? at.x() + dotRoom : data_.left() + space::small;
        const double right = shown.redundant() ? data_.right() - figureWidth : at.x() - dotRoom;
        const QRectF box(left, at.y() - 0.45 * lineHeight(), right - left, 0.9 * lineHeight());
        if (std::ranges::any_of(named, [&](const QRectF& other) { return other.intersects(box); })) {
            continue;
        }
        named.push_back(box);
        const QColor colour = theme().tint(theme().ink, lit_[node] ? 1 : 0.45);
        furniture.text(box, shown.redundant() ? Qt::AlignLeft : Qt::AlignRight, shown.name, colour,
                       node == selected_ || shown.marked);
        if (shown.redundant()) {
            furniture.text({right, box.top(), figureWidth - space::small, box.height()}, Qt::AlignRight,
                           formatPercent(shown.r2 < 1 ? std::min(shown.r2, 0.999) : 1),
                           theme().tint(colour, 0.72));
        }
    }
}

}  // namespace covaria::widgets
