#pragma once

#include "widgets/plot_view.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QScrollBar;
class QSpinBox;

namespace covaria {

class GraphFigure;

/// The graph's picture, in which the mouse or the arrow keys choose a node.
class GraphCanvas : public PlotView {
    Q_OBJECT

public:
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

/// The sub-regression graph with its search, its filter and the equations of the chosen column.
class GraphView : public QWidget {
    Q_OBJECT

public:
    explicit GraphView(GraphPlot graph, QWidget* parent = nullptr);

    GraphCanvas* canvas() const { return canvas_; }

signals:
    void offerTaken(const covaria::Offer& offer);

private:
    void connectControls();
    void listOffers();
    void search(const QString& text);
    void applyFilter();
    void showEquations();
    void followView();
    Indices equationsWith(const QString& name) const;

    GraphPlot graph_;
    GraphCanvas* canvas_;
    QScrollBar* scrollBar_;
    QLineEdit* search_;
    QSpinBox* leastR2_;
    QCheckBox* neighboursOnly_;
    QLabel* equations_;
    QPushButton* offers_;
};

}  // namespace covaria
