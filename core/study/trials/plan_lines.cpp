#include "core/study/trials/plan_lines.h"

#include "core/prepare/formula/formula.h"
#include "core/prepare/formula/tokens.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <array>
#include <cmath>

namespace covaria::study {

namespace {

/// A constraint is computed at so many random points, to see that it is linear.
constexpr Index linearityProbes = 4;

/// Its two sides, and the sign between them.
std::array<QString, 3> sidesOfConstraint(const QString& line) {
    const std::vector<prepare::Token> signs =
        without(prepare::tokensOf(line), [](const prepare::Token& token) {
            return token.kind != prepare::Token::Kind::Operator ||
                   !QStringList{"<", "<=", "==", ">=", ">"}.contains(token.text);
        });
    if (signs.size() != 1) {
        throw usageError(Tr::tr("The constraint %1 cannot be read. Write one comparison, such as “A + B <= "
                                "10” or “A + B + C = 100”.")
                             .arg(quoted(line)));
    }
    return {line.first(signs[0].position), signs[0].text, line.sliced(signs[0].position + signs[0].length)};
}

}  // namespace

TrialFactor factorInLine(const QString& line,
                         const std::function<std::optional<TrialFactor>(const QString&)>& known) {
    if (const std::optional<TrialFactor> whole = known(line.trimmed())) {
        return *whole;
    }
    const QString name = line.section(u'=', 0, -2).trimmed();
    const QString values = line.section(u'=', -1);
    const QString unit = known(name).value_or(TrialFactor()).unit;
    const capability::Limits range = rangeIn(values).value_or(capability::Limits());
    QStringList levels = mapped<QList>(values.split(values.contains(u';') ? u';' : u','),
                                       [](const QString& level) { return level.trimmed(); });
    if (name.isEmpty() || (values.contains("..") ? !std::isfinite(range.upper - range.lower)
                                                 : levels.size() < 2 || levels.contains(QString()) ||
                                                       levels.removeDuplicates() > 0)) {
        throw usageError(
            Tr::tr("The factor %1 cannot be read. Write it as “Speed = 10..20” or “Resin = A, B”.")
                .arg(quoted(line)));
    }
    if (!values.contains("..")) {
        return {name, unit, levels, 0, static_cast<double>(levels.size() - 1)};
    }
    if (range.lower >= range.upper) {
        throw usageError(
            Tr::tr("In %1, the low setting must come first, and be below the high one.").arg(quoted(line)));
    }
    return {name, unit, {}, range.lower, range.upper};
}

QString lineOfFactor(const TrialFactor& factor) {
    const QString separator = factor.levels.join(QString()).contains(u',') ? "; " : ", ";
    return factor.isCategory() ? factor.name + " = " + factor.levels.join(separator)
                               : withSpecification({}, factor.name, {factor.low, factor.high}).front();
}

experiments::Constraint constraintInLine(const QString& line, const TrialFactors& factors) {
    const auto [left, sign, right] = sidesOfConstraint(line);
    const Derivation difference{.formula = u'(' + left + ") - (" + right + u')'};
    const Index count = std::ssize(factors);
    // The centre, a step along each factor, and the probes.
    Matrix points = Matrix::Zero(1 + count + linearityProbes, count);
    points.middleRows(1, count).setIdentity();
    Random random(1);
    std::ranges::generate(points.bottomRows(linearityProbes).reshaped(),
                          [&] { return random.uniform(-1, 1); });
    Table table{.name = Tr::tr("The plan"), .sourceRows = std::vector<std::int32_t>(points.rows())};
    for (Index f = 0; const TrialFactor& factor : factors) {
        table.columns.push_back({.name = factor.name,
                                 .values = mapped(toStdVector(points.col(f++)),
                                                  [&](double setting) { return factor.decoded(setting); })});
    }
    QStringList warnings;
    std::vector<double> values;
    try {
        values = prepare::evaluateFormula(table, difference, warnings, RunContext()).values;
    } catch (const std::runtime_error& error) {
        throw usageError(labelled(Tr::tr("The constraint %1").arg(quoted(line)), messageOf(error)));
    }
    const Vector all = Eigen::Map<const Vector>(values.data(), points.rows()).array() - values[0];
    const Vector weights = all.segment(1, count);
    const bool readsCategory = std::ranges::any_of(
        firstIndices(count), [&](Index f) { return factors[f].isCategory() && weights[f] != 0; });
    if (readsCategory || !((all - points.lazyProduct(weights)).norm() < 1e-7 * weights.norm())) {
        throw usageError(Tr::tr("The constraint %1 is not linear. It must be a sum of numeric factors, each "
                                "of which may be multiplied by a number.")
                             .arg(quoted(line)));
    }
    const double direction = sign.startsWith(u'>') ? -1 : 1;
    return {direction * weights, -direction * values[0], sign == "=="};
}

}  // namespace covaria::study
