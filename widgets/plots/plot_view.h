#pragma once

#include "widgets/plots/figures/figure.h"

#include <QImage>
#include <QWidget>

class QRubberBand;

namespace covaria::widgets {

/// Shows one plot, with hover values, zoom, and a menu that copies or saves it.
class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(QWidget* parent = nullptr);

    void setPlot(Plot plot);
    const Plot& plot() const { return plot_; }
    Figure& figure() { return *figure_; }
    const Figure& figure() const { return *figure_; }

    /// Lights these rows up. From then on a drag selects rows, and zooms only with Ctrl.
    void setSelection(std::shared_ptr<const RowSet> rows);

    /// As shares of the whole plot.
    void setView(const QRectF& view);

    /// As PNG, SVG, PDF or CSV, by the extension. Throws a DataError if it cannot.
    void save(const QString& path) const;

    /// For a small panel. Otherwise the figure decides.
    void limitHeight(int tallest) { tallest_ = tallest; }

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

signals:
    void clicked(const QPointF& point);
    void viewChanged();
    /// None, after a click.
    void rowsSelected(const std::vector<std::int32_t>& rows);
    /// The user asks to leave this row of the file out of the analyses.
    void rowExcluded(std::int32_t row);
    void failed(const QString& message);

protected:
    /// Makes the figure anew, as after a change of plot or theme.
    void rebuild();
    virtual std::unique_ptr<Figure> createFigure(const Theme& theme);
    void redraw();

    bool event(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addActions();
    void applyLineChoice();
    void askToSave();
    void zoom(double factor, const QPointF& fixed);
    QPointF shareAt(const QPointF& point) const;
    std::pair<std::unique_ptr<Figure>, QSize> paperFigure() const;

    Plot plot_;
    std::unique_ptr<Figure> figure_;
    std::shared_ptr<const RowSet> selection_;
    QImage drawn_;
    QRubberBand* band_;
    QAction* lineAction_ = nullptr;
    RowPlot::Line line_;  ///< The plot's own, also while it is hidden.
    QAction* selectAction_ = nullptr;
    QPoint pressed_;
    bool panning_ = false;
    int tallest_ = QWIDGETSIZE_MAX;
};

}  // namespace covaria::widgets
