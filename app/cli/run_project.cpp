#include "app/cli/run_project.h"

#include "app/cli/common_steps.h"
#include "app/cli/outputs.h"
#include "app/cli/preparation.h"
#include "core/analyses/catalogue.h"
#include "core/model/model_file.h"
#include "core/project/project_file.h"
#include "core/project/sources.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria::cli {

namespace {

void takeOtherData(const Arguments& arguments, project::Project& project, QStringList& remarks,
                   RunMonitor& monitor) {
    const RunContext context = RunContext(0, &monitor).part(0, 0);
    const bool otherRows = !arguments.file.isEmpty();
    Source data{project.source, project.table};
    if (otherRows) {
        data.origin.settings.insert(arguments.reading);
        io::SourceFacts facts;
        const project::Project fresh = readInput(arguments, data.origin.settings, facts, monitor);
        data = {fresh.source, fresh.table};
    } else if (!arguments.reading.isEmpty()) {
        remarks << Tr::tr("The flags for reading a file have no effect without --data.");
    }
    Edits edits = otherRows ? project.edits.forOtherRows() : project.edits;
    if (!arguments.appended.isEmpty()) {
        edits.forgetAppendedRows(*data.table, 0);
    }
    const std::vector<Source*> staying = addPreparation(arguments, data.origin.settings, edits, monitor);
    if (otherRows) {
        remarks << project::refreshSources(staying, context);
    }
    if (otherRows || !arguments.appended.isEmpty() || !arguments.joins.empty() ||
        !arguments.formulas.isEmpty() || !arguments.conditions.isEmpty()) {
        project = project::withOtherData(std::move(project), data, std::move(edits), remarks, context);
    }
}

project::Project projectToRun(const Arguments& arguments, QStringList& remarks, RunMonitor& monitor) {
    project::Project project = project::loadProject(arguments.project, RunContext(0, &monitor).part(0, 0));
    checkOutputsSpare(arguments, project::filesReadBy(project, arguments.project));
    takeOtherData(arguments, project, remarks, monitor);
    for (project::ProjectPage& page : project.pages) {
        for (const OptionSpec& option : analyses::findAnalysis(page.analysis).options) {
            if (arguments.settings.contains(option.key)) {
                page.settings[option.key] = arguments.settings[option.key];
            }
        }
    }
    if (!arguments.ignored.isEmpty() || !arguments.kept.isEmpty()) {
        Edits edits = project.edits;
        const Roles added = rolesOf(arguments, *prepare::applyEdits(project.table, edits).whole);
        project.roles.ignored.insert(added.ignored.begin(), added.ignored.end());
        project.roles.kept.insert(added.kept.begin(), added.kept.end());
    }
    return project;
}

}  // namespace

analyses::AnalysisResult runProject(const Arguments& arguments, RunMonitor& monitor) {
    QStringList remarks;
    project::Project project = projectToRun(arguments, remarks, monitor);
    const QStringList failures = project::rerun(project, monitor);
    QStringList warnings = remarks;
    analyses::AnalysisResult result;
    QJsonArray analyses;
    double seconds = 0;
    for (const project::ProjectPage& page : project.pages) {
        if (const auto& own = page.run.result) {
            QJsonObject json = own->json;
            json["name"] = page.name;
            json["analysis"] = page.analysis;
            analyses.append(json);
            seconds += json["seconds"].toDouble();
            warnings << json["warnings"].toVariant().toStringList();
            result.document.addFinding(
                labelled(page.name, own->document.texts(Paragraph::Tone::Finding).join(u' ')));
            for (const auto& changes : own->json["since_last_run"].toArray()) {
                const QJsonObject one = changes.toObject();
                result.document.addText(
                    labelled(Tr::tr("%1, since the last run").arg(quoted(one["response"].toString())),
                             one["sentences"].toVariant().toStringList().join(u' ')));
            }
            result.model = result.model ? result.model : own->model;
        }
    }
    warnings.removeDuplicates();
    if (analyses.isEmpty()) {
        throw dataError(failures.isEmpty()
                            ? Tr::tr("%1 holds no result to compute again.").arg(arguments.project)
                            : failures.join(u' '));
    }
    result.json = {
        {"analyses", analyses}, {"warnings", QJsonArray::fromStringList(warnings)}, {"seconds", seconds}};
    if (!arguments.savedModel.isEmpty()) {
        if (!result.model) {
            throw dataError(Tr::tr("%1 fits no model, so there is none to save.").arg(arguments.project));
        }
        writeModel(arguments, arguments.savedModel, result);
    }
    keepResults(arguments, std::move(project), monitor, remarks + failures);
    if (!failures.isEmpty()) {
        throw dataError(failures.join(u' '));
    }
    return result;
}

}  // namespace covaria::cli
