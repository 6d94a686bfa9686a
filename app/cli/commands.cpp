#include "app/cli/commands.h"

#include "app/cli/terminal.h"
#include "app/report/report.h"
#include "core/analysis/analysis.h"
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

/// A column's own name may hold commas, so the longest run of parts that names a column wins.
std::set<Index> columnsNamed(const Table& table, const QStringList& lists) {
    std::set<Index> columns;
    for (const QString& list : lists) {
        for (QStringList parts = list.split(u',', Qt::SkipEmptyParts); !parts.isEmpty();) {
            Index taken = std::min<Index>(parts.size(), 8);
            while (taken > 1 && !table.find(parts.first(taken).join(u','))) {
                --taken;
            }
            columns.insert(table.indexOf(parts.first(taken).join(u',')));
            parts.remove(0, taken);
        }
    }
    return columns;
}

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
    for (const QString& path : {arguments.report, arguments.save, arguments.out}) {
        const QFileInfo output(path);
        if (output.isFile() &&
            (output == QFileInfo(arguments.file) || output == QFileInfo(arguments.model))) {
            throw usageError(
                Tr::tr("%1 is an input, and would be overwritten. Choose another name.").arg(path));
        }
        if (!path.isEmpty() && !QFileInfo(output.absolutePath()).isDir()) {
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
    if (arguments.command != "inspect") {
        report.add(inspectAnalysis().run({request.table, request.roles}).document);
    }
    while (report.drawNext()) {
        context.throwIfCancelled();
    }
    report.write(arguments.report, context.part(0, 0));
}

AnalysisResult analyse(const Analysis& analysis, const Arguments& arguments, RunMonitor& monitor) {
    QElapsedTimer clock;
    clock.start();
    const Import import = readInput(arguments, monitor);
    const double readSeconds = static_cast<double>(clock.nsecsElapsed()) * 1e-9;
    AnalysisRequest request{import.table, rolesOf(arguments, import.table),
                            Settings(analysis.options, arguments.settings)};
    if (arguments.report.isEmpty()) {
        request.depth = arguments.save.isEmpty() ? Depth::Figures : Depth::Validated;
    }
    AnalysisResult result = analysis.run(request, &monitor);
    if (arguments.command == "inspect") {
        result.json["source"] = sourceJson(import.facts);
        result.json["read_seconds"] = readSeconds;
        result.document.addNote(describeSource(import.facts));
    }
    if (result.model && !arguments.save.isEmpty()) {
        saveModel(*result.model, arguments.save);
    }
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
    const Table predictions = predictRows(model, import.table);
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
