#include "app/gui/window/project_keeper.h"

#include "app/gui/dialogs/file_prompts.h"
#include "app/gui/work/preferences.h"
#include "core/project/project_file.h"
#include "core/project/sources.h"
#include "core/text/tr.h"
#include "widgets/forms/file_dialogs.h"

#include <QFileInfo>
#include <QMessageBox>

namespace covaria::gui {

ProjectKeeper::ProjectKeeper(Workspace& workspace, Navigator& navigator, QWidget* window)
    : workspace_(workspace), navigator_(navigator), window_(window) {
    widgets::protectFiles(window, [this] { return project::filesReadBy(project(), path_); });
    autosaving_.setSingleShot(true);
    autosaving_.setInterval(5000);
    connect(&autosaving_, &QTimer::timeout, this, &ProjectKeeper::autosave);
    connect(&navigator, &Navigator::modified, this, &ProjectKeeper::markModified);
    connect(&workspace, &Workspace::sourceChanged, this, [this] {
        path_.clear();
        layout_ = {};
        version_ = workspace_.version();
        roles_ = workspace_.roles();
        savedChanges_ = ++changes_;
        forgetAutosave();
        emit changed();
    });
    connect(&workspace, &Workspace::rolesChanged, this, [this] {
        // The response and the import settings of a table just opened are not yet work worth asking about.
        const Roles& roles = workspace_.roles();
        const bool trivial = path_.isEmpty() && !isModified() && roles_.ignored == roles.ignored &&
                             roles_.kept == roles.kept && !workspace_.working().edits.changeTheData();
        const bool reassigned = std::exchange(roles_, roles) != roles;
        const bool edited = std::exchange(version_, workspace_.version()) != workspace_.version();
        if ((edited || reassigned) && !trivial) {
            markModified();
        }
    });
}

ProjectKeeper::~ProjectKeeper() {
    saving_.awaitRunning();
    if (!isModified()) {
        recovery_->remove();
    }
}

project::Project ProjectKeeper::project() const {
    return {workspace_.data().provenance(), workspace_.data().table,
            workspace_.working().edits,     workspace_.roles(),
            navigator_.storedPages(),       layout_};
}

void ProjectKeeper::setLayout(const project::ReportLayout& layout) {
    if (std::exchange(layout_, layout) != layout) {
        markModified();
    }
}

void ProjectKeeper::markModified() {
    ++changes_;
    if (!autosaving_.isActive()) {
        autosaving_.start();
    }
    emit changed();
}

void ProjectKeeper::adopt(const project::Project& project, const QString& path) {
    navigator_.restore(project.pages);
    layout_ = project.report;
    // The fixed pages are named in the language of the day.
    for (const project::ProjectPage& page : navigator_.storedPages()) {
        if (const auto stored =
                std::ranges::find(project.pages, page.analysis, &project::ProjectPage::analysis);
            stored != project.pages.end() && page.analysis != "fit") {
            std::ranges::replace(layout_.order, stored->name, page.name);
            std::ranges::replace(layout_.omitted, stored->name, page.name);
        }
    }
    const bool recovered = orphan_ && orphan_->path() == path;
    path_ = recovered ? project.home : QFileInfo(path).absoluteFilePath();
    savedChanges_ = recovered ? -1 : changes_;
    if (recovered) {
        recovery_ = std::move(orphan_);
    } else {
        preferences::addRecentFile(path);
    }
    emit changed();
}

void ProjectKeeper::save(const std::function<void()>& then) {
    if (path_.isEmpty()) {
        saveAs(then);
    } else {
        write(path_, then);
    }
}

void ProjectKeeper::saveAs(const std::function<void()>& then) {
    const auto chosen = [this, then](const QString& path) {
        // Under any other name it would not open again, and might replace the user's export.
        if (project::isProjectName(path)) {
            write(path, then);
        } else {
            emit failed(Tr::tr("A project cannot be saved as %1, because its name must end in .covaria.")
                            .arg(QFileInfo(path).fileName()));
        }
    };
    askWhereToSave(window_, Tr::tr("Save the project"), {Tr::tr("Covaria project (*.covaria)")}, chosen,
                   QFileInfo(path_.isEmpty() ? workspace_.table().name : path_).completeBaseName() +
                       ".covaria");
}

void ProjectKeeper::write(const QString& path, const std::function<void()>& then) {
    const auto done = [this, path, then, changes = changes_](const JobQueue::Outcome& outcome) {
        if (!outcome.succeeded()) {
            emit failed(outcome.error);
            return;
        }
        // Other data may have been opened meanwhile.
        if (changes >= savedChanges_) {
            path_ = path;
            savedChanges_ = changes;
        }
        preferences::addRecentFile(path);
        if (!isModified()) {
            forgetAutosave();
        }
        emit saved(path);
        emit changed();
        if (then) {
            then();
        }
    };
    saving_.submit({this,
                    {},
                    [path, project = project()](RunMonitor& monitor) {
                        project::saveProject(project, path, RunContext(0, &monitor));
                    },
                    done});
}

void ProjectKeeper::confirmLoss(const std::function<void()>& then) {
    if (!isModified()) {
        then();
        return;
    }
    auto* box = new QMessageBox(QMessageBox::Question, Tr::tr("Unsaved work"),
                                Tr::tr("Save your work as a project first?"),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(QMessageBox::Save);
    connect(box, &QMessageBox::finished, this, [this, then](int answer) {
        if (answer == QMessageBox::Save) {
            save(then);
        } else if (answer == QMessageBox::Discard) {
            savedChanges_ = changes_;
            forgetAutosave();
            then();
        }
    });
    box->open();
}

void ProjectKeeper::autosave() {
    if (!isModified() || !recovery_->prepare()) {
        return;
    }
    project::Project copy = project();
    copy.home = path_;
    saving_.submit(
        {&autosaving_,
         {},
         [copy, path = recovery_->path()](RunMonitor& monitor) {
             project::saveProject(copy, path, RunContext(0, &monitor));
             RecoveryFile::makePrivate(path);
         },
         [this](const JobQueue::Outcome& outcome) {
             if (!outcome.error.isEmpty()) {
                 emit failed(
                     Tr::tr("The automatic recovery copy could not be written, so save your work soon. %1")
                         .arg(outcome.error));
             }
         }});
}

void ProjectKeeper::forgetAutosave() {
    autosaving_.stop();
    saving_.cancel(&autosaving_);
    // After any autosave that is still being written.
    saving_.submit({this,
                    {},
                    [path = recovery_->path()](RunMonitor&) { QFile::remove(path); },
                    [](const JobQueue::Outcome&) {}});
}

QString ProjectKeeper::findOrphan() {
    orphan_ = RecoveryFile::claimOrphan();
    return orphan_ ? orphan_->path() : QString();
}

void ProjectKeeper::discardOrphan() {
    if (orphan_) {
        std::exchange(orphan_, nullptr)->remove();
    }
}

}  // namespace covaria::gui
