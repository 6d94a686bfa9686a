#pragma once

#include "app/gui/work/workspace.h"
#include "widgets/forms/options_form.h"

#include <QWidget>

class QLabel;

namespace covaria::widgets {
class ParagraphLabel;
}

namespace covaria::gui {

/// An entry of the window's list. It computes what it shows from its inputs(), on a worker thread.
class Page : public QWidget {
    Q_OBJECT

public:
    const QString& name() const { return name_; }
    const analyses::Analysis& analysis() const { return analysis_; }
    bool busy() const { return jobs_.busy(); }
    virtual QString helpTopic() const { return analysis_.page.manual; }

    /// Starts the page's job.
    virtual void run() = 0;

    /// It names no analysis if there is nothing to save.
    virtual project::ProjectPage stored() const { return {}; }
    virtual void restore(const project::ProjectPage& page) { setValues(page.settings); }

    /// That of the page with this name, if it uses a model.
    virtual void chooseModel(const QString& /*name*/) {}

signals:
    /// There is something new to save.
    void modified();

protected:
    /// Without `sharedJobs` the page has its own queue, and never waits for another page.
    Page(QString name, analyses::Analysis analysis, Workspace& workspace, JobQueue* sharedJobs = nullptr);

    /// Creates form_. Its shared settings stay the same as those of every other page.
    void createForm(const QVariantMap& settings = {});
    void setValues(const QVariantMap& values);
    /// An empty message hides the banner.
    void showBanner(const QString& message);

    /// The form's settings, and as much of the workspace as the analysis reads.
    virtual project::RunInputs inputs() const;
    /// Whether the latest job had the present inputs.
    bool upToDate() const { return started_ && project::isCurrent(*started_, inputs()); }
    /// Unless it is up to date, runs the page: now if it is visible, or else when it is shown.
    void refresh();
    void showEvent(QShowEvent* event) override;

    /// As JobQueue::submit(), but `work` also gets the present inputs.
    template <typename Work, typename Done>
    void startJob(Work work, Done done, bool background = false) {
        started_ = inputs();
        jobs_.submit(this, name_, std::bind_front(std::move(work), *started_), std::move(done), background);
    }

private:
    QString name_;
    analyses::Analysis analysis_;
    std::unique_ptr<JobQueue> ownJobs_;

protected:
    Workspace& workspace_;
    JobQueue& jobs_;
    widgets::ParagraphLabel* banner_;
    widgets::OptionsForm* form_ = nullptr;
    std::optional<project::RunInputs> started_;  ///< Those of the latest job.
};

}  // namespace covaria::gui
