#include "core/analyses/catalogue.h"
#include "core/base/statistics.h"
#include "core/io/import.h"
#include "core/io/import_settings.h"
#include "core/io/table_writer.h"
#include "core/model/needed_columns.h"
#include "core/model/prediction.h"
#include "core/prepare/joins/join.h"
#include "core/present/contributions.h"
#include "core/rows/timeline.h"
#include "core/study/source_reading.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"

namespace covaria {
namespace {

/// The response as the table has it, in numbers; empty if it has none.
std::vector<double> actualValues(const SavedModel& model, const Table& table) {
    const std::optional<Index> column = table.find(model.response);
    const bool usable = column && (table.columns[*column].kind == ColumnKind::Numeric ||
                                   table.columns[*column].kind == ColumnKind::Boolean);
    return usable && table.columns[*column].missingCount() < table.rowCount() ? table.columns[*column].values
                                                                              : std::vector<double>();
}

Indices rowsWithoutResponse(const SavedModel& model, const Table& table) {
    Indices rows = firstIndices(table.rowCount());
    if (const std::optional<Index> column = table.find(model.response)) {
        std::erase_if(rows, [&](Index row) { return !std::isnan(table.columns[*column].values[row]); });
    }
    if (rows.empty()) {
        throw dataError(Tr::tr("Every row has a value of %1. Predict all rows, or another file.")
                            .arg(quoted(model.response)));
    }
    return rows;
}

QString accuracyOn(const SavedModel& model, const Table& predictions, const std::vector<double>& actual) {
    double squares = 0;
    double inside = 0;
    Index known = 0;
    for (Index row = 0; row < std::ssize(actual); ++row) {
        if (!std::isnan(actual[row])) {
            squares += std::pow(actual[row] - predictions.columns[0].values[row], 2);
            inside += actual[row] >= predictions.columns[1].values[row] &&
                              actual[row] <= predictions.columns[2].values[row]
                          ? 1
                          : 0;
            ++known;
        }
    }
    if (known == 0 || model.fit.family.givesProbability()) {
        return {};
    }
    return Tr::tr("In the %Ln {row|rows} whose value is known, the typical error is %1, and %2 lie inside "
                  "their interval.",
                  nullptr, known)
        .arg(withUnit(formatNumber(std::sqrt(squares / static_cast<double>(known)), 3), model.unit),
             formatPercent(inside / static_cast<double>(known)));
}

QString growingErrorOn(const SavedModel& model, const Table& table, const Table& predictions,
                       const std::vector<double>& actual) {
    std::vector<double> errors;
    if (!actual.empty() && !model.fit.family.givesProbability()) {
        const Timeline timeline = findTimeline(table, Roles(), {}, std::nullopt);
        std::ranges::transform(timeline.order, std::back_inserter(errors),
                               [&](Index row) { return actual[row] - predictions.columns[0].values[row]; });
    }
    return growingErrorWarning(observedValues(errors), model.unit);
}

bool isFlagged(const Table& predictions, Index row) {
    return std::ranges::any_of(std::span(predictions.columns).subspan(3),
                               [&](const Column& flag) { return !std::isnan(flag.values[row]); });
}

QJsonArray flaggedRows(const Table& predictions) {
    QJsonArray rows;
    for (Index row = 0; row < predictions.rowCount(); ++row) {
        if (isFlagged(predictions, row)) {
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

XyPlot plotOf(const SavedModel& model, const Table& predictions) {
    XyPlot plot{.title = Tr::tr("Predictions"),
                .x = Axis{Tr::tr("Row of the file"), false, true},
                .y = Axis{Column{model.response, model.unit}.label()}};
    plot.series = {{Tr::tr("Ordinary"), Hue::Blue, Stroke::Points},
                   {Tr::tr("Flagged"), Hue::Red, Stroke::Points}};
    for (Index row = 0; row < predictions.rowCount(); ++row) {
        Series& series = plot.series[isFlagged(predictions, row) ? 1 : 0];
        series.x.push_back(predictions.sourceRows[row]);
        series.y.push_back(predictions.columns[0].values[row]);
        if (predictions.rowCount() <= 200) {
            series.lower.push_back(predictions.columns[1].values[row]);
            series.upper.push_back(predictions.columns[2].values[row]);
        }
    }
    return plot;
}

/// Flagged rows first.
ResultTable tableOf(const Table& predictions) {
    constexpr Index most = 5000;
    using Format = ResultTable::Format;
    const QString help = Tr::tr("An end of the prediction's 95% interval.");
    ResultTable table{
        predictions.rowCount() > most
            ? Tr::tr("Rows (the first %1; flagged ones first)").arg(formatCount(most))
            : Tr::tr("Rows (flagged ones first)"),
        {{Tr::tr("Row"), Format::Count},
         {Tr::tr("Prediction")},
         {Tr::tr("Lower 95%"), Format::Number, help},
         {Tr::tr("Upper 95%"), Format::Number, help},
         {Tr::tr("Extrapolates in"), Format::Text,
          Tr::tr("The column that lies farthest outside the range that the model learned from.")},
         {Tr::tr("Suspect sensor"), Format::Text,
          Tr::tr("The column that best explains why a sub-regression no longer holds.")}},
        {},
        40};
    const std::vector<Column>& columns = predictions.columns;
    if (columns.size() > 5) {
        table.fields.push_back(
            {Tr::tr("History lacking"), Format::Count,
             Tr::tr("How many of the steps before this row the model had to do without.")});
    }
    Indices rows = firstIndices(predictions.rowCount());
    std::ranges::stable_partition(rows, [&](Index row) { return isFlagged(predictions, row); });
    for (const Index row : std::span(rows).first(std::min(most, std::ssize(rows)))) {
        table.rows.push_back({static_cast<double>(predictions.sourceRows[row]), columns[0].values[row],
                              columns[1].values[row], columns[2].values[row], columns[3].text(row),
                              columns[4].text(row)});
        if (columns.size() > 5) {
            table.rows.back().emplace_back(columns[5].values[row]);
        }
    }
    return table;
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
std::optional<Table> tableToPredict(const AnalysisRequest& request, const RunContext& context) {
    const TermList& terms = request.model->terms;
    std::optional<Table> table;
    if (request.settings.has("file")) {
        table = importFile(request.settings.text("file"), optionsForSecondFile(request.reading),
                           context.part(0, 0.6))
                    .table;
    }
    if (request.settings.has("second-file")) {
        Table& first = table ? *table : table.emplace(request.table);
        const TermList::Join* lacking = lackingJoin(terms, first);
        if (lacking == nullptr) {
            throw usageError(
                Tr::tr("%1 has all that the model needs, so there is no second file to join (--second-file).")
                    .arg(first.name));
        }
        const Source file = readSource(request.settings.text("second-file"), lacking->reading,
                                       context.part(0, 0.3), Checksum::Skipped);
        join(first, {{file}, lacking->settings}, context.part(0, 0.1));
    }
    QStringList warnings;
    const Indices needed = terms.withSources(request.model->fit.columnsUsed());
    // The response may be a formula too.
    if (std::optional<Table> extended =
            withDerivedColumns(terms, needed, table ? *table : request.table, warnings)) {
        extended->warnings << warnings;
        return extended;
    }
    return table;
}

AnalysisResult predict(const AnalysisRequest& request, const RunContext& context) {
    const SavedModel& model = *request.model;
    const std::optional<Table> other = tableToPredict(request, context.part(0, 0.5));
    const Table& given = other ? *other : request.table;
    const bool unknownOnly = request.settings.text("rows") == "unknown";
    // With its empty rows, so that the predictions can be pasted beside the file.
    const std::optional<Table> padded =
        unknownOnly || given.emptyRows.empty() ? std::nullopt : std::optional(given.withEmptyRows());
    const Table& table = padded ? *padded : given;
    const Indices rows = unknownOnly ? rowsWithoutResponse(model, table) : firstIndices(table.rowCount());
    const auto predictions = std::make_shared<const Table>(predictRows(model, table, rows, context));
    const auto flagged = [&](Index column) {
        return static_cast<double>(std::ssize(rows) - predictions->columns[column].missingCount());
    };
    AnalysisResult result{.json = {{"rows", static_cast<double>(rows.size())},
                                   {"extrapolating", flagged(3)},
                                   {"suspect", flagged(4)},
                                   {"flagged", flaggedRows(*predictions)}}};
    if (model.reach() > 0) {
        result.json["short_history"] = flagged(5);
    }
    const Summary summary = summarize(predictions->columns[0].values);
    result.document.addFinding(
        Tr::tr("%1 was predicted for %Ln {row|rows} of %2, from %3 to %4.", nullptr, std::ssize(rows))
            .arg(predictedThing(model), table.name, formatNumber(summary.minimum),
                 withUnit(formatNumber(summary.maximum), model.unit)));
    result.document.addParagraphs(Paragraph::Tone::Note, joinSentences(table));
    const std::vector<double> actual = unknownOnly ? std::vector<double>() : actualValues(model, table);
    result.document.addText(accuracyOn(model, *predictions, actual));
    result.document.addParagraphs(Paragraph::Tone::Warning,
                                  {growingErrorOn(model, table, *predictions, actual)});
    result.document.addParagraphs(Paragraph::Tone::Warning, predictions->warnings);
    if (request.depth != Depth::Validated) {
        result.document.addPlots(plotOf(model, *predictions));
    }
    if (request.settings.has("explain") ||
        (request.depth != Depth::Validated && model.domain && table.rowCount() > 0)) {
        const RowContributions contributions(model, table, context,
                                             rows[rowToExplain(*predictions, request.settings)]);
        result.document.append(contributions.document());
        result.json["explained"] = contributions.json();
    }
    if (request.depth != Depth::Validated) {
        result.document.addTable(tableOf(*predictions));
    }
    if (request.depth == Depth::Full && request.settings.has("file")) {
        result.document.addNote(Tr::tr("The SHA-256 of %1 is %2.")
                                    .arg(table.name, checksumOf({request.settings.text("file")}, context)));
    }
    result.writers["out"] = [predictions, numbered = unknownOnly, withFlags = request.settings.flag("flags")](
                                const Table&, const QString& path, const RunContext&) {
        Table written = *predictions;
        written.columns.resize(withFlags ? written.columns.size() : 3);
        if (numbered) {
            written.columns.push_back(
                {.name = "row", .values = {written.sourceRows.begin(), written.sourceRows.end()}});
        }
        writeTable(written, path);
        return QStringList(path);
    };
    return result;
}

}  // namespace

Analysis predictAnalysis() {
    return {
        .key = "predict",
        .title = Tr::tr("Predictions"),
        .purpose = Tr::tr("Predicts rows with a model, each with its 95% interval, and flags those that it "
                          "should not be trusted on."),
        .options =
            {OptionSpec::file(
                 "file", Tr::tr("Another file"),
                 Tr::tr("Predicts this file instead of the table at hand. Its columns are matched by name.")),
             OptionSpec::file(
                 "second-file", Tr::tr("Its second file"),
                 Tr::tr("For a model that learned from two files: the log or the traces of those rows. "
                        "It is joined as it was then.")),
             OptionSpec::choice("rows", Tr::tr("Rows"), Tr::tr("Which rows to predict."),
                                {{"all", Tr::tr("All")}, {"unknown", Tr::tr("Without a response")}}),
             OptionSpec::integer(
                 "explain", Tr::tr("Explain row"),
                 Tr::tr("The row of the file for which to show what pushes the prediction up or "
                        "down. If automatic, the one with the highest."),
                 {}, 1, 2e9),
             OptionSpec::flag("flags", Tr::tr("Save the flags too"),
                              Tr::tr("The saved table also names each row's extrapolation and suspect "
                                     "sensor, and any history that it lacks."),
                              false)},
        .compute = predict,
        .outputs = {{"out", Tr::tr("Save the predictions…"),
                     Tr::tr("Receives each prediction with its 95% interval."), tableFilters(), false,
                     false}},
        .needsModel = true,
        .page = {Tr::tr("Predict"), "predicting.md", {{"flags", true}}, PageSpec::Stage::Act}};
}

}  // namespace covaria
