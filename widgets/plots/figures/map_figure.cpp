#include "core/text/format.h"
#include "widgets/plots/figures/figure.h"

#include <QImage>

#include <algorithm>
#include <cmath>

namespace covaria::widgets {
namespace {

/// The rows, or the columns, that are in sight.
struct Stretch {
    Index first = 0;
    Index count = 1;

    static Stretch of(Index all, double from, double to) {
        const auto size = static_cast<double>(all);
        const Index start = std::min(all - 1, static_cast<Index>(from * size));
        return {start, std::clamp<Index>(static_cast<Index>(std::ceil(to * size)) - start, 1, all - start)};
    }

    /// Where the part numbered `part`, of `parts` equal ones, begins.
    Index boundary(Index part, Index parts) const { return first + part * count / parts; }
    Index at(double share) const {
        return first + std::min(count - 1, static_cast<Index>(share * static_cast<double>(count)));
    }
};

class MapFigure : public Figure {
public:
    MapFigure(const MapPlot& plot, const Theme& theme) : Figure(plot.title, theme), plot_(plot) {}

    double heightFor(double width) const override {
        const double tallest = isSigned() ? std::min(0.75 * width, 34 * lineHeight()) : 17 * lineHeight();
        const double cells = std::min(static_cast<double>(plot_.rows.size()) * 1.5 * lineHeight(), tallest);
        const Index longest =
            plot_.columns.isEmpty() ? 0 : std::ranges::max(plot_.columns, {}, &QString::size).size();
        return cells + 5.2 * lineHeight() +
               std::min(0.58 * static_cast<double>(longest), 10.0) * lineHeight();
    }

    QString describe(const QPointF& point) const override {
        if (!area().contains(point)) {
            return {};
        }
        const Index row = rows_.at((point.y() - area().top()) / area().height());
        const Index column = columns_.at((point.x() - area().left()) / area().width());
        return QStringList{plot_.columns[column],
                           plot_.rowAxis.isEmpty() ? plot_.rows[row]
                                                   : labelled(plot_.rowAxis, plot_.rows[row]),
                           labelled(plot_.valueLabel, valueText(plot_.at(row, column)))}
            .join(u'\n');
    }

protected:
    QRectF draw(const Furniture& furniture, QRectF room) override {
        if (plot_.values.empty()) {
            return {};
        }
        rows_ = Stretch::of(plot_.rows.size(), view().top(), view().bottom());
        columns_ = Stretch::of(plot_.columns.size(), view().left(), view().right());
        drawKey(furniture, room);
        const double axisWidth = plot_.rowAxis.isEmpty() ? 0 : lineHeight() + space::small;
        const double rowWidth = std::min(furniture.widest(plot_.rows), 0.25 * room.width());
        QRectF data = room.adjusted(axisWidth + rowWidth + space::small, 0, -space::large, 0);
        const double nameLength = furniture.widest(plot_.columns);
        const bool level = nameLength + space::medium < data.width() / static_cast<double>(columns_.count);
        const double nameHeight =
            level ? lineHeight() : std::min({nameLength, 10 * lineHeight(), 0.5 * room.height()});
        data.setHeight(std::min(room.height() - nameHeight - lineHeight() - 3 * space::small,
                                static_cast<double>(plot_.rows.size()) * 2.5 * lineHeight()));
        if (data.width() < 1 || data.height() < 1) {
            return {};
        }
        drawCells(furniture.painter(), data);

        forEachLabel(rows_, data.height(), rows_.count > 100 ? 2 : 1, [&](Index row, double offset, double) {
            furniture.text({axisWidth, data.top() + offset - lineHeight() / 2, rowWidth, lineHeight()},
                           Qt::AlignRight, plot_.rows[row], theme().muted());
        });
        const double top = data.bottom() + space::small;
        forEachLabel(columns_, data.width(), 1, [&](Index column, double offset, double pitch) {
            const double width = level ? pitch : lineHeight();
            const QRectF box(data.left() + offset - width / 2, top, width, nameHeight);
            if (level) {
                furniture.text(box, Qt::AlignHCenter, plot_.columns[column], theme().muted());
            } else {
                furniture.uprightText(box, Qt::AlignRight, plot_.columns[column], theme().muted());
            }
        });
        furniture.uprightText(
            {0, data.top(), lineHeight(),
             data.height() + nameHeight * (furniture.widthOf(plot_.rowAxis) > data.height() ? 1 : 0)},
            Qt::AlignHCenter, plot_.rowAxis, theme().ink);
        furniture.text({data.left(), top + nameHeight + space::small, data.width(), lineHeight()},
                       Qt::AlignHCenter, plot_.columnAxis, theme().ink);
        return data;
    }

private:
    bool isSigned() const { return plot_.scale >= MapPlot::Scale::Correlation; }

    QString valueText(double value) const {
        if (plot_.scale == MapPlot::Scale::Deviations) {
            return formatNumber(value * MapPlot::deviationsAtFull, 2);
        }
        return plot_.scale == MapPlot::Scale::Correlation ? formatNumber(value, 2) : formatPercent(value);
    }

    QColor shade(double value) const {
        if (isSigned()) {
            return theme().tint(theme().colour(value < 0 ? Hue::Blue : Hue::Red),
                                std::min(1.0, std::abs(value)));
        }
        if (!(value > 0)) {
            return theme().tint(theme().ink, 0.05);
        }
        const bool presence = plot_.scale == MapPlot::Scale::Presence;
        return theme().tint(theme().colour(presence ? Hue::Orange : Hue::Blue),
                            std::lerp(presence ? 0.55 : 0.07, 1, std::min(1.0, value)));
    }

    void drawKey(const Furniture& furniture, QRectF& room) const {
        std::vector<Furniture::LegendEntry> entries;
        const bool signedValues = isSigned();
        for (const double value : {signedValues ? -1 : 0.0, signedValues ? 0 : 0.5, 1.0}) {
            const auto sample = [this, &furniture, value](const QRectF& box) {
                furniture.painter().setPen(theme().rule());
                furniture.painter().setBrush(shade(value));
                furniture.painter().drawRect(box.adjusted(4, 2, -2, -2));
            };
            entries.push_back(
                {entries.empty() ? labelled(plot_.valueLabel, valueText(value)) : valueText(value), sample});
        }
        furniture.legend(entries, room);
    }

    /// Calls back with the index, centre and pitch of every label that has `lines` lines of room.
    template <typename Draw>
    void forEachLabel(const Stretch& stretch, double length, double lines, const Draw& drawLabel) const {
        const double pitch = length / static_cast<double>(stretch.count);
        const double least = std::ceil(0.9 * lines * lineHeight() / pitch);
        const auto stride = static_cast<Index>(least > 5 ? roundStep(least) : least);
        for (Index k = 0; k < stretch.count; k += stride) {
            drawLabel(stretch.first + k, (static_cast<double>(k) + 0.5) * pitch, pitch);
        }
    }

    float strongestIn(Index firstRow, Index lastRow, Index firstColumn, Index lastColumn) const {
        float strongest = 0;
        for (Index row = firstRow; row < lastRow; ++row) {
            for (Index column = firstColumn; column < lastColumn; ++column) {
                const float value = plot_.at(row, column);
                strongest = std::abs(value) > std::abs(strongest) ? value : strongest;
            }
        }
        return strongest;
    }

    /// Cells that share a pixel show their strongest value, so that a single gap stays visible.
    void drawCells(QPainter& painter, const QRectF& data) const {
        const auto width = static_cast<int>(std::min<Index>(columns_.count, std::lround(data.width())));
        const auto height = static_cast<int>(std::min<Index>(rows_.count, std::lround(data.height())));
        constexpr int levels = 127;
        QImage cells(width, height, QImage::Format_Indexed8);
        QList<QRgb> colours;
        for (int level = -levels; level <= levels; ++level) {
            colours << shade(static_cast<double>(level) / levels).rgb();
        }
        cells.setColorTable(colours);
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x) {
                const double value =
                    strongestIn(rows_.boundary(y, height), rows_.boundary(y + 1, height),
                                columns_.boundary(x, width), columns_.boundary(x + 1, width));
                cells.scanLine(y)[x] =
                    static_cast<uchar>(levels + std::ceil(std::clamp(value, -1.0, 1.0) * levels));
            }
        }
        if (width * height <= 2500) {
            const QSizeF size(data.width() / width, data.height() / height);
            for (int k = 0; k < width * height; ++k) {
                const auto [y, x] = std::div(k, width);
                painter.fillRect(QRectF(data.topLeft() + QPointF(x * size.width(), y * size.height()), size),
                                 cells.pixelColor(x, y));
            }
        } else {
            // Viewers blur an image that they enlarge, so it is enlarged here.
            painter.drawImage(data,
                              cells.scaled(width * static_cast<int>(std::ceil(2 * data.width() / width)),
                                           height * static_cast<int>(std::ceil(2 * data.height() / height))));
        }
        painter.setPen(theme().background);
        for (int x = 1; x < width && data.width() / width > 7; ++x) {
            painter.drawLine(QLineF(0, 0, 0, data.height())
                                 .translated(data.left() + data.width() * x / width, data.top()));
        }
        for (int y = 1; y < height && data.height() / height > 7; ++y) {
            painter.drawLine(QLineF(0, 0, data.width(), 0)
                                 .translated(data.left(), data.top() + data.height() * y / height));
        }
    }

    const MapPlot& plot_;
    Stretch rows_;
    Stretch columns_;
};

}  // namespace

std::unique_ptr<Figure> makeMapFigure(const MapPlot& plot, const Theme& theme) {
    return std::make_unique<MapFigure>(plot, theme);
}

}  // namespace covaria::widgets
