#include "core/methods/clere/clere_views.h"

#include "core/base/moments.h"
#include "core/methods/clere/trace_views.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"
#include "core/views/coefficients.h"

#include <algorithm>

namespace covaria::methods {
namespace {

constexpr double mostUnequalScales = 1e5;  ///< The largest column's size over the least standard deviation.
constexpr double noiselessShare = 1e-9;    ///< Of the response's variance, left unexplained.

/// The paper's rule: the likeliest group, the first of equals, if it is above the threshold; otherwise -1.
Indices assignedGroups(const clere::ClereModel& model, double threshold) {
    Indices groups(model.membership.rows());
    for (Index j = 0; j < model.membership.rows(); ++j) {
        if (model.membership.row(j).maxCoeff(&groups[j]) <= threshold) {
            groups[j] = -1;
        }
    }
    return groups;
}

QJsonObject criteriaJson(const clere::ClereModel& model) {
    return {{"groups", static_cast<double>(model.parameters.groups())},
            {"log_likelihood", model.logLikelihood},
            {"entropy", model.entropy},
            {"aic", model.aic},
            {"bic", model.bic},
            {"icl", model.icl}};
}

QJsonObject clereJson(const clere::ClereResult& result, const QStringList& names, const Indices& assigned) {
    const clere::ClereModel& model = result.best();

    QJsonObject json = criteriaJson(model);
    json["b"] = jsonNumbers(model.parameters.groupMeans);
    json["pi"] = jsonNumbers(model.parameters.proportions);
    json["sigma2"] = model.parameters.residualVariance;
    json["gamma2"] = model.parameters.effectVariance;
    json["membership"] = jsonByName(names, [&](Index j) { return jsonNumbers(model.membership.row(j)); });
    json["assignment"] = jsonByName(
        names, [&](Index j) { return assigned[j] < 0 ? QJsonValue() : QJsonValue(qint64{assigned[j] + 1}); });
    json["starts"] = static_cast<double>(model.starts);
    json["iterations"] = static_cast<double>(model.trace.iterations());
    json["settled"] = model.trace.iterations() == 0 || model.trace.settled();
    json["candidates"] = jsonArray(result.candidates, criteriaJson);
    return json;
}

QString groupsFinding(const clere::ClereResult& result, const Indices& assigned, bool sparse) {
    const clere::ClereModel& model = result.best();
    const Index groups = model.parameters.groups();
    if (groups == 1) {
        return result.candidates.size() > 1
                   ? Tr::tr("The data shows no groups of effects: one group describes them best.")
                   : Tr::tr("All effects are taken to be in one group.");
    }

    const Index columns = std::ssize(assigned);
    const Index unsure = std::ranges::count(assigned, -1);
    const QString rest =
        unsure > 0 ? u' ' + Tr::tr("The group of %Ln {column is|columns is} unsure.", nullptr, unsure)
                   : QString();
    const Index mattering = std::ranges::count_if(assigned, [](Index group) { return group > 0; });
    if (sparse && groups == 2) {
        return Tr::tr("%Ln of %1 columns {matters|matter}, with a similar effect.", nullptr, mattering)
                   .arg(formatCount(columns)) +
               rest;
    }
    QStringList parts;
    for (Index k = sparse ? 1 : 0; k < groups; ++k) {
        parts << Tr::tr("%Ln {column|columns} near %1", nullptr, std::ranges::count(assigned, k))
                     .arg(formatNumber(model.parameters.groupMeans[k], 2));
    }
    return (sparse ? Tr::tr("%Ln of %1 columns {matters|matter}: %2.", nullptr, mattering)
                         .arg(formatCount(columns), formatList(parts))
                   : Tr::tr("The effects fall into %1 groups: %2.")
                         .arg(formatCount(groups), formatList(parts))) +
           rest;
}

/// As the paper's summary prints them, but for b and π, which stand with their groups.
ResultTable parameterTable(const clere::ClereModel& model, bool standardized) {
    const clere::ClereParameters& theta = model.parameters;
    return {
        Tr::tr("The estimated parameters"),
        {{standardized ? Tr::tr("β₀, with each column at its mean") : Tr::tr("Intercept β₀"),
          ResultTable::Format::Number},
         {Tr::tr("σ²"), ResultTable::Format::Number,
          Tr::tr("The variance of the noise. For probit it is 1 by convention.")},
         {Tr::tr("γ²"), ResultTable::Format::Number, Tr::tr("The variance of the effects within a group.")}},
        {{theta.intercept, theta.residualVariance, theta.effectVariance}}};
}

ResultTable groupTable(const clere::ClereModel& model, const QStringList& names, const Indices& assigned,
                       bool standardized) {
    ResultTable table{
        Tr::tr("The groups found"),
        {{Tr::tr("Group"), ResultTable::Format::Text},
         {Tr::tr("Mean effect b"), ResultTable::Format::Number,
          standardized ? Tr::tr("The change in the response per standard deviation of the column.")
                       : Tr::tr("The change in the response per unit of the column.")},
         {Tr::tr("Share π"), ResultTable::Format::Number,
          Tr::tr("The share of the columns that is expected in the group.")},
         {Tr::tr("Members"), ResultTable::Format::Text}}};

    for (Index k = 0; k < model.parameters.groups(); ++k) {
        const Indices inGroup = indicesWhere(names.size(), [&](Index j) { return assigned[j] == k; });
        const QStringList members = mapped<QList>(inGroup, [&](Index j) { return names[j]; });
        table.rows.push_back({views::groupName(k), model.parameters.groupMeans[k],
                              model.parameters.proportions[k], formatList(members, 12)});
    }
    return table;
}

ResultTable criteriaTable(const clere::ClereResult& result) {
    const QString lower = Tr::tr("Weighs fit against the number of groups. Lower is better.");
    ResultTable table{
        Tr::tr("Each number of groups tried"),
        {{Tr::tr("Groups"), ResultTable::Format::Count},
         {Tr::tr("σ²"), ResultTable::Format::Number, Tr::tr("The variance of the noise.")},
         {Tr::tr("γ²"), ResultTable::Format::Number, Tr::tr("The variance of the effects within a group.")},
         {Tr::tr("Log-likelihood"), ResultTable::Format::Precise,
          Tr::tr("How well the model fits. Higher is better.")},
         {Tr::tr("Entropy"), ResultTable::Format::Number,
          Tr::tr("How uncertain it is which group each column belongs to. 0 means certain.")},
         {Tr::tr("AIC"), ResultTable::Format::Precise, lower},
         {Tr::tr("BIC"), ResultTable::Format::Precise, lower},
         {Tr::tr("ICL"), ResultTable::Format::Precise, lower},
         {Tr::tr("Remark"), ResultTable::Format::Text}}};
    for (const clere::ClereModel& model : result.candidates) {
        const clere::ClereParameters& theta = model.parameters;
        table.rows.push_back({static_cast<double>(theta.groups()), theta.residualVariance,
                              theta.effectVariance, model.logLikelihood, model.entropy, model.aic, model.bic,
                              model.icl, &model == &result.best() ? Tr::tr("chosen") : QString()});
    }
    return table;
}

void addMembership(const clere::ClereModel& model, const QStringList& names, const Indices& assigned,
                   Document& document) {
    const Vector expected = model.membership * model.parameters.groupMeans;
    Indices order = descendingOrder(names.size(), [&](Index j) { return std::abs(expected[j]); });
    ResultTable table{
        Tr::tr("Probability that each column is in each group"),
        {{Tr::tr("Column"), ResultTable::Format::Text}, {Tr::tr("Assigned to"), ResultTable::Format::Text}}};
    for (const Index j : order) {
        table.rows.push_back({names[j], assigned[j] < 0 ? Tr::tr("none") : views::groupName(assigned[j])});
        std::ranges::copy(Vector(model.membership.row(j)), std::back_inserter(table.rows.back()));
    }

    std::ranges::stable_sort(order, {}, [&](Index j) { return expected[j]; });
    MapPlot map{Tr::tr("Membership of the groups"), Tr::tr("Probability"), {}, Tr::tr("Column")};
    map.columns = mapped<QList>(order, [&](Index j) { return names[j]; });
    for (Index k = 0; k < model.parameters.groups(); ++k) {
        table.fields.push_back({views::groupName(k), ResultTable::Format::Percent});
        map.rows << views::groupName(k);
        for (const Index j : order) {
            map.values.push_back(static_cast<float>(model.membership(j, k)));
        }
    }
    document.addPlots(std::move(map));
    document.addTable(std::move(table));
}

QStringList clereWarnings(const clere::ClereModel& model, const clere::ClereOptions& options,
                          const MethodInput& input, double threshold) {
    QStringList warnings;
    if (model.trace.iterations() > 0 && !model.trace.settled()) {
        warnings << Tr::tr("The estimates were still moving after %Ln {iteration|iterations}. Ask for more "
                           "iterations to be sure of them.",
                           nullptr, model.trace.iterations());
    }
    if (const Index torn = ((model.membership.array() > threshold).rowwise().count() > 1).count();
        threshold > 0 && torn > 0) {
        warnings << Tr::tr("%Ln {column is|columns are} above the threshold in several groups, and "
                           "{was|were} assigned to the most probable one.",
                           nullptr, torn);
    }
    const ColumnScales scales = columnScales(input.x);
    if ((scales.means.cwiseAbs() + scales.deviations).maxCoeff() >
        mostUnequalScales * scales.deviations.minCoeff()) {
        warnings << Tr::tr("The columns differ so much in size that the effects of the small ones are lost. "
                           "Standardise them.");
    }
    if (input.x.rows() <= 4 * (model.parameters.groups() + 1)) {
        warnings << Tr::tr("%Ln {row is|rows are} too few for this model's %1 parameters. Do not trust its "
                           "groups or its intervals.",
                           nullptr, input.x.rows())
                        .arg(2 * (model.parameters.groups() + 1));
    }
    const Eigen::ArrayXd fitted = model.fit.linearPredictor(input.x);
    const bool tall = input.x.rows() > input.x.cols() + 1;
    if (tall && options.probit && ((fitted > 0) == (input.y.array() > 0)).all()) {
        warnings << Tr::tr("The columns separate yes from no without a single error (complete separation), "
                           "so the data cannot determine the size of the effects.");
    } else if (tall && !options.probit &&
               (fitted - input.y.array()).square().mean() <
                   noiselessShare * std::pow(columnScales(input.y).deviations[0], 2)) {
        warnings << Tr::tr("The columns give the response exactly, without any noise. Check that none of "
                           "them is computed from it.");
    }
    return warnings;
}

}  // namespace

MethodDetails describeClere(const clere::ClereResult& result, const clere::ClereOptions& options,
                            const MethodInput& input) {
    const clere::ClereModel& model = result.best();
    const double threshold = input.settings.number("threshold");
    const bool standardized = input.settings.flag("standardize");
    const Indices assigned = assignedGroups(model, threshold);
    MethodDetails details{.finding = groupsFinding(result, assigned, options.sparse),
                          .warnings = clereWarnings(model, options, input, threshold),
                          .intervals = model.intervals,
                          .json = clereJson(result, input.names, assigned)};
    Document& document = details.document;
    document.addHeading(Tr::tr("Groups of effects"));
    document.addTable(groupTable(model, input.names, assigned, standardized));
    document.addTable(parameterTable(model, standardized));
    document.addTable(criteriaTable(result));
    if (model.parameters.groups() > 1) {
        details.groups = assigned;
        addMembership(model, input.names, assigned, document);
    }
    // One group is solved without a chain, so the traces are then those of the runner-up.
    const clere::ClereModel* traced = &model;
    if (model.trace.iterations() == 0 && result.candidates.size() > 1) {
        traced = &result.candidates[1];
    }
    if (traced->trace.iterations() > 0) {
        details.lead = traceViews(*traced, options);
    }
    return details;
}

}  // namespace covaria::methods
