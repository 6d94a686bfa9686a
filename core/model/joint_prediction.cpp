#include "core/model/joint_prediction.h"

#include <cmath>

namespace covaria::model {

namespace {

using RowEstimates = std::vector<std::vector<Estimate>>;

/// Those of the response that begins with that member.
void appendClasses(const Models& members, Index first, const RowEstimates& rows, Table& table) {
    const SavedModel& model = *members[first];
    Column likeliest{.name = model.response + " prediction",
                     .kind = ColumnKind::Text,
                     .values = std::vector(rows.size(), 0.0),
                     .levels = {goodClassName(model)}};
    std::vector<double> highest = mapped(
        rows, [&](const std::vector<Estimate>& row) { return chanceOfGoodClass(members, row, first); });
    table.append({.name = model.response + u'=' + goodClassName(model), .values = highest});
    if (const double odds = model.classes.value_or(SavedModel::Classes()).rareOdds; odds > 0) {
        table.append({.name = model.response + "=(rare)",
                      .values = mapped(highest, [odds](double good) { return good * odds; })});
    }
    for (Index k = first; k < std::ssize(members) && members[k]->response == model.response; ++k) {
        table.append(
            {.name = model.response + u'=' + members[k]->outcome,
             .values = mapped(rows, [k](const std::vector<Estimate>& row) { return row[k].prediction; })});
        for (const Index row :
             indicesWhere(std::ssize(rows), [&](Index i) { return rows[i][k].prediction > highest[i]; })) {
            highest[row] = rows[row][k].prediction;
            likeliest.values[row] = static_cast<double>(likeliest.levels.size());
        }
        likeliest.levels << members[k]->outcome;
    }
    table.append(std::move(likeliest));
}

Column firstFlagOf(const std::vector<Table>& ofMembers, Index column) {
    Column merged = ofMembers.front().columns[column];
    for (const Table& table : ofMembers) {
        const Column& own = table.columns[column];
        for (const Index row : indicesWhere(table.rowCount(), [&](Index i) {
                 return std::isnan(merged.values[i]) && !std::isnan(own.values[i]);
             })) {
            if (!merged.levels.contains(own.text(row))) {
                merged.levels << own.text(row);
            }
            merged.values[row] = static_cast<double>(merged.levels.indexOf(own.text(row)));
        }
    }
    return merged;
}

}  // namespace

QString goodClassName(const SavedModel& model) {
    const QString good = model.classes.value_or(SavedModel::Classes()).good;
    return good.isEmpty() ? "(empty)" : good;
}

Table jointPredictions(const JointSpecification& specification, const std::vector<Table>& ofMembers,
                       const RunContext& context) {
    const Models& members = specification.members();
    Table table{.name = ofMembers.front().name, .sourceRows = ofMembers.front().sourceRows};
    const RowEstimates rows = mapped(firstIndices(table.rowCount()), [&](Index row) {
        std::vector<Estimate> estimates = mapped(ofMembers, [row](const Table& own) {
            return Estimate{own.columns[0].values[row], own.columns[1].values[row],
                            own.columns[2].values[row]};
        });
        shareOutClasses(members, estimates);
        return estimates;
    });
    for (Index k = 0; k < std::ssize(members); ++k) {
        for (Index j = 0; j < 3 && !members[k]->classes; ++j) {
            table.append({.name = members[k]->response + u' ' + ofMembers[k].columns[j].name,
                          .values = ofMembers[k].columns[j].values});
        }
        if (members[k]->classes && (k == 0 || members[k - 1]->response != members[k]->response)) {
            appendClasses(members, k, rows, table);
        }
    }
    if (!specification.required().empty() && members.front()->response != members.back()->response) {
        table.append({.name = "within_limits", .values = mapped(rows, [&](const std::vector<Estimate>& row) {
                                                   context.throwIfCancelled();
                                                   return specification.chance(
                                                       row, JointSpecification::Precision::Rough);
                                               })});
    }
    table.append(firstFlagOf(ofMembers, 3));
    table.append(firstFlagOf(ofMembers, 4));
    return table;
}

}  // namespace covaria::model
