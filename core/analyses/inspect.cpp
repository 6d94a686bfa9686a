#include "core/analyses/catalogue.h"
#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/present/odd_cells.h"
#include "core/present/odd_rows.h"
#include "core/present/row_sentences.h"
#include "core/study/row_options.h"
#include "core/study/rows.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria::analyses {
namespace {

QString roleText(const study::AnalysisRequest& request, Index column) {
    if (std::ranges::count(request.roles.responses(), column) > 0) {
        return Tr::tr("response");
    }
    if (request.roles.ignored.contains(column)) {
        return Tr::tr("ignored");
    }
    const Unusable reason = request.roles.whySetAside(request.table, column);
    return reason == Unusable::No ? Tr::tr("used") : Tr::tr("set aside (%1)").arg(unusableLabel(reason));
}

AnalysisResult inspect(const study::AnalysisRequest& request, const RunContext& context) {
    using Format = ResultTable::Format;
    const Table& table = request.table;
    ResultTable overview{Tr::tr("Columns"),
                         {{Tr::tr("Column"), Format::Text},
                          {Tr::tr("Type"), Format::Text},
                          {Tr::tr("Role"), Format::Text},
                          {Tr::tr("Missing"), Format::Count},
                          {Tr::tr("Unread"), Format::Count,
                           Tr::tr("How many of the missing cells hold a status word, an error or other text "
                                  "instead of a value.")},
                          {Tr::tr("Mean")},
                          {Tr::tr("Minimum")},
                          {Tr::tr("Maximum")}}};
    QJsonArray columns;
    for (Index j = 0; j < table.columnCount(); ++j) {
        const Column& column = table.columns[j];
        const bool hasMean = column.kind == ColumnKind::Numeric || column.kind == ColumnKind::Boolean;
        const Summary summary = hasMean ? summarize(column.values) : Summary();
        const auto missing = static_cast<double>(column.missingCount());
        overview.rows.push_back({column.label(), kindLabel(column.kind), roleText(request, j), missing,
                                 static_cast<double>(column.unreadCells), summary.mean, summary.minimum,
                                 summary.maximum});
        columns.append(
            QJsonObject{{"name", column.name},
                        {"kind", kindKey(column.kind)},
                        {"unit", column.unit.isEmpty() ? QJsonValue() : column.unit},
                        {"description", column.description.isEmpty() ? QJsonValue() : column.description},
                        {"missing", missing},
                        {"unread", static_cast<double>(column.unreadCells)},
                        {"mean", summary.mean}});
        context.advance(1 / static_cast<double>(table.columnCount()));
    }

    AnalysisResult result{.json = {{"rows", static_cast<double>(table.rowCount())}, {"columns", columns}}};
    result.document.addFinding(table.summary());
    result.document.addParagraphs(Paragraph::Tone::Note, joinSentences(table));
    const study::Rows rows = study::chooseRows(
        table, request.roles.response ? request.roles.only(table, *request.roles.response) : request.roles,
        request.settings, context.part(0, 0));
    present::addRowsJson(rows, result.json);
    result.document.addParagraphs(
        Paragraph::Tone::Plain,
        {present::rowsSentence(rows), present::oddRowsSentence(rows), present::wildCellsSentence(rows)});
    result.document.addParagraphs(Paragraph::Tone::Warning, table.warnings);
    result.document.addTable(std::move(overview));
    return result;
}

}  // namespace

Analysis inspectAnalysis() {
    return {.key = "inspect",
            .title = Tr::tr("Data"),
            .purpose = Tr::tr("Says how the file was read: each column's type, missing values and range, and "
                              "the time order and lots of the rows."),
            .options = study::rowOptionSpecs(study::OddRows::SetAside) +
                       study::cellOptionSpecs(study::OddRows::SetAside),
            .compute = inspect,
            .takesSeveralResponses = true};
}

}  // namespace covaria::analyses
