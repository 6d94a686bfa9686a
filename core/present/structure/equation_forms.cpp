#include "core/present/structure/equation_forms.h"

#include "core/prepare/formula/tokens.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

#include <QJsonObject>

namespace covaria::present {
namespace {

/// That of a multiplicative form is the logarithm of a ratio.
QString residualFormula(const study::StructureStudy& study, const correg::SubRegression& linear) {
    const auto form = study.multiplicative.find(linear.response);
    const bool multiplies = form != study.multiplicative.end();
    const correg::SubRegression& equation = multiplies ? form->second.inLogarithms : linear;
    const auto operand = [&](Index j) -> QString {
        const QString name = prepare::nameInFormula(study.design.terms.of(j).source);
        if (const std::optional<QString>& level = study.design.terms.column(j).level) {
            return u'(' + name + " = " + prepare::textInFormula(*level) + u')';
        }
        return multiplies ? QString("ln(" + name + u')') : name;
    };
    const auto less = [](double value) -> QString {
        return (value < 0 ? " + " : " - ") + QString::number(std::abs(value), 'g', 12);
    };
    QString formula = operand(equation.response) + less(equation.intercept);
    for (Index k = 0; k < equation.coefficients.size(); ++k) {
        formula += less(equation.coefficients[k]) + " * " + operand(equation.predictors[k]);
    }
    return formula;
}

}  // namespace

Document multiplicativeView(const study::StructureStudy& study) {
    using Format = ResultTable::Format;
    const QStringList names = study.design.terms.names();
    ResultTable table{
        Tr::tr("Sub-regressions that are better read as products"),
        {{Tr::tr("R²"), Format::Percent,
          Tr::tr("The share of the variance of the column's logarithm that the equation explains.")},
         {Tr::tr("Gain in BIC"), Format::Number,
          Tr::tr("The improvement in BIC over the linear equation. Above 10, the evidence is very strong."),
          0},
         {Tr::tr("Equation"), Format::Text}}};
    for (const auto& [column, form] : study.multiplicative) {
        const correg::SubRegression& equation = form.inLogarithms;
        QString text = names[column] + " = " + formatNumber(std::exp(equation.intercept));
        for (Index k = 0; k < equation.coefficients.size(); ++k) {
            text += " × " + names[equation.predictors[k]] + u'^' +
                    formatNumber(equation.coefficients[k], 3).replace(u'-', u'−');
        }
        table.rows.push_back({views::shownR2(equation), form.bicGain, text});
    }
    Document document;
    if (!table.rows.empty()) {
        document.addTable(std::move(table));
        document.addNote(Tr::tr("These sub-regressions are linear in the logarithms of their columns. The "
                                "models and the filling of gaps still use the linear equations."));
    }
    return document;
}

std::optional<Offer> residualOffer(const study::StructureStudy& study, Index column) {
    const std::vector<correg::SubRegression>& equations = study.learned.structure.subRegressions;
    const auto equation = std::ranges::find(equations, column, &correg::SubRegression::response);
    if (equation == equations.end() || equation->exact()) {
        return std::nullopt;
    }
    const QString name = Tr::tr("residual of %1").arg(study.design.terms.column(column).name);
    return Offer{Tr::tr("Add its residual as a column"), "formula",
                 prepare::nameInFormula(name) + " = " + residualFormula(study, *equation)};
}

QJsonArray equationFormsJson(const study::StructureStudy& study) {
    const QStringList names = study.design.terms.names();
    QJsonArray all;
    for (const correg::SubRegression& equation : study.learned.structure.subRegressions) {
        QJsonObject json = views::subRegressionsJson(names, {equation}).first().toObject();
        json["residual_formula"] = residualFormula(study, equation);
        if (const auto form = study.multiplicative.find(equation.response);
            form != study.multiplicative.end()) {
            QJsonObject inLogarithms =
                views::subRegressionsJson(names, {form->second.inLogarithms}).first().toObject();
            inLogarithms["bic_gain"] = form->second.bicGain;
            json["multiplicative"] = inLogarithms;
        }
        all.append(json);
    }
    return all;
}

}  // namespace covaria::present
