#include "app/gui/window/opener.h"

#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/work/preferences.h"
#include "core/project/project_file.h"
#include "core/simulation/examples.h"
#include "core/text/tr.h"
#include "widgets/forms/file_dialogs.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace covaria {

namespace {

/// The richest form that the clipboard has: Excel's XML and HTML keep values that its text rounds.
DataSource sourceOf(const QMimeData& clipboard) {
    if (const QString path = clipboard.urls().value(0).toLocalFile(); !path.isEmpty()) {
        return {path};
    }
    DataSource source{.name = Tr::tr("Pasted table"), .bytes = clipboard.text().toUtf8()};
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

QString tablePatterns() {
    return "*.csv *.tsv *.txt *.dat *.prn *.lvm *.log *.xlsx *.xlsm *.xls *.ods *.fods *.xml *.htm *.html "
           "*.mht";
}

QFileDialog* tableDialog(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog* dialog = openDialog(parent, title, {filter, Tr::tr("All files (*)")});
    dialog->setDirectory(preferences::lastFolder());
    return dialog;
}

}  // namespace

Opener::Opener(Workspace& workspace, JobQueue& jobs, QWidget* window, Guard guard)
    : QObject(window), workspace_(workspace), jobs_(jobs), window_(window), guard_(std::move(guard)) {}

void Opener::browse(Dialog dialog) {
    QFileDialog* chooser =
        tableDialog(window_, Tr::tr("Open a table or a project"),
                    Tr::tr("Tables and projects (%1)").arg("*.covaria " + tablePatterns()));
    connect(chooser, &QFileDialog::fileSelected, this,
            [this, dialog](const QString& path) { open({path}, dialog); });
    chooser->open();
}

void Opener::openProject(const QString& path) {
    submit(
        [path](const RunContext& context) {
            const Project project = loadProject(path, context);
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

void Opener::browseForReplacement() {
    QFileDialog* chooser =
        tableDialog(window_, Tr::tr("Replace the data"), Tr::tr("Tables (%1)").arg(tablePatterns()));
    connect(chooser, &QFileDialog::fileSelected, this, &Opener::replaceWith);
    chooser->open();
}

void Opener::replaceWith(const QString& path) {
    const OpenedData::Origin origin{DataSource{QFileInfo(path).absoluteFilePath()}, originWith({}).settings};
    const Project project{
        .table = workspace_.data().table, .edits = workspace_.working().edits, .roles = workspace_.roles()};
    submit(
        [origin, project](const RunContext& context) {
            ReadAttempt attempt = readWithSettings(origin, context);
            if (attempt.data) {
                withOtherData(project, attempt.data->table, {});  // Throws if the response would be lost.
                attempt.error = otherDataWarning(project, *attempt.data->table);
            }
            return attempt;
        },
        [this](const ReadAttempt& attempt) {
            if (attempt.data) {
                emit replacing();
                workspace_.replaceData(*attempt.data, true);
                emit replaced();
            }
            if (!attempt.error.isEmpty()) {
                emit failed(attempt.error, false);
            }
        });
}

void Opener::open(const DataSource& source, Dialog dialog) {
    if (isProjectName(source.path)) {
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
            const Example example = findExample(key);
            return ReadAttempt{.data = OpenedData::of(example.generate(), example.summary)};
        },
        [this, key](const ReadAttempt& attempt) {
            guard_([this, key, data = attempt.data.value_or(OpenedData())] {
                workspace_.setData(data, {data.table->indexOf(findExample(key).response)});
                emit exampleOpened(key);
            });
        });
}

void Opener::paste() {
    const QMimeData* clipboard = QGuiApplication::clipboard()->mimeData();
    const DataSource source = clipboard ? sourceOf(*clipboard) : DataSource();
    if (source.path.isEmpty() && source.bytes.trimmed().isEmpty()) {
        emit failed(Tr::tr("The clipboard holds no table. Copy the cells first, with their column names."),
                    false);
        return;
    }
    // A slip of the hand must not replace the open table.
    if (workspace_.hasData() && !isProjectName(source.path)) {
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
    const auto attempt = std::make_shared<ReadAttempt>();
    const auto finish = [this, attempt, done](const JobQueue::Outcome& outcome) {
        if (outcome.succeeded()) {
            done(*attempt);
        } else if (!outcome.cancelled) {
            emit failed(outcome.error, false);
        }
    };
    jobs_.submit({this, Tr::tr("Reading"),
                  [attempt, read](RunMonitor& monitor) { *attempt = read(RunContext(0, &monitor)); },
                  finish});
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
        const Edits& edits = workspace_.working().edits;
        if (otherRows && (!edits.corrections.empty() || !edits.excludedRows.empty())) {
            emit failed(Tr::tr("These are other rows, so your corrections and exclusions do not apply to "
                               "them. Undo brings the earlier ones back."),
                        false);
        }
        emit replacing();
        workspace_.replaceData(data, otherRows);
    } else {
        guard_([this, data] { workspace_.setData(data, {}); });
    }
}

}  // namespace covaria
