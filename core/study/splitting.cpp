#include "core/study/splitting.h"

#include "core/base/statistics.h"
#include "core/io/import.h"
#include "core/io/import_settings.h"
#include "core/model/term_values.h"
#include "core/text/format.h"
#include "core/text/tr.h"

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
    const TermList target{
        {{response.name,
          response.kind == ColumnKind::Text ? std::optional(response.levels.last()) : std::nullopt}},
        {{response.name, response.levels}},
        termsOf(request.table, design).derived};
    split.warnings << file.warnings;
    const Matrix values =
        termValues(termsOf(request.table, design), firstIndices(design.x.cols()), file, split.warnings);
    const Vector y = termValues(target, {0}, file, split.warnings);
    split.warnings.removeDuplicates();
    Indices rows = firstIndices(values.rows());
    std::erase_if(rows, [&](Index row) { return std::isnan(y[row]); });
    if (rows.empty()) {
        throw dataError(
            Tr::tr("%1 has no row with a value of %2 to test on.").arg(file.name, quoted(response.name)));
    }
    split.outsideX = values(rows, Eigen::indexing::all);
    split.outsideY = y(rows);
    split.folds = {indicesOutside(firstIndices(design.y.size()), design.y.size() + std::ssize(rows))};
    split.description =
        Tr::tr("Tested on the %Ln {row|rows} of %1.", nullptr, std::ssize(rows)).arg(file.name);
}

/// The lots that the user named, or else those that shift the response most. Null if there are none.
const Lots* lotsToSplitBy(const Settings& settings, const RowDescription& rows) {
    const bool wanted = settings.has("group") || settings.text("split") == "group";
    return !rows.lots.empty() && (wanted || rows.lots.front().share >= 0.05) ? &rows.lots.front() : nullptr;
}

bool comeInTurn(const Indices& lots) {
    Index runs = 1;
    for (Index row = 1; row < std::ssize(lots); ++row) {
        runs += lots[row] == lots[row - 1] ? 0 : 1;
    }
    return runs <= 2 * labelCount(lots) || 4 * runs <= std::ssize(lots);
}

/// Why folds drawn at random would flatter a model; empty if they would not.
QString remarkOnRandomFolds(const Settings& settings, const RowDescription& rows) {
    if (rows.drifts) {
        return Tr::tr("Neighbouring rows resemble each other, so random folds flatter a model.");
    }
    const Lots* lots = lotsToSplitBy(settings, rows);
    return lots && lots->share > 0
               ? Tr::tr("%1 of the response's variance lies between lots, so random folds flatter a model.")
                     .arg(formatPercent(lots->share))
               : QString();
}

void splitByLots(const AnalysisRequest& request, const Lots& lots, const Design& design, Index repeats,
                 Split& split) {
    const QString name = quoted(request.table.columns[lots.columns.front()].name);
    split.clusters = renumbered(lots.ofRow, design.rows);
    const Indices& lotOfRow = split.clusters;
    if (labelCount(lotOfRow) < 2) {
        throw dataError(Tr::tr("%1 has only one value, so the rows cannot be split by it.").arg(name));
    }
    Random random(request.settings.integer("seed"));
    const Index count = std::min(request.settings.integer("folds"), design.y.size());
    for (Index k = 0; k < repeats; ++k) {
        std::ranges::move(groupFolds(lotOfRow, count, random), std::back_inserter(split.folds));
    }
    split.description =
        Tr::tr("Tested on %1 folds, split by %2.").arg(formatCount(std::ssize(split.folds) / repeats), name);
}

double lastValueMseOf(const Design& design) {
    std::vector<double> squares;
    for (Index row = 1; row < design.y.size(); ++row) {
        if (design.dependence.stretches[row] == design.dependence.stretches[row - 1]) {
            squares.push_back(std::pow(design.y[row] - design.y[row - 1], 2));
        }
    }
    return summarize(squares).mean;
}

}  // namespace

OptionSpecs splitOptionSpecs() {
    return {
        OptionSpec::integer(
            "folds", Tr::tr("Folds"),
            Tr::tr("The rows are cut into this many parts, and each part is predicted from the others."), 5,
            2, 1'000'000),
        OptionSpec::choice(
            "split", Tr::tr("Split"),
            Tr::tr("How rows go into folds. Automatic uses blocks of consecutive rows when "
                   "neighbours resemble each other, and keeps lots together when they shift the response."),
            {{"auto", Tr::tr("Automatic")},
             {"random", Tr::tr("At random")},
             {"blocked", Tr::tr("In blocks")},
             {"group", Tr::tr("By group")},
             {"loo", Tr::tr("Leave one out")}}),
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

FoldScheme foldSchemeOf(const Settings& settings, const RowDescription& rows, const Design& design) {
    const QString key = splitKeyOf(settings);
    if (key == "random") {
        return {};
    }
    const Lots* lots = lotsToSplitBy(settings, rows);
    if (key == "group" && !lots) {
        throw usageError(Tr::tr("To split by group, name the group column (--group)."));
    }
    const Indices lotOfRow = lots ? renumbered(lots->ofRow, design.rows) : Indices();
    const bool inTurn = lots != nullptr && comeInTurn(lotOfRow);
    const bool lotsMatterMore = lots != nullptr && !inTurn && lots->share > rows.responseAutocorrelation;
    const bool blocked =
        key == "blocked" || (key != "group" && (design.looksBack || (rows.drifts && !lotsMatterMore)));
    return {blocked, blocked && !inTurn ? Indices() : lotOfRow};
}

Split splitRows(const AnalysisRequest& request, const RowDescription& description, const Design& design,
                const RunContext& context) {
    const Settings& settings = request.settings;
    Random random(settings.integer("seed"));
    const Index rows = design.y.size();
    const Index count = std::min(settings.integer("folds"), rows);
    const Index repeats = offers(settings, "repeats") ? settings.integer("repeats") : 1;
    const FoldScheme scheme = foldSchemeOf(settings, description, design);

    Split split{.key = splitKeyOf(settings)};
    if (split.key == "auto") {
        split.key = labelCount(scheme.lots) > 2 ? "group" : "random";
        split.key = scheme.blocked ? "blocked" : split.key;
    }
    if (split.key == "file") {
        holdOutFile(request, design, split, context);
        return split;
    }
    if (split.key == "group") {
        splitByLots(request, description.lots.front(), design, repeats, split);
    } else if (split.key == "blocked") {
        split.folds = foldsFor(rows, count, scheme, random);
        split.clusters = blockLabels(rows, 20);
        split.lastValueMse = description.isLog() ? lastValueMseOf(design) : missingValue;
        split.description = Tr::tr("Tested on %1 blocks of consecutive rows.").arg(formatCount(count));
    } else if (split.key == "loo") {
        split.folds = blockedFolds(rows, rows);
        split.description = Tr::tr("Tested on each of the %1 rows in turn.").arg(formatCount(rows));
    } else {
        for (Index k = 0; k < repeats; ++k) {
            std::ranges::move(randomFolds(rows, count, random), std::back_inserter(split.folds));
        }
        split.description = Tr::tr("Tested on %1 random folds.").arg(formatCount(count));
    }
    if (repeats > 1 && split.key == "blocked") {
        split.warnings << Tr::tr(
            "Blocks of consecutive rows are always the same, so they were not repeated.");
    } else if (repeats > 1 && split.key != "loo") {
        split.description += u' ' + Tr::tr("The folds were drawn %1 times.").arg(formatCount(repeats));
    }
    if (const QString remark = remarkOnRandomFolds(settings, description); !remark.isEmpty()) {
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
