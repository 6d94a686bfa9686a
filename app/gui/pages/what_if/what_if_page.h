#pragma once

#include "app/gui/pages/model_chooser.h"
#include "core/model/profiler.h"
#include "core/project/project.h"

class QCheckBox;
class QGridLayout;
class QPushButton;

namespace covaria {

class DocumentView;
class FactorCard;
class TargetPanel;

/// The profiler: a slider and a curve for each driver of a model.
class WhatIfPage : public QWidget {
    Q_OBJECT

public:
    explicit WhatIfPage(ModelShelf& shelf);

    /// With a result only if the user has tried something.
    ProjectPage stored() const;
    void restore(const ProjectPage& page);

signals:
    void modified();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addPanel(QLayout* main);
    /// Builds the cards of the chosen model, and sets them as the settings say.
    void rebuild();
    void showSituation();
    void move(Index factor, double value);
    void suggest();
    void takeSettings(const QVariantMap& settings);

    ModelChooser* chooser_;
    QCheckBox* linked_;
    TargetPanel* target_;
    DocumentView* summary_;
    QGridLayout* grid_;
    QPushButton* more_;
    Settings settings_;  ///< Of the analysis what-if. They outlast a change of model.
    std::unique_ptr<Profiler> profiler_;
    Situation situation_;
    QString suggestion_;
    QString error_;
    Indices shown_;
    Index mostShown_ = 6;
    std::vector<FactorCard*> cards_;
    bool stale_ = true;
    QTimer redraw_;
    JobQueue searching_;
};

}  // namespace covaria
