#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/plots/figures/figure.h"

#include <algorithm>

namespace covaria::widgets {
namespace {

class TreeFigure : public Figure {
public:
    TreeFigure(const TreePlot& plot, const Theme& theme)
        : Figure(plot.title, theme), plot_(plot), places_(plot.nodes.size()), boxes_(plot.nodes.size()) {
        for (Index k = std::ssize(places_) - 1; k >= 0; --k) {
            places_[k].leaves = std::max(places_[k].leaves, 1.0);
            if (k > 0) {
                places_[plot.nodes[k].parent].leaves += places_[k].leaves;
            }
        }
        std::vector<double> taken(places_.size(), 0);
        for (Index k = 1; k < std::ssize(places_); ++k) {
            const Index parent = plot.nodes[k].parent;
            places_[k].level = places_[parent].level + 1;
            places_[k].firstLeaf = places_[parent].firstLeaf + taken[parent];
            taken[parent] += places_[k].leaves;
        }
    }

    double heightFor(double /*width*/) const override {
        return 3 * lineHeight() + places_[0].leaves * (3 * lineHeight() + space::medium + space::small);
    }

    QString describe(const QPointF& point) const override {
        const auto box =
            std::ranges::find_if(boxes_, [&](const QRectF& each) { return each.contains(point); });
        if (box == boxes_.end()) {
            return {};
        }
        const TreePlot::Node& node = plot_.nodes[box - boxes_.begin()];
        QStringList lines{labelled(plot_.valueLabel, node.valueText), rowsText(node)};
        for (const TreePlot::Node* step = &node; step->parent >= 0; step = &plot_.nodes[step->parent]) {
            lines.prepend(step->subject + u' ' + step->test);
        }
        return lines.join(u'\n');
    }

protected:
    QRectF draw(const Furniture& furniture, QRectF room) override {
        furniture.text(
            {room.topLeft(), QSizeF(room.width(), lineHeight())}, Qt::AlignLeft,
            Tr::tr("%1 is in bold and sets the colour. The number of rows is in grey.").arg(plot_.valueLabel),
            theme().muted());
        room.adjust(1, lineHeight() + space::small, -1, 0);
        const double step =
            (room.width() + space::large) / (std::ranges::max(places_, {}, &Place::level).level + 1);
        const double pitch = room.height() / places_[0].leaves;
        const auto [lowest, highest] = std::ranges::minmax(plot_.nodes, {}, &TreePlot::Node::value);
        QPainter& painter = furniture.painter();
        for (Index k = 0; k < std::ssize(places_); ++k) {
            const TreePlot::Node& node = plot_.nodes[k];
            const double height = std::min(3 * lineHeight() + space::small, pitch - 2);
            const double middle = room.top() + pitch * (places_[k].firstLeaf + places_[k].leaves / 2);
            const QRectF box(room.left() + step * places_[k].level, middle - height / 2,
                             std::min(step - space::large, 14 * lineHeight()), height);
            boxes_[k] = box;
            painter.setPen(QPen(theme().tint(theme().ink, 0.45), 1));
            if (k > 0) {
                const QPointF from(boxes_[node.parent].right(), boxes_[node.parent].center().y());
                const double elbow = box.left() - space::medium;
                painter.drawPolyline(
                    QPolygonF({from, {elbow, from.y()}, {elbow, middle}, {box.left(), middle}}));
            }
            const double share = (node.value - lowest.value) / std::max(highest.value - lowest.value, 1e-300);
            painter.setBrush(theme().tint(theme().colour(Hue::Orange), 0.04 + 0.56 * share));
            painter.drawRoundedRect(box, space::small, space::small);
            const QRectF line(box.left() + space::small, middle - 1.5 * lineHeight(),
                              box.width() - space::medium, lineHeight());
            furniture.text(line, Qt::AlignLeft, node.subject, theme().ink);
            furniture.text(line.translated(0, lineHeight()), Qt::AlignLeft, node.test, theme().ink);
            furniture.text(line.translated(0, 2 * lineHeight()), Qt::AlignLeft, node.valueText, theme().ink,
                           true);
            if (furniture.widthOf(node.test + "  " + formatCount(node.rows)) < line.width()) {
                furniture.text(line.translated(0, lineHeight()), Qt::AlignRight, formatCount(node.rows),
                               theme().muted());
            }
        }
        return room;
    }

private:
    struct Place {
        double level = 0;
        double firstLeaf = 0;
        double leaves = 0;
    };

    static QString rowsText(const TreePlot::Node& node) {
        return Tr::tr("%Ln {row|rows}", nullptr, node.rows);
    }

    const TreePlot& plot_;
    std::vector<Place> places_;
    std::vector<QRectF> boxes_;
};

}  // namespace

std::unique_ptr<Figure> makeTreeFigure(const TreePlot& plot, const Theme& theme) {
    return std::make_unique<TreeFigure>(plot, theme);
}

}  // namespace covaria::widgets
