#include "core/text/format.h"
#include "core/text/tr.h"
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

/// Two decimals, or four where two would claim a perfect line.
QString correlationText(double correlation) {
    return formatDecimals(correlation, std::abs(correlation) < 0.995 ? 2 : 4);
}

/// A point for each row, or their density where they are many, under any boxes.
class ScatterFigure : public RowFigure {
public:
    ScatterFigure(const RowPlot& plot, const Theme& theme)
        : RowFigure(plot, theme), allX_(scaleOf(plot.x, plot.excluded)),
          allY_(scaleOf(plot.y.front(), plot.excluded)),
          legendShades_(indicesWhere(shadeCount(), [&](Index shade) {
              return shade < plot.shadeNames.size() ||
                     std::ranges::find(plot.shades, shade) != plot.shades.end();
          })) {}

    double heightFor(double width) const override {
        return std::clamp(0.5 * width, 16 * lineHeight(), 22 * lineHeight());
    }

    /// A box adds its figures, since its count may have no room in the picture.
    QString describe(const QPointF& point) const override {
        QString row = RowFigure::describe(point);
        const Index level = area().contains(point) ? std::lround(x_.toValue(point.x())) : -1;
        if (level < 0 || level >= std::ssize(plot().boxes) || plot().boxes[level].count == 0) {
            return row;
        }
        const RowPlot::Box& box = plot().boxes[level];
        return (row + u'\n' +
                Tr::tr("%1: %Ln {row|rows}, median %2, quartiles %3 and %4", nullptr, box.count)
                    .arg(plot().x.axis.levels.value(level), formatNumber(box.median),
                         formatNumber(box.firstQuartile), formatNumber(box.thirdQuartile)))
            .trimmed();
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
        QRectF data = room.adjusted(0, space::small + (hasCounts() ? lineHeight() : 0), -space::large,
                                    -furniture.bottomAxisHeight());
        const Scale::Ruler ruler = y_.ruler(static_cast<Index>(data.height() / (1.9 * lineHeight())));
        // The names of categories may be shortened, but numbers never.
        const double mostWidth = plot().y.front().axis.levels.isEmpty() ? infinity : room.width() / 4;
        const double labelWidth = lineHeight() + space::small;
        data.setLeft(labelWidth + std::min(furniture.widestLabel(ruler), mostWidth) + space::small);
        if (data.width() < space::page || data.height() < space::page) {
            return {};
        }
        x_.setPixels(data.left(), data.right());
        y_.setPixels(data.bottom(), data.top());
        drawSide(furniture, data, y_, ruler.ticks, plot().y.front(), labelWidth);
        if (!drawPoints(painter, data)) {
            drawDensity(painter, data);
        }
        drawBoxes(painter, data);
        drawCounts(furniture, data);
        drawLine(painter, data);
        painter.setPen(limitPen());
        for (const double limit : plot().x.limits) {
            if (const double at = x_.toPixel(limit); at >= data.left() && at <= data.right()) {
                painter.drawLine(QLineF(at, data.top(), at, data.bottom()));
            }
        }
        furniture.uprightText({0, data.top(), lineHeight(), data.height()}, Qt::AlignHCenter,
                              ruler.titled(plot().y.front().axis.label), theme().ink);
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

    /// The named ones, and then the unnamed.
    Index shadeCount() const { return plot().shadeNames.size() + RowPlot::Missing + 1; }
    bool isMissing(Index shade) const { return shade == shadeCount() - 1; }

    QString shadeName(Index shade) const {
        const QStringList unnamed{Tr::tr("Other or missing"), Tr::tr("Other levels"),
                                  Tr::tr("Missing value")};
        return (plot().shadeNames + unnamed).at(shade);
    }

    /// A row whose colouring value is missing is a ring, so that it is not taken for a selected one.
    void drawPoint(QPainter& painter, const QPointF& at, const QColor& colour, Index ink, Standing standing,
                   double radius) const {
        if (isMissing(ink)) {
            painter.setPen(QPen(colour, 1));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(at, radius, radius);
        } else {
            drawRow(painter, at, colour, standing, radius);
        }
    }

    QColor shadeColour(Index shade) const {
        if (shade >= plot().shadeNames.size()) {
            return theme().colour(isMissing(shade) ? Hue::Ink : Hue::Grey);
        }
        constexpr std::array rising{Hue::Blue, Hue::Sky, Hue::Orange, Hue::Red};
        return theme().colour(plot().shadesRise ? rising[shade % rising.size()] : groupHue(shade));
    }

    /// The shades, and then the standings.
    Index inkOf(Index place) const {
        return plot().shades.empty() || standings()[place] != Plain
                   ? shadeCount() + standings()[place]
                   : std::min<Index>(plot().shades[place], shadeCount() - 1);
    }

    std::vector<QColor> inks() const {
        auto colours = mapped(firstIndices(shadeCount()), [&](Index k) { return shadeColour(k); });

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
            drawPoint(painter, at, colour, inkOf(place), standing, crowded ? 2 : 3);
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

    bool hasCounts() const {
        return std::ranges::any_of(plot().boxes, [](const RowPlot::Box& box) { return box.count > 0; });
    }

    /// Above each box, if the numbers fit. Narrow boxes share one "n =" in the margin.
    void drawCounts(const Furniture& furniture, const QRectF& data) const {
        if (!hasCounts()) {
            return;
        }
        const double pitch = x_.toPixel(1) - x_.toPixel(0);
        const QString largest = formatCount(std::ranges::max(plot().boxes, {}, &RowPlot::Box::count).count);
        const QString prefix = furniture.widthOf("n = " + largest) + space::medium <= pitch ? "n = " : "";
        const double width = furniture.widthOf(prefix + largest);
        if (width + space::small > pitch) {
            return;
        }
        const double top = data.top() - lineHeight() - 2;
        if (prefix.isEmpty()) {
            furniture.text({0, top, data.left(), lineHeight()}, Qt::AlignRight, "n =", theme().muted());
        }
        for (std::size_t level = 0; level < plot().boxes.size(); ++level) {
            if (const double x = x_.toPixel(static_cast<double>(level));
                x - width / 2 >= data.left() && x + width / 2 <= data.right()) {
                furniture.text({x - width / 2, top, width, lineHeight()}, Qt::AlignHCenter,
                               prefix + formatCount(plot().boxes[level].count), theme().muted());
            }
        }
    }

    QPen linePen() const { return {theme().ink, 1.6, Qt::SolidLine, Qt::FlatCap}; }

    /// Cut to the data's area here, since saved SVG has no clipping.
    void drawLine(QPainter& painter, const QRectF& data) const {
        const RowPlot::Line& line = plot().line;
        if (line.count == 0) {
            return;
        }
        const auto pointAt = [&](double x) {
            return QPointF(x, y_.toPixel(line.meanY + line.slope * (x_.toValue(x) - line.meanX)));
        };
        const QLineF across(pointAt(data.left()), pointAt(data.right()));
        // A level line gives infinite shares, of opposite signs if it is in sight.
        const double atTop = (data.top() - across.y1()) / across.dy();
        const double atBottom = (data.bottom() - across.y1()) / across.dy();
        const double from = std::max(std::min(atTop, atBottom), 0.0);
        const double to = std::min(std::max(atTop, atBottom), 1.0);
        if (from < to) {
            painter.setPen(linePen());
            painter.drawLine(across.pointAt(from), across.pointAt(to));
        }
    }

    std::vector<Furniture::LegendEntry> legendEntries(QPainter& painter) const {
        std::vector<Furniture::LegendEntry> entries;
        for (const Index shade : legendShades_) {
            const QString name = shadeName(shade);
            entries.push_back({entries.empty() ? labelled(plot().shadeTitle, name) : name,
                               [this, &painter, shade](const QRectF& box) {
                                   drawPoint(painter, box.center(), shadeColour(shade), shade, Plain, 4);
                               }});
        }
        if (const RowPlot::Line& line = plot().line; line.count > 0) {
            entries.push_back(lineEntry(painter,
                                        Tr::tr("Fitted line: slope %1, correlation r = %2, n = %3")
                                            .arg(formatNumber(line.slope, 3),
                                                 correlationText(line.correlation), formatCount(line.count)),
                                        linePen()));
        }
        std::ranges::move(markLegend(painter), std::back_inserter(entries));
        return entries;
    }

    Scale allX_;
    Scale allY_;
    Indices legendShades_;
    Scale x_;  ///< As last painted.
    Scale y_;
};

}  // namespace

std::unique_ptr<Figure> makeScatterFigure(const RowPlot& plot, const Theme& theme) {
    return std::make_unique<ScatterFigure>(plot, theme);
}

}  // namespace covaria::widgets
