#include "core/analyses/catalogue.h"
#include "core/analyses/file_writer.h"
#include "core/analyses/responses.h"
#include "core/io/import.h"
#include "core/io/import_settings.h"
#include "core/io/table_writer.h"
#include "core/model/joint_prediction.h"
#include "core/model/needed_columns.h"
#include "core/model/prediction.h"
#include "core/prepare/joins/join.h"
#include "core/present/prediction_views.h"
#include "core/present/table_view.h"
#include "core/study/source_reading.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::analyses {
namespace {

Indices rowsWithoutResponse(const model::SavedModel& model, const Table& table) {
    Indices columns = mapped(model.further, [&](const std::shared_ptr<const model::SavedModel>& other) {
        return table.find(other->response).value_or(-1);
    });
    columns.push_back(table.find(model.response).value_or(-1));
    Indices rows = indicesWhere(table.rowCount(), [&](Index row) {
        return std::ranges::any_of(
            columns, [&](Index j) { return j < 0 || std::isnan(table.columns[j].values[row]); });
    });
    if (rows.empty()) {
        throw dataError(Tr::tr("Every row has a value of %1. Predict all rows, or another file.")
                            .arg(quoted(model.response)));
    }
    return rows;
}

QJsonArray flaggedRows(const Table& predictions) {
    QJsonArray rows;
    for (Index row = 0; row < predictions.rowCount(); ++row) {
        if (model::isFlagged(predictions, row)) {
            QJsonObject json{{"row", predictions.sourceRows[row]}};
            for (const Column& flag : std::span(predictions.columns).subspan(3)) {
                const QJsonValue value =
                    flag.kind == ColumnKind::Text ? QJsonValue(flag.text(row)) : flag.values[row];
                json[flag.name] = std::isnan(flag.values[row]) ? QJsonValue() : value;
            }
            rows.append(json);
        }
    }
    return rows;
}

/// The row that was asked for, or else the one with the highest prediction.
Index rowToExplain(const Table& predictions, const Settings& settings) {
    const std::vector<double>& values = predictions.columns[0].values;
    if (!settings.has("explain")) {
        return std::ranges::max_element(values) - values.begin();
    }
    const auto found = std::ranges::find(predictions.sourceRows, settings.integer("explain"));
    if (found == predictions.sourceRows.end()) {
        throw usageError(Tr::tr("Row %1 of %2 is not among those predicted (--explain).")
                             .arg(formatCount(settings.integer("explain")), predictions.name));
    }
    return found - predictions.sourceRows.begin();
}

/// Nothing if the table at hand is ready as it is.
std::optional<Table> tableToPredict(const study::AnalysisRequest& request, const RunContext& context) {
    const TermList& terms = request.model->terms;
    std::optional<Table> table;
    if (request.settings.has("file")) {
        io::ImportOptions options = io::optionsForSecondFile(request.reading);
        options.categories = terms.categories();
        table = io::importFile(request.settings.text("file"), options, context.part(0, 0.6)).table;
    }
    if (request.settings.has("second-file")) {
        Table& first = table ? *table : table.emplace(request.table);
        const TermList::Join* lacking = model::lackingJoin(terms, first);
        if (lacking == nullptr) {
            throw usageError(
                Tr::tr("%1 has all that the model needs, so there is no second file to join (--second-file).")
                    .arg(first.name));
        }
        const Source file = study::readSource(request.settings.text("second-file"), lacking->reading,
                                              context.part(0, 0.3), study::Checksum::Skipped);
        prepare::join(first, {{file}, lacking->settings}, context.part(0, 0.1));
    }
    QStringList warnings;
    const Indices needed = terms.withSources(request.model->fit.columnsUsed());
    // The response may be a formula too.
    if (std::optional<Table> extended =
            model::withDerivedColumns(terms, needed, table ? *table : request.table, warnings)) {
        extended->warnings << warnings;
        return extended;
    }
    return table;
}

/// `predictions` are of those rows of the table.
AnalysisResult pageOfPredictions(const model::SavedModel& model, const Table& table, const Indices& rows,
                                 const Table& predictions, const study::AnalysisRequest& request,
                                 const RunContext& context) {
    const bool unknownOnly = request.settings.text("rows") == "unknown";
    const auto flagged = [&](Index column) {
        return static_cast<double>(std::ssize(rows) - predictions.columns[column].missingCount());
    };
    AnalysisResult result{.json = {{"rows", static_cast<double>(rows.size())},
                                   {"extrapolating", flagged(3)},
                                   {"suspect", flagged(4)},
                                   {"flagged", flaggedRows(predictions)}}};
    if (model.reach() > 0) {
        result.json["short_history"] = flagged(5);
    }
    const std::optional<Index> unknown = predictions.find("unknown_state");
    result.json["unknown_state"] = unknown ? flagged(*unknown) : 0;
    result.document = present::predictionSummary(model, table, predictions, !unknownOnly);
    if (request.depth != study::Depth::Validated) {
        result.document.addPlots(present::predictionPlot(model, predictions));
    }
    if (request.settings.has("explain") ||
        (request.depth != study::Depth::Validated && model.domain && table.rowCount() > 0)) {
        const present::RowContributions contributions(model, table, context,
                                                      rows[rowToExplain(predictions, request.settings)]);
        result.document.append(contributions.document());
        result.json["explained"] = contributions.json();
    }
    if (request.depth != study::Depth::Validated) {
        result.document.addTable(present::predictionTable(predictions));
    }
    return result;
}

/// Of several responses or classes. `written` gets the table that is saved.
AnalysisResult predictJointly(const Table& table, const Indices& rows, const study::AnalysisRequest& request,
                              const RunContext& context, Table& written) {
    const model::Models members = model::membersOf(request.model);
    const RunContext share = context.withShare(1 / static_cast<double>(members.size()));
    const std::vector<Table> ofMembers =
        mapped(members, [&](const std::shared_ptr<const model::SavedModel>& member) {
            return model::predictRows(*member, table, rows, share);
        });
    std::vector<NamedResult> results;
    for (std::size_t k = 0; k < members.size(); ++k) {
        if (!members[k]->classes) {
            results.push_back({members[k]->response, pageOfPredictions(*members[k], table, rows, ofMembers[k],
                                                                       request, share.part(0, 0))});
            results.back().result.json["response"] = members[k]->response;
            results.back().result.completeJson(table, 0);
        }
    }
    const model::JointSpecification specification(
        members,
        mapped(members,
               [](const std::shared_ptr<const model::SavedModel>& member) {
                   return model::SpecificationLimits(*member, member->limits.lower, member->limits.upper);
               }),
        request.model->errorCorrelations);
    written = model::jointPredictions(specification, ofMembers, context);
    AnalysisResult all = gathered(results);
    all.json["rows"] = static_cast<double>(rows.size());

    all.document = present::jointPredictionSummary(members, written);
    // The classes have no page each, and their warnings are nearly the same.
    all.document.addParagraphs(
        Paragraph::Tone::Warning,
        results.empty()
            ? std::ranges::max_element(ofMembers, {}, [](const Table& one) { return one.warnings.size(); })
                  ->warnings
            : table.warnings);
    if (request.depth != study::Depth::Validated) {
        Table numbered = written;
        numbered.columns.insert(
            numbered.columns.begin(),
            {.name = Tr::tr("Row"), .values = {written.sourceRows.begin(), written.sourceRows.end()}});
        ResultTable view = present::tableView(numbered, 3);
        view.rowsInReports = 40;
        all.document.addTable(std::move(view));
    }
    written.columns.resize(written.columns.size() - (request.settings.flag("flags") ? 0 : 2));
    return all;
}

AnalysisResult predict(const study::AnalysisRequest& request, const RunContext& context) {
    const model::SavedModel& model = *request.model;
    const std::optional<Table> other = tableToPredict(request, context.part(0, 0.5));
    const Table& given = other ? *other : request.table;
    const bool unknownOnly = request.settings.text("rows") == "unknown";
    // With its empty rows, so that the predictions can be pasted beside the file.
    const std::optional<Table> padded =
        unknownOnly || given.emptyRows.empty() ? std::nullopt : std::optional(given.withEmptyRows());
    const Table& table = padded ? *padded : given;
    const Indices rows = unknownOnly ? rowsWithoutResponse(model, table) : firstIndices(table.rowCount());
    Table written;
    AnalysisResult result;
    if (model.isJoint()) {
        result = predictJointly(table, rows, request, context, written);
    } else {
        written = model::predictRows(model, table, rows, context);
        result = pageOfPredictions(model, table, rows, written, request, context);
        written.columns.resize(request.settings.flag("flags") ? written.columns.size() : 3);
    }
    if (unknownOnly) {
        written.columns.push_back(
            {.name = "row", .values = {written.sourceRows.begin(), written.sourceRows.end()}});
    }
    if (request.depth == study::Depth::Full && request.settings.has("file")) {
        result.document.addNote(
            Tr::tr("The SHA-256 of %1 is %2.")
                .arg(table.name, io::checksumOf({request.settings.text("file")}, context)));
    }
    result.writers["out"] = tableWriter(std::make_shared<const Table>(std::move(written)));
    return result;
}

}  // namespace

Analysis predictAnalysis() {
    return {
        .key = "predict",
        .title = Tr::tr("Predictions"),
        .purpose = Tr::tr("Uses a model to predict each row, with a 95% prediction interval, and flags the "
                          "rows whose prediction should not be trusted."),
        .options =
            {OptionSpec::file(
                 "file", Tr::tr("Another file"),
                 Tr::tr("Predicts this file instead of the table at hand. Its columns are matched by name.")),
             OptionSpec::file("second-file", Tr::tr("Its second file"),
                              Tr::tr("For a model that was fitted to two joined files: the log or the batch "
                                     "traces that go with the rows to predict. This file is joined in the "
                                     "same way as when the model was fitted.")),
             OptionSpec::choice("rows", Tr::tr("Rows"), Tr::tr("Which rows to predict."),
                                {{"all", Tr::tr("All")}, {"unknown", Tr::tr("Without a response")}}),
             OptionSpec::integer(
                 "explain", Tr::tr("Explain row"),
                 Tr::tr("The row of the file for which to show how much each column raises or lowers the "
                        "prediction. If automatic, the row with the highest prediction is shown."),
                 {}, 1, 2e9),
             OptionSpec::flag("flags", Tr::tr("Save the flags too"),
                              Tr::tr("The saved table also says, for each row, whether it is an "
                                     "extrapolation, which sensor is suspect, whether earlier readings are "
                                     "lacking, and whether the process is in a state unknown to the model."),
                              false)},
        .compute = predict,
        .outputs = {{"out", Tr::tr("Save the predictions…"),
                     Tr::tr("Saves each prediction with its 95% prediction interval."), io::tableFilters(),
                     false, false}},
        .needsModel = true,
        .page = {Tr::tr("Predict"), "predicting.md", {{"flags", true}}, PageSpec::Stage::Act}};
}

}  // namespace covaria::analyses
