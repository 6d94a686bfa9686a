#pragma once

#include "widgets/plots/figures/figure.h"

namespace covaria::widgets {

/// What the trends and the scatter plot share: each row's standing, the limits, and the words for a row.
class RowFigure : public Figure {
public:
    RowFigure(const RowPlot& plot, const Theme& theme);

    QString describe(const QPointF& point) const override;
    std::optional<std::int32_t> rowAt(const QPointF& point) const override;
    void lightUp(const RowSet& rows) override;

protected:
    /// A later one is drawn over an earlier one.
    enum Standing : std::uint8_t { Plain, Excluded, Selected, Standings };

    /// The place of the row under a point, or -1.
    virtual Index placeAt(const QPointF& point) const = 0;

    const RowPlot& plot() const { return plot_; }
    Index places() const { return std::ssize(plot_.sourceRows); }
    const std::vector<std::uint8_t>& standings() const { return standings_; }
    QColor colourOf(Standing standing) const;
    QPen limitPen() const { return {theme().colour(Hue::Red), 1.2, Qt::DashLine}; }

    static Furniture::LegendEntry lineEntry(QPainter& painter, const QString& name, const QPen& pen);
    /// For what is there of limits, exclusions and stops.
    std::vector<Furniture::LegendEntry> markLegend(QPainter& painter) const;
    /// An excluded row is a cross, so that it differs by more than its colour.
    static void drawRow(QPainter& painter, const QPointF& at, const QColor& colour, Standing standing,
                        double radius);
    /// The labels at the left of `data`, and their rules and the track's limits across it.
    void drawSide(const Furniture& furniture, const QRectF& data, const Scale& y,
                  const std::vector<Scale::Tick>& ticks, const RowPlot::Track& track, double left) const;

private:
    const RowPlot& plot_;
    std::vector<std::uint8_t> standings_;
};

std::unique_ptr<Figure> makeTrendFigure(const RowPlot& plot, const Theme& theme);
std::unique_ptr<Figure> makeScatterFigure(const RowPlot& plot, const Theme& theme);

}  // namespace covaria::widgets
