#include "core/analyses/catalogue.h"
#include "core/document/graph_export.h"
#include "core/io/save_file.h"
#include "core/model/json_file.h"
#include "core/present/data_notes.h"
#include "core/present/odd_rows.h"
#include "core/present/row_sentences.h"
#include "core/present/structure/column_views.h"
#include "core/present/structure/offers.h"
#include "core/present/structure/walks.h"
#include "core/stats/correg/descent.h"
#include "core/stats/correg/pruning.h"
#include "core/study/driver_result.h"
#include "core/study/search_settings.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

namespace covaria {

namespace {

QString structureFinding(const QStringList& names, const std::vector<SubRegression>& subRegressions,
                         bool limited) {
    if (subRegressions.empty() && limited) {
        return Tr::tr("Under your rules and limits, no column is redundant.");
    }
    if (std::ranges::none_of(subRegressions, [](const SubRegression& each) { return each.r2 >= 0.5; }) &&
        !subRegressions.empty()) {
        return Tr::tr("%Ln of the %1 columns {has|have} a sub-regression, but none explains even half of its "
                      "column.",
                      nullptr, std::ssize(subRegressions))
            .arg(formatCount(names.size()));
    }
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

class StructureStudy {
public:
    /// The response is no covariate, but rows that lack it still tell how the others relate.
    StructureStudy(const AnalysisRequest& request, const RunContext& context)
        : request_(request),
          rows_(chooseRows(request.table, request.roles, request.settings, context.part(8, 0))),
          design_(designOf(rows_, request.roles.withoutResponse(), Markers::Explain)),
          names_(design_.terms.names()), rules_(request.table, design_, request.settings),
          options_(searchOptionsOf(request.settings, "starts")),
          criterionName_(options_.prior == Prior::Uniform ? "BIC_U" : "BIC_H"),
          gaps_(chooseImputation(design_, rules_.knowledge(), request.settings.choice<GapMethod>("gaps"),
                                 context.part(3, imputationShare(design_)))) {
        options_.dependence = design_.dependence;
        const std::optional<SavedStructure> origin = !request.continued && request.settings.has("start-from")
                                                         ? loadStructure(request.settings.text("start-from"))
                                                         : request.continued;
        if (origin) {
            options_.origin = rules_.structureOf(*origin);
            earlierSearches_ = origin->searches;
        }
    }

    AnalysisResult run(const RunContext& context) {
        const Index samples = bootstrapSamples();
        const QStringList swaps = request_.settings.list("swap");
        const bool priced =
            !rules_.reusesStructure() && (rules_.knowledge().constrains() || !swaps.isEmpty());
        const double searches =
            1 + static_cast<double>(swaps.size()) + (priced ? 1 : 0) + static_cast<double>(samples) / 6;
        const double share = (1 - imputationShare(design_)) / searches;
        const RunContext searchPart = context.part(earlierSearches_ == 0 ? 0 : 10 + earlierSearches_, share);
        findDriversToFree(context.part(5, 0));
        search(searchPart);
        for (const QString& swap : swaps) {
            rules_.reverse(swap, learned_.structure.structure);
            search(searchPart);
        }
        if (priced && !found().endedEarly) {
            priceRules(searchPart);
        }
        if (samples > 0 && !found().subRegressions.empty() && !rules_.reusesStructure()) {
            context.setStage(Tr::tr("Repeating the search on bootstrap samples").toStdString());
            bootstrap(samples, context.part(4, share * static_cast<double>(samples) / 6));
        }
        return result(context);
    }

private:
    const FoundStructure& found() const { return learned_.structure; }

    void findDriversToFree(const RunContext& context) {
        if (!request_.roles.response || !request_.settings.flag("drivers-free") || rules_.reusesStructure()) {
            return;
        }
        try {
            const Design explaining = explainingDesign(rows_, request_, Markers::SetAside);
            const std::vector<double> sizes = roughDriverSizes(explaining, context);
            options_.effects.resize(names_.size());
            for (Index k = 0; k < std::ssize(sizes); ++k) {
                if (const Index j = names_.indexOf(explaining.terms.column(k).name); j >= 0) {
                    options_.effects[j] = sizes[k];
                }
            }
        } catch (const DataError&) {
            options_.effects.clear();  // The structure does not need a response that can be explained.
        }
    }

    QString freedSentence() const {
        return found().freed.empty()
                   ? QString()
                   : Tr::tr(
                         "%1 {stays|stay} free, since {it seems|they seem} to act on the response and %2 can "
                         "hardly tell which column is the redundant one.",
                         nullptr, std::ssize(found().freed))
                         .arg(formatList(quotedNames(names_, found().freed)), criterionName_);
    }

    Index bootstrapSamples() const {
        const bool affordable =
            request_.depth == Depth::Full && design_.x.cols() <= 300 && design_.x.size() <= 10'000'000;
        if (request_.settings.has("bootstrap")) {
            return request_.settings.integer("bootstrap");
        }
        return affordable ? 20 : 0;
    }

    void search(const RunContext& context) {
        context.setStage(Tr::tr("Searching for sub-regressions").toStdString());
        SearchOptions options = options_;
        LiveWalks live(request_.preview, criterionName_, options);
        if (request_.preview) {
            options.observer = [&](Index start, const WalkTrace& trace) { live.observe(start, trace); };
        }
        learned_ = learnColumns(design_.x, gaps_.plan, rules_.knowledge(), options, context);
    }

    void priceRules(const RunContext& context) {
        context.setStage(Tr::tr("Searching without the rules").toStdString());
        const StructureCriterion unruled(found().evidence, {design_.terms.termOfColumn()}, options_);
        const SearchResult best = bestStructure(unruled, options_, context.part(0, 1));
        const Structure pruned = prune(best.structure, unruled, learned_.gaps.fill(design_.x, context),
                                       options_, context.part(3, 0));
        rulesCost_ = best.endedEarly
                         ? missingValue
                         : std::max(found().bic - found().freeingCost - unruled.score(pruned), 0.0);
    }

    void bootstrap(Index samples, const RunContext& context) {
        // Gaps drawn from the structure itself would only confirm it.
        GapPlan neutral = gaps_.plan;
        neutral.method = neutral.method == GapMethod::SubRegressions ? GapMethod::Gaussian : neutral.method;
        const Matrix x =
            design_.x.hasNaN()
                ? learnColumns(design_.x, neutral, {}, {}, context.part(0, 0)).gaps.draw(design_.x, context)
                : design_.x;
        stability_ = bootstrapLinks(x, found(), rules_.knowledge(), options_, samples, context);
    }

    QStringList warnings() const {
        QStringList all = rules_.warnings() + designWarnings(design_, gaps_);
        if (design_.x.rows() < design_.x.cols() && !rules_.reusesStructure()) {
            all << Tr::tr(
                       "There are fewer rows (%1) than columns (%2), so some of these links may be chance.")
                       .arg(formatCount(design_.x.rows()), formatCount(design_.x.cols()));
        }
        for (const char* key : {"bootstrap", "max-redundant", "prune", "start-from"}) {
            if (rules_.reusesStructure() && request_.settings.given().contains(key)) {
                all << Tr::tr("A saved structure is used as it is, so --%1 has no effect.").arg(key);
            }
        }
        if (found().endedEarly) {
            all << Tr::tr("The search was stopped early. This is the best structure that it had found.");
        }
        Indices inert = firstIndices(names_.size());
        std::erase_if(inert, [&](Index j) { return !found().evidence.isInert(j); });
        if (!inert.empty()) {
            all << Tr::tr("Too few values to take part in any sub-regression: %1.")
                       .arg(formatList(quotedNames(names_, inert)));
        }
        return all;
    }

    QString rulesSentence() const {
        if (rules_.reusesStructure()) {
            return Tr::tr("The sub-regressions are those of %1, with coefficients from these rows.")
                .arg(request_.settings.text("structure"));
        }
        if (std::isnan(rulesCost_)) {
            return {};
        }
        if (rulesCost_ < 0.05) {
            return Tr::tr("Your rules cost nothing in %1: a search without them does no better.")
                .arg(criterionName_);
        }
        return Tr::tr("Your rules cost %1 in %2, against a search without them.")
                   .arg(formatNumber(rulesCost_, 3), criterionName_) +
               u' ' +
               (rulesCost_ < 10 ? Tr::tr("That is too little for the data to tell the two apart.")
                                : Tr::tr("The data alone would choose otherwise."));
    }

    Document document(GraphPlot graph, const RunContext& context) const {
        const bool plots = request_.depth == Depth::Full;
        Document document;
        document.addFinding(structureFinding(names_, found().subRegressions,
                                             rules_.knowledge().constrains() || options_.maxRedundant ||
                                                 options_.pruning != Pruning::None));
        document.addText(rulesSentence());
        document.append(oddRowsWarning(rows_));
        document.addParagraphs(Paragraph::Tone::Warning, warnings());
        if (plots && !graph.nodes.empty()) {
            const StructureCriterion criterion(found().evidence, rules_.knowledge(), options_);
            addOffers(graph, names_, found().structure, rules_,
                      reversalCosts(criterion, found().structure, context));
            document.addPlots(std::move(graph));
        }
        document.addText(freedSentence());
        document.append(equationTables(names_, found().subRegressions));
        if (plots) {
            document.append(correlationViews(names_, found()));
            document.append(mixtureViews(names_, design_.x, found().evidence));
        }
        document.append(stabilityView(names_, stability_));
        document.addHeading(Tr::tr("The search"));
        document.addText(
            Tr::tr("The criterion %1, which weighs fit against complexity, is %2 for this structure and %3 "
                   "with no sub-regression. Lower is better.")
                .arg(criterionName_, formatNumber(found().bic, 7), formatNumber(found().emptyBic, 7)));
        if (plots && !found().traces.empty()) {
            document.blocks.emplace_back(walkPlots(found().traces, criterionName_, 0));
        }
        document.addParagraphs(Paragraph::Tone::Note, QStringList(rowsSentence(rows_)) +
                                                          designNotes(request_.table, design_, gaps_));
        document.append(oddRowsFootnote(rows_));
        return document;
    }

    QJsonObject json() const {
        const QJsonObject marginalBic =
            jsonByName(names_, [&](Index j) { return found().evidence.marginalBic[j]; });
        return {{"bic", found().bic},
                {"empty_bic", found().emptyBic},
                {"marginal_bic", marginalBic},
                {"subregressions", subRegressionsJson(names_, found().subRegressions)},
                {"rules_cost", rulesCost_},
                {"drivers_cost", found().freeingCost},
                {"links", stabilityJson(names_, stability_)}};
    }

    AnalysisResult result(const RunContext& context) const {
        const GraphPlot graph =
            subRegressionGraph(names_, found().evidence.moments.scales.deviations, found().subRegressions);
        SavedStructure saved = namedStructure(names_, found().structure);
        saved.searches = earlierSearches_ + 1;
        AnalysisResult result{document(graph, context), json(), {}, saved};
        addRowsJson(rows_, result.json);
        addGapsJson(design_, gaps_, result.json);
        result.writers["save"] = [saved](const Table&, const QString& path, const RunContext&) {
            saveStructure(saved, path);
            return QStringList(path);
        };
        result.writers["graph"] = [graph](const Table&, const QString& path, const RunContext&) {
            saveFile(path, path.endsWith(".graphml", Qt::CaseInsensitive) ? graphMl(graph) : graphDot(graph));
            return QStringList(path);
        };
        return result;
    }

    const AnalysisRequest& request_;
    Rows rows_;
    Design design_;
    QStringList names_;
    Rules rules_;
    SearchOptions options_;
    QString criterionName_;
    ImputationChoice gaps_;
    Index earlierSearches_ = 0;
    LearnedColumns learned_;
    double rulesCost_ = missingValue;
    LinkStability stability_;
};

OptionSpecs structureOptionSpecs() {
    return searchOptionSpecs("starts") +
           OptionSpecs{
               OptionSpec::texts("swap", Tr::tr("Swap"),
                                 Tr::tr("A link, written “A, B”, to explain the other way round. The result "
                                        "says what that costs."))
                   .asAdvanced(),
               OptionSpec::file("start-from", Tr::tr("Start from"),
                                Tr::tr("A saved structure that the search continues from."))
                   .asAdvanced(),
               OptionSpec::integer("bootstrap", Tr::tr("Bootstrap samples"),
                                   Tr::tr("Repeats the search to see how often each link recurs. Automatic "
                                          "is 20 in the window and in reports, up to 300 columns."),
                                   {}, 0, 10'000)
                   .asAdvanced(),
               gapMethodOption().asAdvanced(), seedOption()} +
           allAdvanced(rowOptionSpecs(OddRows::Kept));
}

}  // namespace

Analysis structureAnalysis() {
    return {
        .key = "structure",
        .title = Tr::tr("Correlations"),
        .purpose =
            Tr::tr("Finds which columns are redundant, and the equations that give them from the others."),
        .options = structureOptionSpecs(),
        .compute = [](const AnalysisRequest& request,
                      const RunContext& context) { return StructureStudy(request, context).run(context); },
        .outputs = {{"save",
                     Tr::tr("Save structure…"),
                     Tr::tr("Saves the structure, to reuse it for another response or file."),
                     {Tr::tr("Covaria structure (*.json)")},
                     false,
                     false},
                    {"graph",
                     Tr::tr("Export graph…"),
                     Tr::tr("Writes the graph, as .dot or .graphml."),
                     {Tr::tr("Graphviz (*.dot)"), Tr::tr("GraphML (*.graphml)")}}},
        .searches = true,
        .page = {Tr::tr("Correlations"), "correg.md", sameRowsAsFindings()}};
}

}  // namespace covaria
