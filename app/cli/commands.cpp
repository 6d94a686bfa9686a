#include "app/cli/commands.h"

#include "app/cli/terminal.h"
#include "app/report/report.h"
#include "core/analysis/analysis.h"
#include "core/analysis/column_lists.h"
#include "core/analysis/import_settings.h"
#include "core/analysis/prediction.h"
#include "core/analysis/views/source.h"
#include "core/document/plain_text.h"
#include "core/io/csv_writer.h"
#include "core/io/import.h"
#include "core/simulation/examples.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace covaria {
namespace {

Roles rolesOf(const Arguments& arguments, const Table& table) {
    Roles roles{.ignored = columnsNamed(table, arguments.ignored),
                .kept = columnsNamed(table, arguments.kept)};
    if (!arguments.response.isEmpty()) {
        roles.response = table.indexOf(arguments.response);
    }
    return roles;
}

/// Finds a mistake in the outputs' names before the work is done, rather than after it.
void checkOutputs(const Arguments& arguments) {
    if (!arguments.report.isEmpty()) {
        Report::checkFormat(arguments.report);
    }
    QFileInfoList inputs{
        QFileInfo(arguments.file),
        QFileInfo(arguments.model),
    };
    for (const char* key : {"structure", "validation", "matrix"}) {
        inputs << QFileInfo(arguments.settings.value(key).toString());
    }
    QStringList paths = arguments.outputs.values() << arguments.report << arguments.out;
    paths.removeAll(QString());
    for (const QString& path : std::as_const(paths)) {
        const QFileInfo output(path);
        if (paths.count(path) > 1) {
            throw usageError(Tr::tr("%1 is named for two outputs. Give each its own name.").arg(path));
        }
        if (output.isFile() && inputs.contains(output)) {
            throw usageError(
                Tr::tr("%1 is an input, and would be overwritten. Choose another name.").arg(path));
        }
        if (!QFileInfo(output.absolutePath()).isDir()) {
            throw dataError(Tr::tr("Cannot write %1: its folder does not exist.").arg(path));
        }
    }
}

Import readInput(const Arguments& arguments, RunMonitor& monitor) {
    monitor.setStage(Tr::tr("Reading").toStdString());
    Import import =
        importFile(arguments.file, importOptionsOf(Settings(importOptionSpecs(), arguments.reading)),
                   RunContext(0, &monitor));
    monitor.addProgress(-monitor.progress());
    return import;
}

void writeReport(const Arguments& arguments, const AnalysisRequest& request, const Document& document,
                 RunMonitor& monitor) {
    if (arguments.report.isEmpty()) {
        return;
    }
    const RunContext context(0, &monitor);
    context.setStage(Tr::tr("Writing the report").toStdString());
    Report report(request.table, request.roles.response);
    report.add(document);
    if (arguments.command != "inspect" && request.table.columnCount() > 0) {
        report.add(inspectAnalysis().run({request.table, request.roles}).document);
    }
    while (report.drawNext()) {
        context.throwIfCancelled();
    }
    report.write(arguments.report, context.part(0, 0));
}

void writeOutputs(const Arguments& arguments, const Table& table, AnalysisResult& result,
                  RunMonitor& monitor) {
    QStringList written;
    for (const auto& [key, path] : arguments.outputs.asKeyValueRange()) {
        if (!result.writers.contains(key)) {
            throw dataError(Tr::tr("There is nothing to write to %1. %2")
                                .arg(path, result.document.texts(Paragraph::Tone::Note).join(u' ')));
        }
        monitor.setStage(Tr::tr("Writing %1").arg(path).toStdString());
        written << result.writers.at(key)(table, path, RunContext(0, &monitor).part(0, 0));
    }
    if (!written.isEmpty()) {
        result.json["files"] = QJsonArray::fromStringList(written);
        result.document.addNote(Tr::tr("Written: %1.").arg(formatList(written)));
    }
}

AnalysisResult analyse(const Analysis& analysis, const Arguments& arguments, RunMonitor& monitor) {
    for (const OutputSpec& output : analysis.outputs) {
        output.checkName(arguments.outputs.value(output.key));
    }
    QElapsedTimer clock;
    clock.start();
    const Import import =
        analysis.needsData ? readInput(arguments, monitor) : Import{{.name = analysis.title}, {}};
    const double readSeconds = static_cast<double>(clock.nsecsElapsed()) * 1e-9;
    AnalysisRequest request{import.table, rolesOf(arguments, import.table),
                            Settings(analysis.options, arguments.settings)};
    if (arguments.report.isEmpty()) {
        request.depth = arguments.outputs.isEmpty() ? Depth::Figures : Depth::Validated;
    }
    AnalysisResult result = analysis.run(request, &monitor);
    if (arguments.command == "inspect") {
        result.json["source"] = sourceJson(import.facts);
        result.json["read_seconds"] = readSeconds;
        result.document.addNote(describeSource(import.facts));
    }
    writeOutputs(arguments, import.table, result, monitor);
    writeReport(arguments, request, result.document, monitor);
    return result;
}

AnalysisResult writtenRows(const Table& table, const QString& path, double seconds) {
    writeCsv(table, path);
    AnalysisResult result{.document = {Tr::tr("Rows written")},
                          .json = {{"rows", static_cast<double>(table.rowCount())},
                                   {"warnings", QJsonArray::fromStringList(table.warnings)},
                                   {"seconds", seconds}}};
    result.document.addFinding(
        Tr::tr("%Ln {row was|rows were} written to %1.", nullptr, table.rowCount()).arg(path));
    result.document.addParagraphs(Paragraph::Tone::Warning, table.warnings);
    return result;
}

AnalysisResult predict(const Arguments& arguments, RunMonitor& monitor) {
    const SavedModel model = loadModel(arguments.model);
    const Import import = readInput(arguments, monitor);
    QElapsedTimer clock;
    clock.start();
    const Table predictions = predictRows(model, import.table, RunContext(0, &monitor));
    AnalysisResult result =
        writtenRows(predictions, arguments.out, static_cast<double>(clock.nsecsElapsed()) * 1e-9);
    writeReport(arguments, {import.table}, result.document, monitor);
    return result;
}

AnalysisResult compute(const Arguments& arguments, RunMonitor& monitor) {
    const ProgressLine progress(monitor);
    if (arguments.command == "predict") {
        return predict(arguments, monitor);
    }
    if (arguments.command == "example") {
        return writtenRows(findExample(arguments.file).generate(), arguments.out, missingValue);
    }
    const std::vector<Analysis> all = analyses();
    return analyse(*std::ranges::find(all, arguments.command, &Analysis::key), arguments, monitor);
}

}  // namespace

void runCommand(const Arguments& arguments, RunMonitor& monitor) {
    checkOutputs(arguments);
    const AnalysisResult result = compute(arguments, monitor);
    for (const auto& warning : result.json["warnings"].toArray()) {
        printMessage(labelled(Tr::tr("Warning"), warning.toString()));
    }
    printOutput(arguments.json ? QJsonDocument(result.json).toJson() : plainText(result.document).toUtf8());
}

}  // namespace covaria
