#include "app/cli/common_steps.h"

#include "app/report/report.h"
#include "core/data/column_lists.h"
#include "core/io/import_settings.h"
#include "core/project/project_file.h"
#include "core/text/tr.h"
#include "core/views/source.h"

#include <QFileInfo>

namespace covaria::cli {

Roles rolesOf(const Arguments& arguments, const Table& table) {
    Roles roles{.ignored = columnsNamed(table, arguments.ignored),
                .kept = columnsNamed(table, arguments.kept)};
    roles.setResponses(mapped(without(std::vector(arguments.responses.begin(), arguments.responses.end()),
                                      std::mem_fn(&QString::isEmpty)),
                              [&](const QString& name) { return table.indexOf(name); }));
    return roles;
}

bool keepsResults(const Arguments& arguments) {
    return !arguments.report.isEmpty() || !arguments.savedProject.isEmpty();
}

project::Project readInput(const Arguments& arguments, const QVariantMap& settings, io::SourceFacts& facts,
                           RunMonitor& monitor, const QStringList& categories) {
    if (project::isProjectName(arguments.file)) {
        throw usageError(Tr::tr("%1 is a project, not a table. Use the command run.").arg(arguments.file));
    }
    monitor.setStage(Tr::tr("Reading").toStdString());
    const RunContext context(0, &monitor);
    io::ImportOptions options = io::importOptionsOf(Settings(io::importOptionSpecs(), settings));
    options.categories = categories;
    io::Import import = io::importFile(arguments.file, options, context);
    monitor.addProgress(-monitor.progress());
    facts = import.facts;
    if (facts.sheets.isEmpty() && arguments.reading.contains("sheet")) {
        import.table.warnings << Tr::tr("A text file has no sheets, so --sheet has no effect.");
    }
    const QString path = arguments.file == "-" ? QString() : QFileInfo(arguments.file).absoluteFilePath();
    const QString checksum =
        keepsResults(arguments) && !path.isEmpty() ? io::checksumOf({path}, context) : QString();
    return {Provenance{path, checksum, settings, views::describeSource(facts)},
            std::make_shared<const Table>(std::move(import.table))};
}

void keepResults(const Arguments& arguments, project::Project project, RunMonitor& monitor,
                 const QStringList& remarks) {
    const RunContext context = RunContext(0, &monitor).part(0, 0);
    project.report.letter = project.report.letter || arguments.letter;
    if (arguments.fullReport || (arguments.allPages && !arguments.report.isEmpty())) {
        project.report.full = true;
    }
    if (!arguments.savedProject.isEmpty()) {
        context.setStage(Tr::tr("Saving").toStdString());
        project::saveProject(project, arguments.savedProject, context);
    }
    if (!arguments.report.isEmpty()) {
        context.setStage(Tr::tr("Writing the report").toStdString());
        project.report.notes = (QStringList(project.report.notes) + remarks).join(u'\n').trimmed();
        project.report.full = project.report.hasAppendices() || report::Report::isWorkbook(arguments.report);
        report::Report report(report::reportContents(project));
        while (report.drawNext()) {
            context.throwIfCancelled();
        }
        report.arranged(project.report).write(arguments.report, context);
    }
}

}  // namespace covaria::cli
