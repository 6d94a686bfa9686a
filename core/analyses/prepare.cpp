#include "core/analyses/catalogue.h"
#include "core/data/join_record.h"
#include "core/io/table_writer.h"
#include "core/study/row_options.h"
#include "core/text/json.h"
#include "core/text/tr.h"

namespace covaria::analyses {
namespace {

QJsonArray joinsJson(const Table& table) {
    return jsonArray(joinsOf(table), [](const JoinRecord* join) {
        return QJsonObject{{"file", join->file},
                           {"on", QJsonValue::fromVariant(join->settings["on"])},
                           {"matched", static_cast<double>(join->matched)},
                           {"unmatched_rows", jsonNumbers(join->unmatchedRows)}};
    });
}

/// The command has made its edits before any analysis sees the table, so all that is left is to write it.
AnalysisResult prepareTable(const study::AnalysisRequest& request, const RunContext& /*context*/) {
    const Table& table = request.table;
    const auto withoutIgnored = [ignored = request.roles.ignored](const Table& whole) {
        Table part{whole.name, {}, whole.sourceRows};
        for (Index j = 0; j < whole.columnCount(); ++j) {
            if (!ignored.contains(j)) {
                part.columns.push_back(whole.columns[j]);
            }
        }
        if (part.columns.empty()) {
            throw usageError(Tr::tr("Every column is ignored, so there is nothing to write."));
        }
        return part;
    };
    const Table written = withoutIgnored(table);
    const QJsonArray columns = jsonArray(written.columns, [](const Column& column) {
        return QJsonObject{{"name", column.name},
                           {"kind", kindKey(column.kind)},
                           {"missing", static_cast<double>(column.missingCount())}};
    });
    AnalysisResult result{.json = {{"rows", static_cast<double>(table.rowCount())},
                                   {"columns", columns},
                                   {"joins", joinsJson(table)}}};
    result.document.addFinding(written.summary());
    result.document.addParagraphs(Paragraph::Tone::Note, joinSentences(table));
    result.document.addParagraphs(Paragraph::Tone::Warning, table.warnings);
    result.writers["out"] = [withoutIgnored](const Table& whole, const QString& path,
                                             const RunContext& writing) {
        io::writeTable(withoutIgnored(whole), path, writing);
        return QStringList(path);
    };
    return result;
}

}  // namespace

Analysis prepareAnalysis() {
    return {.key = "prepare",
            .title = Tr::tr("Prepared table"),
            .purpose = Tr::tr("Writes the table that results from appending, joining, formulas and filters."),
            .options = {study::rowOptionSpecs(study::OddRows::Kept).front()},
            .compute = prepareTable,
            .outputs = {
                {"out", Tr::tr("Save the table…"), Tr::tr("Saves the prepared table."), io::tableFilters()}}};
}

}  // namespace covaria::analyses
