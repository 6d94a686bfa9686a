#pragma once

#include "app/gui/pages/page.h"
#include "widgets/document_view.h"

class QBoxLayout;
class QComboBox;
class QPushButton;
class QStackedWidget;

namespace covaria::gui {

class ModelChooser;
class ModelShelf;
class OutputButtons;

/// Any analysis: its settings, its run and its result. It is laid out in analysis_layout.cpp.
class AnalysisPage : public Page {
    Q_OBJECT

public:
    enum class State { Empty, Waiting, Running, Current, OutOfDate, Failed };

    AnalysisPage(QString title, analyses::Analysis definition, const QVariantMap& settings,
                 Workspace& workspace, JobQueue& jobs, ModelShelf& shelf);

    State state() const;
    QString helpTopic() const override;

    /// The last run that ended well. A later one that fails or is cancelled leaves it in place.
    const analyses::AnalysisResult* result() const { return finished_.result.get(); }

    bool outOfDate() const;

    project::ProjectPage stored() const override;
    /// Takes the result of a page with the same analysis and settings, without computing.
    void restore(const project::ProjectPage& page) override;
    /// Undoes what the other pages shared while they were restored, so that each result keeps its settings.
    void keepOwnSettings(const project::ProjectPage& page);

    /// The result of Findings if it is up to date, and otherwise null. A model's page sets itself beside it.
    void setFindings(std::shared_ptr<const analyses::AnalysisResult> findings);
    /// Whether a trial has since tested its result, which it then says first.
    void setTested(bool tested);
    std::shared_ptr<const analyses::AnalysisResult> currentResult() const {
        return outOfDate() ? nullptr : finished_.result;
    }

    void run() override { start(std::nullopt); }
    /// It gives way to any other run, and is dropped if the data or the roles change.
    void runInBackground() { start(std::nullopt, true); }
    /// An empty value clears its setting.
    void runWith(const QVariantMap& changes);
    void chooseModel(const QString& name) override;

signals:
    void filesWritten(const QStringList& paths);
    void stateChanged();
    /// A run has ended well.
    void computed();
    void responseNeeded();
    void columnClicked(const QString& name);
    void pageRequested(const QString& analysis);

protected:
    project::RunInputs inputs() const override;
    void showEvent(QShowEvent* event) override;

private:
    /// What the worker and the page share.
    struct ActiveRun {
        bool background = false;
        std::mutex previewMutex;
        std::optional<Document> preview;
    };

    void layOut();
    void layOutControls(QBoxLayout* main);
    void start(const std::optional<model::SavedStructure>& continued, bool background = false);
    void stopOrContinue();
    void takeOffer(const Offer& offer);
    void showError(const QString& message);
    void onDone(project::ProjectRun run, const JobQueue::Outcome& outcome);
    void showPreview();
    void showState();
    void showResult();
    void listParts();
    void addResultColumn();
    void addFormula(const QString& definition);

    std::shared_ptr<ActiveRun> active_;
    project::ProjectRun finished_;
    bool tested_ = false;
    project::RunInputs finishedInputs_;
    std::shared_ptr<const analyses::AnalysisResult> findings_;
    QString error_;
    bool previewing_ = false;
    bool resultShown_ = false;  ///< A page out of sight puts off building its widgets.
    State shownState_ = State::Empty;
    QComboBox* part_;  ///< Chooses the overview or one response. It is hidden if there is only one.
    widgets::DocumentView* view_;
    QStackedWidget* stack_;
    QPushButton* invite_;
    QPushButton* runButton_;
    QPushButton* cancelButton_;
    QPushButton* searchButton_;
    OutputButtons* outputs_;
    ModelChooser* chooser_;  ///< Null unless the analysis needs a model.
};

}  // namespace covaria::gui
