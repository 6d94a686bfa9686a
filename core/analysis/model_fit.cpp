#include "core/analysis/columns/gap_handling.h"
#include "core/analysis/columns/rules.h"
#include "core/analysis/columns/search_settings.h"
#include "core/analysis/files/json_file.h"
#include "core/analysis/files/model_file.h"
#include "core/analysis/methods/method.h"
#include "core/analysis/shared_options.h"
#include "core/analysis/splitting.h"
#include "core/analysis/views/coefficients.h"
#include "core/analysis/views/diagnostics.h"
#include "core/analysis/views/sub_regressions.h"
#include "core/analysis/views/yes_no.h"
#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/validation/cross_validation.h"

namespace covaria {
namespace {

/// One method in one of CorReg's models, fitted to all rows.
class ModelFit {
public:
    ModelFit(const AnalysisRequest& request, const RunContext& context)
        : request_(request), method_(findMethod(request.settings.text("method"))),
          kind_(request.settings.choice<ModelKind>("model")),
          estimator_(guarded(method_.estimator(request.settings), scalingOf(request.settings))),
          design_(buildDesign(request.table, rolesForValidation(request))),
          response_(request.table.columns[request.roles.response.value_or(0)]),
          rules_(request.table, design_, request.settings),
          gaps_(design_, rules_.knowledge(), request.settings,
                context.part(3, GapHandling::shareFor(design_))) {}

    AnalysisResult run(const RunContext& context) {
        const bool validates = request_.depth != Depth::Figures;
        const double left = 1 - GapHandling::shareFor(design_);
        const double fitShare = validates ? 0.25 * left : left;
        const double searchShare = kind_ == ModelKind::Complete && left == 1 ? 0 : 0.6 * fitShare;
        learn(context.part(0, searchShare));
        context.setStage(Tr::tr("Fitting: %1").arg(method_.label).toStdString());
        estimate(context.part(1, fitShare - searchShare));
        if (validates) {
            if (request_.preview) {
                request_.preview(document());
            }
            context.setStage(Tr::tr("Testing on held-out rows").toStdString());
            validate(context.part(2, left - fitShare));
        }
        AnalysisResult result{document(), json()};
        if (validates) {
            result.writers["save"] = [model = savedModel(context.part(4, 0))](
                                         const Table&, const QString& path, const RunContext&) {
                saveModel(model, path);
                return QStringList(path);
            };
        }
        return result;
    }

private:
    void learn(const RunContext& context) {
        const bool searches = kind_ != ModelKind::Complete;
        context.setStage(
            (searches ? Tr::tr("Searching for sub-regressions") : Tr::tr("Filling the gaps")).toStdString());
        const auto learnFrom = [&](const Matrix& x) {
            return learnColumns(x, gaps_.plan(), rules_.knowledge(),
                                searches ? std::optional(searchOptionsBesideMethods(request_.settings))
                                         : std::nullopt,
                                context);
        };
        LearnedColumns learned = design_.unlabelled.rows() > 0
                                     ? learnFrom(stacked(design_.x, design_.unlabelled))
                                     : learnFrom(design_.x);
        subRegressions_ = std::move(learned.structure.subRegressions);
        gapModel_ = std::move(learned.gaps);
    }

    void estimate(const RunContext& context) {
        // Only validation needs the design's own matrix and the gaps' model again, and only the plug-in model
        // the filled one.
        Matrix x = gapModel_.fill(request_.depth == Depth::Figures ? std::move(design_.x) : Matrix(design_.x),
                                  context);
        if (request_.depth == Depth::Figures) {
            gapModel_ = {};
        }
        const Matrix whole = kind_ == ModelKind::PlugIn ? x : Matrix();
        deviations_ = columnScales(x).deviations;
        Indices columns = freeColumns(x.cols(), subRegressions_);
        std::erase_if(columns, [&](Index j) { return deviations_[j] == 0; });
        QStringList names;
        for (const Index j : columns) {
            names << design_.terms[j].name;
        }
        const Estimator inDetail = [&](const Matrix& chosen, const Vector& y, const RunContext& part) {
            return method_.fitInDetail({chosen, y, names, request_.settings, request_.preview}, details_,
                                       part);
        };
        const double share = kind_ == ModelKind::PlugIn ? 0.5 : 1;
        fit_ = fitColumnsInPlace(inDetail, std::move(x), columns, design_.y, scalingOf(request_.settings),
                                 context.part(0, share));
        if (kind_ == ModelKind::PlugIn) {
            fit_ = fitPlugIn(estimator_, whole, design_.y, subRegressions_, fit_, context.part(1, share));
        } else {
            takeNotes(columns);
        }
        if (!fit_.coefficients.allFinite() || !std::isfinite(fit_.intercept)) {
            throw NumericalError(method_.key.toStdString());
        }
    }

    /// Brings what the method says of the columns that it fitted to all columns, in their own units.
    void takeNotes(const Indices& columns) {
        if (details_.intervals.size() > 0) {
            notes_.intervals.setConstant(deviations_.size(), 2, missingValue);
            const bool standardized = scalingOf(request_.settings) == Scaling::Standardized;
            for (Index k = 0; k < std::ssize(columns); ++k) {
                notes_.intervals.row(columns[k]) =
                    details_.intervals.row(k) / (standardized ? deviations_[columns[k]] : 1);
            }
        }
        notes_.groups.assign(details_.groups.empty() ? 0 : deviations_.size(), -1);
        for (Index k = 0; k < std::ssize(details_.groups); ++k) {
            notes_.groups[columns[k]] = details_.groups[k];
        }
    }

    void validate(const RunContext& context) {
        split_ = splitRows(request_, design_);
        const ValidationPlan plan{{estimator_},       {kind_},
                                  split_.folds,       searchOptionsBesideMethods(request_.settings),
                                  rules_.knowledge(), gaps_.plan(),
                                  design_.unlabelled};
        const ValidationResult result = crossValidate(design_.x, design_.y, plan, context);
        validated_ = result.fits[0][0];
        baselineMse_ = result.baseline.mse;
    }

    Document document() const {
        const CoefficientView coefficients(design_.names(), response_, deviations_, fit_, subRegressions_,
                                           notes_);
        Document document{
            kind_ == ModelKind::Complete
                ? method_.label
                : Tr::tr("%1 in CorReg's %2 model").arg(method_.label, modelChoice(kind_).label.toLower())};
        const QString effects = (details_.finding + u' ' + coefficients.finding()).trimmed();
        const bool yesNo = isYesNo(design_.y);
        QString accuracy;
        if (validated_) {
            accuracy = yesNo ? yesNoSentence(response_, design_.y, validated_->predictions)
                             : accuracySentence(response_, validated_->mse, baselineMse_);
        }
        if (!validated_ || beatsTheMean(validated_->mse, baselineMse_)) {
            document.addFinding(effects);
            document.addText(accuracy);
        } else {
            document.addFinding(accuracy);
            document.addParagraphs(
                Paragraph::Tone::Warning,
                {Tr::tr("The model is no better than the mean, so its effects may be only chance.")});
            document.addText(effects);
        }
        if (validated_) {
            document.addParagraphs(Paragraph::Tone::Warning,
                                   {dominantRowWarning(request_.table, design_, validated_->predictions)});
        }
        document.addParagraphs(Paragraph::Tone::Warning,
                               details_.warnings + split_.warnings + rules_.warnings() + gaps_.warnings());
        document.addPlots(coefficients.plot());
        document.addTable(coefficients.table());
        document.append(details_.document);
        if (validated_) {
            document.append(yesNo ? yesNoDiagnostics(response_, design_.y, validated_->predictions)
                                  : diagnostics(request_.table, response_, design_, validated_->predictions));
        }
        document.addParagraphs(Paragraph::Tone::Note, QStringList(split_.description) + design_.notes);
        return document;
    }

    QJsonObject json() const {
        QJsonObject coefficients = jsonByName(design_.names(), [&](Index j) { return fit_.coefficients[j]; });
        for (const Index column : design_.setAside) {
            if (request_.table.columns[column].kind == ColumnKind::Numeric) {
                coefficients[request_.table.columns[column].name] = 0;
            }
        }

        QJsonObject json{{"method", method_.key},
                         {"model", modelChoice(kind_).key},
                         {"response", response_.name},
                         {"rows", static_cast<double>(design_.y.size())},
                         {"gaps", gaps_.json()},
                         {"link", linkKey(fit_.link)},
                         {"intercept", fit_.intercept},
                         {"coefficients", coefficients},
                         {"validation_mse", validated_ ? validated_->mse : missingValue}};
        if (kind_ != ModelKind::Complete) {
            json["subregressions"] = subRegressionsJson(design_.names(), subRegressions_);
        }
        if (notes_.intervals.size() > 0) {
            json["intervals"] =
                jsonByName(design_.names(), [&](Index j) { return jsonNumbers(notes_.intervals.row(j)); });
        }
        if (!details_.json.isEmpty()) {
            json[method_.key] = details_.json;
        }
        return json;
    }

    /// Each predicted row adds the variance of its own gaps, so the margin is that of a row without any.
    double completeRowMse(const RunContext& context) const {
        if (!validated_) {
            return missingValue;
        }
        const Eigen::ArrayXd ofGaps = gapModel_.addedVariance(design_.x, fit_.coefficients, context);
        const auto whole = ofGaps <= 0.01 * validated_->mse;
        if (whole.count() >= std::min<Index>(30, ofGaps.size())) {
            return whole.select((validated_->predictions - design_.y).array().square(), 0).sum() /
                   static_cast<double>(whole.count());
        }
        return std::max(validated_->mse - ofGaps.mean(), validated_->mse / 2);
    }

    SavedModel savedModel(const RunContext& context) const {
        const double error = std::sqrt(completeRowMse(context));
        SavedModel model{
            method_.key,    modelChoice(kind_).key,
            response_.name, response_.unit,
            fit_.intercept, error * studentQuantile(0.975, static_cast<double>(design_.y.size() - 1))};
        for (Index j = 0; j < deviations_.size(); ++j) {
            const Term& term = design_.terms[j];
            const Column& column = request_.table.columns[term.column];
            model.terms.push_back({column.name, term.level, fit_.coefficients[j]});
            if (term.level && !model.categories.contains(column.name)) {
                model.categories[column.name] = column.levelsIn(design_.rows);
            }
        }
        model.link = fit_.link;
        model.margin = fit_.link == Link::Identity ? model.margin : normalQuantile(0.975) * fit_.spread;
        const bool hadGaps = gaps_.fills() || request_.settings.choice<GapMethod>("gaps") == GapMethod::Mean;
        model.gaps = hadGaps ? gapModel_ : modelForLaterGaps(stacked(design_.x, design_.unlabelled), context);
        return model;
    }

    const AnalysisRequest& request_;
    Method method_;
    ModelKind kind_;
    Estimator estimator_;
    Design design_;
    const Column& response_;
    Rules rules_;
    GapHandling gaps_;
    GapModel gapModel_;
    Vector deviations_;
    std::vector<SubRegression> subRegressions_;
    LinearFit fit_;
    MethodDetails details_;
    CoefficientNotes notes_;
    Split split_;
    std::optional<Validated> validated_;
    double baselineMse_ = 0;
};

OptionSpecs fitOptionSpecs() {
    OptionSpecs specs{
        OptionSpec::choice("method", Tr::tr("Method"), Tr::tr("How the coefficients are estimated."),
                           methodChoices()),
        OptionSpec::choice(
            "model", Tr::tr("Model"),
            Tr::tr("Complete uses every column. Marginal leaves the redundant ones out. Plug-in then adds "
                   "what is their own."),
            modelChoices())};
    specs = specs + methodOptionSpecs("method") + searchOptionSpecsWhen("model");
    for (const OptionSpec& option : splitOptionSpecs()) {
        specs.push_back(option.asAdvanced());
    }
    return specs + OptionSpecs{gapMethodOption().asAdvanced(), standardizeOption(), seedOption()};
}

}  // namespace

Analysis fitAnalysis() {
    return {"fit",
            Tr::tr("Model"),
            Tr::tr("Fits one model, and shows which columns drive the response and how well it predicts."),
            true,
            fitOptionSpecs(),
            [](const AnalysisRequest& request, const RunContext& context) {
                return ModelFit(request, context).run(context);
            },
            {{"save",
              Tr::tr("Save model…"),
              Tr::tr("Saves the model, for the command predict."),
              {Tr::tr("Covaria model (*.json)")},
              false,
              false}}};
}

}  // namespace covaria
