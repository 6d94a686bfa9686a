#include "widgets/plots/figures/row_figure.h"

#include "core/document/row_plot.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::widgets {

RowFigure::RowFigure(const RowPlot& plot, const Theme& theme) : Figure(plot.title, theme), plot_(plot) {
    RowFigure::lightUp({});
}

void RowFigure::lightUp(const RowSet& rows) {
    standings_.assign(places(), Plain);
    std::ranges::transform(plot_.excluded, standings_.begin(),
                           [](std::uint8_t excluded) { return excluded != 0 ? Excluded : Plain; });
    for (Index place = 0; !rows.empty() && place < places(); ++place) {
        if (rows.contains(plot_.sourceRows[place])) {
            standings_[place] = Selected;
        }
    }
}

QString RowFigure::describe(const QPointF& point) const {
    const Index place = placeAt(point);
    if (place < 0) {
        return {};
    }
    QStringList lines{Tr::tr("Row %1").arg(formatCount(plot_.sourceRows[place]))};
    const auto add = [&](const RowPlot::Track& track) {
        lines << labelled(track.axis.label, valueText(track.axis, track.values[place]));
    };
    if (plot_.x.values[place] != plot_.sourceRows[place]) {
        add(plot_.x);
    }
    std::ranges::for_each(plot_.y, add);
    return lines.join(u'\n');
}

std::optional<std::int32_t> RowFigure::rowAt(const QPointF& point) const {
    const Index place = placeAt(point);
    return place < 0 ? std::nullopt : std::optional(plot_.sourceRows[place]);
}

QColor RowFigure::colourOf(Standing standing) const {
    if (standing == Selected) {
        return theme().colour(plot_.shades.empty() ? Hue::Orange : Hue::Ink);
    }
    return theme().colour(standing == Excluded ? Hue::Grey : Hue::Blue);
}

void RowFigure::drawRow(QPainter& painter, const QPointF& at, const QColor& colour, Standing standing,
                        double radius) {
    if (standing == Excluded) {
        painter.setPen(QPen(colour, 1.2));
        painter.drawLine(at - QPointF(3, 3), at + QPointF(3, 3));
        painter.drawLine(at - QPointF(3, -3), at + QPointF(3, -3));
    } else {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(at, radius, radius);
    }
}

Furniture::LegendEntry RowFigure::lineEntry(QPainter& painter, const QString& name, const QPen& pen) {
    return {name, [&painter, pen](const QRectF& box) {
                painter.setPen(pen);
                painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
            }};
}

std::vector<Furniture::LegendEntry> RowFigure::markLegend(QPainter& painter) const {
    std::vector<Furniture::LegendEntry> entries;
    const auto isLimited = [](const RowPlot::Track& track) { return !track.limits.empty(); };
    if (isLimited(plot_.x) || std::ranges::any_of(plot_.y, isLimited)) {
        entries.push_back(lineEntry(painter, Tr::tr("Limits"), limitPen()));
    }
    if (std::ranges::count(plot_.excluded, 1) > 0) {
        entries.push_back({Tr::tr("Excluded"), [this, &painter](const QRectF& box) {
                               drawRow(painter, box.center(), colourOf(Excluded), Excluded, 0);
                           }});
    }
    if (std::ranges::count(plot_.bands, Hue::Grey, &Band::hue) > 0) {
        entries.push_back({Tr::tr("Stopped"), [this, &painter](const QRectF& box) {
                               painter.fillRect(box.adjusted(4, 2, -2, -2),
                                                theme().tint(theme().colour(Hue::Grey), 0.3));
                           }});
    }
    return entries;
}

void RowFigure::drawSide(const Furniture& furniture, const QRectF& data, const Scale& y,
                         const std::vector<Scale::Tick>& ticks, const RowPlot::Track& track,
                         double left) const {
    QPainter& painter = furniture.painter();
    for (const Scale::Tick& tick : ticks) {
        const double at = y.toPixel(tick.value);
        painter.setPen(theme().rule());
        painter.drawLine(QLineF(data.left(), at, data.right(), at));
        furniture.text({left, at - lineHeight() / 2, data.left() - left - space::small, lineHeight()},
                       Qt::AlignRight, tick.label, theme().muted());
    }
    for (const double limit : track.limits) {
        if (const double at = y.toPixel(limit); at >= data.top() && at <= data.bottom()) {
            painter.setPen(limitPen());
            painter.drawLine(QLineF(data.left(), at, data.right(), at));
        }
    }
}

}  // namespace covaria::widgets
