#include "app/gui/opener.h"

#include "app/gui/import_dialog.h"
#include "app/gui/preferences.h"
#include "core/simulation/examples.h"
#include "core/text/tr.h"

#include <QClipboard>
#include <QFileDialog>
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

}  // namespace

QString lastFolder() {
    return QFileInfo(preferences::recentFiles().value(0)).path();
}

Opener::Opener(Workspace& workspace, JobQueue& jobs, QWidget* window)
    : QObject(window), workspace_(workspace), jobs_(jobs), window_(window) {}

void Opener::browse(Dialog dialog) {
    auto* chooser = new QFileDialog(window_, Tr::tr("Open a table"), lastFolder());
    chooser->setAttribute(Qt::WA_DeleteOnClose);
    chooser->setFileMode(QFileDialog::ExistingFile);
    chooser->setNameFilters({Tr::tr("Tables (%1)")
                                 .arg("*.csv *.tsv *.txt *.dat *.prn *.lvm *.log *.xlsx *.xlsm *.xls *.ods "
                                      "*.fods *.xml *.htm *.html *.mht"),
                             Tr::tr("All files (*)")});
    connect(chooser, &QFileDialog::fileSelected, this,
            [this, dialog](const QString& path) { open({path}, dialog); });
    chooser->open();
}

void Opener::open(const DataSource& source, Dialog dialog) {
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
            if (attempt.data) {
                workspace_.setData(*attempt.data, {attempt.data->table->indexOf(findExample(key).response)});
            }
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
    // A slip of the hand must not replace the open table and its results.
    open(source, workspace_.hasData() ? Dialog::Shown : Dialog::Skipped);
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
        workspace_.replaceData(data);
    } else {
        workspace_.setData(data, {});
    }
}

}  // namespace covaria
