#include "core/text/format.h"
#include "widgets/plots/figures/row_figure.h"

#include <QImage>

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::widgets {
namespace {

/// An excluded outlier must not go on squeezing the rest.
Scale scaleOf(const RowPlot::Track& track, const std::vector<std::uint8_t>& excluded) {
    Scale scale(track.axis);
    for (std::size_t first = 0, end = 0; first < track.values.size(); first = end + 1) {
        end = excluded.empty() ? track.values.size()
                               : std::find(excluded.begin() + static_cast<Index>(first), excluded.end(), 1) -
                                     excluded.begin();
        scale.include(std::span(track.values).subspan(first, end - first));
    }
    scale.include(track.limits);
    if (!track.axis.levels.isEmpty()) {
        scale.include(std::array{-0.45, static_cast<double>(track.axis.levels.size()) - 0.55});
    }
    scale.pad(0.04);
    return scale;
}

/// A point for each row, or their density where they are many, under any boxes.
class ScatterFigure : public RowFigure {
public:
    ScatterFigure(const RowPlot& plot, const Theme& theme)
        : RowFigure(plot, theme), allX_(scaleOf(plot.x, plot.excluded)),
          allY_(scaleOf(plot.y.front(), plot.excluded)) {}

    double heightFor(double width) const override {
        return std::clamp(0.5 * width, 16 * lineHeight(), 22 * lineHeight());
    }

    std::vector<std::int32_t> rowsIn(const QRectF& box) const override {
        std::vector<std::int32_t> rows;
        forEachIn(box, [&](Index place, const QPointF&) { rows.push_back(plot().sourceRows[place]); });
        return rows;
    }

protected:
    Index placeAt(const QPointF& point) const override {
        std::pair<double, Index> nearest{infinity, -1};
        forEachIn(area() & QRectF(point - QPointF(10, 10), QSizeF(20, 20)),
                  [&](Index place, const QPointF& at) {
                      nearest = std::min(nearest, {(at - point).manhattanLength(), place});
                  });
        return nearest.second;
    }

    QRectF draw(const Furniture& furniture, QRectF room) override {
        QPainter& painter = furniture.painter();
        furniture.legend(legendEntries(painter), room);
        x_ = allX_.part(view().left(), view().right());
        y_ = allY_.part(1 - view().bottom(), 1 - view().top());
        QRectF data = room.adjusted(0, space::small, -space::large, -furniture.bottomAxisHeight());
        const std::vector<Scale::Tick> ticks =
            y_.ticks(static_cast<Index>(data.height() / (1.9 * lineHeight())));
        const QStringList labels = mapped<QList>(ticks, &Scale::Tick::label);
        const double labelWidth = lineHeight() + space::small;
        data.setLeft(labelWidth + std::min(furniture.widest(labels), room.width() / 4) + space::small);
        if (data.width() < space::page || data.height() < space::page) {
            return {};
        }
        x_.setPixels(data.left(), data.right());
        y_.setPixels(data.bottom(), data.top());
        drawSide(furniture, data, y_, ticks, plot().y.front(), labelWidth);
        if (!drawPoints(painter, data)) {
            drawDensity(painter, data);
        }
        drawBoxes(painter, data);
        painter.setPen(limitPen());
        for (const double limit : plot().x.limits) {
            if (const double at = x_.toPixel(limit); at >= data.left() && at <= data.right()) {
                painter.drawLine(QLineF(at, data.top(), at, data.bottom()));
            }
        }
        furniture.uprightText({0, data.top(), lineHeight(), data.height()}, Qt::AlignHCenter,
                              plot().y.front().axis.label, theme().ink);
        furniture.bottomAxis(data, room, x_, plot().x.axis.label);
        return data;
    }

private:
    /// The rows of a category are spread out, each always by the same amount.
    template <typename Visit>
    void forEachIn(const QRectF& box, const Visit& visit) const {
        const RowPlot::Track& across = plot().x;
        const RowPlot::Track& up = plot().y.front();
        const double spreadX = across.axis.levels.isEmpty() ? 0 : 0.5;
        const double spreadY = up.axis.levels.isEmpty() ? 0 : 0.5;
        const auto shift = [&](Index place, std::uint32_t multiplier) {
            return (static_cast<std::uint32_t>(plot().sourceRows[place]) * multiplier) / 4294967296.0 - 0.5;
        };
        for (Index place = 0; place < places(); ++place) {
            const double x = x_.toPixel(across.values[place] + spreadX * shift(place, 3242174889U));
            const double y = y_.toPixel(up.values[place] + spreadY * shift(place, 2447445414U));
            if (x >= box.left() && x <= box.right() && y >= box.top() && y <= box.bottom()) {
                visit(place, QPointF(x, y));
            }
        }
    }

    QColor shadeColour(Index shade) const {
        if (shade >= plot().shadeNames.size()) {
            return theme().colour(Hue::Grey);
        }
        constexpr std::array rising{Hue::Blue, Hue::Sky, Hue::Orange, Hue::Red};
        return theme().colour(plot().shadesRise ? rising[shade % rising.size()] : groupHue(shade));
    }

    /// The shades, then grey, and then the standings.
    Index inkOf(Index place) const {
        const Index grey = plot().shadeNames.size();
        return plot().shades.empty() || standings()[place] != Plain
                   ? grey + 1 + standings()[place]
                   : std::min<Index>(plot().shades[place], grey);
    }

    std::vector<QColor> inks() const {
        auto colours =
            mapped(firstIndices(plot().shadeNames.size() + 1), [&](Index k) { return shadeColour(k); });

        colours.insert(colours.end(), {colourOf(Plain), colourOf(Excluded), colourOf(Selected)});
        return colours;
    }

    /// Draws nothing, and returns false, if too many are in sight.
    bool drawPoints(QPainter& painter, const QRectF& data) const {
        constexpr std::size_t mostPoints = 6000;
        std::vector<std::pair<Index, QPointF>> points;
        forEachIn(data, [&](Index place, const QPointF& at) {
            if (points.size() <= mostPoints) {
                points.emplace_back(place, at);
            }
        });
        if (points.size() > mostPoints) {
            return false;
        }
        std::ranges::stable_sort(points, {}, [&](const auto& point) { return standings()[point.first]; });
        const std::vector<QColor> colours = inks();
        const bool crowded = points.size() > 600;
        for (const auto& [place, at] : points) {
            const auto standing = static_cast<Standing>(standings()[place]);
            QColor colour = colours[inkOf(place)];
            colour.setAlpha(standing != Plain ? 255
                                              : 190 - (crowded ? 60 : 0) - (plot().boxes.empty() ? 0 : 50));
            drawRow(painter, at, colour, standing, crowded ? 2 : 3);
        }
        return true;
    }

    /// A cell has the mean colour of its rows, and is the darker the more it holds. One row is enough to see.
    void drawDensity(QPainter& painter, const QRectF& data) const {
        constexpr int side = 3;
        struct Cell {
            std::array<int, 3> sum{};
            int count = 0;
            bool selected = false;
        };
        QImage image(static_cast<int>(data.width() / side) + 1, static_cast<int>(data.height() / side) + 1,
                     QImage::Format_ARGB32);
        const Index width = image.width();
        std::vector<Cell> cells(width * image.height());
        const std::vector<QRgb> colours = mapped(inks(), &QColor::rgb);
        forEachIn(data, [&](Index place, const QPointF& at) {
            Cell& cell = cells[static_cast<Index>((at.y() - data.top()) / side) * width +
                               static_cast<Index>((at.x() - data.left()) / side)];
            const QRgb colour = colours[inkOf(place)];
            cell = {{cell.sum[0] + qRed(colour), cell.sum[1] + qGreen(colour), cell.sum[2] + qBlue(colour)},
                    cell.count + 1,
                    cell.selected || standings()[place] == Selected};
        });
        const double fullest = std::log(std::ranges::max(cells, {}, &Cell::count).count + 1);
        for (Index k = 0; k < std::ssize(cells); ++k) {
            const auto& [sum, count, selected] = cells[k];
            const QRgb mean = count == 0 ? 0
                                         : qRgba(sum[0] / count, sum[1] / count, sum[2] / count,
                                                 90 + static_cast<int>(165 * std::log(count) / fullest));
            image.setPixel(static_cast<int>(k % width), static_cast<int>(k / width),
                           selected ? colours.back() : mean);
        }
        // Viewers blur an image that they enlarge, so it is enlarged here.
        painter.drawImage(QRectF(data.topLeft(), image.size() * side), image.scaled(image.size() * side));
    }

    void drawBoxes(QPainter& painter, const QRectF& data) const {
        const auto yOf = [&](double value) {
            return std::clamp(y_.toPixel(value), data.top(), data.bottom());
        };
        const double half = std::min(0.32 * (x_.toPixel(1) - x_.toPixel(0)), data.width() / 4);
        painter.setBrush(Qt::NoBrush);
        for (std::size_t level = 0; level < plot().boxes.size(); ++level) {
            const RowPlot::Box& box = plot().boxes[level];
            const double x = x_.toPixel(static_cast<double>(level));
            if (std::isnan(box.median) || x - half < data.left() || x + half > data.right()) {
                continue;
            }
            painter.setPen(theme().ink);
            painter.drawRect(
                QRectF(QPointF(x - half, yOf(box.thirdQuartile)), QPointF(x + half, yOf(box.firstQuartile))));
            painter.drawLine(QLineF(x, yOf(box.lower), x, yOf(box.firstQuartile)));
            painter.drawLine(QLineF(x, yOf(box.upper), x, yOf(box.thirdQuartile)));
            painter.setPen(QPen(theme().ink, 2.5, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(QLineF(x - half, yOf(box.median), x + half, yOf(box.median)));
        }
    }

    std::vector<Furniture::LegendEntry> legendEntries(QPainter& painter) const {
        std::vector<Furniture::LegendEntry> entries;
        for (Index shade = 0; shade < plot().shadeNames.size(); ++shade) {
            const QString& name = plot().shadeNames[shade];
            entries.push_back({shade == 0 ? labelled(plot().shadeTitle, name) : name,
                               [this, &painter, shade](const QRectF& box) {
                                   drawRow(painter, box.center(), shadeColour(shade), Plain, 4);
                               }});
        }
        std::ranges::move(markLegend(painter), std::back_inserter(entries));
        return entries;
    }

    Scale allX_;
    Scale allY_;
    Scale x_;  ///< As last painted.
    Scale y_;
};

}  // namespace

std::unique_ptr<Figure> makeScatterFigure(const RowPlot& plot, const Theme& theme) {
    return std::make_unique<ScatterFigure>(plot, theme);
}

}  // namespace covaria::widgets
