#pragma once

#include "widgets/plots/plot_view.h"

namespace covaria::widgets {

class GraphFigure;

/// The graph's picture, in which the mouse or the arrow keys choose a node.
class GraphCanvas : public PlotView {
    Q_OBJECT

public:
    static constexpr double rowsInSight = 23;

    GraphCanvas();

    /// By name, which outlasts a change of filter; empty for none.
    void select(const QString& name);
    const QString& selected() const { return selected_; }

    /// Where a node was last drawn.
    QPointF positionOf(const QString& name) const;

signals:
    void selectionChanged();

protected:
    std::unique_ptr<Figure> createFigure(const Theme& theme) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    const GraphPlot& graph() const { return std::get<GraphPlot>(plot()); }
    Index nodeNamed(const QString& name) const;

    GraphFigure* graphFigure_ = nullptr;
    QString selected_;
};

}  // namespace covaria::widgets
