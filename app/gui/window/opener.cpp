#include "app/gui/window/opener.h"

#include "app/gui/dialogs/file_prompts.h"
#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/dialogs/match_dialog.h"
#include "app/gui/work/preferences.h"
#include "core/project/project_file.h"
#include "core/simulation/examples.h"
#include "core/text/tr.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace covaria::gui {

namespace {

/// The richest form that the clipboard has: Excel's XML and HTML keep values that its text rounds.
io::DataSource sourceOf(const QMimeData& clipboard) {
    if (const QString path = clipboard.urls().value(0).toLocalFile(); !path.isEmpty()) {
        return {path};
    }
    io::DataSource source{.name = Tr::tr("Pasted table"), .bytes = clipboard.text().toUtf8()};
    if (const QString html = clipboard.html(); html.contains("<table", Qt::CaseInsensitive)) {
        source.bytes = "<html>" + html.toUtf8();
    }
    for (const QString& format : clipboard.formats().filter("XML Spreadsheet")) {
        const QByteArray xml = clipboard.data(format);
        source.bytes = xml.first(xml.lastIndexOf('>') + 1);
    }
    return source;
}

/// Whether a row number means the same in two readings of one source.
bool holdSameRows(const OpenedData& first, const OpenedData& second) {
    const QVariantMap before = first.provenance().settings;
    const QVariantMap after = second.provenance().settings;
    return first.checksum == second.checksum &&
           std::ranges::all_of(QStringList{"sheet", "pivot", "interval", "pivot-time"},
                               [&](const QString& key) { return before[key] == after[key]; });
}

}  // namespace

Opener::Opener(Workspace& workspace, JobQueue& jobs, QWidget* window, Guard guard)
    : QObject(window), workspace_(workspace), jobs_(jobs), window_(window), guard_(std::move(guard)) {}

void Opener::browse(Dialog dialog) {
    const auto then = [this, dialog](const QStringList& paths) { openSeveral(paths, dialog); };
    askForTables(window_, Tr::tr("Open a table or a project"), then, Projects::Shown);
}

void Opener::openProject(const QString& path) {
    submit(
        [path](const RunContext& context) {
            const project::Project project = project::loadProject(path, context);
            return ReadAttempt{.data = OpenedData::of(project), .project = project};
        },
        [this, path](const ReadAttempt& attempt) {
            guard_([this, path, attempt] {
                if (attempt.data && attempt.project) {
                    workspace_.setData(*attempt.data, attempt.project->roles);
                    emit projectOpened(*attempt.project, path);
                }
            });
        });
}

void Opener::openSeveral(const QStringList& paths, Dialog dialog) {
    if (paths.size() == 1) {
        open({paths.first()}, dialog);
    } else {
        submit(std::bind_front(readSeveral, paths), std::bind_front(&Opener::takeWithOthers, this));
    }
}

void Opener::startFrom(const Source& file, const std::vector<Source>& others) {
    submit(
        [=](const RunContext&) {
            return ReadAttempt{.data = OpenedData::of(project::Project{file.origin, file.table}),
                               .others = others};
        },
        std::bind_front(&Opener::takeWithOthers, this));
}

void Opener::takeWithOthers(const ReadAttempt& attempt) {
    guard_([this, attempt] {
        workspace_.setData(attempt.data.value_or(OpenedData()), {});
        if (const QString path = workspace_.data().provenance().path; !path.isEmpty()) {
            preferences::addRecentFile(path);
        }
        emit othersOpened(attempt.others);
    });
}

void Opener::browseForReplacement() {
    const QString title = workspace_.working().edits.sources().empty()
                              ? Tr::tr("Replace the data")
                              : Tr::tr("Replace the data: choose all the new files");
    askForTables(window_, title, std::bind_front(&Opener::replaceWith, this));
}

void Opener::replaceWith(const QStringList& paths) {
    replace(paths, {.marks = workspace_.sharedSettings()});
}

void Opener::replace(const QStringList& paths, const ColumnMatching& matching) {
    const project::Project project{workspace_.data().provenance(), workspace_.data().table,
                                   workspace_.working().edits, workspace_.roles()};
    submit(std::bind_front(readReplacements, project, workspace_.data(), paths, matching),
           [this, paths](const ReadAttempt& attempt) {
               if (attempt.data && attempt.project) {
                   emit replacing();
                   workspace_.replaceData(*attempt.data, attempt.project->edits, Tr::tr("the new data"),
                                          Workspace::Marks::Follow);
                   emit replaced();
               } else if (attempt.data) {
                   askToMatchColumns(
                       window_, attempt.lostColumns, attempt.freshColumns,
                       [this, paths](const QMap<QString, QString>& oldNames) { replace(paths, {oldNames}); });
               }
               if (!attempt.error.isEmpty()) {
                   emit failed(attempt.error, false);
               }
           });
}

void Opener::changeColumn(const project::ColumnChange& change) {
    const auto work = [change, data = workspace_.data(), whole = workspace_.working().whole,
                       edits = workspace_.working().edits](const RunContext& context) {
        Source source{data.provenance(), data.table};
        project::Project changed{.edits = edits};
        project::changeColumn(change, *whole, source, changed.edits, context);
        return ReadAttempt{.data = withSource(data, source), .project = changed};
    };
    submit(work, [this, change, version = workspace_.version()](const ReadAttempt& attempt) {
        if (!attempt.data || !attempt.project || version != workspace_.version()) {
            return;
        }
        if (const std::optional<OpenedData::Origin>& file = attempt.data->file;
            file && !file->shape.isEmpty()) {
            preferences::setImportSettings(file->shape, file->settings);
        }
        workspace_.replaceData(*attempt.data, attempt.project->edits,
                               change.kind ? Tr::tr("the change of type") : Tr::tr("the new name"),
                               Workspace::Marks::Follow);
    });
}

void Opener::open(const io::DataSource& source, Dialog dialog) {
    if (project::isProjectName(source.path)) {
        openProject(source.path);
        return;
    }
    submit(std::bind_front(readAsRemembered, source), [this, dialog](const ReadAttempt& attempt) {
        if (dialog == Dialog::Shown) {
            showDialog(attempt.origin, false);
        } else {
            deliver(attempt, false);
        }
    });
}

void Opener::openExample(const QString& key) {
    submit(
        [key](const RunContext&) {
            const simulation::Example example = simulation::findExample(key);
            ReadAttempt attempt{.data = OpenedData::of(example.generate(), example.summary)};
            if (example.second) {
                attempt.others.emplace_back().table = std::make_shared<const Table>(example.second());
            }
            return attempt;
        },
        [this, key](const ReadAttempt& attempt) {
            guard_([this, key, data = attempt.data.value_or(OpenedData()), others = attempt.others] {
                workspace_.setData(data, {data.table->indexOf(simulation::findExample(key).response)});
                emit exampleOpened(key);
                emit othersOpened(others);
            });
        });
}

void Opener::paste() {
    const QMimeData* clipboard = QGuiApplication::clipboard()->mimeData();
    const io::DataSource source = clipboard ? sourceOf(*clipboard) : io::DataSource();
    if (source.path.isEmpty() && source.bytes.trimmed().isEmpty()) {
        emit failed(Tr::tr("The clipboard holds no table. Copy the cells first, with their column names."),
                    false);
        return;
    }
    // A slip of the hand must not replace the open table.
    if (workspace_.hasData() && !project::isProjectName(source.path)) {
        showDialog({source}, false);
    } else {
        open(source, Dialog::Skipped);
    }
}

OpenedData::Origin Opener::originWith(const QVariantMap& changes) const {
    OpenedData::Origin origin = workspace_.data().file.value_or(OpenedData::Origin());
    origin.settings.insert(changes);
    return origin;
}

void Opener::editSettings(const QVariantMap& changes) {
    showDialog(originWith(changes), true);
}

void Opener::reread(const QVariantMap& changes) {
    submit(std::bind_front(readWithSettings, originWith(changes)), [this](const ReadAttempt& attempt) {
        if (attempt.data) {
            preferences::setImportSettings(attempt.origin.shape, attempt.origin.settings);
        }
        deliver(attempt, true);
    });
}

void Opener::retryWithSettings() {
    showDialog(lastFailed_, false);
}

void Opener::submit(const std::function<ReadAttempt(const RunContext&)>& read,
                    const std::function<void(const ReadAttempt&)>& done) {
    jobs_.cancel();
    emit started();
    const auto work = [read](RunMonitor& monitor) { return read(RunContext(0, &monitor)); };
    jobs_.submit(this, Tr::tr("Reading"), work, [this, done](const auto& attempt, const auto& outcome) {
        if (outcome.succeeded()) {
            done(attempt);
        } else if (!outcome.cancelled) {
            emit failed(outcome.error, false);
        }
    });
}

void Opener::deliver(const ReadAttempt& attempt, bool sameSource) {
    if (attempt.data) {
        take(*attempt.data, sameSource);
    } else {
        lastFailed_ = attempt.origin;
        emit failed(attempt.error, !attempt.origin.facts.format.isEmpty());
    }
}

void Opener::showDialog(const OpenedData::Origin& origin, bool sameSource) {
    auto* dialog = new ImportDialog(origin, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ImportDialog::chosen, this, [this, sameSource](const OpenedData& data) {
        jobs_.cancel();
        emit started();
        if (data.file) {
            preferences::setImportSettings(data.file->shape, data.file->settings);
        }
        take(data, sameSource);
    });
    dialog->open();
}

void Opener::take(const OpenedData& data, bool sameSource) {
    if (data.file && !data.file->source.path.isEmpty()) {
        preferences::addRecentFile(data.file->source.path);
    }
    if (sameSource) {
        const bool otherRows = !holdSameRows(workspace_.data(), data);
        Edits edits = workspace_.working().edits;
        if (data.table->sourceRows.back() != workspace_.data().table->sourceRows.back() &&
            !edits.appended.empty()) {
            edits.forgetAppendedRows(*workspace_.data().table, 0);
        }
        if (otherRows && (!edits.corrections.empty() || !edits.excludedRows.empty())) {
            emit failed(Tr::tr("These are other rows, so your corrections and exclusions do not apply to "
                               "them. Undo brings the earlier ones back."),
                        false);
        }
        emit replacing();
        workspace_.replaceData(data, otherRows ? edits.forOtherRows() : edits, Tr::tr("the new data"),
                               Workspace::Marks::Stay);
    } else {
        guard_([this, data] { workspace_.setData(data, {}); });
    }
}

}  // namespace covaria::gui
