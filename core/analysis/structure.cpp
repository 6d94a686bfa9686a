#include "core/analysis/analysis.h"
#include "core/analysis/shared_options.h"
#include "core/analysis/views/sub_regressions.h"
#include "core/missing/mean_fill.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

QString structureFinding(const QStringList& names, const std::vector<SubRegression>& subRegressions) {
    if (subRegressions.empty()) {
        return Tr::tr("No column is explained by the others: each of the %1 brings information of its own.")
            .arg(formatCount(names.size()));
    }
    const SubRegression& tightest = *std::ranges::max_element(subRegressions, {}, &SubRegression::r2);
    return Tr::tr("%Ln of the %1 columns {is|are} redundant: the other %2 largely explain {it|them}. The "
                  "tightest link gives %3 from %4 (R² %5).",
                  nullptr, std::ssize(subRegressions))
        .arg(formatCount(names.size()), formatCount(names.size() - std::ssize(subRegressions)),
             quoted(names[tightest.response]), formatList(quotedNames(names, tightest.predictors), 3),
             formatPercent(shownR2(tightest)));
}

AnalysisResult findStructure(const AnalysisRequest& request, const RunContext& context) {
    // The response is no covariate, but rows that lack it still tell how the others relate.
    Roles roles = request.roles;
    if (roles.response) {
        roles.ignored.insert(*roles.response);
        roles.response.reset();
    }
    Design design = buildDesign(request.table, roles);
    QStringList warnings = designWarnings(design);
    const QStringList names = design.names();
    const Vector fills = observedMeans(design.x);
    const Matrix x = fillGaps(std::move(design.x), fills);
    if (x.rows() < x.cols()) {
        warnings << Tr::tr(
                        "There are fewer rows (%1) than columns (%2), so some of these links may be chance.")
                        .arg(formatCount(x.rows()), formatCount(x.cols()));
    }

    context.setStage(Tr::tr("Searching for sub-regressions").toStdString());
    const SearchResult found = searchStructure(
        x, design.families(), searchOptionsOf(request.settings, "starts"), context.part(0, 1));

    QJsonObject marginalBic;
    for (Index j = 0; j < names.size(); ++j) {
        marginalBic[names[j]] = found.marginalBic[j];
    }
    AnalysisResult result{.json = {{"bic", found.bic},
                                   {"empty_bic", found.emptyBic},
                                   {"marginal_bic", marginalBic},
                                   {"subregressions", subRegressionsJson(names, found.subRegressions)}}};
    Document& document = result.document;
    document.addFinding(structureFinding(names, found.subRegressions));
    document.addParagraphs(Paragraph::Tone::Warning, warnings);
    if (!found.subRegressions.empty()) {
        document.addPlots(subRegressionGraph(names, x, found.subRegressions));
        document.addTable(equationTable(names, found.subRegressions));
    }
    document.addText(Tr::tr("The criterion BIC_H, which weighs fit against complexity, is %1 for this "
                            "structure and %2 with no sub-regression. Lower is better.")
                         .arg(formatNumber(found.bic, 7), formatNumber(found.emptyBic, 7)));
    document.addParagraphs(Paragraph::Tone::Note, design.notes);
    return result;
}

}  // namespace

Analysis structureAnalysis() {
    return {"structure",
            Tr::tr("Correlations"),
            Tr::tr("Finds which columns are redundant, and the equations that give them from the others."),
            false,
            searchOptionSpecs("starts") + OptionSpecs{seedOption()},
            findStructure};
}

}  // namespace covaria
