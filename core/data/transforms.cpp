#include "core/data/transforms.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::inline data {
namespace {

struct Definition {
    const char* name;
    const char* formula;
    double (*apply)(double);
};

const Definition& definitionOf(Transform transform) {
    static constexpr std::array<Definition, transforms.size()> definitions{
        {{"log(%1)", "LN(%1)", [](double x) { return std::log(x); }},
         {"log(1 + %1)", "LN(1+%1)", [](double x) { return std::log1p(x); }},
         {"sqrt(%1)", "SQRT(%1)", [](double x) { return std::sqrt(x); }},
         {"%1²", "(%1^2)", [](double x) { return x * x; }},
         {"1 / %1", "(1/%1)", [](double x) { return 1 / x; }},
         {"abs(%1)", "ABS(%1)", [](double x) { return std::abs(x); }}}};
    return definitions[static_cast<int>(transform)];
}

}  // namespace

QString transformLabel(Transform transform) {
    return QStringList{
        Tr::tr("Logarithm"), Tr::tr("Logarithm of 1 + x"), Tr::tr("Square root"),
        Tr::tr("Square"),    Tr::tr("Reciprocal"),         Tr::tr("Absolute value")}[static_cast<int>(
        transform)];
}

QString derivedName(const Derivation& derivation) {
    return QString(definitionOf(derivation.transform).name).arg(derivation.source);
}

QString transformInFormula(Transform transform, const QString& source) {
    return QString(definitionOf(transform).name).replace(u'²', "^2").arg(source);
}

QString transformFormula(Transform transform, const QString& source) {
    return QString(definitionOf(transform).formula).arg(source);
}

double transformed(Transform transform, double value) {
    const double image = definitionOf(transform).apply(value);
    return std::isfinite(image) ? image : missingValue;
}

Column transformedColumn(const Table& table, const QString& name, const Derivation& derivation,
                         QStringList& warnings) {
    const Column& source = table.columns[table.indexOf(derivation.source)];
    if (source.kind != ColumnKind::Numeric && source.missingCount() < table.rowCount()) {
        throw dataError(Tr::tr("%1 cannot be computed, because %2 does not hold numbers.")
                            .arg(quoted(name), quoted(source.name)));
    }
    Column column{.name = name, .values = source.values, .derivation = derivation};
    for (double& value : column.values) {
        value = transformed(derivation.transform, value);
    }
    if (const Index lost = column.missingCount() - source.missingCount(); lost > 0) {
        warnings << Tr::tr("%1 is undefined for %Ln {value|values} of %2, which became {a missing "
                           "value|missing values}.",
                           nullptr, lost)
                        .arg(quoted(name), quoted(source.name));
    }
    return column;
}

}  // namespace covaria::inline data
