#pragma once

#include "app/gui/analysis_page.h"

#include <QPointer>

class QTreeWidget;
class QTreeWidgetItem;

namespace covaria {

class DataPage;

/// The list of pages on the left, and the chosen page beside it.
class Navigator : public QWidget {
    Q_OBJECT

public:
    Navigator(Workspace& workspace, JobQueue& jobs);

    /// In the order of the list.
    std::vector<AnalysisPage*> analysisPages() const;
    AnalysisPage* currentAnalysis() const;
    DataPage* dataPage() const { return dataPage_; }
    void showPage(const QWidget* page);

    /// Adds and shows a page named after `family`, with the next free number.
    AnalysisPage* addModel(const QString& family, const QVariantMap& settings);
    /// Adds that page if need be. It needs no data.
    void showSimulation();
    bool showsModel() const;
    void removeCurrentModel();

    /// Runs every page that has no current result, starting with the one in sight or else the first model.
    void runAll();

signals:
    /// The page in sight changed, or the state of any page.
    void changed();
    void responseNeeded();
    void filesWritten(const QStringList& paths);

private:
    void reset();
    AnalysisPage* addPage(QTreeWidgetItem* parent, const QString& name, Analysis analysis,
                          const QVariantMap& settings = {});

    Workspace& workspace_;
    JobQueue& jobs_;
    QTreeWidget* list_;
    QStackedWidget* stack_;
    DataPage* dataPage_;
    QTreeWidgetItem* models_ = nullptr;
    QPointer<AnalysisPage> simulation_;
};

/// The settings with which a model page starts out as CorReg.
QVariantMap corRegSettings();

}  // namespace covaria
