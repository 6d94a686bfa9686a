#include "core/analyses/catalogue.h"
#include "core/analyses/file_writer.h"
#include "core/io/table_writer.h"
#include "core/present/changes/change_sentences.h"
#include "core/present/changes/change_views.h"
#include "core/present/odd_cells.h"
#include "core/present/odd_rows.h"
#include "core/present/row_sentences.h"
#include "core/study/marks.h"
#include "core/study/row_options.h"
#include "core/study/row_periods.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <QJsonArray>

#include <cmath>

namespace covaria::analyses {
namespace {

QJsonArray termNamesJson(const study::Watch& watch, const Indices& terms) {
    return jsonArray(terms, [&](Index j) { return watch.name(j); });
}

QJsonObject timeJson(const study::Watch& watch, Index place) {
    const QJsonValue stamp = watch.time.track.axis.time == Axis::Time::None
                                 ? QJsonValue(watch.time.track.values[place])
                                 : watch.time.stampAt(place);
    return {{"row", watch.time.sourceRows[place]}, {"time", watch.time.stamped ? stamp : QJsonValue()}};
}

QJsonObject originJson(const study::Watch& watch, const monitoring::ChangeOrigin& origin) {
    QJsonObject json{{"column", watch.nameOf(origin)},
                     {"kind", QStringList{"setting", "sensor", "relation", "frozen", "noisy", "oscillating",
                                          "calmer", "new_level", "empty"}[static_cast<int>(origin.kind)]},
                     {"shift", present::shiftInUnits(watch, origin)},
                     {"size", origin.size},
                     {"drift", monitoring::drifts(origin.span)},
                     {"followers", termNamesJson(watch, origin.followers)}};
    if (origin.kind == monitoring::ChangeOrigin::Kind::NewLevel) {
        json["level"] = watch.newLevelOf(origin);
    }
    if (origin.period > 0) {
        json["period"] = origin.period;
    }
    if (origin.alternative >= 0) {
        json["rival"] = watch.name(origin.alternative);
    }
    if (const Index end = watch.searchedFrom + origin.span.end; origin.span.returns && end < watch.places()) {
        json["until_row"] = watch.time.sourceRows[end];
    }
    return json;
}

QJsonArray changesJson(const study::Watch& watch) {
    QJsonArray changes;
    for (const monitoring::Change& change : watch.changes) {
        QJsonArray origins;
        Indices followers;
        for (const monitoring::ChangeOrigin& origin : change.origins) {
            origins.append(originJson(watch, origin));
            std::ranges::copy_if(origin.followers, std::back_inserter(followers), [&](Index j) {
                return std::ranges::count(followers, j) +
                           std::ranges::count(change.origins, j, &monitoring::ChangeOrigin::column) ==
                       0;
            });
        }
        QJsonObject json = timeJson(watch, watch.searchedFrom + change.onset);
        json["origins"] = origins;
        json["followers"] = termNamesJson(watch, followers);
        json["sentence"] = present::changeSentence(watch, change);
        changes.append(json);
    }
    return changes;
}

QJsonObject responseShiftJson(const study::Watch& watch, const monitoring::ResponseShift& moved) {
    QJsonArray drivers;
    for (std::size_t k = 0; k < moved.shares.size(); ++k) {
        drivers.append(
            QJsonObject{{"column", watch.name(watch.reference.ofResponse.drivers[k])},
                        {"shift", moved.shares[k].value},
                        {"interval", QJsonArray{moved.shares[k].lower(), moved.shares[k].upper()}}});
    }
    QJsonObject json = timeJson(watch, watch.searchedFrom + moved.span.onset);
    json["shift"] = moved.shift;
    json["drivers"] = drivers;
    json["unexplained"] = moved.unexplained();
    return json;
}

/// A line for each row of the file, in its order. One that is set aside has no score, and raises no alarm.
Table scoreTable(const study::Watch& watch) {
    const Table& table = watch.request.table;
    const std::vector<double> gaps(table.rowCount(), missingValue);
    Table scores{.name = table.name, .sourceRows = table.sourceRows, .emptyRows = table.emptyRows};
    scores.columns = {{.name = "score", .values = gaps},
                      {.name = "limit"},
                      {.name = "alarm"},
                      {.name = "column", .kind = ColumnKind::Text, .values = gaps, .levels = watch.names}};
    for (Index place = 0; place < watch.places(); ++place) {
        const double score = watch.scores.scores[place];
        scores.columns[0].values[watch.time.rows[place]] = score;
        scores.columns[3].values[watch.time.rows[place]] =
            score > 1 ? static_cast<double>(watch.scores.suspects[place]) : missingValue;
    }
    scores.columns[1].values = scores.columns[2].values = gaps;
    scores = scores.withEmptyRows();
    std::ranges::fill(scores.columns[1].values, 1);
    std::ranges::transform(scores.columns[0].values, scores.columns[2].values.begin(),
                           [](double score) { return score > 1 ? 1 : 0; });
    return scores;
}

void addOrigins(Document& document, const study::Watch& watch) {
    constexpr std::size_t mostPlots = 6;
    const monitoring::Change& leading = watch.leading();
    std::vector<Plot> plots;
    Indices drawn;
    const auto draw = [&](const monitoring::ChangeOrigin& origin) {
        if (plots.size() < mostPlots && origin.kind != monitoring::ChangeOrigin::Kind::NewLevel &&
            std::ranges::count(drawn, origin.column) == 0) {
            drawn.push_back(origin.column);
            plots.emplace_back(present::originPlot(watch, origin));
        }
    };
    std::for_each_n(leading.origins.begin(), std::min(leading.origins.size(), mostPlots - 2), draw);
    std::ranges::for_each(watch.changes,
                          [&](const monitoring::Change& change) { draw(change.origins.front()); });
    if (plots.empty()) {
        return;
    }
    document.addHeading(Tr::tr("Where it began"));
    document.addPlotsInPairs(std::move(plots));
    if (std::optional<GraphPlot> graph = present::originGraph(watch, leading)) {
        document.addPlots(std::move(*graph));
    }
    document.addNote(Tr::tr(
        "The origin of a change is the column in which it first appears. The real cause may be something "
        "that is not measured. When a variable is under control, the change appears in the controller's "
        "output instead of in that variable. A column that breaks its usual relation with the others has a "
        "faulty sensor, or is affected by something that does not affect them."));
}

void addEveryChange(Document& document, const study::Watch& watch) {
    const QStringList sentences = mapped<QList>(watch.changes, [&](const monitoring::Change& change) {
        return present::changeSentence(watch, change);
    });
    if (sentences.isEmpty() || sentences == QStringList(present::changesFinding(watch))) {
        return;
    }
    document.addHeading(Tr::tr("Every change, in order"));
    document.addParagraphs(Paragraph::Tone::Plain, sentences);
    document.addNote(Tr::tr("A later change may be the consequence of an earlier one."));
    if (watch.changesLeftOut > 0) {
        document.addNote(
            Tr::tr("%Ln smaller {change is|changes are} not listed.", nullptr, watch.changesLeftOut));
    }
}

Document changesDocument(const study::Watch& watch, bool withPlots) {
    Document document;
    document.addFinding(present::changesFinding(watch));
    document.addFinding(present::responseSentence(watch));
    document.addText(present::markedOriginSentence(watch));
    document.addText(present::alarmsSentence(watch) + u' ' + present::referenceSentence(watch));
    document.append(present::oddRowsNotice(watch.rows, Paragraph::Tone::Plain));
    document.append(present::wildCellsNotice(watch.rows));
    if (!watch.wildCellsOfFile.empty()) {
        document.append(present::wildCellsNotice(
            labelled(watch.reference.source,
                     present::wildCellsSentence(watch.wildCellsOfFile, watch.rows.emptiesCells)),
            watch.rows.emptiesCells));
    }
    document.addParagraphs(Paragraph::Tone::Warning, watch.warnings);
    if (withPlots) {
        document.addPlots(present::scorePlot(watch));
        if (watch.responseShift && !watch.responseShift->shares.empty()) {
            document.addPlots(present::responseShares(watch, *watch.responseShift));
        }
        document.addPlots(present::strayMap(watch));
        if (!watch.changes.empty()) {
            addOrigins(document, watch);
        }
    }
    addEveryChange(document, watch);
    document.append(present::wildCellsList(watch.rows.wildCells));
    document.append(present::wildCellsList(watch.wildCellsOfFile));
    document.addParagraphs(Paragraph::Tone::Note,
                           QStringList(present::rowsSentence(watch.rows)) + watch.notes);
    return document;
}

AnalysisResult findChanges(study::AnalysisRequest request, const RunContext& context) {
    // Classes have no mean to shift, so they are watched as any category is.
    if (request.roles.response && holdsClasses(request.table.columns[*request.roles.response])) {
        request.roles.response.reset();
    }
    const study::Watch watch(request, context);
    const auto [scored, alarms] = present::alarmCounts(watch);
    QJsonObject reference{{"source", watch.reference.source},
                          {"rows", static_cast<double>(watch.reference.plant.rows)}};
    if (!watch.wildCellsOfFile.empty()) {
        reference["wild_cells"] = present::wildCellsJson(watch.wildCellsOfFile, watch.rows.emptiesCells);
    }
    if (watch.own.second > 0) {
        reference["first_row"] = watch.time.sourceRows[watch.own.first];
        reference["last_row"] = watch.time.sourceRows[watch.own.second - 1];
    }
    AnalysisResult result{
        .document = changesDocument(watch, request.depth == study::Depth::Full),
        .json = {{"changes", changesJson(watch)},
                 {"reference", reference},
                 {"scored", static_cast<double>(scored)},
                 {"alarms", static_cast<double>(alarms)},
                 {"response_shift",
                  watch.responseShift ? responseShiftJson(watch, *watch.responseShift) : QJsonValue()}}};
    present::addRowsJson(watch.rows, result.json);
    result.writers["out"] = tableWriter(std::make_shared<const Table>(scoreTable(watch)));
    result.writers["save"] =
        fileWriter([saved = watch.reference](const QString& path) { study::saveReference(saved, path); });
    return result;
}

}  // namespace

Analysis changesAnalysis() {
    return {
        .key = "changes",
        .title = Tr::tr("What changed"),
        .purpose = Tr::tr("Says what changed, when, and in which column it began. It needs no response."),
        .options =
            OptionSpecs{
                study::periodOption("reference", Tr::tr("Reference"),
                                    Tr::tr("A period of normal operation, with which the other rows are "
                                           "compared. If automatic, Covaria looks for a stable period.")),
                OptionSpec::file(
                    "reference-file", Tr::tr("Reference file"),
                    Tr::tr(
                        "A table of data from normal operation, or a reference that was saved earlier."))} +
            allAdvanced(
                OptionSpecs{OptionSpec::number(
                    "false-alarms", Tr::tr("Rate of false alarms"),
                    Tr::tr("The share of normal rows that may exceed the alarm limit."), 0.01, 1e-4, 0.2)} +
                study::rowOptionSpecs(study::OddRows::SetAside) +
                study::cellOptionSpecs(study::OddRows::SetAside) + study::markOptionSpecs() +
                OptionSpecs{seedOption()}),
        .compute = findChanges,
        .outputs =
            {{"out", Tr::tr("Save the scores…"),
              Tr::tr("Saves each row's score, alarm limit and alarm, and the column most likely at fault."),
              io::tableFilters(), false, false},
             {"save",
              Tr::tr("Save the reference…"),
              Tr::tr("Saves the reference, so that later data can be compared with it (--reference-file)."),
              {Tr::tr("Covaria reference (*.json)")},
              false,
              false}},
        .page = {Tr::tr("Changes"), "changes.md", {}, PageSpec::Stage::Explain}};
}

}  // namespace covaria::analyses
