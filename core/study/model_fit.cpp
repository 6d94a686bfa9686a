#include "core/study/model_fit.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"
#include "core/model/json_file.h"
#include "core/stats/validation/echoes.h"
#include "core/study/intervals.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/formula.h"
#include "core/views/model_explanation.h"
#include "core/views/model_names.h"
#include "core/views/sub_regressions.h"
#include "core/views/yes_no.h"

namespace covaria {
namespace {

constexpr Index rowsSampled = 400;

}  // namespace

ModelFit::ModelFit(const Regression& regression, const QString& method, ModelKind kind)
    : ModelFit(regression, ReadyMethod(method, regression.setup()), kind) {}

ModelFit::ModelFit(const Regression& regression, ReadyMethod method, ModelKind kind)
    : regression_(regression), design_(regression.design), method_(std::move(method)), kind_(kind) {}

void ModelFit::estimate(Matrix x, const std::vector<SubRegression>& subRegressions,
                        const RunContext& context) {
    context.setStage(Tr::tr("Fitting: %1").arg(method_.method().label).toStdString());
    subRegressions_ = withEchoes(subRegressions, design_.delayed.terms, design_.present());
    const bool plugIn = kind_ == ModelKind::PlugIn;
    const Matrix whole = plugIn ? x : Matrix();
    deviations_ = columnScales(x).deviations;
    const Indices sampled = spreadRows(x.rows(), rowsSampled);
    sample_.filled = x(sampled, Eigen::indexing::all);
    Indices columns =
        kind_ == ModelKind::Complete ? firstIndices(x.cols()) : freeColumns(x.cols(), subRegressions_);
    std::erase_if(columns, [&, offered = regression_.delays.offered(Past::Windows)](Index j) {
        return deviations_[j] == 0 || !std::ranges::binary_search(offered, j);
    });
    Indices described;
    fit_ = fitColumnsInPlace(method_.explaining(details_, described, regression_.request.preview),
                             std::move(x), columns, design_.y, method_.scaling(),
                             context.part(0, plugIn ? 0.5 : 1), {.recorded = &design_.x});
    if (plugIn) {
        // A second stage that is linear shows in the coefficients. Any other needs its own pictures.
        MethodDetails second;
        const Estimator estimator =
            method_.method().linear ? method_.estimator()
                                    : guarded(method_.explaining(second, described, {}), method_.scaling());
        const std::size_t shapes = fit_.nonlinear.size();
        fit_ = fitPlugIn(estimator, whole, design_.y, subRegressions_, fit_, context.part(1, 0.5),
                         {.recorded = &design_.x});
        if (fit_.nonlinear.size() > shapes) {
            details_.document.addHeading(Tr::tr("What the redundant columns add"));
            details_.document.append(second.lead);
            details_.document.append(second.document);
            details_.json["plugin"] = second.json;
        }
    } else {
        takeNotes(described);
    }
    if (!fit_.coefficients.allFinite() || !std::isfinite(fit_.intercept)) {
        throw NumericalError(method_.method().key.toStdString());
    }
    if (method_.method().opaque) {
        sample_.recorded = design_.x(sampled, Eigen::indexing::all);
        explain(context);
    }
}

ColumnGroups ModelFit::groups() const {
    return groupCopies(sample_.filled, design_.delayed.withSources(fit_.columnsUsed(), deviations_.size()),
                       design_.families());
}

void ModelFit::explain(const RunContext& context) {
    ModelExplanation explanation = explainModel(
        fit_, sample_, groups(), {regression_.request.table, design_, regression_.response}, context);
    explanation.document.append(std::move(details_.document));
    details_.document = std::move(explanation.document);
    details_.finding = explanation.finding;
    details_.json["influences"] = explanation.influences;
    details_.json["pairs"] = explanation.pairs;
}

/// Brings what the method says of the columns that it fitted to all columns, in their own units.
void ModelFit::takeNotes(const Indices& columns) {
    const auto spread = [&](const Vector& values, bool perUnit) {
        Vector all = Vector::Constant(deviations_.size(), missingValue);
        all(columns) = values;
        return perUnit && method_.scaling() == Scaling::Standardized ? Vector(all.cwiseQuotient(deviations_))
                                                                     : all;
    };
    if (details_.intervals.size() > 0) {
        notes_.intervals.resize(deviations_.size(), 2);
        notes_.intervals << spread(details_.intervals.col(0), true), spread(details_.intervals.col(1), true);
    }
    for (const ColumnFigure& figure : details_.figures) {
        const Vector values = spread(figure.values, figure.perUnit);
        notes_.figures.emplace_back(figure.field, values);
        details_.json[figure.key] = jsonByName(design_.names(), [&](Index j) { return values[j]; });
    }
    notes_.groups.assign(details_.groups.empty() ? 0 : deviations_.size(), -1);
    for (Index k = 0; k < std::ssize(details_.groups); ++k) {
        notes_.groups[columns[k]] = details_.groups[k];
    }
}

void ModelFit::setValidation(const Validated& validated, double baselineMse, const Split& split) {
    validated_ = validated;
    baselineMse_ = baselineMse;
    split_ = split;
}

QString ModelFit::title() const {
    const QString& label = method_.method().label;
    return kind_ == ModelKind::Complete
               ? label
               : Tr::tr("%1 in CorReg's %2 model").arg(label, modelChoice(kind_).label.toLower());
}

CoefficientView ModelFit::coefficients() const {
    return {design_.names(), regression_.response, deviations_, fit_, subRegressions_, notes_};
}

QString ModelFit::effectsSentence() const {
    return method_.method().linear || details_.finding.isEmpty()
               ? (details_.finding + u' ' + coefficients().finding()).trimmed()
               : details_.finding;
}

QString ModelFit::accuracy() const {
    if (!validated_) {
        return {};
    }
    return isYesNo(design_.y) ? yesNoSentence(regression_.response, design_.y, validated_->predictions)
                              : accuracySentence(regression_.response, validated_->mse, baselineMse_);
}

QString ModelFit::lastValueSentence() const {
    if (std::isnan(split_.lastValueMse) || isYesNo(design_.y)) {
        return {};
    }
    return Tr::
        tr("Repeating the last value of %1 would typically be off by %2. The models never read that value, "
           "since it is seldom known in time and names no cause.")
            .arg(quoted(regression_.response.name),
                 withUnit(formatNumber(std::sqrt(split_.lastValueMse), 3), regression_.response.unit));
}

Document ModelFit::checks() const {
    if (!validated_) {
        return {};
    }
    return isYesNo(design_.y) ? yesNoDiagnostics(regression_.response, design_.y, validated_->predictions)
                              : diagnostics(regression_.request.table, regression_.response, design_,
                                            validated_->predictions);
}

Document ModelFit::document() const {
    Document document{title()};
    if (!validated_ || beatsTheMean(validated_->mse, baselineMse_)) {
        document.addFinding(effectsSentence());
        document.addText(accuracy());
    } else if (fit_.complexity() == 0) {
        document.addFinding(effectsSentence());
        document.addParagraphs(Paragraph::Tone::Warning, {Tr::tr("The model is no better than the mean.")});
    } else {
        document.addFinding(accuracy());
        document.addParagraphs(
            Paragraph::Tone::Warning,
            {Tr::tr("The model is no better than the mean, so its effects may be only chance.")});
        document.addText(effectsSentence());
    }
    if (validated_) {
        document.addParagraphs(
            Paragraph::Tone::Warning,
            {dominantRowWarning(regression_.request.table, design_, validated_->predictions)});
    }
    document.addNote(
        Tr::tr("This page says how one model predicts. Only Findings (Analyse) says what drives %1.")
            .arg(quoted(regression_.response.name)));
    document.append(regression_.rows.warning());
    document.addParagraphs(Paragraph::Tone::Warning,
                           details_.warnings + split_.warnings + regression_.warnings());
    document.append(details_.lead);
    if (method_.method().linear && (fit_.nonlinear.empty() || !fit_.coefficients.isZero(0))) {
        const CoefficientView view = coefficients();
        document.addHeading(Tr::tr("How it predicts"));
        document.addText(view.carryingSentence());
        document.addPlots(view.plot());
        document.addTable(view.table());
    }
    document.append(details_.document);
    document.append(checks());
    if (isYesNo(design_.y) && fit_.link == Link::Identity) {
        document.addNote(
            Tr::tr(
                "This method takes the two outcomes for 0 and 1. A prediction above one half counts as %1.")
                .arg(className(regression_.response, 1)));
    }
    document.addParagraphs(Paragraph::Tone::Note,
                           QStringList(lastValueSentence()) + regression_.notes(split_));
    document.append(regression_.rows.footnote());
    return document;
}

QJsonObject ModelFit::json() const {
    const Table& table = regression_.request.table;
    QJsonObject coefficients = jsonByName(design_.names(), [&](Index j) { return fit_.coefficients[j]; });
    for (const Index column : design_.setAside) {
        if (table.columns[column].kind == ColumnKind::Numeric) {
            coefficients[table.columns[column].name] = 0;
        }
    }
    QJsonObject json{{"method", method_.method().key},
                     {"model", modelChoice(kind_).key},
                     {"response", regression_.response.name},
                     {"rows", static_cast<double>(design_.y.size())},
                     {"link", linkKey(fit_.link)},
                     {"intercept", fit_.intercept},
                     {"coefficients", coefficients},
                     {"validation_mse", validated_ ? validated_->mse : missingValue}};
    if (const ExcelFormula formula = excelFormula(fit_, design_, table); formula.text.isEmpty()) {
        json["no_formula"] = formula.obstacle;
    } else {
        json["formula"] = formula.text;
        json["formula_row"] = table.sourceRows.front();
    }
    regression_.rows.describeIn(json);
    regression_.gaps.describeIn(json);
    json["max_delay"] = static_cast<double>(regression_.delays.history().reach);
    if (kind_ != ModelKind::Complete) {
        json["subregressions"] = subRegressionsJson(design_.names(), subRegressions_);
        json["carries"] = this->coefficients().carriedJson();
    }
    if (notes_.intervals.size() > 0) {
        json["intervals"] =
            jsonByName(design_.names(), [&](Index j) { return jsonNumbers(notes_.intervals.row(j)); });
    }
    if (!details_.json.isEmpty()) {
        json[method_.method().key] = details_.json;
    }
    return json;
}

std::shared_ptr<const SavedModel> ModelFit::saved(const LearnedColumns& learned, const RunContext& context,
                                                  std::optional<Indices> drivers) const {
    const bool hadGaps =
        regression_.gaps.fills() || regression_.request.settings.choice<GapMethod>("gaps") == GapMethod::Mean;
    Intervals intervals{normalQuantile(0.975) * fit_.spread};
    if (validated_ && !givesProbability(fit_.link)) {
        intervals = learnIntervals(fit_, design_, *validated_, learned.gaps, regression_.setup().scheme,
                                   context, split_.key == "blocked" ? split_.folds : Folds());
    }
    const auto laterGaps = [&] {
        return withAllRows(design_.x, design_.delayed.count(), design_.unlabelled,
                           [&](const Matrix& x) { return modelForLaterGaps(x, context); });
    };
    ColumnGroups copies = groups();
    std::erase_if(copies, [](const Indices& group) { return group.size() < 2; });
    auto model = std::make_shared<SavedModel>(SavedModel{
        method_.method().key, modelChoice(kind_).key, regression_.response.name, regression_.response.unit,
        termsOf(regression_.request.table, design_), fit_, intervals.margin,
        hadGaps ? learned.gaps : laterGaps(), learnDomain(design_.x, learned.structure.subRegressions),
        regression_.response.kind == ColumnKind::Text ? regression_.response.levels.value(1) : QString(),
        std::move(intervals.dispersion), std::move(copies),
        regression_.delays.shortfallsOf(fit_, sample_.filled, spreadRows(design_.y.size(), rowsSampled))});
    model->marks = regression_.rules.marks();
    model->predictive = drivers || !validated_ || beatsTheMean(validated_->mse, baselineMse_);
    model->drivers = std::move(drivers);
    model->sample = sampleOfRows(*model, regression_.request.table, design_, context);
    return model;
}

}  // namespace covaria
