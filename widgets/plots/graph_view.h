#pragma once

#include "widgets/plots/graph_canvas.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QScrollBar;
class QSpinBox;

namespace covaria::widgets {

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
    bool isPartial() const;
    bool showsOpening() const;
    void showEquations();
    void followView();
    Indices equationsWith(const QString& name) const;

    GraphPlot graph_;
    GraphPlot opening_;  ///< The part that is shown first; empty if that is all of it.
    GraphCanvas* canvas_;
    QScrollBar* scrollBar_;
    QLineEdit* search_;
    QSpinBox* leastR2_;
    QCheckBox* neighboursOnly_;
    QCheckBox* whole_;
    QLabel* equations_;
    QPushButton* offers_;
};

}  // namespace covaria::widgets
