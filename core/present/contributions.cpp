#include "core/present/contributions.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/family_words.h"

#include <set>

namespace covaria {
namespace {

/// Every term that the fit uses, once.
ColumnGroups groupsOfCopies(const SavedModel& model) {
    const Indices used = model.fit.columnsUsed();
    std::set<Index> left(used.begin(), used.end());
    ColumnGroups groups;
    for (Indices group : model.copies) {
        std::erase_if(group, [&](Index j) { return left.erase(j) == 0; });
        if (!group.empty()) {
            groups.push_back(std::move(group));
        }
    }
    std::ranges::transform(left, std::back_inserter(groups), [](Index j) { return Indices{j}; });
    return groups;
}

}  // namespace

RowContributions::RowContributions(const SavedModel& model, const Table& table, const RunContext& context,
                                   Index row)
    : model_(model), sourceRow_(table.sourceRows[row]) {
    if (!model.domain) {
        throw dataError(
            Tr::tr("This model file does not hold the range of its columns. Fit and save the model again."));
    }
    QStringList repeatedWarnings;
    const auto valuesIn = [&](const Table& rows) {
        return termValues(model.terms, model.fit.columnsUsed(), rows, repeatedWarnings);
    };
    const Matrix recorded = model.terms.width() > model.terms.present() || !model.terms.derived.empty()
                                ? Matrix(valuesIn(table).row(row))
                                : valuesIn(table.withRows({row}));
    const FilledRows one{model.gaps.fill(recorded, context), recorded};
    const Vector& reference = model.domain->typical;
    prediction_ = predictionAt(model, one.predictorsBy(model.fit)[0]);
    typical_ = predictionAt(model, model.fit.linearPredictor(reference.transpose())[0]);
    const ColumnGroups groups = groupsOfCopies(model);
    const Vector sizes = shapleyValues(model.fit, groups, one, reference);
    for (Index g = 0; g < sizes.size(); ++g) {
        QStringList columns;
        std::ranges::transform(groups[g], std::back_inserter(columns),
                               [&](Index j) { return model.terms.of(j).source; });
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
    BarPlot plot{Tr::tr("What pushes row %1").arg(formatCount(sourceRow_)),
                 Axis{wordsFor(model_.fit.family, model_.unit).changeOfPredictor},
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
        document.addNote(
            Tr::tr("This is how the model reasons. Only Findings says what drives the response."));
    }
    return document;
}

QJsonObject RowContributions::json() const {
    QJsonArray contributions;
    for (const Contribution& contribution : contributions_) {
        contributions.append(QJsonObject{{"columns", QJsonArray::fromStringList(contribution.columns)},
                                         {"push", contribution.size}});
    }
    return {{"row", static_cast<double>(sourceRow_)},
            {"prediction", prediction_},
            {"typical", typical_},
            {"pushes", contributions}};
}

}  // namespace covaria
