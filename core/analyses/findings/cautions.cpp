#include "core/analyses/findings/cautions.h"

#include "core/base/autocorrelation.h"
#include "core/base/moments.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/data/join_record.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/sub_regressions.h"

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
    const Index fifth = std::max<Index>(y.size() / 5, 1);
    const double first = y.head(fifth).mean();
    const double last = y.tail(fifth).mean();
    const bool yesNo = isYesNo(y);
    const bool far = yesNo ? std::max(first, last) > 1.5 * std::min(first, last)
                           : std::abs(last - first) > 0.5 * columnScales(y).deviations[0];
    if (!regression.rows.description().drifts || !far) {
        return {};
    }
    const auto text = [&](double mean) { return yesNo ? formatPercent(mean) : formatNumber(mean); };
    return Tr::tr(
               "The level of %1 has moved: its mean is %2 in the first fifth of the rows and %3 in the last.")
        .arg(quoted(regression.response.name), text(first), text(last));
}

QString realExtremesWarning(const Regression& regression) {
    const Extremes& extremes = regression.rows.description().extremes;
    const Table& table = regression.request.table;
    if (extremes.real.empty()) {
        return {};
    }
    const Index count = std::ssize(extremes.real);
    const QString rows = rowRanges(table, extremes.real);
    const QString response = quoted(regression.response.name);
    return extremes.explainer
               ? Tr::tr("%1 is extreme in {row|rows} %2. So is %3, so {that row was|those rows were} kept.",
                        nullptr, count)
                     .arg(response, rows, quoted(table.columns[*extremes.explainer].name))
               : Tr::tr(
                     "%1 is extreme in {row|rows} %2. That looks like a real episode, so {that row was|those "
                     "rows were} kept.",
                     nullptr, count)
                     .arg(response, rows);
}

QString codesWarning(const Regression& regression) {
    QStringList names;
    for (const Term& term : regression.design.terms) {
        if (const Column& column = regression.request.table.columns[term.column]; isCode(column)) {
            names << quoted(column.name);
        }
    }
    return names.isEmpty()
               ? QString()
               : Tr::tr("%1 {looks like a category|look like categories} written as numbers, and {was|were} "
                        "taken for {an amount|amounts}. If so, read {it|them} as text (--type).",
                        nullptr, names.size())
                     .arg(formatList(names));
}

QStringList joinWarnings(const Regression& regression) {
    QStringList warnings;
    for (const JoinRecord* join : joinsOf(regression.request.table)) {
        warnings << join->warnings;
    }
    if (const Lineage& lineage = regression.response.lineage; lineage.past != nullptr) {
        warnings
            << Tr::tr("%1 is the last earlier reading of %2, so the other columns were measured after it. To "
                      "find its causes, open that file first and join the other to it.")
                   .arg(quoted(regression.response.name), lineage.join->file);
    }
    return warnings;
}

}  // namespace

QStringList cautionsOnData(const Regression& regression, const Matrix& x) {
    QStringList cautions{nearCopyWarning(regression, x), driftWarning(regression),
                         realExtremesWarning(regression), codesWarning(regression)};
    cautions << joinWarnings(regression);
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
    std::ranges::transform(outlying, outlying.begin(), [&](Index i) { return design.rows[i]; });

    QStringList cautions{dominantRowWarning(table, design, predictions)};
    if (!outlying.empty() && naturalLink(design.y) == Link::Identity &&
        (outlying.size() > 1 || cautions[0].isEmpty())) {
        cautions << Tr::tr("%Ln outlying {row is|rows are} far from {its prediction|their predictions}: %1. "
                           "Check for wrong values, or an unusual state of the process.",
                           nullptr, std::ssize(outlying))
                        .arg(rowRanges(table, outlying));
    }
    if (regression.rows.description().isLog() && !isYesNo(design.y)) {
        cautions << growingErrorWarning(toStdVector(residuals), regression.response.unit);
    }
    const double memory = lag1Autocorrelation(spanOf(residuals),
                                              design.dependence.of(firstIndices(residuals.size())).stretches);
    if (memory > 0.3 && isAutocorrelated(memory, residuals.size()) && !regression.rows.description().drifts) {
        cautions << Tr::tr("The model's errors drift over time, so something that changes slowly is missing "
                           "from the columns.");
    }
    cautions.removeAll(QString());
    return cautions;
}

}  // namespace covaria
