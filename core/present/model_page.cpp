#include "core/present/model_page.h"

#include "core/present/data_notes.h"
#include "core/present/odd_rows.h"
#include "core/present/row_sentences.h"
#include "core/present/validation_notes.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/model_names.h"
#include "core/views/sub_regressions.h"
#include "core/views/yes_no.h"

#include <QJsonArray>

namespace covaria::present {

ModelPage::ModelPage(const study::Resampling& folds, const study::FittedModel& model,
                     std::optional<study::HeldOut> heldOut)
    : folds_(folds), model_(model), heldOut_(std::move(heldOut)), details_(model.details) {
    if (model.kind != correg::ModelKind::PlugIn) {
        takeNotes(model.described);
    }
    if (const std::optional<methods::MethodDetails>& second = model.secondStage) {
        details_.document.addHeading(Tr::tr("What the redundant columns add"));
        details_.document.append(second->lead);
        details_.document.append(second->document);
        details_.json["plugin"] = second->json;
    }
    if (const std::optional<views::ModelExplanation>& explanation = model.explanation) {
        details_.document.append(std::exchange(details_.document, explanation->document));
        details_.finding = explanation->finding;
        details_.json["influences"] = explanation->influences;
        details_.json["pairs"] = explanation->pairs;
    }
}

/// Brings what the method says of the columns that it fitted to all columns, in their own units.
void ModelPage::takeNotes(const Indices& columns) {
    const auto spread = [&](const Vector& values, bool perUnit) {
        Vector all = Vector::Constant(model_.deviations.size(), missingValue);
        all(columns) = values;
        return perUnit && model_.scaling == Scaling::Standardized
                   ? Vector(all.cwiseQuotient(model_.deviations))
                   : all;
    };
    if (details_.intervals.size() > 0) {
        notes_.intervals.resize(model_.deviations.size(), 2);
        notes_.intervals << spread(details_.intervals.col(0), true), spread(details_.intervals.col(1), true);
    }
    for (const methods::ColumnFigure& figure : details_.figures) {
        const Vector values = spread(figure.values, figure.perUnit);
        notes_.figures.emplace_back(figure.field, values);
        details_.json[figure.key] = jsonByName(design_.terms.names(), [&](Index j) { return values[j]; });
    }
    notes_.groups.assign(details_.groups.empty() ? 0 : model_.deviations.size(), -1);
    for (Index k = 0; k < std::ssize(details_.groups); ++k) {
        notes_.groups[columns[k]] = details_.groups[k];
    }
}

QString ModelPage::title() const {
    const QString& label = model_.method.label;
    return model_.kind == correg::ModelKind::Complete
               ? label
               : Tr::tr("%1 in CorReg's %2 model")
                     .arg(label, views::modelChoice(model_.kind).label.toLower());
}

views::CoefficientView ModelPage::coefficients() const {
    return {design_.terms.names(), response_, model_.deviations, model_.fit, model_.equations, notes_};
}

views::ExcelFormula ModelPage::formula() const {
    return views::excelFormula(model_.fit, design_, data_.request.table);
}

QString ModelPage::effectsSentence() const {
    return model_.method.linear || details_.finding.isEmpty()
               ? (details_.finding + u' ' + coefficients().finding()).trimmed()
               : details_.finding;
}

QString ModelPage::accuracy() const {
    if (!heldOut_) {
        return {};
    }
    return response_.isBinary()
               ? views::yesNoSentence(response_, design_.y, heldOut_->fit.predictions)
               : views::accuracySentence(response_, heldOut_->fit.mse, heldOut_->baselineMse);
}

QString ModelPage::lastValueSentence() const {
    if (!heldOut_ || std::isnan(folds_.split.lastValueMse) || response_.isBinary()) {
        return {};
    }
    return Tr::tr("Simply repeating the last value of %1 would give a typical error of %2. The models never "
                  "use that value, because it is seldom known in time and says nothing about causes.")
        .arg(quoted(response_.name),
             withUnit(formatNumber(std::sqrt(folds_.split.lastValueMse), 3), response_.unit));
}

Document ModelPage::checks() const {
    if (!heldOut_) {
        return {};
    }
    return response_.isBinary() ? views::yesNoDiagnostics(response_, design_.y, heldOut_->fit.predictions)
                                : views::diagnostics(data_.request.table, design_, heldOut_->fit.predictions);
}

Document ModelPage::document(const study::Validator* validator) const {
    Document document{title()};
    if (!heldOut_ || views::beatsTheMean(heldOut_->fit.mse, heldOut_->baselineMse)) {
        document.addFinding(effectsSentence());
        document.addText(accuracy());
    } else if (model_.fit.complexity() == 0) {
        document.addFinding(effectsSentence());
        document.addParagraphs(Paragraph::Tone::Warning,
                               {Tr::tr("The model predicts no better than the mean of the response does.")});
    } else {
        document.addFinding(accuracy());
        document.addParagraphs(Paragraph::Tone::Warning,
                               {Tr::tr("The model predicts no better than the mean of the response does, so "
                                       "its effects may be due to chance.")});
        document.addText(effectsSentence());
    }
    if (heldOut_) {
        document.addParagraphs(
            Paragraph::Tone::Warning,
            {views::dominantRowWarning(data_.request.table, design_, heldOut_->fit.predictions)});
    }
    document.addNote(
        Tr::tr("This page says how one model predicts. Only Findings (Analyse) says what drives %1.")
            .arg(quoted(response_.name)));
    document.append(oddRowsWarning(data_.rows));
    document.addParagraphs(Paragraph::Tone::Warning, details_.warnings +
                                                         (heldOut_ ? splitWarnings(folds_) : QStringList()) +
                                                         dataWarnings(data_));
    document.append(details_.lead);
    if (model_.method.linear && (model_.fit.nonlinear.empty() || !model_.fit.coefficients.isZero(0))) {
        const views::CoefficientView view = coefficients();
        document.addHeading(Tr::tr("How it predicts"));
        document.addText(view.carryingSentence());
        document.addPlots(view.plot());
        document.addTable(view.table());
    }
    document.append(details_.document);
    document.append(checks());
    if (response_.isBinary() && model_.fit.family.isGaussian()) {
        document.addNote(Tr::tr("This method treats the two outcomes as the numbers 0 and 1. A prediction "
                                "above 0.5 counts as %1.")
                             .arg(views::className(response_, 1)));
    }
    document.addParagraphs(Paragraph::Tone::Note,
                           QStringList(lastValueSentence()) + closingNotes(folds_, validator));
    document.append(oddRowsFootnote(data_.rows));
    return document;
}

QJsonObject ModelPage::json() const {
    const Table& table = data_.request.table;
    QJsonObject coefficients =
        jsonByName(design_.terms.names(), [&](Index j) { return model_.fit.coefficients[j]; });
    for (const Index column : design_.setAside()) {
        if (table.columns[column].kind == ColumnKind::Numeric) {
            coefficients[table.columns[column].name] = 0;
        }
    }
    QJsonObject json{{"method", model_.method.key},
                     {"model", views::modelChoice(model_.kind).key},
                     {"response", response_.name},
                     {"rows", static_cast<double>(design_.y.size())},
                     {"link", model_.fit.family.linkName().data()},
                     {"intercept", model_.fit.intercept},
                     {"coefficients", coefficients},
                     {"validation_mse", heldOut_ ? heldOut_->fit.mse : missingValue}};
    if (const views::ExcelFormula formula = this->formula(); formula.text.isEmpty()) {
        json["no_formula"] = formula.obstacle;
    } else {
        json["formula"] = formula.text;
        json["formula_row"] = formula.row;
    }
    addRowsJson(data_.rows, json);
    addGapsJson(design_, data_.imputation, json);
    json["max_delay"] = static_cast<double>(data_.past.history.reach);
    if (model_.kind != correg::ModelKind::Complete) {
        json["subregressions"] = views::subRegressionsJson(design_.terms.names(), model_.equations);
        json["carries"] = this->coefficients().carriedJson();
    }
    if (notes_.intervals.size() > 0) {
        json["intervals"] =
            jsonByName(design_.terms.names(), [&](Index j) { return jsonNumbers(notes_.intervals.row(j)); });
    }
    if (!details_.json.isEmpty()) {
        json[model_.method.key] = details_.json;
    }
    return json;
}

}  // namespace covaria::present
