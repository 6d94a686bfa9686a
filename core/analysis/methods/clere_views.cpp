#include "core/analysis/methods/clere_views.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

#include <algorithm>

namespace covaria {
namespace {

using Format = ResultTable::Format;

QString groupName(Index group) {
    return Tr::tr("Group %1").arg(group + 1);
}

QJsonArray jsonArray(const Vector& values) {
    QJsonArray array;
    for (const double value : values) {
        array.append(value);
    }
    return array;
}

Indices likeliestGroups(const ClereModel& model) {
    Indices groups(model.membership.rows());
    for (Index j = 0; j < model.membership.rows(); ++j) {
        model.membership.row(j).maxCoeff(&groups[j]);
    }
    return groups;
}

QJsonObject criteriaJson(const ClereModel& model) {
    return {{"groups", static_cast<double>(model.parameters.groups())},
            {"log_likelihood", model.logLikelihood},
            {"entropy", model.entropy},
            {"aic", model.aic},
            {"bic", model.bic},
            {"icl", model.icl}};
}

QJsonObject clereJson(const ClereResult& result, const QStringList& names) {
    const ClereModel& model = result.best();
    QJsonObject membership;
    for (Index j = 0; j < names.size(); ++j) {
        membership[names[j]] = jsonArray(model.membership.row(j));
    }
    QJsonArray candidates;
    for (const ClereModel& candidate : result.candidates) {
        candidates.append(criteriaJson(candidate));
    }
    QJsonObject json = criteriaJson(model);
    json["b"] = jsonArray(model.parameters.groupMeans);
    json["pi"] = jsonArray(model.parameters.proportions);
    json["sigma2"] = model.parameters.residualVariance;
    json["gamma2"] = model.parameters.effectVariance;
    json["membership"] = membership;
    json["candidates"] = candidates;
    return json;
}

QString groupsFinding(const ClereResult& result, bool sparse) {
    const ClereModel& model = result.best();
    const Index groups = model.parameters.groups();
    if (groups == 1) {
        return result.candidates.size() > 1
                   ? Tr::tr("The data shows no groups of effects: one group describes them best.")
                   : Tr::tr("All effects are taken to be in one group.");
    }
    const Indices assigned = likeliestGroups(model);
    const Index columns = std::ssize(assigned);
    if (sparse && groups == 2) {
        return Tr::tr("%Ln of %1 columns {matters|matter}, with a similar effect.", nullptr,
                      std::ranges::count(assigned, 1))
            .arg(formatCount(columns));
    }
    QStringList parts;
    for (Index k = 0; k < groups; ++k) {
        parts << Tr::tr("%Ln {column|columns} near %1", nullptr, std::ranges::count(assigned, k))
                     .arg(formatNumber(model.parameters.groupMeans[k], 2));
    }
    return Tr::tr("The effects fall into %1 groups: %2.").arg(formatCount(groups), formatList(parts));
}

ResultTable groupTable(const ClereModel& model, const QStringList& names, bool standardized) {
    ResultTable table{
        Tr::tr("The groups found"),
        {{Tr::tr("Group"), Format::Text},
         {Tr::tr("Mean effect b"), Format::Number,
          standardized ? Tr::tr("The change in the response per standard deviation of the column.")
                       : Tr::tr("The change in the response per unit of the column.")},
         {Tr::tr("Share π"), Format::Number,
          Tr::tr("The share of the columns that is expected in the group.")},
         {Tr::tr("Likeliest members"), Format::Text}}};
    const Indices assigned = likeliestGroups(model);
    for (Index k = 0; k < model.parameters.groups(); ++k) {
        QStringList members;
        for (Index j = 0; j < names.size(); ++j) {
            if (assigned[j] == k) {
                members << names[j];
            }
        }
        table.rows.push_back({groupName(k), model.parameters.groupMeans[k], model.parameters.proportions[k],
                              formatList(members, 12)});
    }
    return table;
}

ResultTable criteriaTable(const ClereResult& result) {
    const QString lower = Tr::tr("Weighs fit against the number of groups. Lower is better.");
    ResultTable table{
        Tr::tr("Each number of groups tried"),
        {{Tr::tr("Groups"), Format::Count},
         {Tr::tr("σ²"), Format::Number, Tr::tr("The variance of the noise.")},
         {Tr::tr("γ²"), Format::Number, Tr::tr("The variance of the effects within a group.")},
         {Tr::tr("Log-likelihood"), Format::Precise, Tr::tr("How well the model fits. Higher is better.")},
         {Tr::tr("Entropy"), Format::Number, Tr::tr("How unsure the memberships are. 0 is certain.")},
         {Tr::tr("AIC"), Format::Precise, lower},
         {Tr::tr("BIC"), Format::Precise, lower},
         {Tr::tr("ICL"), Format::Precise, lower},
         {Tr::tr("Remark"), Format::Text}}};
    for (const ClereModel& model : result.candidates) {
        const ClereParameters& theta = model.parameters;
        table.rows.push_back({static_cast<double>(theta.groups()), theta.residualVariance,
                              theta.effectVariance, model.logLikelihood, model.entropy, model.aic, model.bic,
                              model.icl, &model == &result.best() ? Tr::tr("chosen") : QString()});
    }
    return table;
}

void addMembership(const ClereModel& model, const QStringList& names, Document& document) {
    const Vector expected = model.membership * model.parameters.groupMeans;
    Indices order = firstIndices(names.size());
    std::ranges::stable_sort(order, std::greater(), [&](Index j) { return std::abs(expected[j]); });
    ResultTable table{Tr::tr("Probability that each column is in each group"),
                      {{Tr::tr("Column"), Format::Text}}};
    for (const Index j : order) {
        table.rows.push_back({names[j]});
        std::ranges::copy(Vector(model.membership.row(j)), std::back_inserter(table.rows.back()));
    }

    std::ranges::stable_sort(order, {}, [&](Index j) { return expected[j]; });
    MapPlot map{Tr::tr("Membership of the groups"), Tr::tr("Probability"), {}, Tr::tr("Column")};
    for (const Index j : order) {
        map.columns << names[j];
    }
    for (Index k = 0; k < model.parameters.groups(); ++k) {
        table.fields.push_back({groupName(k), Format::Percent});
        map.rows << groupName(k);
        for (const Index j : order) {
            map.values.push_back(static_cast<float>(model.membership(j, k)));
        }
    }
    document.addPlots(std::move(map));
    document.addTable(std::move(table));
}

}  // namespace

Document tracePanels(const ClereTrace& trace, Index iterations) {
    const auto panel = [&](const QString& title, const QString& quantity) {
        return XyPlot{.title = title,
                      .x = {Tr::tr("Iteration"), false, true, {0, static_cast<double>(iterations)}},
                      .y = {quantity},
                      .guides = {{static_cast<double>(trace.burnIn()), Tr::tr("end of burn-in")}}};
    };
    XyPlot intercept = panel(Tr::tr("Intercept"), Tr::tr("β₀"));
    XyPlot means = panel(Tr::tr("Mean effect of each group"), Tr::tr("b"));
    XyPlot shares = panel(Tr::tr("Share of each group"), Tr::tr("π"));
    XyPlot variances = panel(Tr::tr("Variances"), Tr::tr("σ² and γ²"));
    shares.y.mustShow = {0, 1};
    variances.y.mustShow = {0};
    intercept.series.push_back({{}, Hue::Ink});
    variances.series = {{Tr::tr("σ², noise"), Hue::Ink},
                        {Tr::tr("γ², within groups"), Hue::Grey, Stroke::Dashed}};
    for (Index k = 0; k < trace.groups(); ++k) {
        means.series.push_back({groupName(k), groupHue(k), groupStroke(k)});
    }
    shares.series = means.series;

    const Index stride = 1 + trace.iterations() / 4000;
    for (Index iteration = 0; iteration < trace.iterations(); iteration += stride) {
        const ClereParameters theta = trace.at(iteration);
        const auto add = [&](Series& series, double value) {
            series.x.push_back(static_cast<double>(iteration + 1));
            series.y.push_back(value);
        };
        add(intercept.series[0], theta.intercept);
        add(variances.series[0], theta.residualVariance);
        add(variances.series[1], theta.effectVariance);
        for (Index k = 0; k < trace.groups(); ++k) {
            add(means.series[k], theta.groupMeans[k]);
            add(shares.series[k], theta.proportions[k]);
        }
    }
    Document document;
    document.addPlots(std::move(intercept), std::move(means));
    document.addPlots(std::move(shares), std::move(variances));
    return document;
}

MethodDetails describeClere(const ClereResult& result, const QStringList& names, bool sparse,
                            bool standardized) {
    const ClereModel& model = result.best();
    MethodDetails details{.finding = groupsFinding(result, sparse), .json = clereJson(result, names)};
    Document& document = details.document;
    document.addHeading(Tr::tr("Groups of effects"));
    document.addTable(groupTable(model, names, standardized));
    document.addTable(criteriaTable(result));
    if (model.parameters.groups() > 1) {
        addMembership(model, names, document);
    }

    // One group is solved without a chain, so the traces are then those of the best rival.
    const ClereModel* traced = &model;
    if (model.parameters.groups() == 1 && result.candidates.size() > 1) {
        traced = &result.candidates[1];
    }
    if (traced->parameters.groups() > 1) {
        document.addHeading(Tr::tr("How the estimate with %1 groups moved").arg(traced->parameters.groups()));
        document.append(tracePanels(traced->trace, traced->trace.iterations()));
    }
    return details;
}

}  // namespace covaria
