#include "core/analysis/splitting.h"

#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <map>

namespace covaria {
namespace {

/// A file sorted by its response looks autocorrelated, but blocks of it would each be an extrapolation.
bool looksSorted(const Vector& y) {
    const Eigen::ArrayXd steps = y.tail(y.size() - 1) - y.head(y.size() - 1);
    const Index rises = (steps > 0).count();
    const Index falls = (steps < 0).count();
    return 20 * std::min(rises, falls) <= rises + falls;
}

bool splitsByGroup(const Settings& settings) {
    return settings.text("split") == "group" || (settings.text("split") == "auto" && settings.has("group"));
}

Folds foldsByColumn(const Column& column, const Design& design, Index count, Random& random) {
    std::map<double, Index> numbers;
    Indices groupOfRow;
    for (const Index row : design.rows) {
        const double value = column.values[row];
        groupOfRow.push_back(
            numbers.try_emplace(std::isnan(value) ? infinity : value, numbers.size()).first->second);
    }
    if (numbers.size() < 2) {
        throw dataError(
            Tr::tr("%1 has only one value, so the rows cannot be split by it.").arg(quoted(column.name)));
    }
    return groupFolds(groupOfRow, count, random);
}

}  // namespace

OptionSpecs splitOptionSpecs() {
    return {
        OptionSpec::integer(
            "folds", Tr::tr("Folds"),
            Tr::tr("The rows are cut into this many parts, and each part is predicted from the others."), 5,
            2, 1'000'000),
        OptionSpec::choice("split", Tr::tr("Split"),
                           Tr::tr("How rows go into folds. Automatic uses blocks of consecutive rows when "
                                  "neighbours resemble each other."),
                           {{"auto", Tr::tr("Automatic")},
                            {"random", Tr::tr("At random")},
                            {"blocked", Tr::tr("In blocks")},
                            {"group", Tr::tr("By group")}}),
        OptionSpec::column("group", Tr::tr("Group column"),
                           Tr::tr("Rows that share its value, such as a batch, stay in one fold."))
            .when("split", {"group"}),
    };
}

Roles rolesForValidation(const AnalysisRequest& request) {
    Roles roles = request.roles;
    if (splitsByGroup(request.settings)) {
        if (!request.settings.has("group")) {
            throw usageError(Tr::tr("To split by group, name the group column (--group)."));
        }
        roles.ignored.insert(request.table.indexOf(request.settings.text("group")));
    }
    return roles;
}

Split splitRows(const AnalysisRequest& request, const Design& design) {
    Random random(request.settings.integer("seed"));
    const Index rows = design.y.size();
    const Index count = std::min(request.settings.integer("folds"), rows);
    const double autocorrelation = lagOneAutocorrelation(spanOf(design.y));
    const bool drifts =
        autocorrelation > std::max(0.3, 3 / std::sqrt(static_cast<double>(rows))) && !looksSorted(design.y);

    Split split{.key = splitsByGroup(request.settings) ? "group" : request.settings.text("split")};
    if (split.key == "auto") {
        split.key = drifts ? "blocked" : "random";
    }
    if (split.key == "group") {
        const Column& column = request.table.columns[request.table.indexOf(request.settings.text("group"))];
        split.folds = foldsByColumn(column, design, count, random);
        split.description = Tr::tr("Tested on %1 folds, split by %2.")
                                .arg(formatCount(std::ssize(split.folds)), quoted(column.name));
    } else if (split.key == "blocked") {
        split.folds = blockedFolds(rows, count);
        split.description = Tr::tr("Tested on %1 blocks of consecutive rows.").arg(formatCount(count));
    } else {
        split.folds = randomFolds(rows, count, random);
        split.description = Tr::tr("Tested on %1 random folds.").arg(formatCount(count));
    }
    if (drifts) {
        const QString remark = Tr::tr("Neighbouring rows resemble each other (autocorrelation %1), so random "
                                      "folds flatter a model.")
                                   .arg(formatNumber(autocorrelation, 2));
        if (split.key == "random") {
            split.warnings << remark;
        } else {
            split.description += u' ' + remark;
        }
    }
    for (const Indices& fold : split.folds) {
        if (rows - std::ssize(fold) < 2) {
            throw dataError(
                Tr::tr("A fold leaves fewer than 2 rows to learn from. Use more rows or more folds."));
        }
    }
    return split;
}

}  // namespace covaria
