#include "core/analyses/catalogue.h"
#include "core/io/save_file.h"
#include "core/io/table_writer.h"
#include "core/present/data_notes.h"
#include "core/present/missing/filled_cells.h"
#include "core/present/missing/gap_patterns.h"
#include "core/study/imputation.h"
#include "core/study/imputation_choice.h"
#include "core/study/row_options.h"
#include "core/text/tr.h"

namespace covaria::analyses {

namespace {

/// The rows of the stops that have gaps, as the file has them. None if all rows are to be filled.
Table gappyStops(const study::AnalysisRequest& request, const RunContext& context) {
    Indices rows;
    const Table& table = request.table;
    if (!request.settings.flag("all-rows") && table.missingCount() > 0) {
        for (const rows::Stop& stop :
             rows::describeRows(table, request.roles, study::rowChoicesOf(table, request.settings), context)
                 .stops) {
            std::ranges::copy_if(stop.rows, std::back_inserter(rows), [&](Index row) {
                return std::ranges::any_of(
                    table.columns, [&](const Column& column) { return std::isnan(column.values[row]); });
            });
        }
    }
    return table.withRows(rows);
}

/// Opens the gaps of the stops again: a guess there would pass for a running plant.
Table leavingOpen(Table filled, const Table& stops) {
    std::map<std::int32_t, Index> placeOf;
    for (Index k = 0; k < stops.rowCount(); ++k) {
        placeOf[stops.sourceRows[k]] = k;
    }
    for (Index row = 0; row < filled.rowCount() && !placeOf.empty(); ++row) {
        const auto place = placeOf.find(filled.sourceRows[row]);
        for (Index j = 0; place != placeOf.end() && j < filled.columnCount(); ++j) {
            if (std::isnan(stops.columns[j].values[place->second])) {
                filled.columns[j].values[row] = missingValue;
            }
        }
    }
    return filled;
}

void addWriters(const std::shared_ptr<const study::Imputation>& imputation, const Table& stops,
                const Settings& settings, AnalysisResult& result) {
    const Index count = settings.integer("imputations");
    const Index seed = settings.integer("seed");
    result.writers["out"] = [=](const Table& input, const QString& path, const RunContext& context) {
        QStringList paths = QStringList(path) + io::numberedPaths(path, count);
        const Table table = input.withEmptyRows();
        io::writeTable(leavingOpen(imputation->filled(table, context), stops), path,
                       context.part(0, count == 0 ? 1 : 0));
        for (Index k = 1; k <= count; ++k) {
            io::writeTable(leavingOpen(imputation->drawn(table, context.part(seed, 0).part(k, 0)), stops),
                           paths[k], context.part(k, 1 / static_cast<double>(count)));
        }
        return paths;
    };
    result.writers["deviations"] = [=](const Table& table, const QString& path, const RunContext& context) {
        io::writeTable(leavingOpen(imputation->deviations(table.withEmptyRows(), context), stops), path,
                       context);
        return QStringList(path);
    };
}

/// Returns what belongs at the top of the page.
Document addFilling(const study::AnalysisRequest& request, const Design& design, AnalysisResult& result,
                    const RunContext& context) {
    const correg::Knowledge knowledge{design.terms.termOfColumn()};
    const study::ImputationChoice gaps = study::chooseImputation(
        design, knowledge, request.settings.choice<missing::GapMethod>("gaps"), context.part(3, 0.6));
    context.setStage(Tr::tr("Filling the gaps").toStdString());
    const auto imputation = std::make_shared<const study::Imputation>(
        request.roles.withoutResponse(),
        missing::learnColumns(design.x, gaps.plan, knowledge, {}, context.part(0, 0.4)).gaps);
    const Table stops = gappyStops(request, context.part(8, 0));
    addWriters(imputation, stops, request.settings, result);
    result.json["gaps"] = present::imputationJson(gaps);
    const bool plots = request.depth == study::Depth::Full;

    result.document.append(present::recoveryViews(design, gaps, plots));
    if (plots) {
        result.document.append(present::filledCellViews(request.table, design, imputation->model(), context));
    }
    Document top;
    top.addText(present::imputationSentence(gaps));
    top.addParagraphs(Paragraph::Tone::Warning, present::unfillableWarnings(request, design, stops));
    return top;
}

AnalysisResult studyGaps(const study::AnalysisRequest& request, const RunContext& context, bool mustFill) {
    AnalysisResult result;
    result.document = present::describeGaps(request, result.json, context.part(1, 0.05));
    std::optional<Design> design;
    try {
        design = buildDesign(request.table, request.roles.withoutResponse());
    } catch (const DataError& error) {
        if (mustFill) {
            throw;
        }
        result.document.addNote(Tr::tr("No gap can be filled. %1").arg(messageOf(error)));
    }
    if (design) {
        const Document top = addFilling(request, *design, result, context.part(0, 0.95));
        result.document.blocks.insert(result.document.blocks.begin() + 1, top.blocks.begin(),
                                      top.blocks.end());
    }
    return result;
}

}  // namespace

Analysis missingAnalysis() {
    const QStringList tables = io::tableFilters();
    return {
        .key = "missing",
        .title = Tr::tr("Missing values"),
        .purpose = Tr::tr("Shows where values are missing, how they are filled in (imputed), and how far the "
                          "filled values can be trusted."),
        .options =
            OptionSpecs{study::gapMethodOption(),
                        OptionSpec::integer(
                            "imputations", Tr::tr("Random imputations"),
                            Tr::tr("Besides the filled table, saves this many numbered copies in which the "
                                   "missing values are drawn at random (multiple imputation)."),
                            0, 0, 1000),
                        seedOption()} +
            allAdvanced(study::rowOptionSpecs(study::OddRows::SetAside)),
        .compute = [](const study::AnalysisRequest& request,
                      const RunContext& context) { return studyGaps(request, context, false); },
        .outputs = {{"out", Tr::tr("Save filled table…"),
                     Tr::tr("Saves the table with its missing values filled in, as .csv or .xlsx."), tables},
                    {"deviations", Tr::tr("Save uncertainties…"),
                     Tr::tr("Saves a table that gives the standard deviation of each filled value, in that "
                            "value's cell."),
                     tables}},
        .runsUnasked = true,
        .page = {Tr::tr("Missing"), "gaps.md"}};
}

/// For those who only want the filled table.
Analysis imputeAnalysis() {
    Analysis analysis = missingAnalysis();
    analysis.key = "impute";
    analysis.page.name.clear();
    analysis.purpose = Tr::tr("Writes the table with its gaps filled.");
    analysis.compute = [](const study::AnalysisRequest& request, const RunContext& context) {
        return studyGaps(request, context, true);
    };
    analysis.outputs.front().required = true;
    return analysis;
}

}  // namespace covaria::analyses
