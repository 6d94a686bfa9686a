#include "core/analysis/splitting.h"

#include "core/analysis/import_settings.h"
#include "core/analysis/term_values.h"
#include "core/base/statistics.h"
#include "core/io/import.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <map>

namespace covaria {
namespace {

bool offers(const Settings& settings, const QString& key) {
    return std::ranges::count(settings.specs(), key, &OptionSpec::key) > 0;
}

/// The choice of split, which naming a group column or a validation file makes too.
QString splitKeyOf(const Settings& settings) {
    if (settings.text("split") != "auto") {
        return settings.text("split");
    }
    if (offers(settings, "validation") && settings.has("validation")) {
        return "file";
    }
    return settings.has("group") ? "group" : "auto";
}

void holdOutFile(const AnalysisRequest& request, const Design& design, Split& split,
                 const RunContext& context) {
    if (!request.settings.has("validation")) {
        throw usageError(Tr::tr("To test on another file, name it (--validation)."));
    }
    const Table file =
        importFile(request.settings.text("validation"), optionsForSecondFile(request.reading), context).table;
    const Column& response = request.table.columns[request.roles.response.value_or(0)];
    TermList terms = termsOf(request.table, design);
    terms.terms.push_back({response.name, response.kind == ColumnKind::Text
                                              ? std::optional(response.levels.last())
                                              : std::nullopt});
    terms.categories[response.name] = response.levels;
    split.warnings << file.warnings;
    const Matrix values = termValues(terms, firstIndices(std::ssize(terms.terms)), file, split.warnings);
    Indices rows = firstIndices(values.rows());
    std::erase_if(rows, [&](Index row) { return std::isnan(values(row, design.x.cols())); });
    if (rows.empty()) {
        throw dataError(
            Tr::tr("%1 has no row with a value of %2 to test on.").arg(file.name, quoted(response.name)));
    }
    split.outsideX = values(rows, Eigen::seqN(0, design.x.cols()));
    split.outsideY = values(rows, design.x.cols());
    split.folds = {indicesOutside(firstIndices(design.y.size()), design.y.size() + std::ssize(rows))};
    split.description =
        Tr::tr("Tested on the %Ln {row|rows} of %1.", nullptr, std::ssize(rows)).arg(file.name);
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
                            {"group", Tr::tr("By group")},
                            {"loo", Tr::tr("Leave one out")}}),
        OptionSpec::column("group", Tr::tr("Group column"),
                           Tr::tr("Rows that share its value, such as a batch, stay in one fold."))
            .when("split", {"auto", "group"}),
    };
}

OptionSpecs comparisonSplitOptionSpecs() {
    OptionSpecs specs = splitOptionSpecs();
    std::ranges::find(specs, "split", &OptionSpec::key)->choices.push_back({"file", Tr::tr("Another file")});
    return specs +
           OptionSpecs{
               OptionSpec::file("validation", Tr::tr("Validation file"),
                                Tr::tr("Every model learns from all the rows, and is tested on this file."))
                   .when("split", {"auto", "file"}),
               OptionSpec::integer("repeats", Tr::tr("Repeats"),
                                   Tr::tr("Draws the folds this many times, for a steadier ranking."), 1, 1,
                                   1000)
                   .when("split", {"auto", "random", "group"})};
}

FoldOrder tuningOrder(const Settings& settings, const Design& design) {
    const QString key = settings.text("split");
    return key == "blocked" || (key != "random" && drifts(spanOf(design.y))) ? FoldOrder::Blocked
                                                                             : FoldOrder::Random;
}

Roles rolesForValidation(const AnalysisRequest& request) {
    Roles roles = request.roles;
    if (splitKeyOf(request.settings) == "group") {
        if (!request.settings.has("group")) {
            throw usageError(Tr::tr("To split by group, name the group column (--group)."));
        }
        roles.ignored.insert(request.table.indexOf(request.settings.text("group")));
    }
    return roles;
}

Split splitRows(const AnalysisRequest& request, const Design& design, const RunContext& context) {
    const Settings& settings = request.settings;
    Random random(settings.integer("seed"));
    const Index rows = design.y.size();
    const Index count = std::min(settings.integer("folds"), rows);
    const Index repeats = offers(settings, "repeats") ? settings.integer("repeats") : 1;
    const bool drifting = drifts(spanOf(design.y));

    Split split{.key = splitKeyOf(settings)};
    if (split.key == "auto") {
        split.key = drifting ? "blocked" : "random";
    }
    const auto repeat = [&](const std::function<Folds()>& draw) {
        for (Index k = 0; k < repeats; ++k) {
            std::ranges::move(draw(), std::back_inserter(split.folds));
        }
    };
    if (split.key == "file") {
        holdOutFile(request, design, split, context);
        return split;
    }
    if (split.key == "group") {
        const Column& column = request.table.columns[request.table.indexOf(settings.text("group"))];
        repeat([&] { return foldsByColumn(column, design, count, random); });
        split.description = Tr::tr("Tested on %1 folds, split by %2.")
                                .arg(formatCount(std::ssize(split.folds) / repeats), quoted(column.name));
    } else if (split.key == "blocked") {
        split.folds = blockedFolds(rows, count);
        split.description = Tr::tr("Tested on %1 blocks of consecutive rows.").arg(formatCount(count));
    } else if (split.key == "loo") {
        split.folds = blockedFolds(rows, rows);
        split.description = Tr::tr("Tested on each of the %1 rows in turn.").arg(formatCount(rows));
    } else {
        repeat([&] { return randomFolds(rows, count, random); });
        split.description = Tr::tr("Tested on %1 random folds.").arg(formatCount(count));
    }
    if (repeats > 1 && split.key == "blocked") {
        split.warnings << Tr::tr(
            "Blocks of consecutive rows are always the same, so they were not repeated.");
    } else if (repeats > 1 && split.key != "loo") {
        split.description += u' ' + Tr::tr("The folds were drawn %1 times.").arg(formatCount(repeats));
    }
    if (drifting) {
        const QString remark = Tr::tr("Neighbouring rows resemble each other (autocorrelation %1), so random "
                                      "folds flatter a model.")
                                   .arg(formatNumber(lagOneAutocorrelation(spanOf(design.y)), 2));
        if (split.key == "random" || split.key == "loo") {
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
