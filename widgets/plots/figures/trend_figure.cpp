#include "widgets/plots/figures/row_figure.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::widgets {
namespace {

/// Stacked tracks on one axis of time. Each pixel shows the least and the greatest of its rows.
class TrendFigure : public RowFigure {
public:
    TrendFigure(const RowPlot& plot, const Theme& theme) : RowFigure(plot, theme), allX_(plot.x.axis) {
        if (places() > 0) {
            allX_.include(std::array{plot.x.values.front(), plot.x.values.back()});
        }
        allX_.pad(0.005);
    }

    double heightFor(double /*width*/) const override {
        const auto tracks = static_cast<double>(plot().y.size());
        return (5 + std::max(11.0, 5 + 6 * tracks)) * lineHeight();
    }

    bool zoomsUpwards() const override { return false; }

    std::vector<std::int32_t> rowsIn(const QRectF& box) const override {
        const auto rows = plot().sourceRows.begin();
        return {rows + placeFrom(box.left()), rows + placeFrom(box.right() + 1)};
    }

protected:
    Index placeAt(const QPointF& point) const override {
        if (!area().contains(point) || places() == 0) {
            return -1;
        }
        const Index after = std::min(placeFrom(point.x()), places() - 1);
        const auto distance = [&](Index place) {
            return std::abs(x_.toPixel(plot().x.values[place]) - point.x());
        };
        return after > 0 && distance(after - 1) < distance(after) ? after - 1 : after;
    }

    QRectF draw(const Furniture& furniture, QRectF room) override {
        furniture.legend(markLegend(furniture.painter()), room);
        // A fixed margin keeps the axis still while the ranges follow the rows in sight.
        QRectF data = room.adjusted(4.2 * lineHeight(), 0, -space::large, -furniture.bottomAxisHeight());
        if (data.width() < space::page || data.height() < space::page) {
            return {};
        }
        std::vector<Strip> strips = layOut(data);
        // Only numbers of many digits widen it. The names of categories may be shortened.
        double needed = 0;
        for (const Strip& strip : strips) {
            if (strip.track->axis.levels.isEmpty()) {
                needed = std::max(needed, furniture.widestLabel(strip.ruler) + space::small);
            }
        }
        if (needed > data.left() && needed < data.right() - space::page) {
            data.setLeft(needed);
            strips = layOut(data);
        }
        for (const Strip& strip : strips) {
            drawStrip(furniture, strip);
        }
        furniture.bottomAxis(data, room, x_, plot().x.axis.label);
        return data;
    }

private:
    struct Extent {
        double low = infinity;
        double high = -infinity;

        bool empty() const { return low > high; }
    };

    /// The rows of one pixel.
    struct Slice {
        Index first = 0;
        Index last = 0;
        std::array<Extent, Standings> extents;
    };

    /// A track, ready to draw.
    struct Strip {
        const RowPlot::Track* track = nullptr;
        QRectF box;
        std::vector<Slice> slices;
        Scale y;
        Scale::Ruler ruler;
    };

    /// The first place at or after a pixel.
    Index placeFrom(double pixel) const {
        return std::ranges::lower_bound(plot().x.values, x_.toValue(pixel)) - plot().x.values.begin();
    }

    /// Each runs from its first value to its last, and those without any are left out.
    std::vector<Slice> slicesOf(const std::vector<double>& values, const Indices& starts) const {
        std::vector<Slice> slices;
        for (std::size_t k = 0; k + 1 < starts.size(); ++k) {
            Slice slice{starts[k], starts[k + 1] - 1};
            for (; slice.first <= slice.last && !std::isfinite(values[slice.first]); ++slice.first) {
            }
            for (; slice.first <= slice.last && !std::isfinite(values[slice.last]); --slice.last) {
            }
            const std::uint8_t* const standing = standings().data();
            for (Index place = slice.first; place <= slice.last;) {
                const std::uint8_t same = standing[place];
                Extent extent = slice.extents[same];
                for (; place <= slice.last && standing[place] == same; ++place) {
                    extent = {std::min(extent.low, values[place]), std::max(extent.high, values[place])};
                }
                slice.extents[same] = extent;
            }
            if (slice.first <= slice.last) {
                slices.push_back(slice);
            }
        }
        return slices;
    }

    Strip stripOf(const RowPlot::Track& track, const QRectF& box, const Indices& starts) const {
        Strip strip{&track, box, slicesOf(track.values, starts), Scale(track.axis)};
        strip.y.include(track.limits);
        for (const Slice& slice : strip.slices) {
            // An excluded spike must not go on flattening the rest.
            const auto& [plain, excluded, selected] = slice.extents;
            strip.y.include(std::array{plain.low, plain.high, selected.low, selected.high});
        }
        strip.y.pad(0.07);
        strip.y.setPixels(box.bottom(), box.top());
        strip.ruler = strip.y.ruler(static_cast<Index>(box.height() / (1.3 * lineHeight())));
        return strip;
    }

    /// Also places the axis of time.
    std::vector<Strip> layOut(const QRectF& data) {
        x_ = allX_.part(view().left(), view().right());
        x_.setPixels(data.left(), data.right());
        Indices starts(static_cast<std::size_t>(data.width()) + 2);
        for (std::size_t pixel = 0; pixel < starts.size(); ++pixel) {
            starts[pixel] = placeFrom(std::min(data.left() + static_cast<double>(pixel), data.right()));
        }
        starts.erase(std::ranges::unique(starts).begin(), starts.end());
        QRectF box(data.topLeft(),
                   QSizeF(data.width(), data.height() / static_cast<double>(plot().y.size())));
        std::vector<Strip> strips;
        for (const RowPlot::Track& track : plot().y) {
            strips.push_back(stripOf(track, box.adjusted(0, lineHeight() + space::small, 0, 0), starts));
            box.translate(0, box.height());
        }
        return strips;
    }

    void drawStrip(const Furniture& furniture, const Strip& strip) const {
        const QRectF& box = strip.box;
        const QString title = strip.ruler.titled(strip.track->axis.label);
        furniture.text({box.left(), box.top() - lineHeight() - 2,
                        std::min(furniture.widthOf(title), box.width()), lineHeight()},
                       Qt::AlignLeft, title, theme().ink);
        drawBands(furniture, box, strip.track == &plot().y.front());
        drawSide(furniture, box, strip.y, strip.ruler.ticks, *strip.track, 0);
        drawCourse(furniture.painter(), strip.slices, strip.track->values, strip.y, box);
        drawGuides(furniture, box);
    }

    /// Whether no line of its own colour would show such a row.
    bool isAlone(const Slice& slice, Standing standing) const {
        return standing != Plain && (standings()[std::max<Index>(slice.first - 1, 0)] != standing ||
                                     standings()[slice.last] != standing);
    }

    bool joins(const Slice& one, const Slice& next) const {
        const std::vector<double>& times = plot().x.values;
        const bool near = x_.toPixel(times[next.first]) - x_.toPixel(times[one.last]) < 2;
        return (near || (next.first == one.last + 1 &&
                         !(times[next.first] - times[one.last] > plot().longestStep))) &&
               standings()[one.last] != Excluded && standings()[next.first] != Excluded;
    }

    void drawCourse(QPainter& painter, const std::vector<Slice>& slices, const std::vector<double>& values,
                    const Scale& y, const QRectF& data) const {
        const bool dotted = static_cast<double>(slices.size()) < data.width() / 8;
        const auto pointOf = [&](Index place, double value) {
            return QPointF(x_.toPixel(plot().x.values[place]),
                           std::clamp(y.toPixel(value), data.top(), data.bottom()));
        };
        std::array<QList<QLineF>, Standings> lines;
        std::array<QList<QPointF>, Standings> dots;
        bool joinedBefore = false;
        for (std::size_t k = 0; k < slices.size(); ++k) {
            const Slice& slice = slices[k];
            const bool joined = k + 1 < slices.size() && joins(slice, slices[k + 1]);
            if (joined) {
                const Index next = slices[k + 1].first;
                lines[std::min(standings()[slice.last], standings()[next])]
                    << QLineF(pointOf(slice.last, values[slice.last]), pointOf(next, values[next]));
            }
            for (const Standing standing : {Plain, Excluded, Selected}) {
                const Extent& extent = slice.extents[standing];
                if (extent.low < extent.high) {
                    lines[standing] << QLineF(pointOf(slice.first, extent.low),
                                              pointOf(slice.first, extent.high));
                } else if (!extent.empty() &&
                           (dotted || !(joined || joinedBefore) || isAlone(slice, standing))) {
                    dots[standing] << pointOf(slice.first, extent.low);
                }
            }
            joinedBefore = joined;
        }
        for (const Standing standing : {Plain, Excluded, Selected}) {
            painter.setPen(QPen(colourOf(standing), 1));
            painter.drawLines(lines[standing]);
            for (const QPointF& dot : std::as_const(dots[standing])) {
                drawRow(painter, dot, colourOf(standing), standing, 2);
            }
        }
    }

    void drawBands(const Furniture& furniture, const QRectF& data, bool named) const {
        double reached = data.left() - 1;
        for (const Band& band : plot().bands) {
            const QRectF box = data & QRectF(QPointF(x_.toPixel(band.from), data.top()),
                                             QPointF(x_.toPixel(band.to) + 1, data.bottom()));
            if (box.isEmpty() || box.right() < reached + 0.5) {
                continue;
            }
            reached = box.right();
            furniture.painter().fillRect(
                box, theme().tint(theme().colour(band.hue), band.hue == Hue::Grey ? 0.3 : 0.14));
            if (named && furniture.widthOf(band.label) <= box.width()) {
                furniture.text({box.left(), box.top() + 1, box.width(), lineHeight()}, Qt::AlignHCenter,
                               band.label, theme().muted());
            }
        }
    }

    void drawGuides(const Furniture& furniture, const QRectF& data) const {
        const double top = data.top();
        for (const Guide& guide : plot().guides) {
            if (const double x = x_.toPixel(guide.at); x >= data.left() && x <= data.right()) {
                furniture.painter().setPen(QPen(theme().colour(Hue::Orange), 1.5));
                furniture.painter().drawLine(QLineF(x, top, x, data.bottom()));
                const double width = furniture.widthOf(guide.label);
                const double left =
                    x - width - space::small > data.left() ? x - width - space::small : x + space::small;
                if (const auto box =
                        furniture.freePlace({left, top + lineHeight(), width, lineHeight()}, data)) {
                    furniture.text(*box, Qt::AlignLeft, guide.label, theme().ink);
                }
            }
        }
    }

    Scale allX_;
    Scale x_;  ///< As last painted.
};

}  // namespace

std::unique_ptr<Figure> makeTrendFigure(const RowPlot& plot, const Theme& theme) {
    return std::make_unique<TrendFigure>(plot, theme);
}

}  // namespace covaria::widgets
