#pragma once

#include "widgets/plots/figures/scale.h"
#include "widgets/style/theme.h"

#include <QPainter>

#include <functional>
#include <optional>

namespace covaria::widgets {

/// Draws what all figures share: text, legends and axes.
class Furniture {
public:
    struct LegendEntry {
        QString name;
        std::function<void(const QRectF&)> drawSample;
    };

    struct Words {
        QRectF box;
        QString text;
    };

    /// `written` receives each text, unshortened, with its place.
    Furniture(QPainter& painter, const Theme& theme, std::vector<Words>& written);

    QPainter& painter() const { return painter_; }
    double lineHeight() const { return metrics_.height(); }
    double widthOf(const QString& text) const;
    double widest(const QStringList& texts) const;
    double widestLabel(const Scale::Ruler& ruler) const;

    /// One line of plain text, shortened in the middle if it does not fit.
    void text(const QRectF& box, Qt::Alignment alignment, const QString& words, const QColor& colour,
              bool bold = false) const;

    /// The same, reading upwards.
    void uprightText(const QRectF& box, Qt::Alignment alignment, const QString& words,
                     const QColor& colour) const;

    /// The box, moved into `room` and then down until it covers no text; none if it would leave the room.
    std::optional<QRectF> freePlace(QRectF box, const QRectF& room) const;

    /// Draws a legend at the top of `room`, and takes its height out of it.
    void legend(const std::vector<LegendEntry>& entries, QRectF& room) const;

    /// As many ticks as fit without their labels touching.
    Scale::Ruler bottomRuler(const Scale& scale, double width) const;
    double bottomAxisHeight() const { return 2 * lineHeight() + 3 * space::small; }
    void bottomAxis(const QRectF& area, const QRectF& room, const Scale& scale, const QString& label) const;

    /// Paints the background over all of `room` but `area`. Saved SVG has no clipping, so figures do this
    /// instead.
    void maskAround(const QRectF& area, const QRectF& room) const;

private:
    QPainter& painter_;
    const Theme& theme_;
    QFontMetricsF metrics_;
    std::vector<Words>& written_;
};

}  // namespace covaria::widgets
