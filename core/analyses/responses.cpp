#include "core/analyses/responses.h"

#include "core/base/parallel.h"
#include "core/model/joint_model.h"
#include "core/present/responses/class_views.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>

#include <mutex>
#include <utility>

namespace covaria::analyses {

namespace {

/// Each response holds its own copies of the table, so beyond this they take turns.
constexpr Index mostCellsSideBySide = 2'000'000;

constexpr Index mostRowsOfBriefTable = 12;
/// With more, a summary would outgrow its four pages.
constexpr std::size_t mostEffectsInOverview = 8;

QString headlineOf(const AnalysisResult& result) {
    return (result.brief.blocks.empty() ? result.document : result.brief)
        .texts(Paragraph::Tone::Finding)
        .value(0);
}

std::vector<NamedResult> succeeded(const std::vector<NamedResult>& results) {
    return without(results, [](const NamedResult& one) { return !one.failure.isEmpty(); });
}

/// What an overview and a joint model are made of, with an entry for each response or class.
struct Members {
    explicit Members(const std::vector<NamedResult>& results) {
        for (const auto& [name, result, failure] : succeeded(results)) {
            std::ranges::copy(model::membersOf(result.model), std::back_inserter(models));
            std::ranges::copy(result.ofClasses, std::back_inserter(findings));
            if (result.ofClasses.empty()) {
                findings.push_back({name, headlineOf(result),
                                    result.findings.value_or(present::FindingsSummary()),
                                    model::preferredDirection(*result.model)});
            }
            errors.resize(models.size(),
                          model::predictsChance(*result.model) ? std::vector<double>() : result.errors);
        }
    }

    model::Models models;
    std::vector<present::ResponseFindings> findings;
    std::vector<std::vector<double>> errors;
};

/// The page and the brief end alike.
void addClosingSections(const present::Overview& overview, const std::vector<NamedResult>& results,
                        const model::SavedModel& model, AnalysisResult& result) {
    const QString next = Tr::tr("What-if finds the settings that best satisfy all the responses at once, and "
                                "how far each setting may vary.");
    const QString proof = Tr::tr("These findings come from observational data. One trial can test them all, "
                                 "if every response is measured in each run.");
    for (Document* document : {&result.document, &result.brief}) {
        document->addHeading(Tr::tr("One by one"));
        document->append(overview.headlines());
        for (const NamedResult& one :
             std::span(results).first(std::min(results.size(), mostEffectsInOverview))) {
            // A summary's first plain sentence gives the size of its largest effect.
            if (one.result.findings && !one.result.findings->drivers.isEmpty()) {
                document->addText(one.result.brief.texts(Paragraph::Tone::Plain).value(0));
            }
        }
        document->addText(
            document == &result.brief
                ? Tr::tr("The full report gives every effect on each response, and how far to trust it.")
                : Tr::tr("Each response has its own findings, with the sizes of the effects and how far to "
                         "trust them."));
        document->addHeading(Tr::tr("What to try next"));
        document->addOffer(Paragraph::Tone::Plain, next, {Tr::tr("Open What-if"), "page", "what-if"});
        if (!model.isOfTrial()) {
            document->addOffer(Paragraph::Tone::Plain, proof, {Tr::tr("Plan a trial"), "page", "plan"});
        }
    }
}

}  // namespace

std::vector<NamedResult> computeEach(const study::AnalysisRequest& request, const QStringList& names,
                                     const std::function<AnalysisResult(Index, const RunContext&)>& compute,
                                     const RunContext& context) {
    std::vector<NamedResult> results = mapped(names, [](const QString& name) { return NamedResult{name}; });
    std::mutex previewing;
    Document done{Tr::tr("Findings so far")};
    const auto computeOne = [&](Index k) {
        QElapsedTimer clock;
        clock.start();
        try {
            results[k].result = compute(k, context.withShare(1 / static_cast<double>(names.size())));
            results[k].result.completeJson(request.table, static_cast<double>(clock.nsecsElapsed()) * 1e-9);
        } catch (const DataError& error) {
            results[k].failure = messageOf(error);
        }
        if (const std::scoped_lock lock(previewing); request.preview) {
            done.addText(headlineOf(results[k].result));
            request.preview(done);
        }
    };
    if (request.table.rowCount() * request.table.columnCount() <= mostCellsSideBySide) {
        parallelFor(names.size(), computeOne);
    } else {
        std::ranges::for_each(firstIndices(names.size()), computeOne);
    }
    if (std::ranges::none_of(results, &QString::isEmpty, &NamedResult::failure)) {
        throw dataError(results.front().failure);
    }
    return results;
}

std::vector<NamedResult> computeEachResponse(const study::AnalysisRequest& request,
                                             const Computation& compute, const RunContext& context) {
    const Indices responses = request.roles.responses();
    const QStringList names = request.table.namesOf(responses);
    return computeEach(
        request, names,
        [&](Index k, const RunContext& share) {
            study::AnalysisRequest own = request;
            own.roles = request.roles.only(request.table, responses[k]);
            own.model = model::memberFor(request.model, names[k]);
            own.preview = {};
            return compute(own, share);
        },
        context);
}

AnalysisResult gathered(const std::vector<NamedResult>& results) {
    AnalysisResult all;
    QJsonArray figures;
    QStringList warnings;
    for (const auto& [name, result, failure] : results) {
        figures.append(failure.isEmpty() ? result.json : QJsonObject{{"response", name}, {"error", failure}});
        if (!failure.isEmpty()) {
            all.document.addParagraphs(Paragraph::Tone::Warning,
                                       {Tr::tr("%1 is left out. %2").arg(quoted(name), failure)});
            continue;
        }
        all.parts.push_back({name, result.document});
        all.parts.back().document.title = result.document.title.isEmpty() ? name : result.document.title;
        std::ranges::copy(result.parts, std::back_inserter(all.parts));
        warnings << result.json["warnings"].toVariant().toStringList();
    }
    all.json = {{"responses", figures}, {"warnings", QJsonArray::fromStringList(warnings)}};
    return all;
}

AnalysisResult findingsOfAll(const study::AnalysisRequest& request, const std::vector<NamedResult>& results,
                             const Table& table, const RunContext& context) {
    const Members members(results);
    const present::Overview overview(members.findings);
    AnalysisResult all = gathered(results);
    all.model = model::jointModel(members.models, members.errors, table, context.part(0, 0));
    all.findings = results.front().result.findings;
    all.earlier =
        std::ranges::any_of(results, [](const NamedResult& one) { return one.result.earlier != nullptr; })
            ? request.model
            : nullptr;
    const QStringList sentences = overview.sentences();
    const Document failures = std::exchange(all.document, {Tr::tr("What drives the responses")});
    all.brief.title = Tr::tr("Summary");
    for (Document* document : {&all.document, &all.brief}) {
        document->addFinding(sentences.front());
        document->append(
            overview.table(document == &all.brief ? std::optional(mostRowsOfBriefTable) : std::nullopt));
        document->addParagraphs(Paragraph::Tone::Plain, sentences.sliced(1));
        document->append(failures);
    }
    all.document.addText(present::sharedErrorsSentence(
        mapped<QList>(members.findings, &present::ResponseFindings::name), all.model->errorCorrelations));
    for (const NamedResult& one : results) {
        if (const QStringList tested = one.result.confirmations; !tested.isEmpty()) {
            all.document.addText(labelled(one.name, tested.join(u' ')));
            all.brief.addText(labelled(one.name, tested.join(u' ')));
        }
    }
    addClosingSections(overview, results, *all.model, all);
    all.document.addNote(
        Tr::tr("No response was used to explain another. The risk of a false driver applies to each response "
               "separately, so with many responses, at least one false driver becomes more likely."));
    all.json["conflicts"] = overview.conflictsJson();
    all.json["findings"] = QJsonArray::fromStringList(sentences);
    all.json["error_correlations"] =
        jsonArray(all.model->errorCorrelations.rowwise(), [](const auto& row) { return jsonNumbers(row); });
    return all;
}

AnalysisResult findingsOfClasses(const study::AnalysisRequest& request, const Computation& compute,
                                 const RunContext& context) {
    const Index response = request.roles.responses().front();
    const study::DefectClasses classes(request.table.columns[response], request.settings);
    const QStringList names = classes.judged();
    Settings settings = request.settings;
    settings.set("false-rate", std::max(settings.number("false-rate") / static_cast<double>(names.size()),
                                        settings.spec("false-rate").minimum));
    settings.set("trial", "no");
    const std::vector<NamedResult> results = computeEach(
        request, names,
        [&](Index k, const RunContext& share) {
            Table table = request.table;
            table.columns[response] = classes.againstGood(table.columns[response], names[k]);
            AnalysisResult result = compute({table, request.roles, settings, request.depth}, share);
            const auto marked = std::make_shared<model::SavedModel>(*result.model);
            marked->classes = {classes.good.name, classes.rareOdds()};
            result.model = marked;
            result.document.title =
                Tr::tr("%1 against %2").arg(names[k], table.columns[response].levels.front());
            result.document.blocks.insert(
                result.document.blocks.begin(),
                Paragraph{
                    Paragraph::Tone::Note,
                    Tr::tr("This page compares %1 with %2, and leaves out the rows of the other classes.")
                        .arg(quoted(names[k]), quoted(table.columns[response].levels.front()))});
            return result;
        },
        context);
    const Members members(results);
    const present::Overview overview(members.findings);
    AnalysisResult all = gathered(results);
    all.model = model::jointModel(members.models, members.errors, request.table, context.part(0, 0));
    all.ofClasses = members.findings;
    const QStringList shares = present::classSentences(classes);
    const QStringList sentences = overview.sentences();
    const Document failures =
        std::exchange(all.document, {Tr::tr("What drives the classes of %1").arg(classes.response)});
    all.brief.title = Tr::tr("Summary");
    for (Document* document : {&all.document, &all.brief}) {
        document->addFinding(shares.front());
        document->addParagraphs(Paragraph::Tone::Plain, shares.sliced(1));
        document->addPlots(present::paretoChart(classes));
        document->append(
            overview.table(document == &all.brief ? std::optional(mostRowsOfBriefTable) : std::nullopt));
        document->addParagraphs(Paragraph::Tone::Plain, names.size() > 1 ? sentences : QStringList());
        document->append(failures);
    }
    addClosingSections(overview, results, *all.model, all);
    QMap<QString, QJsonObject> figures;
    std::ranges::for_each(succeeded(results),
                          [&](const NamedResult& one) { figures[one.name] = one.result.json; });
    const QJsonValue warnings = all.json.value("warnings");
    all.json = present::classesJson(classes, figures);
    all.json["warnings"] = warnings;
    all.json["conflicts"] = overview.conflictsJson();
    all.json["findings"] = QJsonArray::fromStringList(shares + sentences);
    return all;
}

}  // namespace covaria::analyses
