#include "core/present/findings/cautions.h"

#include "core/data/join_record.h"
#include "core/data/row_numbers.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"

namespace covaria::present {
namespace {

QString realExtremesWarning(const study::PreparedData& data) {
    const rows::Extremes& extremes = data.rows.description.extremes;
    const Table& table = data.request.table;
    if (extremes.real.empty()) {
        return {};
    }
    const Index count = std::ssize(extremes.real);
    const QString rows = rowRanges(table, extremes.real);
    const QString response = quoted(data.design.response.name);
    return extremes.explainer
               ? Tr::tr("%1 is extreme in {row|rows} %2. %3 is extreme there too, which suggests a real "
                        "event, so {that row was|those rows were} kept.",
                        nullptr, count)
                     .arg(response, rows, quoted(table.columns[*extremes.explainer].name))
               : Tr::tr(
                     "%1 is extreme in {row|rows} %2. That looks like a real episode, so {that row was|those "
                     "rows were} kept.",
                     nullptr, count)
                     .arg(response, rows);
}

QString codesWarning(const study::PreparedData& data) {
    QStringList names;
    for (const Index source : data.design.sources) {
        if (const Column& column = data.request.table.columns[source]; rows::isCode(column)) {
            names << quoted(column.name);
        }
    }
    names.removeDuplicates();
    return names.isEmpty() ? QString()
                           : Tr::tr("%1 {looks like a category|look like categories} written as numbers, but "
                                    "{was|were} treated as {a continuous quantity|continuous quantities}. If "
                                    "the numbers are only codes, read {it|them} as text (--type).",
                                    nullptr, names.size())
                                 .arg(formatList(names));
}

QStringList joinWarnings(const study::PreparedData& data) {
    QStringList warnings;
    for (const JoinRecord* join : joinsOf(data.request.table)) {
        warnings << join->warnings;
    }
    if (const Lineage& lineage = data.request.table.columns[data.request.roles.response.value_or(0)].lineage;
        lineage.past != nullptr) {
        warnings << Tr::tr("Each value of %1 is the most recent earlier reading in %2, so the other columns "
                           "were measured after it. To find its causes, open that file first and join the "
                           "other file to it.")
                        .arg(quoted(data.design.response.name), lineage.join->file);
    }
    return warnings;
}

}  // namespace

QStringList cautionWarnings(const Verdicts& verdicts, const study::Cautions& cautions) {
    const study::PreparedData& data = verdicts.data;
    QStringList warnings;
    if (const Indices& copies = cautions.responseCopies; !copies.empty()) {
        warnings << Tr::tr("%Ln {column is|columns are} almost identical to the response (correlation up to "
                           "%1): %2. If {it is|they are} measured after the response or computed from it, "
                           "ignore {it|them} and analyse again.",
                           nullptr, std::ssize(copies))
                        .arg(formatNumber(verdicts.result.withResponse.maxCoeff(), 3),
                             verdicts.names(copies));
    }
    if (cautions.drift) {
        const auto text = [&](double mean) {
            return verdicts.response.isBinary() ? formatPercent(mean) : formatNumber(mean);
        };
        warnings << Tr::tr("The level of %1 has moved: its mean is %2 in the first fifth of the rows and %3 "
                           "in the last.")
                        .arg(quoted(verdicts.response.name), text(cautions.drift->first),
                             text(cautions.drift->second));
    }
    warnings << realExtremesWarning(data) << codesWarning(data) << joinWarnings(data);
    if (cautions.fewRows) {
        warnings << Tr::tr("%1 rows are a small sample for %Ln {column|columns}. Real drivers may be missed, "
                           "and the drivers that were found may change with more data.",
                           nullptr, data.design.terms.present())
                        .arg(formatCount(data.design.y.size()));
    }
    return warnings;
}

QString cancellationWarning(const Verdicts& verdicts, const study::Cautions& cautions) {
    return cautions.cancelling.empty()
               ? QString()
               : Tr::tr(
                     "The large effects of %1 mostly cancel each other, because these columns are strongly "
                     "correlated. The data never shows one of them changing that much on its own.")
                     .arg(verdicts.names(cautions.cancelling));
}

QStringList residualWarnings(const study::PreparedData& data, const Vector& predictions) {
    const Design& design = data.design;
    const auto [outliers, autocorrelated] = study::cautionsOnResiduals(data, predictions);
    QStringList warnings{views::dominantRowWarning(data.request.table, design, predictions)};
    if (std::ssize(outliers) > (warnings[0].isEmpty() ? 0 : 1)) {
        warnings
            << Tr::tr(
                   "%Ln outlying {row is|rows are} far from {its prediction|their predictions} "
                   "({row|rows} %1 of the file). Check for wrong values, or an unusual state of the process.",
                   nullptr, std::ssize(outliers))
                   .arg(rowRanges(data.request.table, outliers));
    }
    if (data.rows.description.isLog() && !design.response.isBinary()) {
        warnings << views::growingErrorWarning(toStdVector(design.y - predictions), design.response.unit);
    }
    if (autocorrelated) {
        warnings << Tr::tr("The model's residuals drift over time, so something that changes slowly affects "
                           "the response and is missing from the columns.");
    }
    return warnings;
}

}  // namespace covaria::present
