#pragma once

#include "core/document/graph_layout.h"
#include "widgets/plots/figures/figure.h"

namespace covaria::widgets {

/// The bipartite graph of the sub-regressions (Théry 2015, Figure 4.1).
class GraphFigure : public Figure {
public:
    /// A graph of more than `mostRows` rows shows that many at first, and scrolls.
    GraphFigure(const GraphPlot& graph, const Theme& theme, double mostRows = infinity);

    double heightFor(double width) const override;
    QString describe(const QPointF& point) const override;
    QRectF homeView() const override;

    /// Lights a node and its neighbours; -1 for none.
    void select(Index node);
    void scrollTo(Index node);

    /// The node whose dot or name is under a point, or -1.
    Index nodeAt(const QPointF& point) const;
    QPointF positionOf(Index node) const;

    /// Free nodes and then redundant ones, each from top to bottom.
    Indices readingOrder() const;

protected:
    QRectF draw(const Furniture& furniture, QRectF room) override;

private:
    std::vector<Furniture::LegendEntry> legendEntries(QPainter& painter) const;
    void drawEdges(QPainter& painter) const;
    void drawNodes(const Furniture& furniture) const;
    void drawDot(QPainter& painter, const QPointF& centre, bool redundant, bool lit) const;
    double rowToY(double row) const;
    bool inSight(Index node) const;

    const GraphPlot& graph_;
    GraphLayout layout_;
    double shownRows_;
    Index selected_ = -1;
    std::vector<bool> lit_;
    QRectF data_;
    double freeX_ = 0;
    double redundantX_ = 0;
};

}  // namespace covaria::widgets
