#include "app/report/contents.h"

#include "core/analyses/catalogue.h"
#include "core/analyses/trial.h"
#include "core/data/join_record.h"
#include "core/io/import_settings.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QDate>
#include <QSet>

#include <tuple>

namespace covaria::report {
namespace {

ResultTable provenanceOf(const project::Project& project, const Table& edited, const QString& response) {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("Source"), {{Tr::tr("Item"), Format::Text}, {Tr::tr("Value"), Format::Text}}};
    const auto add = [&](const QString& item, const QString& value) {
        if (!value.isEmpty()) {
            table.rows.push_back({item, value});
        }
    };
    add(Tr::tr("File"), project.table->columnCount() > 0 ? project.table->name : QString());
    add(Tr::tr("SHA-256"), project.source.checksum);
    add(Tr::tr("Reading"), project.source.description);
    add(Tr::tr("Import settings"), Settings(io::importOptionSpecs(), project.source.settings).asFlags());
    for (const Source* file : project.edits.sources()) {
        add(Tr::tr("Further file"), file->table->name);
        add(Tr::tr("SHA-256"), file->origin.checksum);
    }
    add(Tr::tr("Joins"), joinSentences(edited).join(u' '));
    add(Tr::tr("Edits"), project.edits.sentences().join(u' '));
    add(Tr::tr("Response"), response);
    add(Tr::tr("Version"), "Covaria " + QCoreApplication::applicationVersion());
    add(Tr::tr("Date"), QDate::currentDate().toString(Qt::ISODate));
    return table;
}

/// Every page has the same settings of the rows.
Document dataSection(const Table& table, const project::Project& project) {
    const analyses::Analysis inspect = analyses::inspectAnalysis();
    Settings settings(inspect.options);
    for (const project::ProjectPage& page : project.pages) {
        for (const OptionSpec& option : inspect.options) {
            const QVariant value = page.settings.value(option.key);
            if (value.isValid() &&
                (option.type != OptionSpec::Type::Column || table.find(value.toString()))) {
                settings.set(option.key, value);
            }
        }
    }
    try {
        return inspect.run({table, project.roles, settings}).document;
    } catch (const UsageError&) {
        // Settings that contradict each other gave no result, and must not hold up the report.
        return inspect.run({table, project.roles, Settings(inspect.options)}).document;
    }
}

/// The page with the last word on the causes: that of a trial, or else Findings. It may be null.
const project::ProjectPage* leadingPage(const project::Project& project) {
    const project::ProjectPage* trial = project::currentPage(project, "trial");
    return trial ? trial : project::currentFindings(project);
}

/// Where a brief says what to do next: under its last question or else its last heading, up to any other.
std::pair<Index, Index> nextStepsIn(const Document& brief) {
    const Index end = brief.openingLength() > 0 ? brief.openingLength() : std::ssize(brief.blocks);
    const Indices headings =
        indicesWhere(end, [&](Index k) { return std::holds_alternative<Heading>(brief.blocks[k]); });
    return {headings.empty() ? end : headings.back(), end};
}

/// That of the leading page, with any suggestion that its own model makes among the next steps. Once before
/// has been compared with after, that takes the place of both.
Document briefOf(const project::Project& project) {
    const project::ProjectPage* findings = leadingPage(project);
    if (findings == nullptr || findings->run.result->brief.blocks.empty()) {
        return {};
    }
    Document brief = findings->run.result->brief;
    auto [first, last] = nextStepsIn(brief);
    const project::ProjectPage* proof = project::currentPage(project, "capability");
    const project::ProjectPage* whatIf = project::currentPage(project, "what-if");
    Document added;
    if (proof != nullptr && !proof->run.result->brief.blocks.empty()) {
        brief.blocks.erase(brief.blocks.begin() + first, brief.blocks.begin() + last);
        last = first;
        added = proof->run.result->brief;
    } else if (whatIf != nullptr && whatIf->model == findings->name &&
               !whatIf->run.result->suggestion.isEmpty()) {
        added.addText(labelled(Tr::tr("What-if"), whatIf->run.result->suggestion));
        added.addParagraphs(Paragraph::Tone::Warning,
                            whatIf->run.result->document.texts(Paragraph::Tone::Warning).mid(0, 2));
    }
    brief.blocks.insert(brief.blocks.begin() + last, added.blocks.begin(), added.blocks.end());
    return brief;
}

/// Without the notes on the data that an earlier section has. A warning stays with each result that it is
/// about.
Document withoutRepeats(Document document, QSet<QString>& said) {
    QSet<QString> own;
    const Block* last = document.blocks.empty() ? nullptr : &document.blocks.back();  // Its settings.
    bool followsPlot = false;
    std::erase_if(document.blocks, [&](const Block& block) {
        const auto* paragraph = std::get_if<Paragraph>(&block);
        const bool isCaption = std::exchange(followsPlot, std::holds_alternative<PlotRow>(block));
        if (paragraph == nullptr || isCaption) {
            return false;
        }
        own << paragraph->text;
        return paragraph->tone == Paragraph::Tone::Note && &block != last && said.contains(paragraph->text);
    });
    said += own;
    return document;
}

}  // namespace

ReportContents reportContents(project::Project project) {
    const std::shared_ptr<const Table> table = prepare::applyEdits(project.table, project.edits).analysed;
    const QString response = formatList(table->namesOf(project.roles.responses()), 4);
    ReportContents contents{
        response.isEmpty() ? table->name : Tr::tr("What drives %1?").arg(response),
        {},
        provenanceOf(project, *table, response),
        Tr::tr(
            "Covaria %1 made this summary from %2 on %3. The full report has the methods and every result.")
            .arg(QCoreApplication::applicationVersion(), project.table->name,
                 QDate::currentDate().toString(Qt::ISODate)),
        !project.edits.corrections.empty() || !project.edits.excludedRows.empty() ||
            std::ranges::any_of(project.edits.additions,
                                [](const Column& column) { return !column.derivation; })};
    // What explains comes first, and what only describes the data last.
    std::ranges::stable_sort(project.pages, {}, [](const project::ProjectPage& page) {
        const analyses::PageSpec::Stage stage = analyses::findAnalysis(page.analysis).page.stage;
        return std::tuple(stage != analyses::PageSpec::Stage::Explain,
                          stage != analyses::PageSpec::Stage::Prove, stage != analyses::PageSpec::Stage::Act);
    });
    contents.brief = briefOf(project);
    const QString outOfDate =
        Tr::tr("Out of date: the data, the response or the settings changed after this was computed.");
    QSet<QString> said;
    for (const project::ProjectPage& page : project.pages) {
        if (const auto& result = page.run.result) {
            Document document{result->document.title};
            if (!page.isCurrent()) {
                document.addFinding(outOfDate);
            }
            if (page.analysis == "analyse" && project::currentPage(project, "trial") != nullptr) {
                document.addFinding(analyses::testedByTrialSentence());
            }
            document.append(withoutRepeats(project::shownDocument(project, page), said));
            contents.entries.push_back({page.name, std::move(document), page.run.command,
                                        &page == leadingPage(project) && !result->brief.blocks.empty(),
                                        !page.isCurrent()});
            contents.title = contents.title.isEmpty() ? result->document.title : contents.title;
            for (const auto& [name, own] : result->parts) {
                Document part{labelled(page.name, name)};
                part.addFinding(page.isCurrent() ? QString() : outOfDate);
                part.append(withoutRepeats(own, said));
                contents.entries.push_back({part.title, part, {}, true, !page.isCurrent()});
            }
        }
    }
    if (table->columnCount() > 0 &&
        std::ranges::count(project.pages, "inspect", &project::ProjectPage::analysis) == 0) {
        contents.entries.push_back({Tr::tr("Data"), dataSection(*table, project)});
    }
    return contents;
}

}  // namespace covaria::report
