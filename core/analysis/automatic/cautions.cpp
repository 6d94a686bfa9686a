#include "core/analysis/automatic/cautions.h"

#include "core/analysis/views/diagnostics.h"
#include "core/analysis/views/sub_regressions.h"
#include "core/base/moments.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

QString nearCopyWarning(const Regression& regression, const Matrix& x) {
    const Design& design = regression.design;
    const Vector correlations = correlationsWith(x, columnScales(x).deviations, design.y).cwiseAbs();
    const Indices copies = supportOf((correlations.array() > 0.97).cast<double>());
    if (copies.empty() || x.rows() < 10) {
        return {};
    }
    const QStringList names = quotedNames(design.names(), copies);
    return Tr::tr("%Ln {column is|columns are} nearly the response itself (correlation up to %1): %2. If {it "
                  "is|they are} measured after it or computed from it, ignore {it|them} and analyse again.",
                  nullptr, names.size())
        .arg(formatNumber(correlations.maxCoeff(), 3), formatList(names, 4));
}

QString driftWarning(const Regression& regression) {
    const Vector& y = regression.design.y;
    if (!drifts(spanOf(y))) {
        return {};
    }
    const Index fifth = std::max<Index>(y.size() / 5, 1);
    return Tr::
        tr("%1 drifts over time: neighbouring rows resemble each other (autocorrelation %2). Its mean is %3 "
           "in the first fifth of the rows and %4 in the last. Columns that drift too can look like drivers.")
            .arg(quoted(regression.response.name), formatNumber(lagOneAutocorrelation(spanOf(y)), 2),
                 formatNumber(y.head(fifth).mean(), 3), formatNumber(y.tail(fifth).mean(), 3));
}

}  // namespace

QStringList cautionsOnData(const Regression& regression, const Matrix& x) {
    QStringList cautions{nearCopyWarning(regression, x), driftWarning(regression)};
    if (x.rows() < std::max<Index>(30, 3 * x.cols())) {
        cautions << Tr::tr("%1 rows are few for %Ln {column|columns}. Real drivers may be missed, and those "
                           "named may change with more data.",
                           nullptr, x.cols())
                        .arg(formatCount(x.rows()));
    }
    cautions.removeAll(QString());
    return cautions;
}

QStringList cautionsOnResiduals(const Regression& regression, const Vector& predictions) {
    const Design& design = regression.design;
    const Table& table = regression.request.table;
    const Vector residuals = design.y - predictions;
    const Vector sizes = (residuals.array() - quantile(toStdVector(residuals), 0.5)).abs();
    // Beyond what one sample in a hundred would hold, were the residuals normal.
    const double reach = std::max(4.0, normalQuantile(1 - 0.005 / static_cast<double>(sizes.size())));
    const double limit = reach * quantile(toStdVector(sizes), 0.75) / normalQuantile(0.875);
    Indices outlying = supportOf(
        (sizes.array() > std::max(limit, 1e-6 * columnScales(design.y).deviations[0])).cast<double>());
    std::ranges::stable_sort(outlying, std::greater(), [&](Index i) { return sizes[i]; });
    QStringList rows;
    std::ranges::transform(outlying, std::back_inserter(rows),
                           [&](Index i) { return QString::number(table.sourceRows[design.rows[i]]); });

    QStringList cautions{dominantRowWarning(table, design, predictions)};
    if (!rows.isEmpty() && !isYesNo(design.y) && (rows.size() > 1 || cautions[0].isEmpty())) {
        cautions << Tr::tr("%Ln outlying {row is|rows are} far from {its prediction|their predictions}: %1. "
                           "Check for wrong values.",
                           nullptr, rows.size())
                        .arg(formatList(rows, 8));
    }
    if (drifts(spanOf(residuals)) && !drifts(spanOf(design.y))) {
        cautions << Tr::tr("The model's errors drift over time, so something that changes slowly is missing "
                           "from the columns.");
    }
    cautions.removeAll(QString());
    return cautions;
}

}  // namespace covaria
