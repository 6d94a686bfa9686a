#include "core/project/project.h"

#include "core/analyses/catalogue.h"
#include "core/io/import_settings.h"
#include "core/model/model_file.h"
#include "core/project/sources.h"
#include "core/text/format.h"
#include "core/text/shell.h"
#include "core/text/tr.h"

#include <QFileInfo>

namespace covaria {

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

QString commandLine(const Analysis& analysis, const AnalysisRequest& request, const Provenance& source,
                    const Edits& edits) {
    const Table& table = request.table;
    QStringList words{"covaria-cli", analysis.key, analysis.needsModel ? "MODEL" : ""};
    if (analysis.needsData || (analysis.takesData && table.columnCount() > 0)) {
        words << (analysis.needsData ? "" : "--data")
              << (source.path.isEmpty() ? "FILE" : shellWord(QFileInfo(source.path).fileName()))
              << Settings(importOptionSpecs(), source.settings).asFlags() << flagsOfEdits(edits, table);
    }
    const auto addColumns = [&](const char* flag, const std::set<Index>& columns) {
        for (const Index j : analysis.needsData && !analysis.needsModel ? columns : std::set<Index>()) {
            words << flag << shellWord(table.columns[j].name);
        }
    };
    addColumns("--response", request.roles.response ? std::set{*request.roles.response} : std::set<Index>());
    addColumns("--ignore", request.roles.ignored);
    addColumns("--keep", request.roles.kept);
    Settings settings = request.settings;
    if (std::ranges::count(analysis.options, "seed", &OptionSpec::key) > 0) {
        settings.set("seed", settings.value("seed"));
    }
    words << settings.asFlags();
    words.removeAll(QString());
    return words.join(u' ');
}

Project withOtherData(Project project, const Source& data, Edits edits, QStringList& warnings,
                      const RunContext& context) {
    const std::shared_ptr<const Table> before =
        applyEdits(project.table, project.edits, context.part(0, 0.5)).whole;
    project.table = data.table;
    project.source = data.origin;
    project.edits = edits;
    const std::shared_ptr<const Table> after =
        applyEdits(project.table, edits, context.part(0, 0.5)).analysed;
    const Roles old = std::exchange(project.roles, project.roles.carriedOver(*before, *after));
    if (old.response && !project.roles.response) {
        throw dataError(Tr::tr("%1 has no usable column %2, which is the project's response.")
                            .arg(project.table->name, quoted(before->columns[*old.response].name)));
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
        const Analysis analysis = findAnalysis(page.analysis);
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

QString computePage(const Project& project, const Table& table, ProjectPage& page, RunMonitor& monitor) {
    page.run = {};
    monitor.addProgress(-monitor.progress());
    try {
        const Analysis analysis = findAnalysis(page.analysis);
        AnalysisRequest request{table, project.roles, Settings(analysis.options, page.settings)};
        request.reading = project.source.settings;
        if (const auto giver = std::ranges::find(project.pages, page.model, &ProjectPage::name);
            giver != project.pages.end()) {
            request.model = giver->run.result ? giver->run.result->model : nullptr;
        } else if (!page.model.isEmpty()) {
            request.model = std::make_shared<SavedModel>(loadModel(page.model));
        }
        if (const ProjectPage* findings = currentFindings(project)) {
            request.model = withDriversOf(request.model, findings->run.result->model.get());
        }
        page.run = {std::make_shared<AnalysisResult>(analysis.run(request, &monitor)), page.settings,
                    commandLine(analysis, request, project.source, project.edits)};
    } catch (const std::runtime_error& error) {
        return labelled(page.name, messageOf(error));
    }
    return {};
}

const ProjectPage* currentFindings(const Project& project) {
    const auto findings = std::ranges::find(project.pages, "analyse", &ProjectPage::analysis);
    return findings != project.pages.end() && findings->isCurrent() ? &*findings : nullptr;
}

Document shownDocument(const Project& project, const ProjectPage& page) {
    const ProjectPage* findings = currentFindings(project);
    return findings != nullptr && page.isCurrent() ? besideFindings(*page.run.result, *findings->run.result)
                                                   : page.run.result->document;
}

QStringList rerun(Project& project, RunMonitor& monitor) {
    const std::shared_ptr<const Table> table =
        applyEdits(project.table, project.edits, RunContext(0, &monitor)).analysed;
    std::vector<ProjectPage*> pages;
    pages.reserve(project.pages.size());
    for (ProjectPage& page : project.pages) {
        pages.push_back(&page);
    }
    std::erase_if(pages, [](const ProjectPage* page) { return !page->run.result; });
    std::ranges::stable_partition(
        pages, [](const ProjectPage* page) { return !findAnalysis(page->analysis).needsModel; });
    QStringList failures;
    for (ProjectPage* page : pages) {
        failures << computePage(project, *table, *page, monitor);
    }
    failures.removeAll(QString());
    return failures;
}

}  // namespace covaria
