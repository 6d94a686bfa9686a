#include "core/study/splitting.h"

#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/io/import.h"
#include "core/io/import_settings.h"
#include "core/model/term_values.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::study {
namespace {

/// Lots that hold less of the response's variance than this hardly flatter a model that has seen them.
constexpr double leastShareOfLots = 0.05;

constexpr Index fewestRowsForOneSide = 30;  ///< With fewer, one side of a block is too little to learn from.

bool offers(const Settings& settings, const QString& key) {
    return std::ranges::count(settings.specs(), key, &OptionSpec::key) > 0;
}

/// Naming a group column or a validation file chooses the split too.
Split::Kind askedKind(const Settings& settings) {
    if (const auto kind = settings.choice<Split::Kind>("split"); kind != Split::Kind::Automatic) {
        return kind;
    }
    if (offers(settings, "validation") && settings.has("validation")) {
        return Split::Kind::File;
    }
    return settings.has("group") ? Split::Kind::Group : Split::Kind::Automatic;
}

Split splitByFile(const AnalysisRequest& request, const Design& design, const RunContext& context) {
    if (!request.settings.has("validation")) {
        throw usageError(Tr::tr("To test on another file, name it (--validation)."));
    }
    const Table file = io::importFile(request.settings.text("validation"),
                                      io::optionsForSecondFile(request.reading), context)
                           .table;
    Split split{.kind = Split::Kind::File, .by = file.name, .fileWarnings = file.warnings};
    const Matrix values =
        model::termValues(design.terms, firstIndices(design.x.cols()), file, split.fileWarnings);
    const Vector y = model::responseValues(design.response, design.terms, file, split.fileWarnings);
    const Indices rows = supportOf((!y.array().isNaN()).cast<double>());
    if (rows.empty()) {
        throw dataError(Tr::tr("%1 has no row with a value of %2 to test on.")
                            .arg(file.name, quoted(design.response.name)));
    }
    split.outsideX = values(rows, Eigen::indexing::all);
    split.outsideY = y(rows);
    split.folds = {indicesOutside(firstIndices(design.y.size()), design.y.size() + std::ssize(rows))};
    return split;
}

/// The lots that the user named, or else those that shift the response most. Null if there are none.
const rows::Lots* lotsToSplitBy(const Settings& settings, const rows::RowDescription& rows) {
    const bool wanted = settings.has("group") || settings.text("split") == "group";
    return !rows.lots.empty() && (wanted || rows.lots.front().share >= leastShareOfLots) ? &rows.lots.front()
                                                                                         : nullptr;
}

bool comeInTurn(const Indices& lots) {
    Index runs = 1;
    for (Index row = 1; row < std::ssize(lots); ++row) {
        runs += lots[row] == lots[row - 1] ? 0 : 1;
    }
    return runs <= 2 * labelCount(lots) || 4 * runs <= std::ssize(lots);
}

/// A model in use knows only one side of the rows that it predicts, and would be flattered by both. It learns
/// from the earlier rows or, if they are fewer, from the later ones.
Indices withShorterSide(const Indices& block, Index rows) {
    return block.front() + 1 >= rows - 1 - block.back() ? indicesBetween(block.front(), rows)
                                                        : firstIndices(block.back() + 1);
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
        OptionSpec::integer("folds", Tr::tr("Folds"),
                            Tr::tr("For cross-validation, the rows are divided into this many parts (folds), "
                                   "and each part is predicted from the others."),
                            5, 2, 1'000'000),
        OptionSpec::choice("split", Tr::tr("Split"),
                           Tr::tr("How the rows are divided into cross-validation folds. Automatic uses "
                                  "blocks of consecutive rows when the rows are autocorrelated, and keeps "
                                  "each lot in one fold when the response differs between lots."),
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
                                   Tr::tr("Repeats the cross-validation this many times with new folds, for "
                                          "a more stable ranking."),
                                   1, 1, 1000)
                   .when("split", {"auto", "random", "group"})};
}

FoldScheme foldSchemeOf(const PreparedData& data, bool delayed) {
    const rows::RowDescription& rows = data.rows.description;
    const Split::Kind kind = askedKind(data.request.settings);
    if (kind == Split::Kind::Random) {
        return {};
    }
    const rows::Lots* lots = lotsToSplitBy(data.request.settings, rows);
    if (kind == Split::Kind::Group && !lots) {
        throw usageError(Tr::tr("To split by group, name the group column (--group)."));
    }
    const Indices lotOfRow = lots ? renumbered(lots->ofRow, data.design.rows) : Indices();
    const bool inTurn = lots != nullptr && comeInTurn(lotOfRow);
    const bool lotsMatterMore = lots != nullptr && !inTurn && lots->share > rows.responseAutocorrelation;
    const bool blocked = kind == Split::Kind::Blocked ||
                         (kind != Split::Kind::Group && (delayed || (rows.drifts && !lotsMatterMore)));
    return {blocked, blocked && !inTurn ? Indices() : lotOfRow};
}

Split splitRows(const PreparedData& data, bool delayed, const RunContext& context) {
    const Settings& settings = data.request.settings;
    const rows::RowDescription& description = data.rows.description;
    const FoldScheme scheme = foldSchemeOf(data, delayed);
    Split split{askedKind(settings)};
    if (split.kind == Split::Kind::File) {
        return splitByFile(data.request, data.design, context);
    }
    if (split.kind == Split::Kind::Automatic) {
        split.kind = labelCount(scheme.lots) > 2 ? Split::Kind::Group : Split::Kind::Random;
        split.kind = scheme.blocked ? Split::Kind::Blocked : split.kind;
    }
    split.repeats = offers(settings, "repeats") ? settings.integer("repeats") : 1;
    if (const rows::Lots* lots = lotsToSplitBy(settings, description)) {
        split.lotShare = lots->share;
        split.by = data.request.table.columns[lots->columns.front()].name;
    }
    if (split.kind == Split::Kind::Group) {
        split.clusters = scheme.lots;
        if (labelCount(split.clusters) < 2) {
            throw dataError(
                Tr::tr("%1 has only one value, so the rows cannot be split by it.").arg(quoted(split.by)));
        }
    }

    Random random(settings.integer("seed"));
    const Index rows = data.design.y.size();
    const Index count = std::min(settings.integer("folds"), rows);
    if (split.isBlocked()) {
        split.folds = foldsFor(rows, count, scheme, random);
        if (rows >= fewestRowsForOneSide) {
            split.embargoes =
                mapped(split.folds, [&](const Indices& block) { return withShorterSide(block, rows); });
        }
        split.clusters = blockLabels(rows, 20);
        split.lastValueMse = description.isLog() ? lastValueMseOf(data.design) : missingValue;
    } else if (split.kind == Split::Kind::LeaveOneOut) {
        split.folds = blockedFolds(rows, rows);
    } else {
        for (Index k = 0; k < split.repeats; ++k) {
            std::ranges::move(split.kind == Split::Kind::Group ? groupFolds(split.clusters, count, random)
                                                               : randomFolds(rows, count, random),
                              std::back_inserter(split.folds));
        }
    }
    if (std::ranges::any_of(split.folds, [&](const Indices& fold) { return rows - std::ssize(fold) < 2; })) {
        throw dataError(
            Tr::tr("A fold leaves fewer than 2 rows to learn from. Use more rows or more folds."));
    }
    return split;
}

}  // namespace covaria::study
