#pragma once

#include "app/gui/window/navigator.h"
#include "app/gui/work/recovery.h"

namespace covaria::gui {

/// Saves a window's work, keeps a copy against a crash, and asks before any of it is lost.
class ProjectKeeper : public QObject {
    Q_OBJECT

public:
    ProjectKeeper(Workspace& workspace, Navigator& navigator, QWidget* window);
    ~ProjectKeeper() override;

    project::Project project() const;
    const QString& path() const { return path_; }
    bool isModified() const { return changes_ != savedChanges_; }
    bool busy() const { return saving_.busy(); }
    void setLayout(const project::ReportLayout& layout);

    /// After the workspace has taken the project's data.
    void adopt(const project::Project& project, const QString& path);

    /// Each calls `then` only if the work was saved, or the user chose to lose it.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    void confirmLoss(const std::function<void()>& then);

    void autosave();

    /// The file that a crash has left, which this window now holds; empty if there is none.
    QString findOrphan();
    void discardOrphan();

signals:
    void changed();
    void saved(const QString& path);
    void failed(const QString& message);

private:
    void markModified();
    void write(const QString& path, const std::function<void()>& then);
    void forgetAutosave();

    Workspace& workspace_;
    Navigator& navigator_;
    QWidget* window_;
    QString path_;
    project::ReportLayout layout_;
    Index changes_ = 0;
    Index savedChanges_ = 0;
    Index version_ = 0;
    Roles roles_;
    std::unique_ptr<RecoveryFile> recovery_ = std::make_unique<RecoveryFile>();
    std::unique_ptr<RecoveryFile> orphan_;
    QTimer autosaving_;
    JobQueue saving_;  ///< Its own, so that saving never waits for an analysis.
};

}  // namespace covaria::gui
