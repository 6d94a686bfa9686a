#include "core/analysis/columns/gap_handling.h"
#include "core/analysis/columns/rules.h"
#include "core/analysis/columns/search_settings.h"
#include "core/analysis/methods/method.h"
#include "core/analysis/shared_options.h"
#include "core/analysis/splitting.h"
#include "core/analysis/views/diagnostics.h"
#include "core/analysis/views/learning_curves.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

#include <algorithm>

namespace covaria {
namespace {

class Comparison {
public:
    Comparison(const AnalysisRequest& request, const RunContext& context)
        : request_(request), context_(context),
          design_(buildDesign(request.table, rolesForValidation(request))),
          split_(splitRows(request, design_)), rules_(request.table, design_, request.settings),
          gaps_(design_, rules_.knowledge(), request.settings,
                context.part(3, GapHandling::shareFor(design_))),
          plan_{{},
                {},
                split_.folds,
                searchOptionsBesideMethods(request.settings),
                rules_.knowledge(),
                gaps_.plan(),
                design_.unlabelled} {
        const Settings& settings = request.settings;
        for (const QString& key : settings.list("methods")) {
            methods_.push_back(findMethod(key));
            plan_.estimators.push_back(guarded(methods_.back().estimator(settings), scalingOf(settings)));
        }
        for (const QString& key : settings.list("models")) {
            plan_.models.push_back(static_cast<ModelKind>(settings.position("models", key)));
        }
    }

    AnalysisResult run() {
        const auto rows = static_cast<double>(design_.y.size());
        const std::vector<double> shares =
            request_.depth == Depth::Full
                ? learningShares(rows - rows / static_cast<double>(plan_.folds.size()))
                : std::vector{1.0};
        for (const double share : shares) {
            if (request_.preview && !results_.empty()) {
                request_.preview(document());
            }
            context_.setStage(Tr::tr("Cross-validating, size %1 of %2")
                                  .arg(results_.size() + 1)
                                  .arg(shares.size())
                                  .toStdString());
            plan_.trainingShare = share;
            results_.push_back(crossValidate(
                design_.x, design_.y, plan_,
                context_.part(0, (1 - GapHandling::shareFor(design_)) / static_cast<double>(shares.size()))));
        }
        return {document(), json()};
    }

private:
    struct Entry {
        const Method* method;
        OptionSpec::Choice model;
        const Validated* fit;
    };

    /// Lowest error first.
    std::vector<Entry> ranking() const {
        std::vector<Entry> entries;
        for (Index e = 0; e < std::ssize(methods_); ++e) {
            for (Index m = 0; m < std::ssize(plan_.models); ++m) {
                entries.push_back({&methods_[e], modelChoice(plan_.models[m]), &results_.front().fits[e][m]});
            }
        }
        std::ranges::stable_sort(entries, {}, [](const Entry& entry) {
            return std::isnan(entry.fit->mse) ? infinity : entry.fit->mse;
        });
        return entries;
    }

    ResultTable table() const {
        using Format = ResultTable::Format;
        ResultTable table{
            Tr::tr("Errors on held-out rows"),
            {{Tr::tr("Method"), Format::Text},
             {Tr::tr("Model"), Format::Text},
             {Tr::tr("MSE"), Format::Number, Tr::tr("The mean squared error. Lower is better.")},
             {Tr::tr("Standard error"), Format::Number,
              Tr::tr("How much the MSE would vary with other rows.")},
             {Tr::tr("Typical error"), Format::Number,
              Tr::tr("The root of the MSE, in the response's unit.")},
             {Tr::tr("Columns"), Format::Number, Tr::tr("How many columns the model uses, on average.")}}};
        const auto add = [&](const QString& method, const QString& model, const Validated& fit) {
            table.rows.push_back(
                {method, model, fit.mse, fit.standardError(), std::sqrt(fit.mse), fit.complexities.mean()});
        };
        for (const Entry& entry : ranking()) {
            add(entry.method->label, entry.model.label, *entry.fit);
        }
        add(Tr::tr("Guessing the mean"), {}, results_.front().baseline);
        return table;
    }

    Document document() const {
        const Column& response = request_.table.columns[request_.roles.response.value_or(0)];
        const Entry best = ranking().front();
        const double baseline = results_.front().baseline.mse;
        Document document;
        if (beatsTheMean(best.fit->mse, baseline)) {
            document.addFinding(
                Tr::tr("%1 in the %2 model predicts %3 best.")
                    .arg(best.method->label, best.model.label.toLower(), quoted(response.name)) +
                u' ' + accuracySentence(response, best.fit->mse, baseline));
        } else {
            document.addFinding(Tr::tr("None of these models predicts %1 better than its mean does.")
                                    .arg(quoted(response.name)));
        }
        document.addParagraphs(
            Paragraph::Tone::Warning,
            split_.warnings + rules_.warnings() + gaps_.warnings() +
                QStringList(dominantRowWarning(request_.table, design_, best.fit->predictions)));
        if (results_.size() > 1) {
            for (Index e = 0; e < std::ssize(methods_); ++e) {
                document.blocks.emplace_back(learningCurves(methods_[e].label, plan_.models, e, results_));
            }
            document.addNote(Tr::tr("The background takes the colour of the lowest curve. Ribbons span the "
                                    "middle half of the folds."));
        }
        document.addTable(table());
        document.addParagraphs(Paragraph::Tone::Note, QStringList(split_.description) + design_.notes);
        return document;
    }

    QJsonObject json() const {
        const auto figures = [](const Validated& fit) {
            return QJsonObject{{"mse", fit.mse},
                               {"standard_error", fit.standardError()},
                               {"complexity", fit.complexities.mean()}};
        };
        QJsonArray results;
        for (const Entry& entry : ranking()) {
            QJsonObject result = figures(*entry.fit);
            result["method"] = entry.method->key;
            result["model"] = entry.model.key;
            results.append(result);
        }
        return {{"results", results},
                {"baseline", figures(results_.front().baseline)},
                {"gaps", gaps_.json()},
                {"split", split_.key},
                {"folds", static_cast<double>(split_.folds.size())}};
    }

    const AnalysisRequest& request_;
    const RunContext& context_;
    Design design_;
    Split split_;
    Rules rules_;
    GapHandling gaps_;
    ValidationPlan plan_;
    std::vector<Method> methods_;
    std::vector<ValidationResult> results_;  ///< By falling training size.
};

OptionSpecs compareOptionSpecs() {
    OptionSpecs specs{OptionSpec::several("methods", Tr::tr("Methods"), Tr::tr("The methods to compare."),
                                          methodChoices(), {"lasso", "ols"}),
                      OptionSpec::several("models", Tr::tr("Models"),
                                          Tr::tr("Each method is tried in each of these models."),
                                          modelChoices(), {"complete", "marginal", "plugin"})};
    specs = specs + splitOptionSpecs();
    for (const OptionSpec& option : methodOptionSpecs("methods")) {
        specs.push_back(option.asAdvanced());
    }
    return specs + searchOptionSpecsWhen("models") +
           OptionSpecs{gapMethodOption().asAdvanced(), standardizeOption(), seedOption()};
}

}  // namespace

Analysis compareAnalysis() {
    return {
        "compare",
        Tr::tr("Comparison"),
        Tr::tr("Tests each method and model on rows that it has not seen, and shows which predicts best."),
        true,
        compareOptionSpecs(),
        [](const AnalysisRequest& request, const RunContext& context) {
            return Comparison(request, context).run();
        }};
}

}  // namespace covaria
