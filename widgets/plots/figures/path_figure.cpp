#include "core/text/tr.h"
#include "widgets/plots/figures/figure.h"

#include <QPainterPath>

#include <algorithm>
#include <map>

namespace covaria::widgets {
namespace {

class PathFigure : public Figure {
public:
    PathFigure(const PathPlot& plot, const Theme& theme)
        : Figure(plot.title, theme), plot_(plot), boxes_(plot.nodes.size()) {
        for (Index k = 0; k < std::ssize(plot.nodes); ++k) {
            layers_[plot.nodes[k].layer].push_back(k);
            rows_ = std::max(rows_, static_cast<double>(layers_[plot.nodes[k].layer].size()));
        }
    }

    double heightFor(double /*width*/) const override {
        return 5 * lineHeight() + rows_ * (lineHeight() + space::medium + space::small + 2);
    }

    QString describe(const QPointF& point) const override {
        const auto box =
            std::ranges::find_if(boxes_, [&](const QRectF& each) { return each.contains(point); });
        if (box == boxes_.end()) {
            return {};
        }
        const PathPlot::Node& node = plot_.nodes[box - boxes_.begin()];
        return node.note.isEmpty() ? node.name : node.note;
    }

protected:
    QRectF draw(const Furniture& furniture, QRectF room) override {
        QPainter& painter = furniture.painter();
        furniture.legend(legendEntries(painter), room);
        room.adjust(1, space::small, -1, -space::small);
        place(furniture, room);
        painter.setBrush(Qt::NoBrush);
        std::ranges::for_each(plot_.arrows, [&](const PathPlot::Arrow& arrow) { drawArrow(painter, arrow); });
        for (Index k = 0; k < std::ssize(boxes_); ++k) {
            drawBox(painter, boxes_[k], plot_.kinds[plot_.nodes[k].kind].hue);
            furniture.text(boxes_[k].adjusted(space::small, 0, -space::small, 0), Qt::AlignCenter,
                           plot_.nodes[k].name, theme().ink);
        }
        return room;
    }

private:
    static constexpr double headLength = 7;

    void place(const Furniture& furniture, const QRectF& room) {
        const auto count = static_cast<double>(layers_.size());
        const double width =
            std::min(furniture.widest(mapped<QList>(plot_.nodes, &PathPlot::Node::name)) + 2 * space::medium,
                     0.72 * room.width() / count);
        const double step =
            std::min((room.width() - width) / std::max(count - 1, 1.0), width + 12 * lineHeight());
        const double height = lineHeight() + space::medium;
        double left = room.center().x() - (step * (count - 1) + width) / 2;
        for (const auto& [layer, nodes] : layers_) {
            const double pitch = room.height() / static_cast<double>(nodes.size());
            for (Index k = 0; k < std::ssize(nodes); ++k) {
                boxes_[nodes[k]] = {left, room.top() + pitch * (static_cast<double>(k) + 0.5) - height / 2,
                                    width, height};
            }
            left += step;
        }
    }

    QPen penFor(double effect) const {
        QPen pen(theme().tint(theme().ink, 0.6), 1.3);
        if (!(effect > 0)) {
            pen.setDashPattern(effect < 0 ? QList<qreal>{5, 3} : QList<qreal>{1, 2.5});
        }
        return pen;
    }

    void drawBox(QPainter& painter, const QRectF& box, Hue hue) const {
        painter.setPen(QPen(theme().colour(hue), 1.2));
        painter.setBrush(theme().tint(theme().colour(hue), 0.16));
        painter.drawRoundedRect(box, space::small, space::small);
    }

    /// One within a layer, or to an earlier one, leaves by the left and comes round.
    void drawArrow(QPainter& painter, const PathPlot::Arrow& arrow) const {
        const QRectF& source = boxes_[arrow.from];
        const QRectF& target = boxes_[arrow.to];
        const bool onward = source.left() < target.left();
        const QPointF from(onward ? source.right() : source.left(), source.center().y());
        const QPointF tip(target.left(), target.center().y());
        const QPointF to = tip - QPointF(headLength, 0);
        const double bend = onward ? 0.45 * (to.x() - from.x()) : 2 * lineHeight();
        QPainterPath curve(from);
        curve.cubicTo(from + QPointF(onward ? bend : -bend, 0), to - QPointF(bend, 0), to);
        painter.strokePath(curve, penFor(arrow.effect));
        QPainterPath head(tip);
        head.lineTo(to + QPointF(0, headLength / 2));
        head.lineTo(to - QPointF(0, headLength / 2));
        painter.fillPath(head, penFor(1).color());
    }

    std::vector<Furniture::LegendEntry> legendEntries(QPainter& painter) const {
        std::vector<Furniture::LegendEntry> entries;
        for (Index kind = 0; kind < std::ssize(plot_.kinds); ++kind) {
            if (std::ranges::count(plot_.nodes, kind, &PathPlot::Node::kind) > 0) {
                entries.push_back({plot_.kinds[kind].name, [this, &painter, kind](const QRectF& box) {
                                       drawBox(painter, QRectF(box.center() - QPointF(8, 5), QSizeF(16, 10)),
                                               plot_.kinds[kind].hue);
                                   }});
            }
        }
        for (const auto& [name, sign] :
             {std::pair(Tr::tr("Raises it"), 1.0), std::pair(Tr::tr("Lowers it"), -1.0),
              std::pair(Tr::tr("Acts on it"), 0.0)}) {
            const QPen pen = penFor(sign);
            if (std::ranges::any_of(plot_.arrows, [&](const PathPlot::Arrow& arrow) {
                    return penFor(arrow.effect) == pen;
                })) {
                entries.push_back({name, [&painter, pen](const QRectF& box) {
                                       painter.setPen(pen);
                                       painter.drawLine(QLineF(box.left(), box.center().y(), box.right(),
                                                               box.center().y()));
                                   }});
            }
        }
        return entries;
    }

    const PathPlot& plot_;
    std::map<Index, Indices> layers_;
    double rows_ = 1;
    std::vector<QRectF> boxes_;
};

}  // namespace

std::unique_ptr<Figure> makePathFigure(const PathPlot& plot, const Theme& theme) {
    return std::make_unique<PathFigure>(plot, theme);
}

}  // namespace covaria::widgets
