#include "core/present/prediction_views.h"

#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/present/capability/capability_sentences.h"
#include "core/rows/timeline.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/family_words.h"

#include <set>

namespace covaria::present {
namespace {

/// Every design column that the fit uses, once.
explanation::ColumnGroups groupsOfCopies(const model::SavedModel& model) {
    const Indices used = model.fit.columnsUsed();
    std::set<Index> left(used.begin(), used.end());
    explanation::ColumnGroups groups;
    for (Indices group : model.copies) {
        std::erase_if(group, [&](Index j) { return left.erase(j) == 0; });
        if (!group.empty()) {
            groups.push_back(std::move(group));
        }
    }
    std::ranges::transform(left, std::back_inserter(groups), [](Index j) { return Indices{j}; });
    return groups;
}

/// The response as the table has it, in numbers; empty if it has none.
std::vector<double> actualValues(const model::SavedModel& model, const Table& table) {
    const std::optional<Index> column = table.find(model.response);
    const bool usable = column && (table.columns[*column].kind == ColumnKind::Numeric ||
                                   table.columns[*column].kind == ColumnKind::Boolean);
    return usable && table.columns[*column].missingCount() < table.rowCount() ? table.columns[*column].values
                                                                              : std::vector<double>();
}

QString accuracyOn(const model::SavedModel& model, const Table& predictions,
                   const std::vector<double>& actual) {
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
    return Tr::tr("In the %Ln {row|rows} whose value is known, the typical error is %1, and %2 of the values "
                  "lie inside their prediction interval.",
                  nullptr, known)
        .arg(withUnit(formatNumber(std::sqrt(squares / static_cast<double>(known)), 3), model.unit),
             formatPercent(inside / static_cast<double>(known)));
}

QString growingErrorOn(const model::SavedModel& model, const Table& table, const Table& predictions,
                       const std::vector<double>& actual) {
    if (actual.empty() || model.fit.family.givesProbability()) {
        return {};
    }
    const std::vector<double> errors =
        mapped(rows::findTimeline(table, Roles(), {}, std::nullopt).order,
               [&](Index row) { return actual[row] - predictions.columns[0].values[row]; });
    return views::growingErrorWarning(observedValues(errors), model.unit);
}

}  // namespace

Document predictionSummary(const model::SavedModel& model, const Table& table, const Table& predictions,
                           bool allRows) {
    Document document;
    const Summary summary = summarize(predictions.columns[0].values);
    document.addFinding(
        Tr::tr("%1 was predicted for %Ln {row|rows} of %2, from %3 to %4.", nullptr, predictions.rowCount())
            .arg(model::predictedThing(model), table.name, formatNumber(summary.minimum),
                 withUnit(formatNumber(summary.maximum), model.unit)));
    document.addParagraphs(Paragraph::Tone::Note, joinSentences(table));
    const std::vector<double> actual = allRows ? actualValues(model, table) : std::vector<double>();
    document.addText(accuracyOn(model, predictions, actual));
    if (model.limits.given() && !model.fit.family.givesProbability()) {
        const Index outside = std::ranges::count_if(predictions.columns[0].values,
                                                    [&](double value) { return !model.limits.holds(value); });
        document.addText(
            Tr::tr("%Ln {prediction lies|predictions lie} outside the specification, %1.", nullptr, outside)
                .arg(limitsText(model.limits, model.unit)));
    }
    document.addParagraphs(Paragraph::Tone::Warning, {growingErrorOn(model, table, predictions, actual)});
    document.addParagraphs(Paragraph::Tone::Warning, predictions.warnings);
    return document;
}

Document jointPredictionSummary(const model::Models& members, const Table& predictions) {
    QStringList responses = mapped<QList>(members, &model::SavedModel::response);
    responses.removeDuplicates();
    Document document;
    document.addFinding(
        Tr::tr("%Ln {row|rows} of %1 {has|have} predictions of %2.", nullptr, predictions.rowCount())
            .arg(predictions.name, formatNames(responses)));
    if (const std::optional<Index> j = predictions.find("within_limits")) {
        document.addText(Tr::tr("On average, a row has a chance of %1 of meeting every requirement.")
                             .arg(formatPercent(summarize(predictions.columns[*j].values).mean)));
    }
    if (const Index flagged =
            predictions.rowCount() - predictions.columns[predictions.columnCount() - 2].missingCount();
        flagged > 0) {
        document.addText(
            Tr::tr("In %Ln {row|rows}, at least one prediction is an extrapolation.", nullptr, flagged));
    }
    QStringList shares;
    for (const std::shared_ptr<const model::SavedModel>& member : members) {
        if (const std::optional<Index> j = member->classes
                                               ? predictions.find(member->response + u'=' + member->outcome)
                                               : std::nullopt) {
            shares << Tr::tr("%1 for %2")
                          .arg(formatPercent(summarize(predictions.columns[*j].values).mean),
                               quoted(member->outcome));
        }
    }
    document.addText(shares.isEmpty()
                         ? QString()
                         : Tr::tr("The mean probability of each class is %1.").arg(formatList(shares, 12)));
    return document;
}

XyPlot predictionPlot(const model::SavedModel& model, const Table& predictions) {
    XyPlot plot{.title = Tr::tr("Predictions"),
                .x = Axis{Tr::tr("Row of the file"), false, true},
                .y = Axis{Column{model.response, model.unit}.label()}};
    plot.series = {{Tr::tr("Ordinary"), Hue::Blue, Stroke::Points},
                   {Tr::tr("Flagged"), Hue::Red, Stroke::Points}};
    for (Index row = 0; row < predictions.rowCount(); ++row) {
        Series& series = plot.series[model::isFlagged(predictions, row) ? 1 : 0];
        series.x.push_back(predictions.sourceRows[row]);
        series.y.push_back(predictions.columns[0].values[row]);
        if (predictions.rowCount() <= 200) {
            series.lower.push_back(predictions.columns[1].values[row]);
            series.upper.push_back(predictions.columns[2].values[row]);
        }
    }
    return plot;
}

ResultTable predictionTable(const Table& predictions) {
    constexpr Index most = 5000;
    using Format = ResultTable::Format;
    const QString help = Tr::tr("A limit of the 95% prediction interval.");
    ResultTable table{
        predictions.rowCount() > most
            ? Tr::tr("Rows (the first %1; flagged ones first)").arg(formatCount(most))
            : Tr::tr("Rows (flagged ones first)"),
        {{Tr::tr("Row"), Format::Count},
         {Tr::tr("Prediction")},
         {Tr::tr("Lower 95%"), Format::Number, help},
         {Tr::tr("Upper 95%"), Format::Number, help},
         {Tr::tr("Extrapolates in"), Format::Text,
          Tr::tr(
              "The column that lies farthest outside the range of the data that the model was fitted to.")},
         {Tr::tr("Suspect sensor"), Format::Text,
          Tr::tr("The column that is most likely at fault when a usual relation between columns (a "
                 "sub-regression) no longer holds.")}},
        {},
        40};
    const std::vector<Column>& columns = predictions.columns;
    if (predictions.find("short_history")) {
        table.fields.push_back(
            {Tr::tr("History lacking"), Format::Count,
             Tr::tr("How many of the earlier time steps that the model needs were missing for this row.")});
    }
    const std::optional<Index> unknown = predictions.find("unknown_state");
    if (unknown) {
        table.fields.push_back(
            {Tr::tr("Unknown state"), Format::Text,
             Tr::tr(
                 "The row is unlike any that the model learned from, so its prediction is only a guess.")});
    }
    Indices rows = firstIndices(predictions.rowCount());
    std::ranges::stable_partition(rows, [&](Index row) { return model::isFlagged(predictions, row); });
    for (const Index row : std::span(rows).first(std::min(most, std::ssize(rows)))) {
        table.rows.push_back({static_cast<double>(predictions.sourceRows[row]), columns[0].values[row],
                              columns[1].values[row], columns[2].values[row], columns[3].text(row),
                              columns[4].text(row)});
        if (predictions.find("short_history")) {
            table.rows.back().emplace_back(columns[5].values[row]);
        }
        if (unknown) {
            table.rows.back().emplace_back(std::isnan(columns[*unknown].values[row]) ? QString()
                                                                                     : Tr::tr("yes"));
        }
    }
    return table;
}

RowContributions::RowContributions(const model::SavedModel& model, const Table& table,
                                   const RunContext& context, Index row)
    : model_(model), sourceRow_(table.sourceRows[row]) {
    if (!model.domain) {
        throw dataError(
            Tr::tr("This model file does not hold the range of its columns. Fit and save the model again."));
    }
    QStringList repeatedWarnings;
    const auto valuesIn = [&](const Table& rows) {
        return model::termValues(model.terms, model.fit.columnsUsed(), rows, repeatedWarnings);
    };
    const Matrix recorded = model.terms.width() > model.terms.present() || !model.terms.derived.empty()
                                ? Matrix(valuesIn(table).row(row))
                                : valuesIn(table.withRows({row}));
    const explanation::FilledRows one{model.gaps.fill(recorded, context), recorded};
    const Vector& reference = model.domain->typical;
    prediction_ = model::predictionAt(model, one.predictorsBy(model.fit)[0]);
    typical_ = model::predictionAt(model, model.fit.linearPredictor(reference.transpose())[0]);
    const explanation::ColumnGroups groups = groupsOfCopies(model);
    const Vector sizes = explanation::shapleyValues(model.fit, groups, one, reference);
    for (Index g = 0; g < sizes.size(); ++g) {
        QStringList columns = mapped<QList>(groups[g], [&](Index j) { return model.terms.of(j).source; });
        columns.removeDuplicates();
        const QString label = withCopies(columns);
        const bool hasGap = recorded(0, groups[g]).hasNaN();
        contributions_.push_back(
            {columns, hasGap ? Tr::tr("%1 (not recorded)").arg(label) : label, sizes[g]});
    }
    std::ranges::stable_sort(contributions_, std::greater(),
                             [](const Contribution& contribution) { return std::abs(contribution.size); });
}

QString RowContributions::predictionText(double prediction) const {
    return model_.fit.family.givesProbability() ? formatPercent(prediction)
                                                : withUnit(formatNumber(prediction), model_.unit);
}

Document RowContributions::document() const {
    BarPlot plot{Tr::tr("Contributions to the prediction of row %1").arg(formatCount(sourceRow_)),
                 Axis{views::wordsFor(model_.fit.family, model_.unit).changeOfPredictor},
                 {{Tr::tr("Raises it"), Hue::Orange}, {Tr::tr("Lowers it"), Hue::Blue}}};
    for (const Contribution& contribution :
         std::span(contributions_).first(std::min<std::size_t>(contributions_.size(), 10))) {
        if (contribution.size != 0) {
            plot.bars.push_back({contribution.label, contribution.size, contribution.size > 0 ? 0 : 1});
        }
    }
    Document document;
    document.addHeading(Tr::tr("One row, explained"));
    document.addText(
        Tr::tr("Row %1 is predicted at %2, and a typical row at %3.")
            .arg(formatCount(sourceRow_), predictionText(prediction_), predictionText(typical_)));
    if (!plot.bars.empty()) {
        document.addPlots(std::move(plot));
        document.addNote(Tr::tr("This shows how the model arrives at its prediction. Only Findings says what "
                                "drives the response."));
    }
    return document;
}

QJsonObject RowContributions::json() const {
    const QJsonArray contributions = jsonArray(contributions_, [](const Contribution& contribution) {
        return QJsonObject{{"columns", QJsonArray::fromStringList(contribution.columns)},
                           {"push", contribution.size}};
    });
    return {{"row", static_cast<double>(sourceRow_)},
            {"prediction", prediction_},
            {"typical", typical_},
            {"pushes", contributions}};
}

}  // namespace covaria::present
