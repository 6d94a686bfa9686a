#include "app/cli/outputs.h"

#include "app/cli/common_steps.h"
#include "app/report/printout.h"
#include "app/report/report.h"
#include "core/analyses/catalogue.h"
#include "core/io/save_file.h"
#include "core/project/project_file.h"
#include "core/project/sources.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>

namespace covaria::cli {
namespace {

QStringList pathsWritten(const Arguments& arguments) {
    QStringList paths = arguments.outputs.values() << arguments.report << arguments.out << arguments.secondOut
                                                   << arguments.savedProject << arguments.savedModel;
    if (arguments.outputs.contains("out")) {
        paths << io::numberedPaths(arguments.outputs["out"], arguments.settings.value("imputations").toInt());
    }
    paths.removeAll(QString());
    return paths;
}

}  // namespace

void checkOutputs(const Arguments& arguments) {
    if (!arguments.report.isEmpty()) {
        report::Report::checkFormat(arguments.report);
    }
    if (!arguments.savedProject.isEmpty() && !project::isProjectName(arguments.savedProject)) {
        throw usageError(
            Tr::tr("A project's name must end in .covaria, unlike %1.").arg(quoted(arguments.savedProject)));
    }
    if (arguments.allPages && !keepsResults(arguments)) {
        throw usageError(Tr::tr("--all-pages needs --report or --project."));
    }
    if (arguments.withoutRows && arguments.savedModel.isEmpty() && !arguments.outputs.contains("save")) {
        throw usageError(Tr::tr("--without-rows needs --save."));
    }
    QStringList inputs = QStringList{arguments.command == "example" ? QString() : arguments.file,
                                     arguments.model, arguments.project} +
                         arguments.furtherFiles();
    for (const analyses::Analysis& analysis : analyses::analyses()) {
        inputs << project::filesNamedIn(analysis.options, arguments.settings);
    }
    checkOutputsSpare(arguments, inputs);

    const QStringList paths = pathsWritten(arguments);
    const auto placeOf = [](const QString& path) {
        const QFileInfo file(path);
        return file.isFile() ? file.canonicalFilePath()
                             : file.absoluteDir().canonicalPath() + u'/' + file.fileName();
    };
    for (const QString& path : paths) {
        io::checkWritable(path);
        if (std::ranges::count(paths, placeOf(path), placeOf) > 1) {
            throw usageError(Tr::tr("%1 is named for two outputs. Give each its own name.").arg(path));
        }
    }
}

void checkOutputsSpare(const Arguments& arguments, const QStringList& inputs) {
    for (const QString& path : pathsWritten(arguments)) {
        io::checkIsNotAmong(path, inputs);
    }
}

QString secondOutOf(const Arguments& arguments) {
    const QString suffix = QFileInfo(arguments.out).suffix();
    return arguments.secondOut.isEmpty()
               ? QString(arguments.out)
                     .insert(arguments.out.size() - (suffix.isEmpty() ? 0 : suffix.size() + 1), "-log")
               : arguments.secondOut;
}

void writeModel(const Arguments& arguments, const QString& path, analyses::AnalysisResult& result) {
    const model::SavedModel model = arguments.withoutRows ? model::withoutRows(*result.model) : *result.model;
    model::saveModel(model, path);
    result.json["rows_in_model"] = static_cast<double>(model::realRowCount(model));
    if (const QString sentence = model::realRowsSentence(model); !sentence.isEmpty()) {
        const QString note =
            model::realRowCount(model) == 0
                ? sentence
                : QString(sentence + u' ' + Tr::tr("To leave them out, add --without-rows."));
        result.document.addNote(note);
        result.json["notes"] =
            QJsonArray::fromStringList(result.json["notes"].toVariant().toStringList() << note);
    }
}

void writeOutputs(const Arguments& arguments, const Table& table, analyses::AnalysisResult& result,
                  RunMonitor& monitor) {
    QStringList written;
    for (const auto& [key, path] : arguments.outputs.asKeyValueRange()) {
        if (!result.writers.contains(key)) {
            throw dataError(Tr::tr("There is nothing to write to %1. %2")
                                .arg(path, result.document.texts(Paragraph::Tone::Note).join(u' ')));
        }
        monitor.setStage(Tr::tr("Writing %1").arg(path).toStdString());
        monitor.addProgress(-monitor.progress());
        if (result.savesModel(key)) {
            writeModel(arguments, path, result);
            written << path;
        } else {
            written << report::writerFor(result, key, path)(table, path, RunContext(0, &monitor).part(0, 1));
        }
    }
    if (!written.isEmpty()) {
        result.json["files"] = QJsonArray::fromStringList(written);
        result.document.addNote(Tr::tr("Written: %1.").arg(formatList(written)));
    }
}

}  // namespace covaria::cli
