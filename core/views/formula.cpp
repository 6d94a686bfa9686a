#include "core/views/formula.h"

#include "core/data/transforms.h"
#include "core/io/import_settings.h"

namespace covaria {
namespace {

/// A transform is spelled out, down to the column that the file has.
QString cellOf(const Table& table, Index index) {
    QString formula = "%1";
    for (std::optional<Derivation> step = table.columns[index].derivation; step;
         step = table.columns[index].derivation) {
        index = table.indexOf(step->source);
        formula = formula.arg(transformFormula(step->transform, "%1"));
    }
    return formula.arg(columnLetters(index) + QString::number(table.sourceRows.front()));
}

QString numberText(double value) {
    return QString::number(value, 'G', 15);
}

}  // namespace

QString excelFormula(const Fit& fit, const Design& design, const Table& table) {
    constexpr Index longest = 8192;
    if (!fit.coefficients.tail(design.delayed.count()).isZero(0)) {
        return {};
    }
    QString sum = numberText(fit.intercept);
    for (Index j = 0; j < fit.coefficients.size() && sum.size() < longest; ++j) {
        if (fit.coefficients[j] != 0) {
            const Term& term = design.terms[j];
            const QString cell = cellOf(table, term.column);
            sum += (fit.coefficients[j] < 0 ? u'-' : u'+') + numberText(std::abs(fit.coefficients[j])) +
                   u'*' +
                   (term.level ? u'(' + cell + R"(&""=")" + QString(*term.level).replace(u'"', "\"\"") + "\")"
                               : cell);
        }
    }
    if (fit.link == Link::Logit) {
        sum = "1/(1+EXP(-(" + sum + ")))";
    } else if (fit.link == Link::Probit) {
        sum = "NORMSDIST((" + sum + ")/" + numberText(std::hypot(1, fit.spread)) + u')';
    } else if (fit.link == Link::Log) {
        sum = "EXP(" + sum + u')';
    } else if (std::isfinite(fit.floor)) {
        sum = "MAX(" + numberText(fit.floor) + u',' + sum + u')';
    }
    return fit.shapes.empty() && sum.size() < longest ? u'=' + sum : QString();
}

}  // namespace covaria
