#pragma once

#include <QStringList>

#include <variant>
#include <vector>

namespace covaria::prepare {

/// The functions and operators of one row's values. Each passes a gap on, and throws a TextAsNumber for text
/// that it cannot take.
struct RowFunction {
    /// In the order of their numbers of arguments; the last takes one or more.
    using Apply = std::variant<double (*)(), double (*)(double), double (*)(double, double),
                               double (*)(double, double, double), double (*)(const double*, int)>;

    QString name;
    Apply apply;

    bool takes(qsizetype count) const {
        return apply.index() + 1 == std::variant_size_v<Apply>
                   ? count > 0
                   : static_cast<qsizetype>(apply.index()) == count;
    }
};

/// A name comes once for each number of arguments that it takes. An operator has its sign for a name.
const std::vector<RowFunction>& rowFunctions();

}  // namespace covaria::prepare
