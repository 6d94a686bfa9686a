#include "core/project/project.h"

#include "core/analyses/catalogue.h"
#include "core/model/model_file.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::project {

namespace {

QString otherDataWarning(const Table& before, const Roles& roles, const Table& other) {
    QStringList lost;
    QStringList sentences;
    for (Index j = 0; j < before.columnCount(); ++j) {
        if (roles.ignored.contains(j) || before.columns[j].lineage.namesFiles) {
            continue;
        }
        const Column& earlier = before.columns[j];
        const std::optional<Index> found = other.find(earlier.name);
        if (!found) {
            lost << quoted(earlier.name);
        } else if (const QString& unit = other.columns[*found].unit; unitsDiffer(unit, earlier.unit)) {
            sentences << Tr::tr("%1 is in %2 here, but the earlier data had it in %3. Nothing was converted.")
                             .arg(quoted(earlier.name), quoted(unit), quoted(earlier.unit));
        }
    }
    if (!lost.isEmpty()) {
        sentences.prepend(
            Tr::tr("%1 lacks %Ln {column|columns} that the earlier data had: %2.", nullptr, lost.size())
                .arg(other.name, formatList(lost)));
    }
    return sentences.join(u' ');
}

}  // namespace

bool ProjectPage::isCurrent() const {
    const RunInputs present{.settings = settings};
    return run.result && project::isCurrent(run.inputs(present), present);
}

Project withOtherData(Project project, const Source& data, Edits edits, QStringList& warnings,
                      const RunContext& context) {
    const std::shared_ptr<const Table> before =
        prepare::applyEdits(project.table, project.edits, context.part(0, 0.5)).whole;
    project.table = data.table;
    project.source = data.origin;
    project.edits = edits;
    const std::shared_ptr<const Table> after =
        prepare::applyEdits(project.table, edits, context.part(0, 0.5)).analysed;
    const Roles old = std::exchange(project.roles, project.roles.carriedOver(*before, *after));
    for (const Index j : old.responses()) {
        if (Roles{j}.carriedOver(*before, *after).responses().empty()) {
            throw dataError(Tr::tr("%1 has no usable column %2, which is the project's response.")
                                .arg(project.table->name, quoted(before->columns[j].name)));
        }
    }
    if (const QString warning = otherDataWarning(*before, old, *after); !warning.isEmpty()) {
        warnings << warning;
    }
    for (ProjectPage& page : project.pages) {
        page.run.current = false;
    }
    return project;
}

std::vector<ProjectPage> mainPages(const QVariantMap& ofFindings) {
    std::vector<ProjectPage> pages{{"missing"},
                                   {"structure"},
                                   {"fit", Tr::tr("CorReg") + " 1", {{"model", "marginal"}}},
                                   {"fit", Tr::tr("CLERE") + " 1", {{"method", "clere"}}},
                                   {"compare"}};
    for (ProjectPage& page : pages) {
        const analyses::Analysis analysis = analyses::findAnalysis(page.analysis);
        page.name = page.name.isEmpty() ? analysis.page.name : page.name;
        page.settings.insert(analysis.page.settings);
        for (const OptionSpec& option : analysis.options) {
            if (option.shared && ofFindings.contains(option.key)) {
                page.settings[option.key] = ofFindings[option.key];
            }
        }
    }
    return pages;
}

std::shared_ptr<const Dataset> datasetOf(Project& project, RunMonitor& monitor) {
    const EditedTable edited = prepare::applyEdits(project.table, project.edits, RunContext(0, &monitor));
    return std::make_shared<const Dataset>(Dataset{edited.analysed, project.source, project.edits});
}

QString computePage(const Project& project, const std::shared_ptr<const Dataset>& data, ProjectPage& page,
                    RunMonitor& monitor) {
    const RunOptions options{.earlier = page.run.result ? page.run.result->findingsBeforeTrial() : nullptr,
                             .previous = page.run};
    page.run = {};
    monitor.addProgress(-monitor.progress());
    try {
        RunInputs inputs{.data = data, .roles = project.roles, .settings = page.settings};
        if (const auto upstream = std::ranges::find(project.pages, page.model, &ProjectPage::name);
            upstream != project.pages.end()) {
            inputs.model = upstream->run.result ? upstream->run.result->model : nullptr;
        } else if (!page.model.isEmpty()) {
            inputs.model = std::make_shared<model::SavedModel>(model::loadModel(page.model));
        }
        if (const ProjectPage* findings = currentFindings(project)) {
            inputs.model = model::withDriversOf(inputs.model, findings->run.result->model.get());
        }
        page.run = runAnalysis(analyses::findAnalysis(page.analysis), inputs, monitor, options);
    } catch (const std::runtime_error& error) {
        return labelled(page.name, messageOf(error));
    }
    return {};
}

const ProjectPage* currentPage(const Project& project, const QString& analysis) {
    const auto page = std::ranges::find(project.pages, analysis, &ProjectPage::analysis);
    return page != project.pages.end() && page->isCurrent() ? &*page : nullptr;
}

Document shownDocument(const Project& project, const ProjectPage& page) {
    const ProjectPage* findings = currentFindings(project);
    return findings != nullptr && page.isCurrent()
               ? analyses::besideFindings(*page.run.result, *findings->run.result)
               : page.run.result->document;
}

QStringList rerun(Project& project, RunMonitor& monitor) {
    const std::shared_ptr<const Dataset> data = datasetOf(project, monitor);
    QStringList failures;
    // The pages that use a model follow those that fit one. A trial's page does both.
    for (const Index k : ascendingOrder(std::ssize(project.pages), [&](Index page) {
             const analyses::Analysis analysis = analyses::findAnalysis(project.pages[page].analysis);
             return std::pair(analysis.usesModel(), analysis.key != "trial");
         })) {
        if (project.pages[k].run.result) {
            failures << computePage(project, data, project.pages[k], monitor);
        }
    }
    failures.removeAll(QString());
    return failures;
}

}  // namespace covaria::project
