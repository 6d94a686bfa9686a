#include "core/text/format.h"
#include "widgets/plots/figures/figure.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::widgets {
namespace {

class BarFigure : public Figure {
public:
    BarFigure(const BarPlot& plot, const Theme& theme)
        : Figure(plot.title, theme), plot_(plot), all_(plot.axis) {
        for (const BarPlot::Bar& bar : plot.bars) {
            all_.include(std::array{boxes() ? missingValue : 0.0, bar.value, bar.lower, bar.upper});
            labels_ << bar.label;
        }
        all_.pad(0.03);
    }

    double heightFor(double /*width*/) const override {
        const double furnitureLines = plot_.kinds.size() > 1 ? 6 : 4.8;
        return furnitureLines * lineHeight() +
               static_cast<double>(plot_.bars.size()) * (lineHeight() + space::small);
    }

    QString describe(const QPointF& point) const override {
        const auto index = static_cast<Index>(std::floor((point.y() - area().top()) / pitch_));
        if (index < 0 || index >= std::ssize(plot_.bars)) {
            return {};
        }
        const BarPlot::Bar& bar = plot_.bars[index];
        QString value = formatNumber(bar.value);
        if (std::isfinite(bar.lower)) {
            value += QStringLiteral(" (%1 … %2)").arg(formatNumber(bar.lower), formatNumber(bar.upper));
        }
        return QStringList{bar.label, labelled(plot_.axis.label, value), bar.note}.join(u'\n').trimmed();
    }

protected:
    QRectF draw(const Furniture& furniture, QRectF room) override {
        QPainter& painter = furniture.painter();
        furniture.legend(legendEntries(painter), room);
        const double labelWidth = std::min(furniture.widest(labels_), 0.42 * room.width());
        QRectF data =
            room.adjusted(labelWidth + space::medium, 0, -space::large, -furniture.bottomAxisHeight());
        const auto count = static_cast<double>(std::max<std::size_t>(plot_.bars.size(), 1));
        pitch_ = std::min(data.height() / count, 2.2 * lineHeight());
        data.setHeight(pitch_ * count);
        Scale scale = all_.part(view().left(), view().right());
        scale.setPixels(data.left(), data.right());

        painter.setPen(theme().rule());
        for (const Scale::Tick& tick : furniture.bottomRuler(scale, data.width()).ticks) {
            painter.drawLine(
                QLineF(scale.toPixel(tick.value), data.top(), scale.toPixel(tick.value), data.bottom()));
        }
        const double zero = std::clamp(scale.toPixel(0), data.left(), data.right());
        painter.setPen(theme().tint(theme().ink, 0.45));
        if (!boxes()) {
            painter.drawLine(QLineF(zero, data.top(), zero, data.bottom()));
        }
        QRectF line(data.left(), data.top(), data.width(), pitch_);
        for (const BarPlot::Bar& bar : plot_.bars) {
            furniture.text({0, line.top(), labelWidth, pitch_}, Qt::AlignRight, bar.label, theme().ink);
            drawBar(furniture, bar, line, scale);
            line.translate(0, pitch_);
        }
        furniture.bottomAxis(data, room, scale, plot_.axis.label);
        return data;
    }

private:
    bool boxes() const { return plot_.kinds.front().mark == BarPlot::Mark::Box; }

    std::vector<Furniture::LegendEntry> legendEntries(QPainter& painter) const {
        std::vector<Furniture::LegendEntry> entries;
        for (Index k = 0; k < std::ssize(plot_.kinds); ++k) {
            const BarPlot::Kind& kind = plot_.kinds[k];
            if (!kind.name.isEmpty() && std::ranges::count(plot_.bars, k, &BarPlot::Bar::kind) > 0) {
                entries.push_back({kind.name, [this, &painter, &kind](const QRectF& box) {
                                       drawMark(painter, kind, box.adjusted(4, 3, -4, -3));
                                   }});
            }
        }
        return entries;
    }

    void drawMark(QPainter& painter, const BarPlot::Kind& kind, const QRectF& box) const {
        const QPointF centre = box.center();
        painter.setPen(QPen(theme().colour(kind.hue), 1.8));
        painter.setBrush(theme().background);
        if (kind.mark == BarPlot::Mark::Bar) {
            painter.fillRect(box, theme().colour(kind.hue));
        } else if (kind.mark == BarPlot::Mark::Box) {
            // Only the first kind is filled, so that colour is not the only cue.
            painter.setBrush(theme().tint(theme().colour(kind.hue), &kind == plot_.kinds.data() ? 0.55 : 0));
            painter.drawRect(box);
        } else if (kind.mark == BarPlot::Mark::Ring) {
            painter.drawEllipse(centre, 4, 4);
        } else {
            painter.drawLine(centre + QPointF(-3.5, -3.5), centre + QPointF(3.5, 3.5));
            painter.drawLine(centre + QPointF(-3.5, 3.5), centre + QPointF(3.5, -3.5));
        }
    }

    void drawBar(const Furniture& furniture, const BarPlot::Bar& bar, const QRectF& line,
                 const Scale& scale) const {
        const auto pixel = [&](double value) {
            return std::clamp(scale.toPixel(value), line.left(), std::max(line.left(), line.right()));
        };
        const BarPlot::Kind& kind = plot_.kinds[bar.kind];
        const double inset = 0.17 * line.height();
        if (boxes()) {
            QPainter& painter = furniture.painter();
            const QRectF box(QPointF(pixel(bar.firstQuartile), line.top() + inset),
                             QPointF(pixel(bar.thirdQuartile), line.bottom() - inset));
            painter.setPen(QPen(theme().colour(kind.hue), 1.3));
            painter.drawLine(
                QLineF(pixel(bar.lower), line.center().y(), pixel(bar.upper), line.center().y()));
            drawMark(painter, kind, box);
            painter.setPen(QPen(theme().ink, 2, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(QLineF(pixel(bar.value), box.top(), pixel(bar.value), box.bottom()));
            return;
        }
        const double zero = pixel(0);
        const double end = std::isfinite(bar.value) ? pixel(bar.value) : zero;
        drawMark(furniture.painter(), kind,
                 {std::min(zero, end), line.top() + inset, std::max(std::abs(end - zero), 1.0),
                  line.height() - 2 * inset});
        if (std::isfinite(bar.lower)) {
            furniture.painter().setPen(QPen(theme().ink, 1.3));
            furniture.painter().drawLine(
                QLineF(pixel(bar.lower), line.center().y(), pixel(bar.upper), line.center().y()));
        }
        if (kind.mark != BarPlot::Mark::Bar && !bar.note.isEmpty()) {
            const bool toTheRight = zero < line.center().x();
            const QRectF beside = toTheRight ? line.adjusted(zero - line.left() + 10, 0, 0, 0)
                                             : line.adjusted(0, 0, zero - line.right() - 10, 0);
            furniture.text(beside, toTheRight ? Qt::AlignLeft : Qt::AlignRight, bar.note, theme().muted());
        }
    }

    const BarPlot& plot_;
    QStringList labels_;
    Scale all_;
    double pitch_ = 1;
};

}  // namespace

std::unique_ptr<Figure> makeBarFigure(const BarPlot& plot, const Theme& theme) {
    return std::make_unique<BarFigure>(plot, theme);
}

}  // namespace covaria::widgets
