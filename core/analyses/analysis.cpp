#include "core/analyses/analysis.h"

#include "core/analyses/file_writer.h"
#include "core/model/model_file.h"
#include "core/present/findings/differences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QJsonArray>

namespace covaria::analyses {

namespace {

/// The settings that apply, as one sentence, so that a result can be repeated.
QString describeSettings(const Settings& settings) {
    QStringList parts;
    for (const OptionSpec& option : settings.specs()) {
        if (settings.applies(option) && settings.has(option.key)) {
            parts << labelled(option.label, option.describe(settings.value(option.key)));
        }
    }
    return parts.isEmpty() ? QString() : Tr::tr("Settings. %1.").arg(parts.join("; "));
}

}  // namespace

void OutputSpec::checkName(const QString& path) const {
    const QStringList extensions =
        mapped<QList>(filters, [](const QString& filter) { return filter.section(u'*', -1).chopped(1); });
    const QString suffix = QFileInfo(path).suffix().toLower();
    // A name without any extension, such as a pipe's, gets the first format.
    if (byExtension && !suffix.isEmpty() && !extensions.contains(u'.' + suffix)) {
        throw usageError(
            Tr::tr("The name %1 must end in one of: %2.").arg(quoted(path), extensions.join(", ")));
    }
}

OutputSpec modelOutput() {
    return {"save",
            Tr::tr("Save model…"),
            Tr::tr("Saves the model, for the command predict."),
            {Tr::tr("Covaria model (*.json)")},
            false,
            false};
}

void AnalysisResult::decodeStored() {
    findings =
        present::storedFindings(json.contains("responses") ? json.value("responses")[0].toObject() : json);
    comparison = present::storedComparison(json);
    const QJsonObject& stored = json;
    if (stored["formula"].isString() || stored["no_formula"].isString()) {
        formula = {stored["formula"].toString(), stored["no_formula"].toString(),
                   stored["formula_row"].toInt()};
    }
    suggestion = stored["suggestion"].toString();
}

Document besideFindings(const AnalysisResult& result, const AnalysisResult& ofFindings) {
    if (!ofFindings.findings || result.findings) {
        return result.document;
    }
    if (result.comparison) {
        return besideFindings(result.document, *result.comparison, *ofFindings.findings);
    }
    return result.model ? besideFindings(result.document, *result.model, *ofFindings.findings)
                        : result.document;
}

void AnalysisResult::completeJson(const Table& table, double seconds) {
    QStringList warnings = table.warnings + document.texts(Paragraph::Tone::Warning) +
                           json["warnings"].toVariant().toStringList();
    warnings.removeDuplicates();
    json["warnings"] = QJsonArray::fromStringList(warnings);
    json["notes"] = QJsonArray::fromStringList(document.texts(Paragraph::Tone::Note));
    json["seconds"] = seconds;
}

void AnalysisResult::offerModel() {
    if (model) {
        writers["save"] =
            fileWriter([saved = model](const QString& path) { model::saveModel(*saved, path); });
    }
}

AnalysisResult Analysis::run(const study::AnalysisRequest& request, RunMonitor* monitor) const {
    if (needsResponse && !request.roles.response) {
        throw usageError(Tr::tr("Choose a response first: the column that you want to explain."));
    }
    if (needsModel && !request.model) {
        throw usageError(
            Tr::tr("There is no model yet. Press Analyse, run a model's page, or open a model file."));
    }
    QElapsedTimer clock;
    clock.start();
    const bool seeded = std::ranges::count(options, "seed", &OptionSpec::key) > 0;
    study::AnalysisRequest narrowed = request;
    const bool narrows = !takesSeveralResponses && !request.roles.further.empty();
    narrowed.roles =
        narrows ? request.roles.only(request.table, request.roles.responses().front()) : request.roles;
    AnalysisResult result =
        compute(narrowed, RunContext(seeded ? request.settings.integer("seed") : 0, monitor));
    if (narrows && needsResponse) {
        result.document.addParagraphs(
            Paragraph::Tone::Plain,
            {Tr::tr("This page is about %1, the first of the responses.")
                 .arg(quoted(request.table.columns[request.roles.responses().front()].name))});
    }
    result.offerModel();
    if (result.document.title.isEmpty()) {
        result.document.title = title;
    }
    if (request.depth == study::Depth::Full) {
        result.document.addNote(describeSettings(request.settings));
    }
    for (const OptionSpec& option : request.settings.specs()) {
        // A method that has no starts of its own lends them to the search.
        if (request.settings.given().contains(option.key) && !request.settings.applies(option) &&
            option.key != "starts") {
            result.document.addParagraphs(
                Paragraph::Tone::Warning,
                {Tr::tr("The setting %1 has no effect with these other settings (--%2).")
                     .arg(quoted(option.label), option.key)});
        }
    }
    result.completeJson(request.table, static_cast<double>(clock.nsecsElapsed()) * 1e-9);
    return result;
}

}  // namespace covaria::analyses
