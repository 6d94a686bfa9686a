#include "core/study/regression.h"

#include "core/methods/common_options.h"
#include "core/stats/validation/echoes.h"
#include "core/study/driver_sizes.h"
#include "core/study/marks.h"
#include "core/study/max_lag.h"
#include "core/study/search_settings.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {

Design explainingDesign(const Rows& rows, const AnalysisRequest& request, bool dropsMarkers) {
    const Roles roles = withoutOutcomes(request.roles, marksOf(request.table, request.settings));
    Design design = rows.design(roles, dropsMarkers);
    QStringList outcomes;
    for (const Index j : roles.ignored) {
        if (!request.roles.ignored.contains(j) && j != roles.response) {
            outcomes << request.table.columns[j].name;
            design.setAside.push_back(j);
        }
    }
    if (!outcomes.isEmpty()) {
        design.notes << Tr::tr("Set aside (%1): %2.")
                            .arg(markLabel(ProcessRole::Afterwards), formatNames(outcomes, 12));
    }
    return design;
}

Regression::Regression(const AnalysisRequest& asked, const RunContext& context, bool dropsMarkers)
    : request(asked), rows(asked, context.part(8, 0)), design(explainingDesign(rows, asked, dropsMarkers)),
      response(asked.table.columns[asked.roles.response.value_or(0)]),
      rules(asked.table, design, asked.settings), remaining(1 - ImputationChoice::shareFor(design)),
      gaps(design, rules.knowledge(),
           asked.depth == Depth::Glance ? std::nullopt
                                        : std::optional(asked.settings.choice<GapMethod>("gaps")),
           context.part(3, 1 - remaining)),
      delays(asked, rows.description(), design, context.part(10, 0)) {}

Split Regression::splitWithDelays(const RunContext& context, bool folds) {
    design.looksBack = delays.searched();
    Split made = folds ? split(context.part(0, 0)) : Split();
    if (!delays.searched()) {
        context.advance(1);
        return made;
    }
    delays.addTerms(made, context);
    // Another file's rows need the delayed terms too.
    return made.outsideY.size() > 0 ? split(context.part(0, 0)) : made;
}

double Regression::takeShareForDelays() {
    const double share = delays.searched() ? 0.15 * remaining : 0;
    remaining -= share;
    return share;
}

QString Regression::delayedTermsNote() const {
    return design.delayed.count() == 0 ? QString()
                                       : Tr::tr("A name followed by [t-3] is that column three steps "
                                                "earlier, and by [t-7..t-4] its mean "
                                                "over those steps. A step is %1.")
                                             .arg(delays.sampling().text(1));
}

MethodSetup Regression::setup() const {
    // Taken for numbers, a yes/no response gives scores, which rank the rows even below zero.
    const bool neverNegative = design.y.minCoeff() >= 0 && !isYesNo(design.y);
    return {request.settings,
            request.table,
            design,
            response,
            foldSchemeOf(request.settings, rows.description(), design),
            neverNegative ? 0 : -infinity};
}

SearchOptions Regression::search() const {
    SearchOptions options = searchOptionsBesideMethods(request.settings);
    options.dependence = design.dependence;
    options.effects = effects_;
    if (isQuick() && !request.settings.given().contains("search-starts")) {
        options.starts = 2;
    }
    return options;
}

void Regression::findDriversToFree(const RunContext& context) {
    if (request.settings.flag("drivers-free") && !rules.reusesStructure()) {
        context.setStage(Tr::tr("Testing the drivers").toStdString());
        effects_ = roughSizesOfDrivers(design, context);
    }
}

void Regression::freeTheseDrivers(const DriverTest& test, FoundStructure& found, const RunContext& context) {
    if (request.settings.flag("drivers-free")) {
        effects_ = sizesOfDrivers(test);
        freeDrivers(found, rules.knowledge(), search(), context);
    }
}

LearnedColumns Regression::learn(bool searches, const RunContext& context) const {
    context.setStage(
        (searches ? Tr::tr("Searching for sub-regressions") : Tr::tr("Filling the gaps")).toStdString());
    const auto learnFrom = [&](const Matrix& x) {
        return learnColumns(x, gaps.plan(), rules.knowledge(),
                            searches ? std::optional(search()) : std::nullopt, context);
    };
    return withAllRows(design.x, design.delayed.count(), design.unlabelled, learnFrom);
}

bool Regression::isQuick() const {
    const Index cells = design.y.size() * design.present();
    return request.settings.flag("quick") &&
           (design.present() > mostColumnsOfANarrowTable || cells > 500'000);
}

void Regression::shareWithFolds(const LearnedColumns& learned, const RunContext& context) {
    shares_ = isQuick();
    if (shares_) {
        filled_ = design.x.hasNaN() ? learned.gaps.fill(design.x, context) : Matrix();
        equations_ = withEchoes(learned.structure.subRegressions, design.delayed.terms, design.present());
    }
}

double Regression::shareToLearnFrom(const Split& split) const {
    const double enough = std::clamp(2.4e6 / static_cast<double>(design.x.cols()), 5e3, 3e4);
    return std::min(1.0, enough / static_cast<double>(design.x.rows() - std::ssize(split.folds.front())));
}

QStringList Regression::notes(const Split& split) const {
    QStringList testing{split.description};
    if (shares_ && split.outsideY.size() == 0) {
        testing << Tr::tr(
            "To be quick, the gaps and the sub-regressions were learned once, from all rows (--quick).");
        if (const double share = shareToLearnFrom(split); share < 1) {
            testing << Tr::tr("Each fold learned from %1 of its rows.").arg(formatPercent(share));
        }
    }
    return QStringList{rows.sentence(), testing.join(u' '), delayedTermsNote()} + design.notes + gaps.notes();
}

ValidationResult Regression::validate(ValidationPlan plan, const Split& split, const RunContext& context,
                                      const std::vector<Past>& pasts) const {
    for (std::size_t e = 0; e < plan.estimators.size(); ++e) {
        plan.estimators[e] = delays.restricted(plan.estimators[e], pasts.empty() ? Past::Windows : pasts[e]);
    }
    plan.folds = split.folds;
    plan.embargoes = split.embargoes;
    plan.delayed = design.delayed.terms;
    plan.search = search();
    plan.knowledge = rules.knowledge();
    plan.gaps = gaps.plan();
    plan.unlabelled = design.unlabelled;
    if (split.outsideY.size() > 0) {
        return crossValidate(stacked(design.x, split.outsideX), stacked(design.y, split.outsideY), plan,
                             context);
    }
    const LearnedOnce once{filled_.size() > 0 ? filled_ : design.x, equations_};
    if (shares_) {
        plan.once = &once;
        plan.trainingShare *= shareToLearnFrom(split);
    }
    return crossValidate(design.x, design.y, plan, context);
}

OptionSpecs regressionOptionSpecs(const QString& modelKey) {
    return allAdvanced(rowOptionSpecs(OddRows::Kept) + OptionSpecs{maxDelayOption(Looks::OnlyIfAsked)}) +
           searchOptionSpecsWhen(modelKey) +
           OptionSpecs{OptionSpec::flag(
                           "quick", Tr::tr("Be quick on a large table"),
                           Tr::tr("Beyond 60 columns or 500,000 cells, the folds share one search for the "
                                  "sub-regressions, and learn from no more rows than Analyse's do."))
                           .asAdvanced(),
                       gapMethodOption().asAdvanced(), standardizeOption(), seedOption()};
}

}  // namespace covaria
