#pragma once

#include "core/data/row_set.h"
#include "widgets/plots/figures/furniture.h"

#include <memory>

namespace covaria::widgets {

/// Draws a plot on any painter, for the window and for files alike. Use it on the interface thread only.
class Figure {
public:
    Figure(QString title, Theme theme) : title_(std::move(title)), theme_(std::move(theme)) {}
    virtual ~Figure() = default;
    Q_DISABLE_COPY_MOVE(Figure)

    virtual double heightFor(double width) const = 0;
    void paint(QPainter& painter, const QSizeF& size);

    /// What lies under a point, as last painted; empty if nothing does.
    virtual QString describe(const QPointF& point) const = 0;

    /// The row of the user's file that lies under a point, if any.
    virtual std::optional<std::int32_t> rowAt(const QPointF& /*point*/) const { return std::nullopt; }

    /// Those that lie in a box, in the plot's order, if its rows can be selected.
    virtual std::vector<std::int32_t> rowsIn(const QRectF& /*box*/) const { return {}; }
    virtual void lightUp(const RowSet& /*rows*/) {}

    /// The label that was last painted under a point, if any.
    QString textAt(const QPointF& point) const;

    /// Where the data was last painted.
    const QRectF& area() const { return area_; }

    /// The part of the data in sight, as shares of the whole from its top left corner.
    const QRectF& view() const { return view_; }
    void setView(const QRectF& view);
    virtual QRectF homeView() const { return {0, 0, 1, 1}; }
    virtual bool zoomsUpwards() const { return true; }

protected:
    /// Draws below the title, and returns the data's area.
    virtual QRectF draw(const Furniture& furniture, QRectF room) = 0;

    const Theme& theme() const { return theme_; }
    double lineHeight() const { return QFontMetricsF(theme_.font).height(); }

private:
    QString title_;
    Theme theme_;
    QRectF area_;
    std::vector<Furniture::Words> written_;
    QRectF view_{0, 0, 1, 1};
};

/// The plot must outlive the figure.
std::unique_ptr<Figure> makeFigure(const Plot& plot, const Theme& theme);
std::unique_ptr<Figure> makeXyFigure(const XyPlot& plot, const Theme& theme);
std::unique_ptr<Figure> makeBarFigure(const BarPlot& plot, const Theme& theme);
std::unique_ptr<Figure> makeTreeFigure(const TreePlot& plot, const Theme& theme);
std::unique_ptr<Figure> makePathFigure(const PathPlot& plot, const Theme& theme);
std::unique_ptr<Figure> makeMapFigure(const MapPlot& plot, const Theme& theme);

}  // namespace covaria::widgets
