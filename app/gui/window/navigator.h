#pragma once

#include "app/gui/pages/analysis_page.h"
#include "app/gui/work/model_shelf.h"

#include <QPointer>

namespace covaria::gui {

class DataPage;
class ExplorePage;
class PageList;
class WhatIfPage;

/// The list of pages on the left, and the chosen page beside it.
class Navigator : public QWidget {
    Q_OBJECT

public:
    Navigator(Workspace& workspace, JobQueue& jobs);
    ~Navigator() override;

    /// In the order of the list.
    std::vector<AnalysisPage*> analysisPages() const;
    AnalysisPage* currentAnalysis() const;
    DataPage* dataPage() const { return dataPage_; }
    void showPage(const QWidget* page);

    /// Adds and shows a page named after `family`, with the next free number.
    AnalysisPage* addModel(const QString& family, const QVariantMap& settings);
    /// Adds its page under that name, if need be.
    void showAnalysis(const QString& key, const QString& name);
    /// A model's page, or a kept plot's: those that the user adds and removes.
    bool showsModel() const;
    void removeCurrentModel();

    /// Shows the findings, and computes them unless they are up to date. The other main pages then fill in
    /// the background.
    void analyse();
    /// Runs every page that has no current result, starting with the one in sight.
    void runAll();
    /// Runs the pages whose results are out of date.
    void refresh() { runPages(&AnalysisPage::outOfDate); }

    std::vector<project::ProjectPage> storedPages() const;
    /// Takes the place of the pages that new data gets.
    void restore(const std::vector<project::ProjectPage>& pages);

    /// The manual's page on what is in sight.
    QString helpTopic() const;

signals:
    /// The page in sight changed, or the state of any page.
    void changed();
    void modified();
    void failed(const QString& message);
    void responseNeeded();
    void filesWritten(const QStringList& paths);

private:
    void reset();
    void add(Page* page);
    void addExplorePage();

    /// Shows a page that a result has offered, with that result's model.
    void openFrom(const AnalysisPage* source, const QString& analysis);
    /// Tells the pages of each other's results.
    void shareResults();
    void fillMainPages();
    /// Those that need a model wait for the others.
    void runPages(const std::function<bool(const AnalysisPage*)>& wanted);
    /// The first in the list with that analysis, or null.
    Page* findPage(const QString& analysis) const;
    AnalysisPage* pageFor(const QString& analysis) const;
    AnalysisPage* addAnalysis(const QString& name, analyses::Analysis analysis,
                              const QVariantMap& settings = {});
    void removePage(const AnalysisPage* page);

    Workspace& workspace_;
    JobQueue& jobs_;
    PageList* list_;
    QStackedWidget* stack_;
    DataPage* dataPage_;
    ExplorePage* explore_ = nullptr;
    WhatIfPage* whatIf_ = nullptr;
    ModelShelf shelf_;
    std::vector<QPointer<AnalysisPage>> awaitingModel_;
    bool fillsNext_ = false;  ///< Analyse was pressed, and Findings has yet to end.
};

/// The settings with which a model page starts out as CorReg.
QVariantMap corRegSettings();

}  // namespace covaria::gui
