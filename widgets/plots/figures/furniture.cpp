#include "widgets/plots/figures/furniture.h"

#include "core/text/format.h"

#include <QPainterPath>

#include <algorithm>

namespace covaria::widgets {

Furniture::Furniture(QPainter& painter, const Theme& theme, std::vector<Words>& written)
    : painter_(painter), theme_(theme), metrics_(theme.font), written_(written) {}

double Furniture::widthOf(const QString& text) const {
    return metrics_.horizontalAdvance(printable(text.left(200))) + 2;
}

double Furniture::widest(const QStringList& texts) const {
    // Measuring thousands of names is slow, and the widest is among the longest.
    const Index longest = texts.isEmpty() ? 0 : std::ranges::max(texts, {}, &QString::size).size();
    double width = 0;
    Index measured = 0;
    for (const QString& text : texts) {
        if (text.size() == longest || (4 * text.size() >= 3 * longest && measured < 300)) {
            width = std::max(width, widthOf(text));
            if (++measured > 600) {
                break;
            }
        }
    }
    return width;
}

double Furniture::widestLabel(const Scale::Ruler& ruler) const {
    double width = 0;
    for (const Scale::Tick& tick : ruler.ticks) {
        width = std::max(width, widthOf(tick.label));
    }
    return width;
}

void Furniture::text(const QRectF& box, Qt::Alignment alignment, const QString& words, const QColor& colour,
                     bool bold) const {
    const QFont font = bold ? theme_.bold() : theme_.font;
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(printable(words), Qt::ElideMiddle, box.width());
    const double spare = box.width() - metrics.horizontalAdvance(shown);
    double left = box.left();
    if (alignment.testFlag(Qt::AlignRight)) {
        left += spare;
    } else if (alignment.testFlag(Qt::AlignHCenter)) {
        left += spare / 2;
    }
    written_.push_back(
        {painter_.worldTransform().mapRect(QRectF(left, box.top(), box.width() - spare, box.height())),
         words});
    painter_.setFont(font);
    painter_.setPen(colour);
    painter_.drawText(QPointF(left, box.center().y() + (metrics.ascent() - metrics.descent()) / 2), shown);
}

void Furniture::uprightText(const QRectF& box, Qt::Alignment alignment, const QString& words,
                            const QColor& colour) const {
    painter_.save();
    painter_.translate(box.bottomLeft());
    painter_.rotate(-90);
    text({QPointF(), box.size().transposed()}, alignment, words, colour);
    painter_.restore();
}

std::optional<QRectF> Furniture::freePlace(QRectF box, const QRectF& room) const {
    box.setWidth(std::min(box.width(), room.width()));
    box.moveLeft(std::max(std::min(box.left(), room.right() - box.width()), room.left()));
    const auto covered = [&](const Words& words) {
        return words.box.intersects(painter_.worldTransform().mapRect(box.adjusted(0, 1, 0, -1)));
    };
    while (std::ranges::any_of(written_, covered)) {
        box.translate(0, lineHeight());
    }
    return box.bottom() <= room.bottom() ? std::optional(box) : std::nullopt;
}

void Furniture::legend(const std::vector<LegendEntry>& entries, QRectF& room) const {
    constexpr double sampleWidth = 20;
    QPointF at = room.topLeft();
    for (const LegendEntry& entry : entries) {
        const double width = std::min(sampleWidth + space::small + widthOf(entry.name), room.width());
        if (at.x() + width > room.right() && at.x() > room.left()) {
            at = {room.left(), at.y() + lineHeight()};
        }
        entry.drawSample({at, QSizeF(sampleWidth, lineHeight())});
        text(QRectF(at, QSizeF(width, lineHeight())).adjusted(sampleWidth + space::small, 0, 0, 0),
             Qt::AlignLeft, entry.name, theme_.ink);
        at.rx() += width + space::medium + space::small;
    }
    if (!entries.empty()) {
        room.setTop(at.y() + lineHeight() + space::small);
    }
}

Scale::Ruler Furniture::bottomRuler(const Scale& scale, double width) const {
    const auto touch = [&](const Scale::Tick& a, const Scale::Tick& b) {
        return scale.toPixel(b.value) - scale.toPixel(a.value) <
               (widthOf(a.label) + widthOf(b.label)) / 2 + space::medium;
    };
    for (auto most = static_cast<Index>(width / 45);; --most) {
        Scale::Ruler ruler = scale.ruler(most);
        if (most <= 2 || std::ranges::adjacent_find(ruler.ticks, touch) == ruler.ticks.end()) {
            return ruler;
        }
    }
}

void Furniture::bottomAxis(const QRectF& area, const QRectF& room, const Scale& scale,
                           const QString& label) const {
    painter_.setPen(theme_.tint(theme_.ink, 0.45));
    painter_.drawLine(area.bottomLeft(), area.bottomRight());
    const double top = area.bottom() + space::small;
    const Scale::Ruler ruler = bottomRuler(scale, area.width());
    for (const Scale::Tick& tick : ruler.ticks) {
        const double x = scale.toPixel(tick.value);
        const double width = widthOf(tick.label);
        painter_.setPen(theme_.tint(theme_.ink, 0.45));
        painter_.drawLine(QPointF(x, area.bottom()), QPointF(x, top - 1));
        text({std::min(x - width / 2, room.right() - width), top, width, lineHeight()}, Qt::AlignHCenter,
             tick.label, theme_.muted());
    }
    const QString title = ruler.titled(label);
    const QRectF& across = widthOf(title) > area.width() ? room : area;
    text({across.left(), top + lineHeight() + space::small, across.width(), lineHeight()}, Qt::AlignHCenter,
         title, theme_.ink);
}

void Furniture::maskAround(const QRectF& area, const QRectF& room) const {
    QPainterPath frame;
    frame.addRect(room);
    frame.addRect(area);
    painter_.fillPath(frame, theme_.background);
}

}  // namespace covaria::widgets
