#pragma once

#include "app/gui/pages/model_chooser.h"
#include "app/gui/pages/page.h"
#include "app/gui/pages/what_if/what_if_run.h"
#include "widgets/document_view.h"

class QCheckBox;
class QGridLayout;
class QPushButton;
class QSpinBox;
class QTabWidget;

namespace covaria::gui {

class FactorCard;
class GoalPanel;
class OutputButtons;
class ScenarioShelf;
class WindowTab;

/// The profiler: a slider and a curve for each driver of a model. Every control changes the settings of the
/// analysis what-if, and the page shows what a worker makes of them.
class WhatIfPage : public Page {
    Q_OBJECT

public:
    WhatIfPage(ModelShelf& shelf, Workspace& workspace);

    /// With a result only if the user has tried something.
    project::ProjectPage stored() const override;
    void restore(const project::ProjectPage& page) override;
    void chooseModel(const QString& name) override;
    /// 0 for the typical values.
    void startFrom(Index sourceRow);
    void run() override;

protected:
    project::RunInputs inputs() const override;

private:
    QWidget* createCards();
    void addPanel(QLayout* main);
    bool hasSomethingToReport() const;
    /// An invalid value clears its setting.
    void change(const QVariantMap& changes);
    void changeOrComplain(const std::function<QVariantMap()>& changes);
    /// The situation in sight, as settings without a goal.
    QVariantMap settingsOfSituation() const;
    void keepScenario();
    void recall(const QString& line);

    /// A goal that was set for another response is dropped.
    void takeModel();
    WhatIfRun nextRun() const;
    void take(const std::shared_ptr<const WhatIfRun>& run, const QString& failure);
    void rebuildCards();
    void showWindow();
    void showSummary(const QString& error);

    ModelShelf& shelf_;
    Settings settings_;  ///< They outlast a change of model.
    ModelChooser* chooser_;
    QSpinBox* row_;
    QCheckBox* linked_;
    QCheckBox* levers_;
    QPushButton* keep_;
    GoalPanel* goal_;
    widgets::DocumentView* summary_;
    QTabWidget* tabs_;
    widgets::DocumentView* similar_;
    ScenarioShelf* scenarios_;
    OutputButtons* outputs_;
    WindowTab* window_;
    QGridLayout* grid_;
    QPushButton* more_;
    std::vector<FactorCard*> cards_;
    Index mostShown_ = 6;
    std::shared_ptr<const WhatIfRun> last_;  ///< Null without a usable model.
    model::OperatingPoint point_;            ///< As the last, with any move since.
    QString response_;                       ///< Of the last model.
};

}  // namespace covaria::gui
