#include "app/cli/run_project.h"

#include "app/cli/common_steps.h"
#include "core/analyses/catalogue.h"
#include "core/model/model_file.h"
#include "core/project/project_file.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria {

namespace {

Project projectToRun(const Arguments& arguments, QStringList& remarks, RunMonitor& monitor) {
    Project project = loadProject(arguments.project, RunContext(0, &monitor).part(0, 0));
    if (!arguments.file.isEmpty()) {
        QVariantMap settings = project.source.settings;
        settings.insert(arguments.reading);
        SourceFacts facts;
        const Project fresh = readInput(arguments, settings, facts, monitor);
        remarks << otherDataWarning(project, *fresh.table);
        remarks.removeAll(QString());
        project = withOtherData(std::move(project), fresh.table, fresh.source);
    } else if (!arguments.reading.isEmpty()) {
        remarks << Tr::tr("The flags for reading a file have no effect without --data.");
    }
    for (ProjectPage& page : project.pages) {
        for (const OptionSpec& option : findAnalysis(page.analysis).options) {
            if (arguments.settings.contains(option.key)) {
                page.settings[option.key] = arguments.settings[option.key];
            }
        }
    }
    Edits edits = project.edits;
    const Roles added = rolesOf(arguments, *applyEdits(project.table, edits).whole);
    project.roles.ignored.insert(added.ignored.begin(), added.ignored.end());
    project.roles.kept.insert(added.kept.begin(), added.kept.end());
    return project;
}

}  // namespace

AnalysisResult runProject(const Arguments& arguments, RunMonitor& monitor) {
    QStringList remarks;
    Project project = projectToRun(arguments, remarks, monitor);
    const QStringList failures = rerun(project, monitor);
    QStringList warnings = remarks;
    AnalysisResult result;
    QJsonArray analyses;
    double seconds = 0;
    for (const ProjectPage& page : project.pages) {
        if (const auto& own = page.run.result) {
            QJsonObject json = own->json;
            json["name"] = page.name;
            json["analysis"] = page.analysis;
            analyses.append(json);
            seconds += json["seconds"].toDouble();
            warnings << json["warnings"].toVariant().toStringList();
            result.document.addFinding(
                labelled(page.name, own->document.texts(Paragraph::Tone::Finding).join(u' ')));
            result.model = result.model ? result.model : own->model;
        }
    }
    warnings.removeDuplicates();
    if (analyses.isEmpty()) {
        throw dataError(failures.isEmpty()
                            ? Tr::tr("%1 holds no result to compute again.").arg(arguments.project)
                            : failures.join(u' '));
    }
    if (!arguments.savedModel.isEmpty()) {
        if (!result.model) {
            throw dataError(Tr::tr("%1 fits no model, so there is none to save.").arg(arguments.project));
        }
        saveModel(*result.model, arguments.savedModel);
    }
    result.json = {
        {"analyses", analyses}, {"warnings", QJsonArray::fromStringList(warnings)}, {"seconds", seconds}};
    keepResults(arguments, std::move(project), monitor, remarks + failures);
    if (!failures.isEmpty()) {
        throw dataError(failures.join(u' '));
    }
    return result;
}

}  // namespace covaria
