#pragma once

#include "app/gui/pages/page.h"
#include "core/analyses/explore.h"
#include "widgets/plots/plot_view.h"

class QLabel;
class QPushButton;

namespace covaria::gui {

class SelectionBar;

/// Trends and a scatter plot of the table, which follow their settings without a run.
class ExplorePage : public Page {
    Q_OBJECT

public:
    explicit ExplorePage(Workspace& workspace);

    const SelectionBar& selectionBar() const { return *bar_; }
    /// Adds its trend, and plots the response against it.
    void showColumn(const QString& column);
    void run() override;

    /// A page of the analysis "plot" that has no name; none until the user has chosen something.
    project::ProjectPage stored() const override;

signals:
    /// With the settings of the analysis "plot".
    void plotKept(const QVariantMap& settings);

private:
    QWidget* createPlots();
    void showPlots(analyses::Exploration shown);
    void keep(const widgets::PlotView& view);

    SelectionBar* bar_;
    widgets::PlotView* trends_;
    widgets::PlotView* scatter_;
    widgets::PlotView* traces_;
    widgets::ParagraphLabel* tracesNote_;
    QPushButton* keepTrends_;
    QPushButton* keepScatter_;
    QPushButton* keepTraces_;
    std::shared_ptr<const analyses::PlotFrame> frame_;  ///< Kept while only the choice of plots changes.
    bool chosen_ = false;
};

}  // namespace covaria::gui
