#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/plots/figures/chart_series.h"
#include "widgets/plots/figures/figure.h"

#include <algorithm>
#include <cmath>

namespace covaria::widgets {
namespace {

class XyFigure : public Figure {
public:
    XyFigure(const XyPlot& plot, const Theme& theme)
        : Figure(plot.title, theme), plot_(plot), allX_(plot.x), allY_(plot.y) {
        bool linesOnly = true;
        for (const Series& series : plot.series) {
            allX_.include(series.x);
            allY_.include(series.y);
            allY_.include(series.lower);
            allY_.include(series.upper);
            linesOnly = linesOnly && series.stroke < Stroke::Points;
        }
        allX_.pad(linesOnly && !hasRangeBars(plot.series) ? 0 : 0.04);
        allY_.pad(plot.bands.empty() ? 0.06 : 0.11);
    }

    double heightFor(double width) const override {
        return plot_.flat ? 14.5 * lineHeight()
                          : std::clamp(0.64 * width, 16 * lineHeight(), 21 * lineHeight());
    }

    QString describe(const QPointF& point) const override {
        const auto [series, found] = nearestTo(point);
        if (!series) {
            return {};
        }
        const QString head = series->sourceRows.empty()
                                 ? series->name
                                 : Tr::tr("Row %1").arg(formatCount(series->sourceRows[found]));
        return QStringList{head, labelled(plot_.x.label, formatNumber(series->x[found])),
                           labelled(plot_.y.label, formatNumber(series->y[found]))}
            .join(u'\n')
            .trimmed();
    }

    std::optional<std::int32_t> rowAt(const QPointF& point) const override {
        const auto [series, found] = nearestTo(point);
        return series && !series->sourceRows.empty() ? std::optional(series->sourceRows[found])
                                                     : std::nullopt;
    }

protected:
    QRectF draw(const Furniture& furniture, QRectF room) override {
        QPainter& painter = furniture.painter();
        const QRectF whole = room;
        furniture.legend(legendEntries(painter), room);
        x_ = allX_.part(view().left(), view().right());
        y_ = allY_.part(1 - view().bottom(), 1 - view().top());
        QRectF data = room.adjusted(0, space::small, -space::large, -furniture.bottomAxisHeight());
        const Scale::Ruler ruler = y_.ruler(static_cast<Index>(data.height() / (1.9 * lineHeight())));
        const double tickWidth = furniture.widestLabel(ruler);
        const double labelWidth = lineHeight() + space::small;
        data.setLeft(labelWidth + tickWidth + space::small);
        if (data.width() < space::page || data.height() < space::page) {
            return {};
        }
        x_.setPixels(data.left(), data.right());
        y_.setPixels(data.bottom(), data.top());

        drawBands(furniture, data);
        painter.setPen(theme().rule());
        for (const Scale::Tick& tick : ruler.ticks) {
            painter.drawLine(
                QLineF(data.left(), y_.toPixel(tick.value), data.right(), y_.toPixel(tick.value)));
        }
        drawColumns(painter, data);
        drawWhiskers(painter, data);
        drawSeries(painter, data, plot_.series, x_, y_, theme());
        drawGuides(furniture, data);
        if (view() != homeView()) {
            furniture.maskAround(data, whole);
            room = whole;
            furniture.legend(legendEntries(painter), room);
        }
        for (const Scale::Tick& tick : ruler.ticks) {
            furniture.text({labelWidth, y_.toPixel(tick.value) - lineHeight() / 2, tickWidth, lineHeight()},
                           Qt::AlignRight, tick.label, theme().muted());
        }
        furniture.uprightText({0, data.top(), lineHeight(), data.height()}, Qt::AlignHCenter,
                              ruler.titled(plot_.y.label), theme().ink);
        furniture.bottomAxis(data, room, x_, plot_.x.label);
        return data;
    }

private:
    /// A series and one of its points; no series if none is near.
    std::pair<const Series*, Index> nearestTo(const QPointF& point) const {
        std::pair<const Series*, Index> found;
        double nearest = 20;
        for (const Series& series : plot_.series) {
            for (Index i = 0; i < std::ssize(series.x) && area().contains(point); ++i) {
                const double distance = std::abs(x_.toPixel(series.x[i]) - point.x()) +
                                        std::abs(y_.toPixel(series.y[i]) - point.y());
                if (distance < nearest) {
                    nearest = distance;
                    found = {&series, i};
                }
            }
        }
        return found;
    }

    std::vector<Furniture::LegendEntry> legendEntries(QPainter& painter) const {
        std::vector<Furniture::LegendEntry> entries;
        for (const Series& series : plot_.series) {
            const auto sample = [this, &painter, &series](const QRectF& box) {
                painter.setPen(series.stroke < Stroke::Points ? seriesPen(series, theme()) : Qt::NoPen);
                painter.setBrush(theme().colour(series.hue));
                if (series.stroke < Stroke::Points) {
                    painter.drawLine(QLineF(box.left(), box.center().y(), box.right(), box.center().y()));
                } else {
                    painter.drawEllipse(box.center(), 4, 4);
                }
            };
            if (!series.name.isEmpty() && !series.x.empty()) {
                entries.push_back({series.name, sample});
            }
        }
        return entries;
    }

    /// Each band is also named, since its tint alone is no cue for everyone.
    void drawBands(const Furniture& furniture, const QRectF& data) const {
        for (const Band& band : plot_.bands) {
            const QRectF box = data & QRectF(QPointF(x_.toPixel(band.from), data.top()),
                                             QPointF(x_.toPixel(band.to), data.bottom()));
            furniture.painter().fillRect(box,
                                         theme().tint(theme().colour(band.hue), theme().dark ? 0.2 : 0.15));
            if (furniture.widthOf(band.label) <= box.width()) {
                furniture.text({box.left(), box.top() + 1, box.width(), lineHeight()}, Qt::AlignHCenter,
                               band.label, theme().muted());
            }
        }
    }

    /// A histogram's x values are evenly spaced.
    void drawColumns(QPainter& painter, const QRectF& data) const {
        for (const Series& series : plot_.series) {
            for (Index i = 0; series.stroke == Stroke::Columns && i < std::ssize(series.x); ++i) {
                const double half = series.x.size() > 1 ? 0.46 * (series.x[1] - series.x[0]) : 0.5;
                const QRectF box(QPointF(x_.toPixel(series.x[i] - half), y_.toPixel(series.y[i])),
                                 QPointF(x_.toPixel(series.x[i] + half), y_.toPixel(0)));
                painter.fillRect(box & data, theme().tint(theme().colour(series.hue), 0.55));
            }
        }
    }

    void drawWhiskers(QPainter& painter, const QRectF& data) const {
        for (const Series& series : plot_.series) {
            for (Index i = 0; series.stroke == Stroke::Points && i < std::ssize(series.lower); ++i) {
                const double x = x_.toPixel(series.x[i]);
                const QRectF line(QPointF(x - 0.6, y_.toPixel(series.upper[i])),
                                  QPointF(x + 0.6, y_.toPixel(series.lower[i])));
                painter.fillRect(line & data, theme().tint(theme().colour(series.hue), 0.6));
            }
        }
    }

    void drawGuides(const Furniture& furniture, const QRectF& data) const {
        for (const Guide& guide : plot_.guides) {
            const double x = x_.toPixel(guide.at);
            if (std::isnan(x) || x < data.left() - 0.5 || x > data.right() + 0.5) {
                continue;
            }
            furniture.painter().setPen(QPen(theme().colour(Hue::Grey), 1.5));
            furniture.painter().drawLine(QLineF(x, data.top(), x, data.bottom()));
            const double width = furniture.widthOf(guide.label);
            const QRectF box(x + space::small + width < data.right() ? x + space::small
                                                                     : x - space::small - width,
                             data.top() - space::small, width, lineHeight());
            QColor veil = theme().background;
            veil.setAlpha(200);
            if (const auto place = furniture.freePlace(box, data)) {
                furniture.painter().fillRect(*place, veil);
                furniture.text(*place, Qt::AlignLeft, guide.label, theme().muted());
            }
        }
    }

    const XyPlot& plot_;
    Scale allX_;
    Scale allY_;
    Scale x_;  ///< As last painted.
    Scale y_;
};

}  // namespace

std::unique_ptr<Figure> makeXyFigure(const XyPlot& plot, const Theme& theme) {
    return std::make_unique<XyFigure>(plot, theme);
}

}  // namespace covaria::widgets
