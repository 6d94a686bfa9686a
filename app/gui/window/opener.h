#pragma once

#include "app/gui/work/job_queue.h"
#include "app/gui/work/replacement.h"
#include "core/project/column_changes.h"

namespace covaria::gui {

/// Brings a table or a project into the workspace. If that fails, the workspace keeps what it had.
class Opener : public QObject {
    Q_OBJECT

public:
    enum class Dialog { Skipped, Shown };

    /// Asks the user about unsaved work, and then perhaps goes on.
    using Guard = std::function<void(const std::function<void()>&)>;

    Opener(Workspace& workspace, JobQueue& jobs, QWidget* window, Guard guard);

    void browse(Dialog dialog);
    void open(const io::DataSource& source, Dialog dialog = Dialog::Skipped);
    /// One of them becomes the table, and the others are offered with it.
    void openSeveral(const QStringList& paths, Dialog dialog = Dialog::Skipped);
    void startFrom(const Source& file, const std::vector<Source>& others);
    void openExample(const QString& key);
    void paste();
    void openProject(const QString& path);

    /// Other exports take the places of the project's files, and are read with the same settings.
    void browseForReplacement();
    void replaceWith(const QStringList& paths);

    void changeColumn(const project::ColumnChange& change);
    /// The open table's import settings, with some changes: in the dialog, or applied at once.
    void editSettings(const QVariantMap& changes);
    void reread(const QVariantMap& changes);

    /// The dialog, for the source that last failed.
    void retryWithSettings();

signals:
    void started();
    /// Another reading, or another export, is about to take the table's place in the same project.
    void replacing();
    /// Each follows the change of the workspace.
    void projectOpened(const covaria::project::Project& project, const QString& path);
    void exampleOpened(const QString& key);
    void othersOpened(const std::vector<covaria::Source>& files);
    void replaced();
    void failed(const QString& message, bool settingsMayHelp);

private:
    void submit(const std::function<ReadAttempt(const RunContext&)>& read,
                const std::function<void(const ReadAttempt&)>& done);
    void replace(const QStringList& paths, const ColumnMatching& matching);
    void deliver(const ReadAttempt& attempt, bool sameSource);
    void takeWithOthers(const ReadAttempt& attempt);
    void showDialog(const OpenedData::Origin& origin, bool sameSource);
    void take(const OpenedData& data, bool sameSource);
    OpenedData::Origin originWith(const QVariantMap& changes) const;

    Workspace& workspace_;
    JobQueue& jobs_;
    QWidget* window_;
    Guard guard_;
    OpenedData::Origin lastFailed_;
};

}  // namespace covaria::gui
